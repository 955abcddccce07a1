import { freeze } from 'immer';
import { SolverMemory } from '../solver/memory.ts';
import type { SearchProgress } from '../solver/result.ts';
import { TASKS, type TaskName } from './tasks.ts';

export type WorkerApi = ReturnType<typeof createApi>;

/** Runs tasks side by side. They share what the solver has learned, and give way often enough to be cancelled. */
export function createApi(reportProgress: (request: number, progress: SearchProgress | number) => void) {
  const memory = new SolverMemory();
  const running = new Map<number, AbortController>();
  return {
    async run(request: number, name: TaskName, parameters: unknown[]): Promise<unknown> {
      const controller = new AbortController();
      running.set(request, controller);
      const onProgress = (progress: SearchProgress | number) => reportProgress(request, progress);
      const task = TASKS[name] as (...parameters: unknown[]) => unknown;
      try {
        // A frozen plan is indexed once, however many questions a task asks of it.
        return await task(...freeze(parameters, true), {
          memory,
          signal: controller.signal,
          onProgress,
          onShare: onProgress,
        });
      } finally {
        running.delete(request);
      }
    },
    cancel(request: number): void {
      running.get(request)?.abort();
    },
  };
}

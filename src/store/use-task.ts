import { useEffect, useState } from 'react';
import type { TaskArguments, TaskName, TaskResult } from '../worker/tasks.ts';
import { afterPaint } from './after-paint.ts';
import { messageOf } from './notices.ts';
import { ask } from './solver.ts';

/** While the task runs, there is neither value nor error. */
export interface TaskState<Result> {
  /** How much is done, from 0 to 1, if the task says. */
  share?: number;
  value?: Result;
  error?: string;
}

const areSame = (first: readonly unknown[] | null, second: readonly unknown[] | null): boolean =>
  first === second || (first?.length === second?.length && first!.every((item, at) => Object.is(item, second![at])));

/**
 * A task's result for exactly these arguments, compared by identity; never one for earlier arguments. The task is
 * cancelled when they change. With null, nothing runs. One that `canWait` lets the page be painted before it starts.
 */
export function useTask<Name extends TaskName>(
  name: Name,
  parameters: TaskArguments<Name> | null,
  { canWait = false } = {},
): TaskState<TaskResult<Name>> {
  const [asked, setAsked] = useState(parameters);
  const [result, setResult] = useState<TaskState<TaskResult<Name>> & { parameters?: unknown[] }>({});
  if (!areSame(asked, parameters)) setAsked(parameters);

  useEffect(() => {
    if (!asked) return;
    const controller = new AbortController();
    const onShare = (share: number) => setResult({ parameters: asked, share });
    const start = () =>
      ask(name, asked, { signal: controller.signal, onShare }).then(
        (value) => setResult({ parameters: asked, value }),
        (error) => controller.signal.aborted || setResult({ parameters: asked, error: messageOf(error) }),
      );
    if (canWait) afterPaint(controller.signal, start);
    else void start();
    return () => controller.abort();
  }, [name, asked, canWait]);

  return result.parameters && areSame(result.parameters, parameters) ? result : {};
}

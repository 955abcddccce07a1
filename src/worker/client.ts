import { type Endpoint, type Remote, wrap } from 'comlink';
import { valueAt } from '../collections/caches.ts';
import type { SearchProgress } from '../solver/result.ts';
import type { WorkerApi } from './api.ts';
import type { TaskArguments, TaskName, TaskResult } from './tasks.ts';

export interface RequestOptions {
  signal?: AbortSignal;
  onProgress?(progress: SearchProgress): void;
  onShare?(share: number): void;
}

/** What the worker posts beside Comlink's own messages: first that its code has loaded, and later any progress. */
export type WorkerMessage = 'loaded' | { request: number; progress: SearchProgress | number };

export const NOT_LOADED = 'Part of Discreet could not be loaded. Check the connection, and reload the page.';

interface Request extends RequestOptions {
  name: TaskName;
  parameters: unknown[];
  resolve(result: unknown): void;
  reject(reason: unknown): void;
  hasCrashed: boolean;
}

export interface ClientOptions {
  spawn(): Endpoint & { terminate(): void };
  onCrash(): void;
  /** How long, in milliseconds, a worker may go on with a cancelled task before it is replaced. */
  patience: number;
}

/**
 * Asks a worker to run tasks. A worker that crashes, or is too busy to hear a cancellation, is replaced, and the other
 * requests are sent again. A request that meets a second crash fails. So does each request to a worker that cannot be
 * loaded, and the next one tries afresh.
 */
export function createClient({ spawn, onCrash, patience }: ClientOptions) {
  const pending = new Map<number, Request>();
  let current: { worker: ReturnType<typeof spawn>; api: Remote<WorkerApi> } | null = null;
  let lastId = 0;

  function connection() {
    if (current) return current;
    const worker = spawn();
    let hasLoaded = false;
    worker.addEventListener('error', () => current?.worker === worker && (hasLoaded ? recover() : giveUp()));
    worker.addEventListener('message', (event) => {
      const { data } = event as MessageEvent<WorkerMessage>;
      if (data === 'loaded') hasLoaded = true;
      else if (typeof data.progress === 'number') pending.get(data.request)?.onShare?.(data.progress);
      else pending.get(data.request)?.onProgress?.(data.progress);
    });
    current = { worker, api: wrap<WorkerApi>(worker) };
    return current;
  }

  function send(id: number, { name, parameters, resolve, reject }: Request): void {
    connection()
      .api.run(id, name, parameters)
      .then(resolve, reject)
      .finally(() => pending.delete(id));
  }

  function replaceWorker(): void {
    current?.worker.terminate();
    current = null;
    for (const [id, request] of pending) send(id, request);
  }

  function giveUp(): void {
    for (const { reject } of pending.values()) reject(new Error(NOT_LOADED));
    pending.clear();
    replaceWorker();
  }

  function recover(): void {
    for (const [id, request] of pending) {
      if (request.hasCrashed) {
        pending.delete(id);
        request.reject(new Error('The solver crashed twice. The plan may be too large for this device.'));
      }
      request.hasCrashed = true;
    }
    onCrash();
    replaceWorker();
  }

  function cancel(id: number, reason: unknown): void {
    const request = pending.get(id);
    if (!request) return;
    pending.delete(id);
    request.reject(reason);
    const asked = connection();
    const timer = setTimeout(() => current === asked && replaceWorker(), patience);
    asked.api.cancel(id).then(() => clearTimeout(timer));
  }

  // Starting takes a while, which is best spent before the first request.
  connection();
  return function request<Name extends TaskName>(
    name: Name,
    parameters: TaskArguments<Name>,
    options: RequestOptions = {},
  ): Promise<TaskResult<Name>> {
    return new Promise<unknown>((resolve, reject) => {
      const { signal } = options;
      signal?.throwIfAborted();
      const id = ++lastId;
      pending.set(id, { ...options, name, parameters, resolve, reject, hasCrashed: false });
      signal?.addEventListener('abort', () => cancel(id, signal.reason), { once: true });
      send(id, valueAt(pending, id));
    }) as Promise<TaskResult<Name>>;
  };
}

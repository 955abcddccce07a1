import { createClient } from '../worker/client.ts';
import type { TaskName } from '../worker/tasks.ts';
import { notify } from './notices.ts';

const newClient = () =>
  createClient({
    spawn: () => new Worker(new URL('../worker/main.ts', import.meta.url), { type: 'module' }),
    onCrash: () => notify('The solver crashed and was restarted. Your plan is safe.', { tone: 'warning' }),
    patience: 1500,
  });

/** These get a worker of their own when one is first asked for, since nothing else runs during a call to HiGHS. */
const FILE_TASKS = new Set<TaskName>([
  'compileToText',
  'exportGraph',
  'packPlan',
  'packSheet',
  'readFile',
  'readHandInFile',
  'readJflapFile',
  'readSheetFile',
  'replayForPage',
  'traceArea',
  'traceRooms',
  'unpackPlan',
  'unpackSheet',
]);

const solver = newClient();
let files: typeof solver | undefined;

/** Starts the worker for files if need be. Calling this while someone chooses a file hides the wait. */
export function fileWorker(): typeof solver {
  files ??= newClient();
  return files;
}

/** Runs a task in a worker. */
export const ask: typeof solver = (name, parameters, options) =>
  (FILE_TASKS.has(name) ? fileWorker() : solver)(name, parameters, options);

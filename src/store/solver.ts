import { createClient } from '../worker/client.ts';
import { notify } from './notices.ts';

/** Runs a task in the page's one worker. */
export const ask = createClient({
  spawn: () => new Worker(new URL('../worker/main.ts', import.meta.url), { type: 'module' }),
  onCrash: () => notify('The solver crashed and was restarted. Your plan is safe.', { tone: 'warning' }),
  patience: 1500,
});

import { writeLog } from '../files/logs/write-log.ts';
import { programOf } from '../monitor/program.ts';
import { logOf, runScript } from '../monitor/rehearsal/rehearse.ts';
import type { Plan } from '../plan/plan.ts';
import { fittedIn } from './fitted.ts';

export interface RehearseOptions {
  /** By default 7. */
  days?: number;
  /** By default 1. */
  seed?: number;
  /** Ids, in place of the plan's answer. */
  sensors?: string[];
  signal?: AbortSignal;
}

/** The log of some simulated days, as Home Assistant's CSV. Throws an `InputError` that names what is wrong. */
export async function rehearse(
  plan: Plan,
  { days = 7, seed = 1, sensors, signal }: RehearseOptions = {},
): Promise<string> {
  const selection = await fittedIn(plan, sensors, signal);
  signal?.throwIfAborted();
  return writeLog(plan, logOf(await runScript(plan, selection, programOf(plan, selection), { days, seed })));
}

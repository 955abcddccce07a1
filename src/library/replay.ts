import { type ReplayReport, replayLog, reportOf } from '../files/logs/replay-log.ts';
import { DATE_ORDERS, type DateOrder } from '../files/logs/stamps.ts';
import { programOf } from '../monitor/program.ts';
import type { Plan } from '../plan/plan.ts';
import { InputError } from '../text/input-error.ts';
import { listOf, quoted } from '../text/words.ts';
import { fittedIn } from './fitted.ts';

export type { ReplayReport };

export interface ReplayOptions {
  /** Ids, in place of the plan's answer. */
  sensors?: string[];
  /** How to read a date such as 01/02/2026, where the log does not settle it. */
  dates?: DateOrder;
  signal?: AbortSignal;
  /** From 0 to 1. */
  onProgress?(share: number): void;
}

/** Runs the monitor over the content of a log, from its first row to its last. Throws an `InputError` that names what is wrong. */
export async function replay(
  plan: Plan,
  log: Uint8Array | string,
  { sensors, dates, signal, onProgress }: ReplayOptions = {},
): Promise<ReplayReport> {
  if (dates !== undefined && !DATE_ORDERS.includes(dates))
    throw new InputError(`"dates" must be ${listOf(DATE_ORDERS.map(quoted), 'or')}.`);
  const selection = await fittedIn(plan, sensors, signal);
  const fitted = { plan, selection, program: programOf(plan, selection) };
  const file = new Blob([log as Uint8Array<ArrayBuffer> | string]);
  return reportOf(plan, await replayLog(fitted, file, dates, { signal, onShare: onProgress }));
}

import { selectionOf } from '../analysis/answer-plan.ts';
import { exportPackage, type HubPackage } from '../files/home-assistant/package.ts';
import { type ReplayReport, replayLog, reportOf } from '../files/logs/replay-log.ts';
import { DATE_ORDERS, type DateOrder } from '../files/logs/stamps.ts';
import { writeLog } from '../files/logs/write-log.ts';
import { lookupOf } from '../files/validation.ts';
import { programOf } from '../monitor/program.ts';
import { logOf, runScript } from '../monitor/rehearsal/rehearse.ts';
import type { Plan } from '../plan/plan.ts';
import { withoutIsolates } from '../text/direction.ts';
import { InputError } from '../text/input-error.ts';
import { listOf, quoted } from '../text/words.ts';

export type { HubPackage, ReplayReport };

interface MonitorOptions {
  /** Ids, in place of the plan's answer. */
  sensors?: string[];
  signal?: AbortSignal;
}

export interface ExportOptions extends MonitorOptions {
  /** The service that gets the alerts, such as `notify.mobile_app_anns_phone`. */
  notify?: string;
}

export interface RehearseOptions extends MonitorOptions {
  /** By default 7. */
  days?: number;
  /** By default 1. */
  seed?: number;
}

export interface ReplayOptions extends MonitorOptions {
  /** How to read a date such as 01/02/2026, where the log does not settle it. */
  dates?: DateOrder;
  /** From 0 to 1. */
  onProgress?(share: number): void;
}

/** The sensors that a caller names, which must be the plan's, or else the plan's answer. */
async function selectionFor(plan: Plan, { sensors, signal }: MonitorOptions): Promise<string[]> {
  const needSensor = lookupOf(plan.sensors, 'sensor');
  for (const sensor of sensors ?? []) needSensor(sensor, 'The selection');
  return sensors ?? selectionOf(plan, { signal });
}

/** Makes the monitor into a Home Assistant package. Throws an `InputError` that names what is wrong. */
export async function exportHomeAssistant(plan: Plan, options: ExportOptions = {}): Promise<HubPackage> {
  const { notify, signal } = options;
  const made = await exportPackage(plan, await selectionFor(plan, options), notify, { signal });
  return { ...made, warnings: made.warnings.map(withoutIsolates) };
}

/** The log of some simulated days, as Home Assistant's CSV. Throws an `InputError` that names what is wrong. */
export async function rehearse(plan: Plan, options: RehearseOptions = {}): Promise<string> {
  const { days = 7, seed = 1, signal } = options;
  const selection = await selectionFor(plan, options);
  signal?.throwIfAborted();
  return writeLog(plan, logOf(await runScript(plan, selection, programOf(plan, selection), { days, seed })));
}

/** Runs the monitor over the content of a log, from its first row to its last. Throws an `InputError` that names what is wrong. */
export async function replay(plan: Plan, log: Uint8Array | string, options: ReplayOptions = {}): Promise<ReplayReport> {
  const { dates, signal, onProgress } = options;
  if (dates !== undefined && !DATE_ORDERS.includes(dates))
    throw new InputError(`"dates" must be ${listOf(DATE_ORDERS.map(quoted), 'or')}.`);
  const selection = await selectionFor(plan, options);
  const fitted = { plan, selection, program: programOf(plan, selection) };
  const file = new Blob([log as Uint8Array<ArrayBuffer> | string]);
  return reportOf(plan, await replayLog(fitted, file, dates, { signal, onShare: onProgress }));
}

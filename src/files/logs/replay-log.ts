import { type LogReview, reviewLog, warningsIn } from '../../analysis/review-log.ts';
import type { Answer } from '../../monitor/belief.ts';
import type { Fitted } from '../../monitor/program.ts';
import type { Log } from '../../monitor/replay.ts';
import { warningsAbout } from '../../plan/drawing-warnings.ts';
import type { Plan } from '../../plan/plan.ts';
import { Pacer } from '../../solver/pacer.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import { withoutIsolates } from '../../text/direction.ts';
import { readLog } from './read-log.ts';
import type { DateOrder } from './stamps.ts';

/** A replay as programs get it, in time order and with ISO times. `changes` opens with each routine's first answer. */
export interface ReplayReport {
  changes: { time: string; routine: string; answer: Answer }[];
  /** `unsure` is set where the reports did not settle it, and the monitor erred towards alerting. */
  alerts: { time: string; alert: string; unsure: boolean }[];
  warnings: string[];
}

/** Reads a log and reviews it. Each takes about half of the time. */
export async function replayLog(
  fitted: Fitted,
  file: Blob,
  dates: DateOrder | undefined,
  run: RunOptions = {},
): Promise<LogReview & Pick<Log, 'span' | 'entities'>> {
  let told = 0;
  const half = (done: number) => (share: number) => {
    const percent = Math.floor(50 * (done + share));
    if (percent > told) run.onShare?.(percent / 100);
    told = percent;
  };
  const { timeZone } = fitted.program;
  const log = await readLog(file, { timeZone, dates, pacer: new Pacer(run.signal), onProgress: half(0) });
  const review = await reviewLog(fitted, log, { ...run, onShare: half(1) });
  const warnings = [...warningsAbout(fitted.plan, fitted.selection), ...review.warnings];
  return { ...review, warnings, span: log.span, entities: log.entities };
}

export function reportOf(plan: Plan, review: LogReview): ReplayReport {
  const iso = (time: number) => new Date(time).toISOString();
  return {
    changes: review.changes.map(({ time, routine, answer }) => ({ time: iso(time), routine, answer })),
    alerts: review.alerts.map(({ time, alert, isUnsure }) => ({ time: iso(time), alert, unsure: isUnsure })),
    warnings: warningsIn(plan, review).map(withoutIsolates),
  };
}

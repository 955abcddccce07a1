import { type LogReview, warningsIn } from '../analysis/review-log.ts';
import { LIMITS } from '../files/limits.ts';
import { replayLog, reportOf } from '../files/logs/replay-log.ts';
import { AmbiguousDates, type DateOrder } from '../files/logs/stamps.ts';
import { formatSpent, summariseDays } from '../monitor/days.ts';
import type { Fitted } from '../monitor/program.ts';
import { formatClock, formatDay, formatMoment } from '../monitor/wall-clock.ts';
import { itemWithId } from '../plan/ids.ts';
import { namesOf } from '../plan/names.ts';
import { describeWish, wishesOf } from '../plan/wishes.ts';
import { InputError } from '../text/input-error.ts';
import { countOf, listOf } from '../text/words.ts';
import { blobAt } from './input.ts';
import { openFitted, type SelectionFlags } from './selection.ts';
import { printJson, printLines, printWarnings } from './terminal.ts';

interface ReplayFlags extends SelectionFlags {
  json?: boolean;
  dates?: DateOrder;
}

export async function replayCommand(planPath: string, logPath: string, flags: ReplayFlags): Promise<void> {
  const file = await blobAt(logPath, LIMITS.logBytes);
  const fitted = await openFitted(planPath, flags);
  const review = await replayLog(fitted, file, flags.dates).catch((error) => {
    if (!(error instanceof AmbiguousDates)) throw error;
    const ways = error.orders.map((order) => `--dates ${order}`);
    throw new InputError(`${error.message} Say which with ${listOf(ways, 'or')}.`);
  });
  if (flags.json) return printJson(reportOf(fitted.plan, review));
  printLines(dayLines(fitted, review, review.span));
  printWarnings(warningsIn(fitted.plan, review));
}

/** Only what a carer may be shown: the must-knows and the alerts. */
function dayLines({ plan, program }: Fitted, review: LogReview, [from, to]: [number, number]): string[] {
  const { timeZone } = program;
  const moment = (time: number) => formatMoment(time, timeZone);
  return [
    `${countOf(review.alerts.length, 'alert')} from ${moment(from)} to ${moment(to)} (${timeZone}).`,
    ...summariseDays(program, review, { from, to }).flatMap((day) => [
      '',
      formatDay(day.from, timeZone),
      ...day.routines.map((routine) => `  ${namesOf(plan).routine(routine.id)}: ${formatSpent(routine)}`),
      ...day.alerts.map(({ time, alert, isUnsure }) => {
        const wish = describeWish(plan, itemWithId(wishesOf(plan), alert));
        return `  ${formatClock(time, timeZone)} Raised${isUnsure ? ', unsure' : ''}: ${wish}`;
      }),
      ...(day.alerts.length === 0 ? ['  No alerts'] : []),
    ]),
  ];
}

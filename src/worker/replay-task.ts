import { replayLog } from '../files/logs/replay-log.ts';
import { AmbiguousDates, type DateOrder } from '../files/logs/stamps.ts';
import { type DaySummary, summariseDays } from '../monitor/days.ts';
import type { Disagreement } from '../monitor/disagreements.ts';
import { alertLanes, answerLanes, type LaneGroup, sensorLanes } from '../monitor/lanes.ts';
import { type Program, programOf } from '../monitor/program.ts';
import { type Row, withinHours } from '../monitor/replay.ts';
import type { Stretch } from '../monitor/wall-clock.ts';
import type { Plan } from '../plan/plan.ts';
import type { RunOptions } from '../solver/prepared.ts';
import { InputError } from '../text/input-error.ts';

export interface Replayed extends Stretch {
  timeZone: string;
  entities: string[];
  groups: LaneGroup[];
  days: DaySummary[];
  disagreements: Disagreement[];
  warnings: string[];
}

export interface DateQuestion {
  question: string;
  readings: { order: DateOrder; text: string }[];
}

/** What "Replay a log" shows. Unless `isRaw`, it holds nothing but what a carer may see, and the worker keeps nothing. */
export async function replayForPage(
  file: Blob,
  plan: Plan,
  selection: string[],
  dates: DateOrder | undefined,
  isRaw: boolean,
  run: RunOptions,
): Promise<Replayed | DateQuestion> {
  const program = programOf(plan, selection);
  try {
    const review = await replayLog({ plan, selection, program }, file, dates, run);
    const { entities, disagreements, warnings, span } = review;
    const [from, to] = span;
    const routines = program.routines.filter(({ isForCarer }) => isRaw || isForCarer);
    const groups = [
      ...(isRaw ? [rawLanes(plan, program, review.rows, to)] : []),
      answerLanes(plan, { ...program, routines }, review, to),
      alertLanes(plan, program, review),
    ];
    const days = summariseDays(program, review, { from, to });
    return { from, to, timeZone: program.timeZone, entities, groups, days, disagreements, warnings };
  } catch (error) {
    if (error instanceof DOMException && /^Not(Readable|Found)Error$/.test(error.name))
      throw new InputError('The file has changed or moved since it was chosen. Choose it again.');
    if (!(error instanceof AmbiguousDates)) throw error;
    const readings = error.orders.map((order, at) => ({ order, text: error.readings[at]! }));
    return { question: error.message, readings };
  }
}

function rawLanes(plan: Plan, program: Program, rows: readonly Row[], end: number): LaneGroup {
  const ids = program.sensors.map(({ id }) => id);
  return sensorLanes(plan, ids, withinHours(program, rows), end);
}

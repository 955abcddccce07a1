import { compareWithPlan, type Disagreement } from '../monitor/disagreements.ts';
import { type Matches, matchesOf } from '../monitor/matching.ts';
import { adviceOn } from '../monitor/mends.ts';
import type { Fitted } from '../monitor/program.ts';
import { type Log, type Replay, type Row, replayRows } from '../monitor/replay.ts';
import { itemWithId } from '../plan/ids.ts';
import { namesOf } from '../plan/names.ts';
import type { Plan } from '../plan/plan.ts';
import { sensorsOf } from '../plan/selection.ts';
import { describeWish, enabledWishes, isSecret, wishWithId } from '../plan/wishes.ts';
import { Pacer } from '../solver/pacer.ts';
import type { RunOptions } from '../solver/prepared.ts';
import { countOf, listOf, quoted, someOf } from '../text/words.ts';
import { judgeSelection, type Verdict } from './verdicts.ts';

export interface LogReview extends Replay {
  /** Those of the fitted sensors, under their ids. */
  rows: Row[];
  disagreements: Disagreement[];
  /** All that weakens the replay, apart from the disagreements. */
  warnings: string[];
  /** The entities that are no sensor of the plan. */
  unmatched: string[];
}

/** For each question about the plan itself, in seconds, so that a hard plan cannot hold up its replay. */
const JUDGING_TIME = 10;

/** The rows of these sensors alone, each under its sensor's id. They are taken out of the log, as a copy would be huge. */
function takeRows(log: Log, matches: Matches, sensors: readonly string[]): Row[] {
  const owners = new Map([...matches].filter(([, id]) => sensors.includes(id)));
  const { rows } = log;
  let kept = 0;
  for (const row of rows) {
    const sensor = owners.get(row.sensor);
    if (sensor === undefined) continue;
    row.sensor = sensor;
    rows[kept++] = row;
  }
  [rows.length, log.rows] = [kept, []];
  return rows;
}

/** Replays a log, and says where the home disagrees with the plan. It uses the log's rows up, and reads only the fitted sensors'. */
export async function reviewLog(fitted: Fitted, log: Log, run: RunOptions = {}): Promise<LogReview> {
  const { plan, selection, program } = fitted;
  const names = namesOf(plan);
  const matches = matchesOf(plan, log.entities);
  const rows = takeRows(log, matches, selection);
  const pacer = new Pacer(run.signal);
  const replay = await replayRows(program, rows, { span: log.span, pacer, onProgress: run.onShare });
  const [from, to] = log.span;
  const { disagreements, silences } = compareWithPlan(plan, program, rows, replay.misfits, { from, to });

  const judge = (sensors: readonly string[]) => judgeSelection(plan, sensors, { ...run, timeLimit: JUDGING_TIME });
  const verdicts = await judge(selection);
  const extras = [...new Set(matches.values())].filter((id) => !selection.includes(id));
  const forbidden = await forbiddenAmong(fitted, extras, verdicts, judge);
  const spare = extras.filter((id) => !forbidden.some(({ sensor }) => sensor === id));
  const isFound = (id: string) => disagreements.some((one) => one.kind === 'silent' && one.sensor === id);
  const misfits = new Set(replay.misfits.map(({ time }) => time)).size;

  const warnings = [
    ...verdicts.flatMap(({ id, holds }) => {
      const wish = describeWish(plan, wishWithId(plan, id));
      return holds ? [] : `These sensors ${holds === null ? 'are not proven to' : 'do not'} keep “${wish}”.`;
    }),
    ...log.warnings,
  ];
  const rests = silences.flatMap(({ sensor, days }) =>
    isFound(sensor) ? [] : `${names.sensor(sensor)} was silent for ${countOf(days, 'day')}`,
  );
  if (rests.length > 0)
    warnings.push(`${listOf(rests)}. That may be right for a door or a spare room. If not, check the battery.`);
  if (misfits > 0) {
    warnings.push(
      `No walk in the plan fits the reports at ${countOf(misfits, 'moment')}, as after a visitor or a missed report. ` +
        'The monitor went on from wherever they could have come from.',
    );
  }
  if (spare.length > 0)
    warnings.push(`The rows of ${fewOf(spare.map(names.sensor))} were not used: only the chosen sensors count.`);
  const unmatched = log.entities.filter((entity) => !matches.has(entity));
  return { ...replay, rows, disagreements: [...forbidden, ...disagreements], warnings, unmatched };
}

/** Of the sensors beyond the selection: those that are ruled out, or would break a secret that it keeps. */
async function forbiddenAmong(
  { plan, selection }: Fitted,
  extras: readonly string[],
  verdicts: readonly Verdict[],
  judge: (sensors: readonly string[]) => Promise<Verdict[]>,
) {
  const kept = enabledWishes(plan).filter((wish) => isSecret(wish) && itemWithId(verdicts, wish.id).holds);
  const brokenBy = async (more: readonly string[]) => {
    const judged = kept.length > 0 && more.length > 0 ? await judge([...selection, ...more]) : [];
    return judged.find(({ id, holds }) => holds === false && kept.some((wish) => wish.id === id))?.id;
  };
  const forbidden: Extract<Disagreement, { kind: 'forbidden' }>[] = [];
  const allowed: string[] = [];
  // Each is judged on top of those let through, since two may tell together what neither does alone.
  for (const { id, use } of sensorsOf(plan, extras)) {
    const secret = await brokenBy([...allowed, id]);
    if (secret || use === 'never') forbidden.push({ kind: 'forbidden', sensor: id, secret });
    else allowed.push(id);
  }
  return forbidden;
}

const fewOf = (names: readonly string[]) => someOf(names, 8, (count) => `${count} more`);

/** Everything that a review has to say, for where there is only a list of warnings to say it in. */
export function warningsIn(plan: Plan, { warnings, unmatched, disagreements }: LogReview): string[] {
  const strangers = `The rows of ${fewOf(unmatched.map(quoted))} match no sensor of the plan, and were not used. Set a sensor’s "entity" to match one.`;
  return [
    ...warnings,
    ...(unmatched.length > 0 ? [strangers] : []),
    ...disagreements.map((one) => adviceOn(plan, one).finding),
  ];
}

import { fromAbsolute, toCalendarDateTime } from '@internationalized/date';
import { obtain } from '../../collections/caches.ts';
import { groupBy } from '../../collections/lists.ts';
import type { Row } from '../../monitor/replay.ts';
import { DAY, MINUTE } from '../../monitor/wall-clock.ts';

const QUARTER = 15 * MINUTE;

/** For a wall-clock time, given as if in UTC: what to add to reach the first and the last instant that shows it. */
function shiftsIn(timeZone: string): (wall: number) => [first: number, last: number] {
  const known = new Map<number, [number, number]>();
  const at = (wall: number) =>
    obtain(known, wall, (): [number, number] => {
      const shown = toCalendarDateTime(fromAbsolute(wall, 'UTC'));
      return [Number(shown.toDate(timeZone, 'compatible')) - wall, Number(shown.toDate(timeZone, 'later')) - wall];
    });
  return (wall) => {
    const midnight = wall - (wall % DAY);
    const shifts = at(midnight);
    const isPlainDay = shifts[0] === shifts[1] && shifts[0] === at(midnight + DAY)[1];
    return isPlainDay ? shifts : at(wall - (wall % QUARTER));
  };
}

const stepsBack = (rows: readonly Row[]): number[] =>
  rows.flatMap(({ time }, at) => (at > 0 && time < rows[at - 1]!.time ? at : []));

/**
 * Turns the rows' wall-clock times into instants. Of the hour that daylight saving repeats, the second pass starts where
 * the clock steps back in the file. Returns the rows of such an hour whose order did not show that.
 */
export function localise(rows: readonly Row[], timeZone: string): Row[] {
  const shiftsAt = shiftsIn(timeZone);
  const repeats = new Map<Row, number>();
  let [disorder, previous] = [0, -Infinity];
  for (const row of rows) {
    const [first, last] = shiftsAt(row.time);
    row.time += first;
    if (first !== last) repeats.set(row, last - first);
    else [disorder, previous] = [disorder + Number(row.time < previous), row.time];
  }
  const hours = groupBy(repeats.keys(), ({ time }) => Math.round(time / (30 * DAY)));
  return [...hours.values()].flatMap((hour) => {
    const isClear = disorder === 0 && stepsBack(hour).length === 1;
    for (const run of isClear ? [hour] : groupBy(hour, ({ sensor }) => sensor).values()) {
      for (const row of run.slice(stepsBack(run)[0] ?? run.length)) row.time += repeats.get(row) ?? 0;
    }
    return isClear ? [] : hour;
  });
}

import { fromAbsolute, Time, toCalendarDate, toCalendarDateTime } from '@internationalized/date';

/** The first instant after `time` at which the wall clock shows this minute. One that daylight saving skips comes late. */
function nextInstantAt(minute: number, time: number, timeZone: string): number {
  const wanted = new Time(Math.floor(minute / 60), minute % 60);
  for (let day = toCalendarDate(fromAbsolute(time, timeZone)); ; day = day.add({ days: 1 })) {
    const instant = toCalendarDateTime(day, wanted).toDate(timeZone).getTime();
    if (instant > time) return instant;
  }
}

/** The position of the strike that comes next after `time`, and when. Without strikes it never does. */
export function nextStrike(strikes: readonly number[], time: number, timeZone: string): { period: number; at: number } {
  const instants = strikes.map((minute) => nextInstantAt(minute, time, timeZone));
  const at = Math.min(...instants);
  return { period: Math.max(0, instants.indexOf(at)), at };
}

/** When a strike falls that follows one at `previous`. Daylight saving can push two together, but never swaps them. */
export function strikeAfter(minute: number, previous: number, gap: number, timeZone: string): number {
  const HOUR = 3_600_000;
  return Math.max(previous, nextInstantAt(minute, previous + gap * 60_000 - 2 * HOUR, timeZone));
}

import { fromAbsolute, Time, toCalendarDate, toCalendarDateTime } from '@internationalized/date';
import { obtain } from '../collections/caches.ts';

/** In milliseconds. On the wall clock, a day is now and then an hour longer or shorter. */
export const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];

/** From one time up to another, in milliseconds since 1970. */
export interface Stretch {
  from: number;
  to: number;
}

/** "Mon 2 Mar 2026". */
export const formatDay = (time: number, timeZone: string): string =>
  formatsIn(timeZone).day.format(time).replace(',', '');

export const formatClock = (time: number, timeZone: string): string => formatsIn(timeZone).clock.format(time);

const knownFormats = new Map<string, Record<'day' | 'clock', Intl.DateTimeFormat>>();

const formatsIn = (timeZone: string) =>
  obtain(knownFormats, timeZone, () => ({
    day: new Intl.DateTimeFormat('en-GB', {
      timeZone,
      weekday: 'short',
      day: 'numeric',
      month: 'short',
      year: 'numeric',
    }),
    clock: new Intl.DateTimeFormat('en-GB', { timeZone, timeStyle: 'short' }),
  }));

/** "Mon 2 Mar, 07:12", on the wall clock. */
export function formatMoment(time: number, timeZone: string, { seconds = false } = {}): string {
  const day = new Date(time).toLocaleDateString('en-GB', {
    timeZone,
    weekday: 'short',
    day: 'numeric',
    month: 'short',
  });
  const clock = new Date(time).toLocaleTimeString('en-GB', { timeZone, timeStyle: seconds ? 'medium' : 'short' });
  return `${day.replace(',', '')}, ${clock}`;
}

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
  return Math.max(previous, nextInstantAt(minute, previous + gap * MINUTE - 2 * HOUR, timeZone));
}

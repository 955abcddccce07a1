// What is in view on a timeline, and where. The work follows the width in pixels, and not the length of the log.

import { fromAbsolute, toCalendarDate, toCalendarDateTime } from '@internationalized/date';
import { firstIndexWhere } from '../../../collections/lists.ts';
import type { Lane, Mark, Span } from '../../../monitor/lanes.ts';
import { DAY, HOUR, MINUTE, type Stretch } from '../../../monitor/wall-clock.ts';
import { clamp } from '../../../text/numbers.ts';
import { timeAt } from '../../../text/times.ts';

/** A stretch of time, laid over so many pixels. */
export interface Scale extends Stretch {
  width: number;
}

export const xOf = ({ from, to, width }: Scale, time: number): number => ((time - from) / (to - from)) * width;

export const timeOfX = ({ from, to, width }: Scale, x: number): number => from + (x / width) * (to - from);

/** The view of this length, or of the whole if that is shorter, that begins as near to `from` as it can. */
export function viewFrom(whole: Stretch, from: number, length: number): Stretch {
  const kept = Math.min(length, whole.to - whole.from);
  const start = clamp(from, whole.from, whole.to - kept);
  return { from: start, to: start + kept };
}

/** In pixels: the least that a span is drawn as, and the room that a mark takes. */
const [LEAST_WIDTH, MARK_WIDTH] = [1.5, 7];

/** The spans in view as left and right edges. Those that would touch are joined, and none is too thin to see. */
export function barsOf(spans: readonly Stretch[], scale: Scale): [left: number, right: number][] {
  const bars: [number, number][] = [];
  let at = firstIndexWhere(spans, ({ to }) => to >= scale.from);
  for (let span = spans[at]; span && span.from <= scale.to; span = spans[at]) {
    const left = Math.max(0, xOf(scale, span.from));
    const right = Math.min(scale.width, Math.max(xOf(scale, span.to), left + LEAST_WIDTH));
    const last = bars.at(-1);
    if (last && left <= last[1]) last[1] = Math.max(last[1], right);
    else bars.push([left, right]);
    const drawnTo = timeOfX(scale, right);
    at =
      right === scale.width
        ? spans.length
        : Math.max(
            at + 1,
            firstIndexWhere(spans, ({ to }) => to > drawnTo),
          );
  }
  return bars;
}

/** The marks in view, less any that would lie under the one before. */
export function marksIn(marks: readonly Mark[], scale: Scale): Mark[] {
  const shown: Mark[] = [];
  const firstFrom = (from: number) => marks[firstIndexWhere(marks, ({ time }) => time >= from)];
  for (let mark = firstFrom(scale.from); mark && mark.time <= scale.to; ) {
    shown.push(mark);
    mark = firstFrom(timeOfX(scale, xOf(scale, mark.time) + MARK_WIDTH));
  }
  return shown;
}

function spanAt(spans: readonly Span[], time: number): Span | undefined {
  const span = spans[firstIndexWhere(spans, ({ from }) => from > time) - 1];
  return span && time < span.to ? span : undefined;
}

/** What a lane says of a moment. A mark counts for a minute either way. */
export function readingAt({ spans, marks, otherwise = '' }: Lane, time: number): string {
  const mark = marks[firstIndexWhere(marks, (one) => one.time > time - MINUTE)];
  return mark && mark.time < time + MINUTE ? mark.label : (spanAt(spans, time)?.label ?? otherwise);
}

/** The nearest moment after this one (or, with -1, before it) at which any lane changes. */
export function nextChange(lanes: readonly Lane[], time: number, way: 1 | -1): number | undefined {
  const isLater = (at: number) => (way > 0 ? at > time : at >= time);
  const nearest = <Item>(items: readonly Item[], timeOf: (item: Item) => number) => {
    const item = items[firstIndexWhere(items, (one) => isLater(timeOf(one))) - (way > 0 ? 0 : 1)];
    return item === undefined ? [] : [timeOf(item)];
  };
  const times = lanes.flatMap(({ spans, marks }) => [
    ...nearest(spans, ({ from }) => from),
    ...nearest(spans, ({ to }) => to),
    ...nearest(marks, (mark) => mark.time),
  ]);
  return times.sort((a, b) => way * (a - b))[0];
}

export interface Tick {
  time: number;
  label: string;
  isMidnight: boolean;
}

const TICK_STEPS = [5, 10, 15, 30, 60, 120, 180, 360, 720].map((minutes) => minutes * MINUTE);
const TICK_ROOM = 58;

/** Round times on the wall clock, far enough apart for their labels. */
export function ticksOf(scale: Scale, timeZone: string): Tick[] {
  const least = timeOfX(scale, TICK_ROOM) - scale.from;
  const step = TICK_STEPS.find((one) => one >= least);
  const days = step ? 1 : Math.ceil(least / DAY);
  const names = new Intl.DateTimeFormat('en-GB', {
    timeZone,
    day: 'numeric',
    ...(scale.to - scale.from > 8 * DAY ? { month: 'short' } : { weekday: 'short' }),
  });
  const ticks: Tick[] = [];
  const dateOf = (time: number) => toCalendarDate(fromAbsolute(time, timeZone));
  for (let day = dateOf(scale.from); day.compare(dateOf(scale.to)) <= 0; day = day.add({ days })) {
    const midnight = day.toDate(timeZone).getTime();
    ticks.push({ time: midnight, label: names.format(midnight), isMidnight: true });
    for (let since = step ?? DAY; since < DAY; since += step ?? DAY) {
      if (midnight + since < scale.from - 2 * HOUR || midnight + since > scale.to + 2 * HOUR) continue;
      const wall = toCalendarDateTime(day).add({ milliseconds: since });
      const time = wall.toDate(timeZone).getTime();
      // Daylight saving skips some times.
      if (fromAbsolute(time, timeZone).hour === wall.hour)
        ticks.push({ time, label: timeAt(since / MINUTE), isMidnight: false });
    }
  }
  return ticks.filter(({ time }) => time >= scale.from && time <= scale.to);
}

import { clamp } from '../../text/numbers.ts';
import type { Point } from '../plan.ts';
import { between, cross, direction, distance, dot, minus, plus, TOUCHING } from './vectors.ts';

export interface Segment {
  a: Point;
  b: Point;
}

export const lengthOf = ({ a, b }: Segment): number => distance(a, b);
export const middleOf = ({ a, b }: Segment): Point => between(a, b);
export const directionOf = ({ a, b }: Segment): Point => direction(a, b);

/** The segment of a given length that is centred on a point. */
export const segmentAround = (middle: Point, along: Point, length: number): Segment => ({
  a: plus(middle, along, -length / 2),
  b: plus(middle, along, length / 2),
});

/** The closest point of the segment that is at least `margin` from both ends, or its middle if it is too short. */
export function closestOn(segment: Segment, point: Point, margin = 0): Point {
  const length = lengthOf(segment);
  const along = directionOf(segment);
  const kept = Math.min(margin, length / 2);
  return plus(segment.a, along, clamp(dot(minus(point, segment.a), along), kept, length - kept));
}

export const distanceTo = (segment: Segment, point: Point): number => distance(point, closestOn(segment, point));

/** How far along `segment` the stretch that `other` shares with it begins and ends. */
function sharedSpan(segment: Segment, other: Segment): [number, number] | null {
  const along = directionOf(segment);
  const first = dot(minus(other.a, segment.a), along);
  const second = dot(minus(other.b, segment.a), along);
  const begin = Math.max(0, Math.min(first, second));
  const end = Math.min(lengthOf(segment), Math.max(first, second));
  if (end - begin <= TOUCHING * 2) return null;
  const isShared = (offset: number) => distanceTo(other, plus(segment.a, along, offset)) <= TOUCHING;
  return isShared(begin) && isShared(end) ? [begin, end] : null;
}

function partOf(segment: Segment, begin: number, end: number): Segment {
  const along = directionOf(segment);
  return { a: plus(segment.a, along, begin), b: plus(segment.a, along, end) };
}

/** The stretch along which two segments run together, pointing the way of the first. */
export function sharedPart(segment: Segment, other: Segment): Segment | null {
  const span = sharedSpan(segment, other);
  return span && partOf(segment, ...span);
}

/** What is left of a segment, in order, once the stretches that it shares with the gaps are taken out. */
export function without(segment: Segment, gaps: readonly Segment[]): Segment[] {
  const spans = gaps.map((gap) => sharedSpan(segment, gap)).filter((span) => span !== null);
  const length = lengthOf(segment);
  const parts: Segment[] = [];
  let reached = 0;
  for (const [begin, end] of [...spans.sort((a, b) => a[0] - b[0]), [length, length] as const]) {
    if (begin - reached > TOUCHING) parts.push(partOf(segment, reached, begin));
    reached = Math.max(reached, end);
  }
  return parts;
}

/** Whether each segment has its ends strictly on opposite sides of the other. */
export function crosses(first: Segment, second: Segment): boolean {
  const side = ({ a, b }: Segment, point: Point) => cross(minus(b, a), minus(point, a));
  const straddles = (line: Segment, { a, b }: Segment) => side(line, a) * side(line, b) < -1e-12;
  return straddles(first, second) && straddles(second, first);
}

/** The segments between consecutive points. */
export const segmentsOf = (line: readonly Point[]): Segment[] => line.slice(1).map((b, i) => ({ a: line[i]!, b }));

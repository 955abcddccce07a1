import { lowest, sumOf } from '../../collections/lists.ts';
import { edgesOf, type Polygon } from '../../plan/geometry/polygons.ts';
import { directionOf, distanceTo, lengthOf, middleOf, type Segment } from '../../plan/geometry/segments.ts';
import { cross, distance, dot, minus, plus, rightOf } from '../../plan/geometry/vectors.ts';
import type { Point } from '../../plan/plan.ts';

/** A straight stretch of a contour, as the line that fits it. */
export interface Side extends Segment {
  along: Point;
  isSquare: boolean;
}

/** A contour as straight sides, from which it strays by no more than `slack`. Those that can be level or upright are. */
export function sidesOf(contour: Polygon, slack: number): Side[] {
  const farthestFrom = (point: Point) => lowest(contour.keys(), (i) => -distance(point, contour[i]!))!;
  const first = farthestFrom(contour[0]!);
  const ring = [...contour.slice(first), ...contour.slice(0, first + 1)];
  return straightRuns(ring, slack).map((run) => sideAlong(run, slack));
}

/** Splits at the farthest point until each run is straight, as Douglas and Peucker do, but keeps each run's points. */
function straightRuns(run: Point[], slack: number): Point[][] {
  const chord = { a: run[0]!, b: run.at(-1)! };
  const farthest = lowest(run.keys(), (i) => -distanceTo(chord, run[i]!))!;
  if (distanceTo(chord, run[farthest]!) <= slack) return [run];
  return [run.slice(0, farthest + 1), run.slice(farthest)].flatMap((part) => straightRuns(part, slack));
}

function sideAlong(run: Point[], slack: number): Side {
  const chord = { a: run[0]!, b: run.at(-1)! };
  const { x, y } = minus(chord.b, chord.a);
  const axis = Math.abs(x) > Math.abs(y) ? { x: Math.sign(x), y: 0 } : { x: 0, y: Math.sign(y) };
  const [rise, length] = [Math.min(Math.abs(x), Math.abs(y)), lengthOf(chord)];
  const steps = edgesOf(run).slice(0, -1);
  const longest = lowest(steps, (step) => -dot(minus(step.b, step.a), axis))!;
  const isSquare = rise <= Math.min(1.5 * slack, 0.45 * length) || lengthOf(longest) > 0.6 * length;
  const along = isSquare ? axis : directionOf(chord);
  const offsetOf = (point: Point) => cross(along, minus(point, chord.a));
  const weightOf = (step: Segment) => dot(minus(step.b, step.a), along);
  const mean = sumOf(steps, (step) => offsetOf(middleOf(step)) * weightOf(step)) / sumOf(steps, weightOf);
  const offset = isSquare && lengthOf(longest) > 0.5 * length ? offsetOf(longest.a) : mean;
  const a = plus(chord.a, rightOf(along), offset);
  return { a, b: plus(a, along, weightOf(chord)), along, isSquare };
}

/** A contour as a tidy outline: sides shorter than `detail` go, and their neighbours meet or fall into one line. */
export function straightened(contour: Polygon, detail: number): Point[] {
  const sides = sidesOf(contour, detail / 3).filter((side) => lengthOf(side) >= detail * (side.isSquare ? 0.7 : 1.6));
  for (let i = 0; i < sides.length && sides.length > 3; ) {
    const next = (i + 1) % sides.length;
    const joined = inOneLine(sides[i]!, sides[next]!, detail);
    if (joined) {
      sides[i] = joined;
      sides.splice(next, 1);
      i = 0;
    } else i++;
  }
  return sides.flatMap((side, i) => cornersBetween(sides.at(i - 1)!, side, detail));
}

function inOneLine(first: Side, second: Side, detail: number): Side | undefined {
  if (dot(first.along, second.along) < 0.97) return undefined;
  const [long, short] = lengthOf(first) > lengthOf(second) ? [first, second] : [second, first];
  if ([short.a, short.b].some((end) => Math.abs(cross(long.along, minus(end, long.a))) > 0.7 * detail))
    return undefined;
  return { ...long, a: footOn(long, first.a), b: footOn(long, second.b) };
}

const footOn = ({ a, along }: Side, point: Point) => plus(a, along, dot(minus(point, a), along));

function cornersBetween(before: Side, after: Side, detail: number): Point[] {
  const reach = cross(minus(after.a, before.b), after.along) / cross(before.along, after.along);
  const crossing = plus(before.b, before.along, reach);
  const far = distance(before.b, after.a) + detail;
  if (distance(crossing, before.b) <= far && distance(crossing, after.a) <= far) return [crossing];
  const middle = middleOf({ a: before.b, b: after.a });
  return [footOn(before, middle), footOn(after, middle)];
}

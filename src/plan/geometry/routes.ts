import { valueAt } from '../../collections/caches.ts';
import { lowest, sumOf } from '../../collections/lists.ts';
import type { Point } from '../plan.ts';
import { boxOf } from './boxes.ts';
import { edgeIndexOf, type Polygon } from './polygons.ts';
import { crosses, lengthOf, segmentsOf } from './segments.ts';
import { between, direction, distance, dot, plus, rightOf } from './vectors.ts';

const CORNER_CLEARANCE = 0.55;
/** The search takes the square of this many steps, so of more corners it tries an even sample. */
const MOST_TURNS = 80;

/** A short way between two points that crosses none of the outlines; the straight line if there is no such way. */
export function routeBetween(from: Point, to: Point, outlines: readonly Polygon[]): Point[] {
  const isClear = (a: Point, b: Point) =>
    !outlines.some((outline) => edgeIndexOf(outline)(boxOf([a, b])).some((wall) => crosses(wall, { a, b })));
  if (isClear(from, to)) return [from, to];

  const turns = outlines.flatMap(waysRoundCorners);
  const unvisited = new Set([to, ...turns.filter((_, i) => i % Math.ceil(turns.length / MOST_TURNS) === 0)]);
  const best = new Map([[from, { length: 0, route: [from] }]]);
  let here: Point | undefined = from;
  while (here && here !== to) {
    const { length, route } = valueAt(best, here);
    for (const next of unvisited) {
      const total = length + distance(here, next);
      if (total < (best.get(next)?.length ?? Infinity) && isClear(here, next)) {
        best.set(next, { length: total, route: [...route, next] });
      }
    }
    here = lowest(unvisited, (point) => best.get(point)?.length ?? Infinity);
    if (here) unvisited.delete(here);
  }
  return best.get(to)?.route ?? [from, to];
}

/** A point just off the tip of each corner. */
const waysRoundCorners = (outline: Polygon): Point[] =>
  outline.map((corner, i) => {
    const notch = plus(direction(corner, outline.at(i - 1)!), direction(corner, outline[(i + 1) % outline.length]!));
    return plus(corner, direction(notch, { x: 0, y: 0 }), CORNER_CLEARANCE);
  });

/** The line moved to its right, so that a way there and a way back do not cover each other. */
export function keptRight(line: readonly Point[], by: number): Point[] {
  const headings = segmentsOf(line).map(({ a, b }) => direction(a, b));
  return line.flatMap((point, i) => {
    const before = headings[i - 1] ?? headings[i];
    const after = headings[i] ?? before;
    if (!before || !after) return [point];
    const turn = dot(before, after);
    if (turn < -0.8) return [plus(point, rightOf(before), by), plus(point, rightOf(after), by)];
    return [plus(point, rightOf(plus(before, after)), by / Math.max(1, 1 + turn))];
  });
}

/** The line with each corner replaced by a curve that begins at most `radius` before it. */
export const smoothed = (line: readonly Point[], radius: number): Point[] =>
  line.flatMap((corner, i) => {
    const [before, after] = [line[i - 1], line[i + 1]];
    if (!before || !after) return [corner];
    const towards = (point: Point) => between(corner, point, Math.min(0.5, radius / distance(corner, point)));
    const [begin, end] = [towards(before), towards(after)];
    return [0, 0.2, 0.4, 0.6, 0.8, 1].map((t) => between(between(begin, corner, t), between(corner, end, t), t));
  });

export const lineLength = (line: readonly Point[]): number => sumOf(segmentsOf(line), lengthOf);

/** The first `length` metres of a line. */
export function lineUpTo(line: readonly Point[], length: number): Point[] {
  let left = Math.max(0, length);
  for (const [i, segment] of segmentsOf(line).entries()) {
    if (left < lengthOf(segment))
      return [...line.slice(0, i + 1), between(segment.a, segment.b, left / lengthOf(segment))];
    left -= lengthOf(segment);
  }
  return [...line];
}

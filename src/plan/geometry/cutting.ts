import { lowest } from '../../collections/lists.ts';
import type { Point } from '../plan.ts';
import { contains, edgesOf, type Polygon, tidied, withoutStraightCorners } from './polygons.ts';
import { directionOf, distanceTo, middleOf, type Segment } from './segments.ts';
import { between, cross, dot, minus } from './vectors.ts';

export interface Cut {
  /** The new wall. */
  chord: Segment;
  parts: [Point[], Point[]];
}

/** Cuts a polygon in two along the line through `stroke`, from wall to wall, at the crossing nearest its middle. */
export function cutAlong(polygon: Polygon, stroke: Segment): Cut | null {
  const along = directionOf(stroke);
  const side = (point: Point) => Math.round(cross(along, minus(point, stroke.a)) * 1e6);
  const meetings = edgesOf(polygon)
    .flatMap(({ a, b }, edge) => {
      if (side(a) === 0) return [{ edge, at: a }];
      return side(a) * side(b) < 0 ? [{ edge, at: between(a, b, side(a) / (side(a) - side(b))) }] : [];
    })
    .sort((first, second) => dot(minus(first.at, second.at), along));

  const cuts = meetings.slice(1).flatMap((end, i): Cut[] => {
    const begin = meetings[i]!;
    const chord = { a: begin.at, b: end.at };
    const part = (from: typeof end, to: typeof end) => {
      const count = (to.edge - from.edge + polygon.length) % polygon.length;
      const corners = Array.from({ length: count }, (_, step) => polygon[(from.edge + 1 + step) % polygon.length]!);
      return withoutStraightCorners(tidied([from.at, ...corners, to.at]));
    };
    const parts: Cut['parts'] = [part(begin, end), part(end, begin)];
    return contains(polygon, middleOf(chord)) && parts.every(({ length }) => length >= 3) ? [{ chord, parts }] : [];
  });
  return lowest(cuts, ({ chord }) => distanceTo(chord, middleOf(stroke))) ?? null;
}

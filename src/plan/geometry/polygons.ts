import polylabel from 'polylabel';
import { remembered } from '../../collections/caches.ts';
import { sumOf } from '../../collections/lists.ts';
import type { Point } from '../plan.ts';
import { boxHolds, boxOf, boxOfSegment, shortSideOf } from './boxes.ts';
import { indexed } from './nearby.ts';
import { crosses, directionOf, distanceTo, type Segment } from './segments.ts';
import { cross, distance, plus, rightOf, rounded, scaled } from './vectors.ts';

/** Corners in order, either way round; the last is joined to the first. */
export type Polygon = readonly Point[];

/** Metres that are put down to rounding. */
export const A_HAIR = 1e-3;

/** Edge `i` runs from corner `i` to the next. */
export const edgesOf = remembered((polygon: Polygon): Segment[] =>
  polygon.map((a, i) => ({ a, b: polygon[(i + 1) % polygon.length]! })),
);

export const edgeIndexOf = remembered((polygon: Polygon) => indexed(edgesOf(polygon), boxOfSegment));

export const boundsOf = remembered((polygon: Polygon) => boxOf(polygon));

/** Positive if the corners run clockwise on screen. */
export const signedArea = remembered(
  (polygon: Polygon): number => sumOf(edgesOf(polygon), ({ a, b }) => cross(a, b)) / 2,
);

export const areaOf = (polygon: Polygon): number => Math.abs(signedArea(polygon));

/** The unit vector that leaves the polygon squarely through an edge, or a part of one. */
export const outwardFrom = (polygon: Polygon, edge: Segment): Point =>
  scaled(rightOf(directionOf(edge)), signedArea(polygon) > 0 ? -1 : 1);

export function contains(polygon: Polygon, point: Point): boolean {
  if (!boxHolds(boundsOf(polygon), point)) return false;
  let inside = false;
  for (const { a, b } of edgesOf(polygon)) {
    if (a.y > point.y !== b.y > point.y && point.x < a.x + ((b.x - a.x) * (point.y - a.y)) / (b.y - a.y)) {
      inside = !inside;
    }
  }
  return inside;
}

export const distanceToOutline = (polygon: Polygon, point: Point): number =>
  edgesOf(polygon).reduce((least, edge) => Math.min(least, distanceTo(edge, point)), Infinity);

/** Whether the outline crosses or touches itself. */
export const crossesItself = remembered((polygon: Polygon): boolean => {
  const edges = edgesOf(polygon);
  const near = indexed([...edges.keys()], (i) => boxOfSegment(edges[i]!));
  return edges.some((edge, i) =>
    near(boxOfSegment(edge), A_HAIR).some((j) => {
      const startsOnEdge = j !== i && j !== (i + 1) % edges.length && distanceTo(edge, edges[j]!.a) < A_HAIR;
      return startsOnEdge || (j > i && crosses(edge, edges[j]!));
    }),
  );
});

/** Rounded, and with no corner given twice in a row. */
export const tidied = (polygon: Polygon): Point[] =>
  polygon.map(rounded).filter((corner, i, corners) => distance(corner, corners[(i + 1) % corners.length]!) > A_HAIR);

/** Drops corners one at a time, since each of two that nearly coincide looks needless beside the other. */
export function withoutCorners(
  polygon: Polygon,
  isNeedless: (before: Point, corner: Point, after: Point) => boolean,
): Point[] {
  const kept: Point[] = [];
  for (const corner of polygon) {
    while (kept.length > 1 && isNeedless(kept.at(-2)!, kept.at(-1)!, corner)) kept.pop();
    kept.push(corner);
  }
  while (kept.length > 2) {
    if (isNeedless(kept.at(-2)!, kept.at(-1)!, kept[0]!)) kept.pop();
    else if (isNeedless(kept.at(-1)!, kept[0]!, kept[1]!)) kept.shift();
    else break;
  }
  return kept;
}

export const withoutStraightCorners = (polygon: Polygon): Point[] =>
  withoutCorners(polygon, (a, corner, b) => distanceTo({ a, b }, corner) <= A_HAIR);

export const shifted = (polygon: Polygon, by: Point): Point[] => polygon.map((corner) => rounded(plus(corner, by)));

/** The point inside that is farthest from the outline, and how far that is. */
export const innermostPoint = remembered((polygon: Polygon): { at: Point; clearance: number } => {
  const bounds = boundsOf(polygon);
  const precision = Math.max(0.01, shortSideOf(bounds) / 40);
  const pole = polylabel([polygon.map(({ x, y }): [number, number] => [x, y])], precision);
  return { at: { x: pole[0], y: pole[1] }, clearance: pole.distance };
});

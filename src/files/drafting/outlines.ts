import type { Paths64 } from 'clipper2-ts/dist/Core.js';
import { ClipperOffset, EndType, JoinType } from 'clipper2-ts/dist/Offset.js';
import { freeze } from 'immer';
import { centreOf, cornersOf } from '../../plan/geometry/boxes.ts';
import {
  difference,
  intersection,
  overlaps,
  type Region,
  regionOf,
  toPath,
  UNITS_PER_METRE,
  union,
} from '../../plan/geometry/clipping.ts';
import { boundsOf, type Polygon, tidied, withoutCorners } from '../../plan/geometry/polygons.ts';
import { directionOf, lengthOf, type Segment } from '../../plan/geometry/segments.ts';
import { cross, distance, dot, minus } from '../../plan/geometry/vectors.ts';
import type { Point } from '../../plan/plan.ts';

const MITRE_LIMIT = 4;
const MOST_HALVINGS = 8;
/** In metres. A corner that stands out by less is not worth dragging. */
const FLAT = 0.008;
/** In metres. What a neighbour leaves of a room is no part of it if it is thinner. */
const SLIVER = 0.2;

/** The union of the polygons once their edges have moved outward, or for a negative distance inward. */
export function inflated(polygons: readonly Polygon[], by: number): Region {
  const offset = new ClipperOffset(MITRE_LIMIT);
  const paths: Paths64 = [];
  offset.addPaths(polygons.map(toPath), JoinType.Miter, EndType.Polygon);
  offset.execute(by * UNITS_PER_METRE, paths);
  return regionOf(paths);
}

/** What is left of a polygon without its parts that are thinner than `width`. */
export const withoutSlivers = (polygon: Polygon, width: number): Point[][] =>
  inflated([polygon], -width / 2).pieces.flatMap((core) => inflated([core], width / 2).pieces.map(simplified));

/** Without corners that lie in line with their neighbours, which takes away spikes too. */
function simplified(polygon: Polygon): Point[] {
  const isFlat = (a: Point, b: Point, c: Point) =>
    Math.abs(cross(minus(b, a), minus(c, a))) <= FLAT * Math.max(distance(a, b), distance(b, c), distance(a, c));
  return freeze(withoutCorners(tidied(polygon), isFlat), true);
}

/** The simple, clockwise outlines of what a polygon encloses, even if it crosses itself. */
export const untangled = (polygon: Polygon): Point[][] =>
  polygon.length < 3
    ? []
    : union([polygon])
        .pieces.map(simplified)
        .filter(({ length }) => length >= 3);

/** Whether two segments run the same way or opposite ways, to within some degrees. */
export const areParallel = (first: Segment, second: Segment, degrees: number): boolean =>
  Math.abs(cross(directionOf(first), directionOf(second))) <= Math.sin((degrees * Math.PI) / 180);

/** How far along a segment the shadow of another begins and ends. It is empty if it ends before it begins. */
export function shadowOn(segment: Segment, { a, b }: Segment): [number, number] {
  const [first, second] = [a, b].map((end) => dot(minus(end, segment.a), directionOf(segment))) as [number, number];
  return [Math.max(0, Math.min(first, second)), Math.min(lengthOf(segment), Math.max(first, second))];
}

/** What others leave of an outline, less its slivers. */
export const freePartsOf = (whole: Polygon, taken: Polygon[]): Point[][] =>
  remnantsOf(whole, taken).flatMap((part) => withoutSlivers(part, SLIVER));

/** A room has no holes, so one that would surround another is cut in two through it. */
function remnantsOf(whole: Polygon, taken: Polygon[], halvings = MOST_HALVINGS): Point[][] {
  const { pieces, holes } = difference(whole, taken);
  if (holes.length === 0 || halvings === 0) return pieces;
  const { x } = centreOf(boundsOf(holes[holes.length >> 1]!));
  const bounds = boundsOf(whole);
  return [
    { ...bounds, maxX: x },
    { ...bounds, minX: x },
  ]
    .flatMap((half) => intersection(whole, cornersOf(half)))
    .flatMap((part) =>
      remnantsOf(
        part,
        taken.filter((other) => overlaps(other, part)),
        halvings - 1,
      ),
    );
}

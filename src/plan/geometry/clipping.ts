// The package's index would bring its offsetting and triangulation into the page as well.
import { ClipType, FillRule, type Path64, type Paths64 } from 'clipper2-ts/dist/Core.js';
import { Clipper64 } from 'clipper2-ts/dist/Engine.js';
import { sumOf } from '../../collections/lists.ts';
import type { Point } from '../plan.ts';
import { boxAround, boxesMeet, boxOfSegment } from './boxes.ts';
import { indexed } from './nearby.ts';
import {
  A_HAIR,
  areaOf,
  boundsOf,
  edgesOf,
  type Polygon,
  signedArea,
  tidied,
  withoutCorners,
  withoutStraightCorners,
} from './polygons.ts';
import { distanceTo } from './segments.ts';
import { cross, distance, dot, minus, TOUCHING } from './vectors.ts';

/** Clipper works in whole numbers. */
export const UNITS_PER_METRE = 1e4;

/** Square metres that are put down to rounding. */
const SLIVER = 0.01;

export interface Region {
  pieces: Point[][];
  holes: Point[][];
}

/** Where an outline doubles back along a horizontal, Clipper loses the corner beside it. */
const doublesBack = (before: Point, corner: Point, after: Point) => {
  const [inward, onward] = [minus(corner, before), minus(after, corner)];
  return cross(inward, onward) === 0 && dot(inward, onward) <= 0;
};

export function toPath(polygon: Polygon): Path64 {
  const inUnits = (metres: number) => Math.round(metres * UNITS_PER_METRE);
  const path = withoutCorners(
    polygon.map(({ x, y }) => ({ x: inUnits(x), y: inUnits(y) })),
    doublesBack,
  );
  return signedArea(polygon) > 0 ? path : path.reverse();
}

/**
 * Gives each outline the corners of the others that lie on it. A corner on a slanting wall is rounded to just beside
 * it, and would otherwise leave a hairline crack between rooms that touch.
 */
function welded(polygons: readonly Polygon[]): Polygon[] {
  const cornersNear = indexed(
    polygons.flatMap((polygon) => polygon.map((corner) => ({ polygon, corner }))),
    ({ corner }) => boxAround(corner, 0),
  );
  return polygons.map((polygon) =>
    edgesOf(polygon).flatMap((edge) => {
      const onIt = cornersNear(boxOfSegment(edge), A_HAIR)
        .filter((near) => near.polygon !== polygon && distanceTo(edge, near.corner) < A_HAIR)
        .map(({ corner }) => corner);
      return [edge.a, ...onIt.sort((a, b) => distance(edge.a, a) - distance(edge.a, b))];
    }),
  );
}

function clip(operation: ClipType, subjects: readonly Polygon[], others: readonly Polygon[]): Region {
  const clipper = new Clipper64();
  const paths: Paths64 = [];
  clipper.addSubject(subjects.map(toPath));
  clipper.addClip(others.map(toPath));
  clipper.execute(operation, FillRule.NonZero, paths);
  return regionOf(paths);
}

export function regionOf(paths: Paths64): Region {
  const outlines = paths
    .map((path) => tidied(path.map(({ x, y }) => ({ x: x / UNITS_PER_METRE, y: y / UNITS_PER_METRE }))))
    .map(withoutStraightCorners);
  return {
    pieces: outlines.filter((outline) => signedArea(outline) > SLIVER),
    holes: outlines.filter((outline) => signedArea(outline) < -SLIVER),
  };
}

export const union = (polygons: readonly Polygon[]): Region => clip(ClipType.Union, welded(polygons), []);
export const difference = (whole: Polygon, taken: readonly Polygon[]): Region =>
  clip(ClipType.Difference, [whole], welded(taken));

export const intersection = (a: Polygon, b: Polygon): Point[][] =>
  boxesMeet(boundsOf(a), boundsOf(b), -TOUCHING) ? clip(ClipType.Intersection, [a], [b]).pieces : [];

export const overlaps = (a: Polygon, b: Polygon): boolean => intersection(a, b).length > 0;

export const liesWithin = (inner: Polygon, outer: Polygon): boolean =>
  areaOf(inner) - sumOf(intersection(inner, outer), areaOf) < SLIVER;

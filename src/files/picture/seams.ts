// A way needs a stretch of outline that its two rooms share.

import { difference, union } from '../../plan/geometry/clipping.ts';
import { NARROWEST_DOOR } from '../../plan/geometry/doorways.ts';
import { areaOf, edgesOf } from '../../plan/geometry/polygons.ts';
import { directionOf, distanceTo, lengthOf, middleOf, type Segment, sharedPart } from '../../plan/geometry/segments.ts';
import { plus, rightOf } from '../../plan/geometry/vectors.ts';
import type { Point } from '../../plan/plan.ts';
import { untangled } from '../drafting/outlines.ts';

/** In metres: how far from its wall a way may be drawn. */
export const REACH = 0.8;

/** The shared stretches that are long enough for a door. */
export const seamsBetween = (first: Point[], second: Point[]): Segment[] =>
  edgesOf(first)
    .flatMap((edge) => edgesOf(second).flatMap((facing) => sharedPart(edge, facing) ?? []))
    .filter((seam) => lengthOf(seam) >= NARROWEST_DOOR);

/** Where a wall is too thick for two rooms to meet, the larger takes in the passage through it. `sides` index `outlines`. */
export function bridged(outlines: Point[][], sides: number[][], gap: Segment): Point[][] {
  if (sides.some(({ length }) => length !== 1)) return outlines;
  const [large, small] = sides.map(([i]) => outlines[i!]!).sort((a, b) => areaOf(b) - areaOf(a)) as [Point[], Point[]];
  const isNearGap = (seam: Segment) => distanceTo(seam, middleOf(gap)) <= REACH + lengthOf(gap) / 2;
  const meetsSmall = (outline: Point[]) => seamsBetween(outline, small).some(isNearGap);
  if (meetsSmall(large)) return outlines;

  const across = (end: Point, way: number) => plus(end, rightOf(directionOf(gap)), way * REACH);
  const band = [across(gap.a, -1), across(gap.b, -1), across(gap.b, 1), across(gap.a, 1)];
  const passage = difference(band, outlines).pieces.find(meetsSmall);
  const joined = passage && union([large, passage]);
  if (joined?.pieces.length !== 1 || joined.holes.length > 0) return outlines;
  return outlines.with(outlines.indexOf(large), untangled(joined.pieces[0]!)[0]!);
}

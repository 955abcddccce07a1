import { lowest } from '../../collections/lists.ts';
import { boxOfSegment } from '../../plan/geometry/boxes.ts';
import { indexed } from '../../plan/geometry/nearby.ts';
import { areaOf, edgesOf } from '../../plan/geometry/polygons.ts';
import { directionOf, lengthOf, middleOf, type Segment } from '../../plan/geometry/segments.ts';
import { cross, distance, dot, minus, plus, rightOf, scaled } from '../../plan/geometry/vectors.ts';
import type { Point } from '../../plan/plan.ts';
import { areParallel, shadowOn, untangled } from './outlines.ts';

/** A straight piece of a wall's centre line. */
interface CentreLine extends Segment {
  thickness: number;
  isCurved: boolean;
}

/** In metres: how far short of a wall's face a room may stop, and how far apart two rooms may be and still meet. */
const [SHORT_OF_WALL, WIDEST_GAP] = [0.3, 0.6];
/** How far a room may reach into a wall or a neighbour, as it does under a door. */
const DEEPEST_OVERLAP = 0.15;
/** How far a corner may travel. */
const FARTHEST_CORNER = 0.9;
const DEGREES = { straight: 4, curved: 7 };

/** Outlines run clockwise, so out is to the left of an edge. */
const outwardOf = (edge: Segment) => scaled(rightOf(directionOf(edge)), -1);

/** How far outward from a point of an edge a line lies. */
const gapTo = (line: Segment, edge: Segment, from: Point) =>
  cross(directionOf(line), minus(line.a, from)) / cross(directionOf(line), outwardOf(edge));

/** How far out a parallel segment lies, where it runs beside an edge for a fair part of either. */
function gapBeside(edge: Segment, other: Segment, degrees: number): number {
  const [begin, end] = shadowOn(edge, other);
  const isBeside = end - begin >= Math.min(0.3, lengthOf(edge) / 2, lengthOf(other) / 2);
  if (!isBeside || !areParallel(edge, other, degrees)) return Number.NaN;
  return gapTo(other, edge, plus(edge.a, directionOf(edge), (begin + end) / 2));
}

/**
 * Makes neighbours share their walls. Each wall, longest first, draws the edges beside it onto its centre line, and
 * with them the edges that face those. Edges that face each other with no wall between meet half way.
 */
export function closeGaps<Space extends { polygon: Point[] }>(spaces: Space[], walls: CentreLine[]): Space[] {
  const outlines = spaces.map(({ polygon }) => edgesOf(polygon));
  const edgesNear = indexed(outlines.flat(), boxOfSegment);
  const lines = new Map<Segment, Segment>();

  const facing = (edge: Segment) =>
    edgesNear(boxOfSegment(edge), WIDEST_GAP).filter((other) => {
      if (lines.has(other) || dot(directionOf(edge), directionOf(other)) > 0) return false;
      const gap = gapBeside(edge, other, DEGREES.straight);
      return gap >= -DEEPEST_OVERLAP * 2 && gap <= WIDEST_GAP;
    });
  const drawOnto = (line: Segment, first: Segment[], spreads: boolean) => {
    const drawn = new Set(first);
    const canReach = (edge: Segment) =>
      [edge.a, edge.b].every((end) => Math.abs(gapTo(line, edge, end) - DEEPEST_OVERLAP) <= WIDEST_GAP - 0.1);
    for (const edge of drawn) {
      lines.set(edge, line);
      if (spreads) for (const other of facing(edge).filter(canReach)) drawn.add(other);
    }
  };

  for (const wall of walls.toSorted((a, b) => lengthOf(b) - lengthOf(a))) {
    const [half, degrees] = [wall.thickness / 2, wall.isCurved ? DEGREES.curved : DEGREES.straight];
    const beside = edgesNear(boxOfSegment(wall), half + SHORT_OF_WALL).filter((edge) => {
      const gap = gapBeside(edge, wall, degrees);
      return !lines.has(edge) && gap >= -half - 0.02 && gap <= half + SHORT_OF_WALL;
    });
    drawOnto(wall, beside, !wall.isCurved);
  }
  for (const edge of outlines.flat().sort((a, b) => lengthOf(b) - lengthOf(a))) {
    const other = lines.has(edge) ? undefined : lowest(facing(edge), (candidate) => -lengthOf(candidate));
    if (!other) continue;
    const shift = scaled(outwardOf(edge), gapBeside(edge, other, DEGREES.straight) / 2);
    drawOnto({ a: plus(edge.a, shift), b: plus(edge.b, shift) }, [edge], true);
  }

  return spaces.map((space, i) => {
    const edges = outlines[i]!;
    const lineOf = (edge: Segment) => lines.get(edge) ?? edge;
    const corners = edges.flatMap((edge, j) => cornersBetween(lineOf(edges.at(j - 1)!), lineOf(edge), edge.a));
    const polygon = lowest(untangled(corners), (piece) => -areaOf(piece));
    return polygon && areaOf(polygon) > areaOf(space.polygon) * 0.7 ? { ...space, polygon } : space;
  });
}

/** Where two lines cross; or a step from one to the other, if that is far from the corner that they replace. */
function cornersBetween(before: Segment, after: Segment, old: Point): Point[] {
  const [first, second] = [directionOf(before), directionOf(after)];
  const crossing = plus(before.a, first, cross(minus(after.a, before.a), second) / cross(first, second));
  if (distance(crossing, old) <= FARTHEST_CORNER) return [crossing];
  const onto = (line: Segment) =>
    plus(middleOf(line), directionOf(line), dot(minus(old, middleOf(line)), directionOf(line)));
  return [onto(before), onto(after)];
}

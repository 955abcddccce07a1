import { InputError } from '../../text/input-error.ts';
import { boxOfSegment, heightOf, widthOf } from '../geometry/boxes.ts';
import { indexed } from '../geometry/nearby.ts';
import { roomsOn } from '../geometry/places.ts';
import { boundsOf, edgesOf, outwardFrom, type Polygon } from '../geometry/polygons.ts';
import { directionOf, distanceTo, type Segment, sharedPart } from '../geometry/segments.ts';
import { dot, plus, TOUCHING } from '../geometry/vectors.ts';
import type { PlaceId, Plan, Point, Room, Zone } from '../plan.ts';
import { existingShape, snapshot } from './draft.ts';
import { reshape } from './reshape.ts';

/** The edges that move when these do: those that share a stretch with one of them, and so on along the line. */
function edgesTiedTo(shapes: (Room | Zone)[], first: Segment[]): Set<Segment> {
  const near = indexed(
    shapes.flatMap(({ polygon }) => edgesOf(polygon)),
    boxOfSegment,
  );
  const tied = new Set(first);
  for (const edge of tied)
    for (const other of near(boxOfSegment(edge), TOUCHING * 2)) if (sharedPart(edge, other)) tied.add(other);
  return tied;
}

/** A moved edge slides its ends along the edges next to it, or makes a step where those run the same way. */
function withEdgesMoved(polygon: Polygon, moved: ReadonlySet<Segment>, normal: Point, by: number): Point[] {
  const edges = edgesOf(polygon);
  return polygon.flatMap((corner, i) => {
    const [before, after] = [edges.at(i - 1)!, edges[i]!];
    const pushed = plus(corner, normal, by);
    if (moved.has(before) === moved.has(after)) return [moved.has(before) ? pushed : corner];
    const rail = directionOf(moved.has(before) ? after : before);
    if (Math.abs(dot(rail, normal)) > 0.3) return [plus(corner, rail, by / dot(rail, normal))];
    return moved.has(before) ? [pushed, corner] : [corner, pushed];
  });
}

function pushEdges(plan: Plan, before: Plan, shape: Room | Zone, edges: Segment[], by: number): void {
  if (Math.abs(by) < 1e-6) return;
  const shapes = 'floor' in shape ? roomsOn(before, shape.floor) : [shape];
  const moved = edgesTiedTo(shapes, edges);
  const normal = outwardFrom(shape.polygon, edges[0]!);
  const touched = shapes.filter(({ polygon }) => edgesOf(polygon).some((edge) => moved.has(edge)));
  const outlines = new Map(touched.map(({ id, polygon }) => [id, withEdgesMoved(polygon, moved, normal, by)]));
  const isMoved = (point: Point) => [...moved].some((edge) => distanceTo(edge, point) <= TOUCHING * 2);
  reshape(plan, outlines, (point) => (isMoved(point) ? plus(point, normal, by) : point));
}

/** Pushes an edge of a room or zone outward, or with a negative distance inward. Rooms that share the wall follow. */
export function moveWall(plan: Plan, place: PlaceId, edge: number, by: number): void {
  const before = snapshot(plan);
  const shape = existingShape(before, place);
  pushEdges(plan, before, shape, [edgesOf(shape.polygon)[edge]!], by);
}

/** Sets the width (x) or the depth (y) by moving the right or the bottom wall, or failing that by stretching. */
export function resize(plan: Plan, place: PlaceId, axis: 'x' | 'y', size: number): void {
  if (size <= 0) throw new InputError('A size must be more than nothing.');
  const before = snapshot(plan);
  const shape = existingShape(before, place);
  const bounds = boundsOf(shape.polygon);
  const [begin, old] = axis === 'x' ? [bounds.minX, widthOf(bounds)] : [bounds.minY, heightOf(bounds)];
  const isFar = (point: Point) => Math.abs(point[axis] - begin - old) < 1e-3;
  const far = edgesOf(shape.polygon).filter(({ a, b }) => isFar(a) && isFar(b));
  const stretch = (point: Point) => ({ ...point, [axis]: begin + ((point[axis] - begin) * size) / old });
  if (far.length > 0) pushEdges(plan, before, shape, far, size - old);
  else reshape(plan, new Map([[place, shape.polygon.map(stretch)]]), stretch);
}

import { lowest } from '../../collections/lists.ts';
import { InputError } from '../../text/input-error.ts';
import { edgesOf, type Polygon } from '../geometry/polygons.ts';
import { closestOn, distanceTo, sharedPart } from '../geometry/segments.ts';
import { TOUCHING, touches } from '../geometry/vectors.ts';
import { roomsNear } from '../geometry/walls.ts';
import type { PlaceId, Plan, Point, Room, Zone } from '../plan.ts';
import { existingShape, snapshot } from './draft.ts';
import { reshape } from './reshape.ts';

/** The shape itself, and for a room those that may share its walls. */
function withNeighbours(plan: Plan, place: PlaceId): [Room | Zone, ...Room[]] {
  const shape = existingShape(plan, place);
  return [shape, ...('floor' in shape ? roomsNear(plan, shape) : [])];
}

function changeEach(plan: Plan, shapes: (Room | Zone)[], change: (polygon: Polygon) => Polygon | null): void {
  const changed = shapes.map(({ id, polygon }) => [id, change(polygon)] as const);
  reshape(plan, new Map(changed.filter((entry): entry is [string, Polygon] => entry[1] !== null)));
}

/** Moves a corner, for every room that meets there. */
export function moveCorner(plan: Plan, place: PlaceId, index: number, to: Point): void {
  const shapes = withNeighbours(snapshot(plan), place);
  const corner = shapes[0].polygon[index]!;
  changeEach(plan, shapes, (polygon) => {
    const shared = polygon.findIndex((other) => touches(other, corner));
    return shared < 0 ? null : polygon.with(shared, to);
  });
}

/** Adds a corner to the nearest wall, on both of its sides. */
export function addCorner(plan: Plan, place: PlaceId, near: Point): void {
  const shapes = withNeighbours(snapshot(plan), place);
  const at = closestOn(lowest(edgesOf(shapes[0].polygon), (edge) => distanceTo(edge, near))!, near);
  const hasIt = (polygon: Polygon) => polygon.some((corner) => touches(corner, at));
  if (hasIt(shapes[0].polygon)) throw new InputError('There is a corner here already.');
  changeEach(plan, shapes, (polygon) => {
    const index = edgesOf(polygon).findIndex((edge) => distanceTo(edge, at) <= TOUCHING);
    return index < 0 || hasIt(polygon) ? null : polygon.toSpliced(index + 1, 0, at);
  });
}

/** Removes a corner, and from a neighbour too if both walls that meet there are shared with it. */
export function removeCorner(plan: Plan, place: PlaceId, index: number): void {
  const shapes = withNeighbours(snapshot(plan), place);
  const { polygon: own } = shapes[0];
  if (own.length <= 3) throw new InputError('A shape needs at least three corners.');
  const wallsAt = (polygon: Polygon, corner: number) => [edgesOf(polygon).at(corner - 1)!, edgesOf(polygon)[corner]!];
  changeEach(plan, shapes, (polygon) => {
    const shared = polygon.findIndex((other) => touches(other, own[index]!));
    const follows =
      shared >= 0 &&
      wallsAt(polygon, shared).every((wall) => wallsAt(own, index).some((other) => sharedPart(wall, other)));
    return polygon === own || (follows && polygon.length > 3) ? polygon.toSpliced(shared, 1) : null;
  });
}

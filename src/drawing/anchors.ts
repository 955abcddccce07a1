import { lowest } from '../collections/lists.ts';
import { boxOf } from '../plan/geometry/boxes.ts';
import { type Doorway, doorwaysWithId, leadsOutside } from '../plan/geometry/doorways.ts';
import { floorOf, groundFloor, roomsOn, shapeOf } from '../plan/geometry/places.ts';
import { contains, distanceToOutline, innermostPoint, type Polygon } from '../plan/geometry/polygons.ts';
import { plus, scaled } from '../plan/geometry/vectors.ts';
import { byId } from '../plan/ids.ts';
import { type ItemRef, OUTSIDE, type PlaceId, type Plan, type Point, watchesArea } from '../plan/plan.ts';
import { type FloorPart, wholeFloor } from './floor-part.ts';

/** A point on a named floor. */
export interface Anchor {
  floor: string;
  at: Point;
}

/** A spot where Outside is shown, with the unit vector that leads away from the home. */
export interface OutsideSpot extends Anchor {
  away: Point;
}

const DOORSTEP = 0.8;

/** From the middle of a room, as shares of the distance to its nearest wall. */
const OTHER_SPOTS = [
  [0, 0.6],
  [0.55, 0.3],
  [-0.55, 0.3],
  [0, -0.6],
  [0.65, -0.5],
  [-0.65, -0.5],
] as const;

/** Below the middle, which leaves the top for the label; or to another side, if a zone is there. */
export function standingSpot(polygon: Polygon, zones: readonly Polygon[]): Point {
  const { at, clearance } = innermostPoint(polygon);
  const below = plus(at, { x: 0, y: Math.max(0.3 * clearance, Math.min(0.5, 0.75 * clearance)) });
  const spots = [below, ...OTHER_SPOTS.map(([x, y]) => plus(at, { x, y }, clearance))];
  return lowest(
    spots,
    (spot) => zones.filter((zone) => contains(zone, spot) || distanceToOutline(zone, spot) < 0.3).length,
  )!;
}

export function beyond({ door, floor, at, forth }: Doorway): OutsideSpot {
  const away = scaled(forth, door.to === OUTSIDE ? 1 : -1);
  return { floor, at: plus(at, away, DOORSTEP), away };
}

/** Outside is shown beyond each door that leads there, or beside the home if it is a start with no door. */
export function outsideSpots({ plan, floor, doorways }: FloorPart): OutsideSpot[] {
  if (plan.start === OUTSIDE && floor === groundFloor(plan).id && !plan.doors.some(leadsOutside)) {
    const { minX, minY } = boxOf([{ x: 0, y: 0 }, ...roomsOn(plan, floor).flatMap(({ polygon }) => polygon)]);
    return [{ floor, at: { x: minX - DOORSTEP, y: minY }, away: { x: -1, y: 0 } }];
  }
  return doorways.filter(({ door }) => leadsOutside(door)).map(beyond);
}

/** Where someone stands in a place. Outside may have a spot on several floors, of which `preferredFloor` goes first. */
export function placeAnchor(plan: Plan, place: PlaceId, preferredFloor = groundFloor(plan).id): Anchor | undefined {
  if (place === OUTSIDE)
    return [preferredFloor, ...plan.floors.map(({ id }) => id)].flatMap((id) => outsideSpots(wholeFloor(plan, id)))[0];
  const [shape, floor] = [shapeOf(plan, place), floorOf(plan, place)];
  if (!shape || floor === undefined) return undefined;
  const zones = plan.zones.filter(({ room }) => room === place).map(({ polygon }) => polygon);
  return { floor, at: standingSpot(shape.polygon, zones) };
}

export const startAnchor = (plan: Plan): Anchor | undefined =>
  plan.start === null ? undefined : placeAnchor(plan, plan.start);

/** The middle of a door. For stairs, their end on `preferredFloor` if they have one there. */
function doorAnchor(plan: Plan, id: string, preferredFloor?: string): Anchor | undefined {
  const ends = doorwaysWithId(plan, id);
  return ends.find(({ floor }) => floor === preferredFloor) ?? ends[0];
}

/** Where an item is; for a sensor, where the first thing that it watches is. */
export function itemAnchor(plan: Plan, { kind, id }: ItemRef, preferredFloor?: string): Anchor | undefined {
  if (kind !== 'sensor') return kind === 'door' ? doorAnchor(plan, id, preferredFloor) : placeAnchor(plan, id);
  const sensor = byId(plan.sensors).get(id);
  if (!sensor) return undefined;
  return watchesArea(sensor) ? placeAnchor(plan, sensor.covers[0]!) : doorAnchor(plan, sensor.door, preferredFloor);
}

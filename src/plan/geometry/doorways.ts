import { keyedCache, remembered } from '../../collections/caches.ts';
import { append, groupBy, lowest } from '../../collections/lists.ts';
import { byId } from '../ids.ts';
import { type Door, OUTSIDE, type PlaceId, type Plan, type Point, type Room } from '../plan.ts';
import { contains, distanceToOutline, edgesOf, outwardFrom } from './polygons.ts';
import { closestOn, directionOf, distanceTo, lengthOf, type Segment, segmentAround } from './segments.ts';
import { scaled, TOUCHING } from './vectors.ts';
import { roomsNear, wallsBetween } from './walls.ts';

/** Nobody gets through less, in metres. */
export const NARROWEST_DOOR = 0.3;

/** A door as it stands on one floor. Stairs have one of these at each end. */
export interface Doorway {
  door: Door;
  floor: string;
  /** The room that it stands in; for a door between two rooms, its `from`. */
  room: PlaceId;
  at: Point;
  /** The hole in the wall. */
  gap: Segment;
  /** The unit vector of a crossing from `from` to `to`. */
  forth: Point;
  broken: boolean;
}

const recall = keyedCache<Doorway[]>();

export function doorwaysOf(plan: Plan, door: Door): Doorway[] {
  const rooms = [door.from, door.to].flatMap((id) => byId(plan.rooms).get(id) ?? []);
  const inputs = rooms.length === 1 ? [...rooms, ...roomsNear(plan, rooms[0]!)] : rooms;
  return recall(door, inputs, () => {
    // Frozen, so that what is drawn from them is cached too.
    if (door.kind === 'stairs') return rooms.map((room) => Object.freeze(endOfStairs(door, room)));
    return rooms.length > 0 ? [Object.freeze(gapInWall(plan, door, rooms))] : [];
  });
}

/** None if the plan no longer has that door. */
export function doorwaysWithId(plan: Plan, id: string): Doorway[] {
  const door = byId(plan.doors).get(id);
  return door ? doorwaysOf(plan, door) : [];
}

const doorwaysByFloor = remembered((plan: Plan) =>
  groupBy(
    plan.doors.flatMap((door) => doorwaysOf(plan, door)),
    ({ floor }) => floor,
  ),
);

export const doorwaysOn = (plan: Plan, floor: string): Doorway[] => doorwaysByFloor(plan).get(floor) ?? [];

const doorsByPlace = remembered((doors: Door[]) => {
  const found = new Map<PlaceId, Door[]>();
  for (const door of doors) for (const place of [door.from, door.to]) append(found, place, door);
  return found;
});

/** The doorways in a room's walls, and the ends of stairs in it. */
export const doorwaysIn = (plan: Plan, { id }: Room): Doorway[] =>
  (doorsByPlace(plan.doors).get(id) ?? [])
    .flatMap((door) => doorwaysOf(plan, door))
    .filter(({ door, room }) => door.kind !== 'stairs' || room === id);

export const otherSide = (door: Door, place: PlaceId): PlaceId => (door.from === place ? door.to : door.from);

function endOfStairs(door: Door, room: Room): Doorway {
  const at = room.id === door.to ? (door.landing ?? door.at) : door.at;
  const broken = !contains(room.polygon, at) && distanceToOutline(room.polygon, at) > TOUCHING;
  const gap = segmentAround(at, { x: 1, y: 0 }, door.width);
  return { door, floor: room.floor, room: room.id, at, gap, forth: { x: 0, y: -1 }, broken };
}

function gapInWall(plan: Plan, door: Door, rooms: Room[]): Doorway {
  const room = rooms[0]!;
  const walls = wallsBetween(plan, door.from, door.to).filter((wall) => lengthOf(wall) >= NARROWEST_DOOR - TOUCHING);
  const wall = lowest(walls, (stretch) => distanceTo(stretch, door.at), TOUCHING * 2);
  const edges = wall ? [] : rooms.flatMap(({ polygon }) => edgesOf(polygon));
  const edge = wall ?? lowest(edges, (stretch) => distanceTo(stretch, door.at))!;
  const width = wall ? Math.min(door.width, lengthOf(wall)) : door.width;
  const at = wall ? closestOn(wall, door.at, width / 2) : door.at;
  const gap = segmentAround(at, directionOf(edge), width);
  const forth = scaled(outwardFrom(room.polygon, edge), door.from === OUTSIDE ? -1 : 1);
  return { door, floor: room.floor, room: room.id, at, gap, forth, broken: !wall };
}

export const leadsOutside = ({ from, to }: Pick<Door, 'from' | 'to'>): boolean => from === OUTSIDE || to === OUTSIDE;

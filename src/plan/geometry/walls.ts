import { lowest } from '../../collections/lists.ts';
import { byId } from '../ids.ts';
import { OUTSIDE, type PlaceId, type Plan, type Point, type Room } from '../plan.ts';
import { boxAround, boxOfSegment } from './boxes.ts';
import { roomAt, roomsAround } from './places.ts';
import { boundsOf, distanceToOutline, edgeIndexOf, edgesOf } from './polygons.ts';
import { distanceTo, type Segment, sharedPart, without } from './segments.ts';
import { TOUCHING } from './vectors.ts';

/** A straight stretch of a room's outline with one place beyond it. It runs the way of the room's corners. */
export interface Wall extends Segment {
  room: Room;
  beyond: PlaceId;
}

/** The other rooms of the floor that are close enough to share a wall with this one. */
export const roomsNear = (plan: Plan, room: Room): Room[] =>
  roomsAround(plan, room.floor, boundsOf(room.polygon), TOUCHING * 2).filter(({ id }) => id !== room.id);

const edgesBeside = (room: Room, edge: Segment) => edgeIndexOf(room.polygon)(boxOfSegment(edge), TOUCHING * 2);

function sharedWalls(room: Room, other: Room): Wall[] {
  if (room.floor !== other.floor) return [];
  return edgeIndexOf(room.polygon)(boundsOf(other.polygon), TOUCHING * 2).flatMap((edge) =>
    edgesBeside(other, edge).flatMap((otherEdge) => {
      const part = sharedPart(edge, otherEdge);
      return part ? [{ ...part, room, beyond: other.id }] : [];
    }),
  );
}

function outerWalls(plan: Plan, room: Room): Wall[] {
  const near = roomsNear(plan, room);
  return edgesOf(room.polygon).flatMap((edge) => {
    const shared = near.flatMap((other) => edgesBeside(other, edge));
    return without(edge, shared).map((part) => ({ ...part, room, beyond: OUTSIDE }));
  });
}

export const wallsOf = (plan: Plan, room: Room): Wall[] => [
  ...roomsNear(plan, room).flatMap((other) => sharedWalls(room, other)),
  ...outerWalls(plan, room),
];

/** The walls in which a door between two places could stand. They belong to `from`, unless that is Outside. */
export function wallsBetween(plan: Plan, from: PlaceId, to: PlaceId): Wall[] {
  const [room, other] = (from === OUTSIDE ? [to, from] : [from, to]).map((id) => byId(plan.rooms).get(id));
  if (!room) return [];
  return other ? sharedWalls(room, other) : outerWalls(plan, room);
}

/** The wall nearest a point, if one is within reach, as a wall of the room that the point is in. */
export function wallAt(plan: Plan, floor: string, point: Point, reach: number): Wall | undefined {
  const around = roomAt(plan, floor, point);
  const rooms = around ? [around] : roomsAround(plan, floor, boxAround(point, 0), reach);
  const room = lowest(rooms, ({ polygon }) => distanceToOutline(polygon, point), reach);
  return room && lowest(wallsOf(plan, room), (wall) => distanceTo(wall, point));
}

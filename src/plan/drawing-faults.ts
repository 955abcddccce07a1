import { keyedCache, remembered } from '../collections/caches.ts';
import { boxesMeet } from './geometry/boxes.ts';
import { intersection, liesWithin } from './geometry/clipping.ts';
import { doorwaysOf } from './geometry/doorways.ts';
import { roomsAround, roomsOn } from './geometry/places.ts';
import { boundsOf, crossesItself } from './geometry/polygons.ts';
import { TOUCHING } from './geometry/vectors.ts';
import { byId } from './ids.ts';
import { namesOf } from './names.ts';
import type { Door, ItemRef, Plan, Point, Room, Zone } from './plan.ts';

/** A way in which the drawing disagrees with itself. The plan still has a meaning, and is still solved. */
export interface DrawingFault {
  message: string;
  item: ItemRef;
}

export interface Overlap {
  rooms: [Room, Room];
  pieces: Point[][];
}

const [MOST_OVERLAPS, MOST_COMPARISONS] = [100, 25_000];

const recallOverlaps = keyedCache<Overlap[]>();
const recallOverlap = keyedCache<Point[][]>();
const recallWithin = keyedCache<boolean>();

/** Doors that have lost their wall, and stairs that have an end outside its room. They still count. */
export const brokenDoors = (plan: Plan): Door[] =>
  plan.doors.filter((door) => doorwaysOf(plan, door).some(({ broken }) => broken));

/** The first overlaps that some rooms have. Thousands in a heap have millions, and the rest show as these are mended. */
export function overlapsOf(plan: Plan, rooms: readonly Room[]): Overlap[] {
  const found: Overlap[] = [];
  const waiting = new Set(rooms);
  let compared = 0;
  for (const room of rooms) {
    for (const other of roomsAround(plan, room.floor, boundsOf(room.polygon))) {
      if (waiting.has(other) || !boxesMeet(boundsOf(room.polygon), boundsOf(other.polygon), -TOUCHING)) continue;
      if (found.length === MOST_OVERLAPS || ++compared > MOST_COMPARISONS) return found;
      const pieces = recallOverlap(room.polygon, [other.polygon], () => intersection(room.polygon, other.polygon));
      if (pieces.length > 0) found.push({ rooms: [room, other], pieces });
    }
    waiting.delete(room);
  }
  return found;
}

export const overlapsOn = (plan: Plan, floor: string): Overlap[] =>
  recallOverlaps(plan.rooms, [floor], () => overlapsOf(plan, roomsOn(plan, floor)));

export function isAstray(plan: Plan, zone: Zone): boolean {
  const around = byId(plan.rooms).get(zone.room)?.polygon;
  return !!around && !recallWithin(zone.polygon, [around], () => liesWithin(zone.polygon, around));
}

export const drawingFaults = remembered((plan: Plan): DrawingFault[] => {
  const place = (id: string) => namesOf(plan).place(id);
  const fault = (kind: ItemRef['kind'], id: string, message: string) => ({ message, item: { kind, id } });
  const crossing = (kind: ItemRef['kind'], shapes: (Room | Zone)[]) =>
    shapes
      .filter(({ polygon }) => crossesItself(polygon))
      .map(({ id }) => fault(kind, id, `The outline of ${place(id)} crosses itself.`));
  return [
    ...brokenDoors(plan).map(({ id, kind, from, to }) => {
      const way = `The ${kind} between ${place(from)} and ${place(to)}`;
      const trouble =
        kind === 'stairs' ? 'end outside their room. They still count' : 'has lost its wall. It still counts';
      return fault('door', id, `${way} ${trouble} as a way through.`);
    }),
    ...plan.floors
      .flatMap(({ id }) => overlapsOn(plan, id))
      .map(({ rooms: [room, other] }) => fault('room', room.id, `${place(room.id)} overlaps ${place(other.id)}.`)),
    ...crossing('room', plan.rooms),
    ...crossing('zone', plan.zones),
    ...plan.zones
      .filter((zone) => isAstray(plan, zone))
      .map(({ id, room }) => fault('zone', id, `${place(id)} reaches outside its room, ${place(room)}.`)),
  ];
});

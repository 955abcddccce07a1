import { keyedCache } from '../collections/caches.ts';
import type { Box } from '../plan/geometry/boxes.ts';
import { type Doorway, doorwaysOf, doorwaysOn } from '../plan/geometry/doorways.ts';
import { roomsAround, roomsOn, zonesOn } from '../plan/geometry/places.ts';
import type { Plan, Room, Zone } from '../plan/plan.ts';

/** Some rooms of one floor, with their zones and every doorway in their walls. */
export interface FloorPart {
  plan: Plan;
  floor: string;
  rooms: Room[];
  zones: Zone[];
  doorways: Doorway[];
}

/** With more rooms than this on a floor, painting all of them in every frame would be felt. */
const CROWD = 60;

export const isCrowded = (plan: Plan, floor: string): boolean => roomsOn(plan, floor).length > CROWD;

const recall = keyedCache<FloorPart>();

export const wholeFloor = (plan: Plan, floor: string): FloorPart =>
  recall(plan, [floor], () =>
    Object.freeze({
      plan,
      floor,
      rooms: roomsOn(plan, floor),
      zones: zonesOn(plan, floor),
      doorways: doorwaysOn(plan, floor),
    }),
  );

/** As much of a floor as it takes to fill a box. One that is not crowded is taken whole. */
export const partWithin = (plan: Plan, floor: string, box: Box): FloorPart =>
  isCrowded(plan, floor)
    ? recall(plan, [floor, box], () => partOfFloor(plan, floor, roomsAround(plan, floor, box)))
    : wholeFloor(plan, floor);

export function partOfFloor(plan: Plan, floor: string, rooms: Room[]): FloorPart {
  const ids = new Set(rooms.map(({ id }) => id));
  const doorways = plan.doors
    .filter(({ from, to }) => ids.has(from) || ids.has(to))
    .flatMap((door) => doorwaysOf(plan, door))
    .filter((doorway) => doorway.floor === floor);
  return Object.freeze({ plan, floor, rooms, zones: plan.zones.filter(({ room }) => ids.has(room)), doorways });
}

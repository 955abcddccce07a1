import { remembered } from '../../collections/caches.ts';
import { groupBy, lowest } from '../../collections/lists.ts';
import { byId } from '../ids.ts';
import { roomOf } from '../moves.ts';
import type { Floor, PlaceId, Plan, Point, Room, Zone } from '../plan.ts';
import { type Box, boxAround } from './boxes.ts';
import { indexed } from './nearby.ts';
import { areaOf, boundsOf, contains } from './polygons.ts';

const NO_ROOMS: Room[] = [];

const roomsByFloor = remembered((rooms: Room[]) => groupBy(rooms, ({ floor }) => floor));

export const roomsOn = (plan: Plan, floor: string): Room[] => roomsByFloor(plan.rooms).get(floor) ?? NO_ROOMS;

const roomIndexes = remembered(
  (rooms: Room[]) =>
    new Map([...roomsByFloor(rooms)].map(([floor, own]) => [floor, indexed(own, ({ polygon }) => boundsOf(polygon))])),
);

/** The rooms of a floor whose bounds come within `margin` of a box. */
export const roomsAround = (plan: Plan, floor: string, box: Box, margin = 0): Room[] =>
  roomIndexes(plan.rooms).get(floor)?.(box, margin) ?? [];

export const zonesOn = (plan: Plan, floor: string): Zone[] =>
  plan.zones.filter((zone) => floorOf(plan, zone.room) === floor);

/** The room or zone with this id. Outside has no shape. */
export const shapeOf = (plan: Plan, place: PlaceId): Room | Zone | undefined =>
  byId(plan.rooms).get(place) ?? byId(plan.zones).get(place);

export const floorOf = (plan: Plan, place: PlaceId): string | undefined =>
  byId(plan.rooms).get(roomOf(plan, place))?.floor;

/** A floor's position, counting from 0 for the lowest. */
export const levelOf = (plan: Plan, floor: string | undefined): number =>
  plan.floors.findIndex(({ id }) => id === floor);

/** The floor that a new plan began with, or else the lowest. */
export const groundFloor = (plan: Plan): Floor => byId(plan.floors).get('ground') ?? plan.floors[0]!;

export const isUpstairs = (plan: Plan, floor: string): boolean =>
  levelOf(plan, floor) > levelOf(plan, groundFloor(plan).id);

/** `wanted` if the plan has that floor; otherwise the floor of the start. */
export const floorToShow = (plan: Plan, wanted: string | null | undefined): string =>
  byId(plan.floors).get(wanted ?? '')?.id ?? floorOf(plan, plan.start ?? '') ?? groundFloor(plan).id;

function smallestAt<Shape extends Room | Zone>(shapes: Shape[], point: Point): Shape | undefined {
  const around = shapes.filter(({ polygon }) => contains(polygon, point));
  return lowest(around, ({ polygon }) => areaOf(polygon));
}

export const roomAt = (plan: Plan, floor: string, point: Point): Room | undefined =>
  smallestAt(roomsAround(plan, floor, boxAround(point, 0)), point);

/** The zone at a point, or else the room. */
export const shapeAt = (plan: Plan, floor: string, point: Point): Room | Zone | undefined =>
  smallestAt(zonesOn(plan, floor), point) ?? roomAt(plan, floor, point);

export function roomsBelow(plan: Plan, floor: string): Room[] {
  const below = plan.floors[levelOf(plan, floor) - 1];
  return below ? roomsOn(plan, below.id) : [];
}

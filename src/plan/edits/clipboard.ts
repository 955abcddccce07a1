import { boxOf, widthOf } from '../geometry/boxes.ts';
import { overlaps } from '../geometry/clipping.ts';
import { floorOf, roomAt, roomsOn } from '../geometry/places.ts';
import { heartOf, shifted } from '../geometry/polygons.ts';
import { plus, rounded } from '../geometry/vectors.ts';
import { byId, newId } from '../ids.ts';
import { InputError } from '../input-error.ts';
import { idsOf, refsTo } from '../items.ts';
import { type ItemRef, OUTSIDE, type Plan, type Point, type Sensor } from '../plan.ts';
import { joinPlaces } from './doors.ts';
import { found, snapshot } from './draft.ts';
import { checkedOutline } from './outlines.ts';
import { freePlaceName, partInRoom } from './rooms.ts';

/** Copied parts of a plan, with their old ids. */
export type Clipping = Pick<Plan, 'rooms' | 'zones' | 'doors' | 'sensors'>;

const ASIDE = { x: 0.4, y: 0.4 };

/** The items, with the zones of the rooms, the doors between the rooms, and the sensors that watch only these. */
export function copyItems(plan: Plan, items: readonly ItemRef[]): Clipping {
  const [rooms, zones, doors, sensors] = [
    idsOf(items, 'room'),
    idsOf(items, 'zone'),
    idsOf(items, 'door'),
    idsOf(items, 'sensor'),
  ];
  for (const { id, room } of plan.zones) if (rooms.has(room)) zones.add(id);
  for (const { id, from, to } of plan.doors) if (rooms.has(from) && rooms.has(to)) doors.add(id);
  const comesAlong = (sensor: Sensor) =>
    sensor.kind === 'occupancy' ? sensor.covers.every((id) => rooms.has(id) || zones.has(id)) : doors.has(sensor.door);
  return {
    rooms: plan.rooms.filter(({ id }) => rooms.has(id)),
    zones: plan.zones.filter(({ id }) => zones.has(id)),
    doors: plan.doors.filter(({ id }) => doors.has(id)),
    sensors: plan.sensors.filter((sensor) => sensors.has(sensor.id) || comesAlong(sensor)),
  };
}

/** No shift if the rooms fit where they were, as on another floor; otherwise the first free place to their right. */
function freeShift(plan: Plan, floor: string, { rooms }: Clipping): Point {
  const stride = widthOf(boxOf(rooms.flatMap(({ polygon }) => polygon)));
  const isTaken = (x: number) =>
    rooms.some(({ polygon }) => {
      const outline = shifted(polygon, { x, y: 0 });
      return roomsOn(plan, floor).some((other) => overlaps(outline, other.polygon));
    });
  let x = 0;
  while (isTaken(x)) x += Math.max(stride, 0.5);
  return { x, y: 0 };
}

/** Adds copies on a floor, and returns them. What depends on something that is neither copied nor here is left out. */
export function paste(plan: Plan, floor: string, clipping: Clipping): ItemRef[] {
  const before = snapshot(plan);
  const shift = clipping.rooms.length > 0 ? freeShift(before, floor, clipping) : ASIDE;
  const moved = (point: Point) => rounded(plus(point, shift));
  const places = new Map([[OUTSIDE, OUTSIDE]]);
  const doors = new Map<string, string>();
  const named = (name: string) => freePlaceName(snapshot(plan), name.replace(/ \d+$/, ''));
  const isHere = (place: string) => place === OUTSIDE || floorOf(before, place) === floor;

  for (const room of clipping.rooms) {
    const id = newId('room');
    plan.rooms.push({ ...room, id, floor, name: named(room.name), polygon: checkedOutline(room.polygon.map(moved)) });
    places.set(room.id, id);
    plan.start ??= id;
  }
  for (const zone of clipping.zones) {
    const outline = zone.polygon.map(moved);
    const room = places.get(zone.room) ?? roomAt(before, floor, heartOf(outline).at)?.id;
    if (!room) continue;
    places.set(zone.id, newId('zone'));
    const polygon = places.has(zone.room) ? outline : partInRoom(before, room, outline);
    plan.zones.push({ id: places.get(zone.id)!, name: named(zone.name), room, polygon });
  }
  for (const door of clipping.doors) {
    const [from, to] = [places.get(door.from), places.get(door.to)];
    if (from && to && door.kind !== 'stairs') {
      doors.set(door.id, newId('door'));
      plan.doors.push({ ...door, id: doors.get(door.id)!, from, to, at: moved(door.at) });
    } else if (clipping.rooms.length === 0 && door.kind !== 'stairs' && isHere(door.from) && isHere(door.to)) {
      doors.set(door.id, joinPlaces(plan, door.from, door.to, door.kind));
      Object.assign(found(plan.doors, doors.get(door.id)!), { from: door.from, to: door.to, oneWay: door.oneWay });
    }
  }
  for (const sensor of clipping.sensors) {
    // A copy of an installed sensor is not installed.
    const fresh = { id: newId('sensor'), use: sensor.use === 'always' ? 'optional' : sensor.use } as const;
    if (sensor.kind === 'occupancy') {
      const { at, ...rest } = sensor;
      const copied = sensor.covers.flatMap((id) => places.get(id) ?? []);
      const covers = copied.length > 0 ? copied : sensor.covers.filter(isHere);
      const keepsSpot = at && copied.length === sensor.covers.length;
      if (covers.length > 0) plan.sensors.push({ ...rest, ...fresh, covers, ...(keepsSpot && { at: moved(at) }) });
    } else {
      const door = doors.get(sensor.door) ?? (clipping.rooms.length === 0 && byId(before.doors).get(sensor.door)?.id);
      if (door) plan.sensors.push({ ...sensor, ...fresh, door });
    }
  }

  const added = [
    ...refsTo('room', plan.rooms.slice(before.rooms.length)),
    ...refsTo('zone', plan.zones.slice(before.zones.length)),
    ...refsTo('door', plan.doors.slice(before.doors.length)),
    ...refsTo('sensor', plan.sensors.slice(before.sensors.length)),
  ];
  if (added.length === 0) throw new InputError('What was copied has no room to go in on this floor.');
  return added.filter(({ kind }) => kind === added[0]!.kind);
}

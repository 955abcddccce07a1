import { InputError } from '../../text/input-error.ts';
import { roughlyIn } from '../../text/money.ts';
import { deviceOf } from '../catalogue.ts';
import { boxOf, widthOf } from '../geometry/boxes.ts';
import { overlaps } from '../geometry/clipping.ts';
import { floorOf, roomAt, roomsOn } from '../geometry/places.ts';
import { innermostPoint, shifted } from '../geometry/polygons.ts';
import { plus, rounded } from '../geometry/vectors.ts';
import { byId, newId } from '../ids.ts';
import { ITEM_KINDS, idsOfKind, listFor, refsTo } from '../items.ts';
import { petsGoEverywhere } from '../pets.ts';
import {
  type Door,
  type Doubt,
  type ItemRef,
  OUTSIDE,
  type PlaceId,
  type Plan,
  type Point,
  type Room,
  type Sensor,
  watchesArea,
  type Zone,
} from '../plan.ts';
import { fitsOn } from '../sensor-kinds.ts';
import { guessStart, importDoubts } from '../start.ts';
import { forgetStraySpots } from './aiming.ts';
import { joinPlaces } from './doors.ts';
import { existing, snapshot } from './draft.ts';
import { checkedOutline } from './outlines.ts';
import { nameLike, partInRoom } from './rooms.ts';
import { setGlimpses } from './sensors.ts';

/** Copied parts of a plan, with their old ids. */
export type Clipping = Pick<Plan, 'rooms' | 'zones' | 'doors' | 'sensors' | 'doubts' | 'pets' | 'devices' | 'currency'>;

/** The items, with the zones of the rooms, the doors between the rooms, and the sensors that watch only these. */
export function copyItems(plan: Plan, items: readonly ItemRef[]): Clipping {
  const [rooms, zones, doors, sensors] = [
    idsOfKind(items, 'room'),
    idsOfKind(items, 'zone'),
    idsOfKind(items, 'door'),
    idsOfKind(items, 'sensor'),
  ];
  for (const { id, room } of plan.zones) if (rooms.has(room)) zones.add(id);
  for (const { id, from, to } of plan.doors) if (rooms.has(from) && rooms.has(to)) doors.add(id);
  const comesAlong = (sensor: Sensor) =>
    watchesArea(sensor) ? sensor.covers.every((id) => rooms.has(id) || zones.has(id)) : doors.has(sensor.door);
  return {
    rooms: plan.rooms.filter(({ id }) => rooms.has(id)),
    zones: plan.zones.filter(({ id }) => zones.has(id)),
    doors: plan.doors.filter(({ id }) => doors.has(id)),
    sensors: plan.sensors.filter((sensor) => sensors.has(sensor.id) || comesAlong(sensor)),
    doubts: importDoubts(plan).filter(({ item }) => item && (item.kind === 'door' ? doors : rooms).has(item.id)),
    pets: plan.pets,
    devices: plan.devices,
    currency: plan.currency,
  };
}

const ASIDE = { x: 0.4, y: 0.4 };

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

/** A paste under way. `copies` holds the id of each copy so far, by the id of its original. */
interface Pasting {
  plan: Plan;
  before: Plan;
  floor: string;
  hasRooms: boolean;
  copies: { places: Map<PlaceId, PlaceId>; doors: Map<string, string> };
  moved(point: Point): Point;
}

const nameForCopy = (plan: Plan, name: string) => nameLike(snapshot(plan), name);

const isHere = ({ before, floor }: Pasting, place: PlaceId) => place === OUTSIDE || floorOf(before, place) === floor;

function pasteRoom({ plan, floor, copies, moved }: Pasting, room: Room): void {
  const id = newId('room');
  const polygon = checkedOutline(room.polygon.map(moved));
  const copy = { ...room, id, floor, name: nameForCopy(plan, room.name), polygon };
  plan.rooms.push(copy);
  copies.places.set(room.id, id);
  guessStart(plan, copy);
}

function pasteZone({ plan, before, floor, copies, moved }: Pasting, zone: Zone): void {
  const outline = zone.polygon.map(moved);
  const room = copies.places.get(zone.room) ?? roomAt(before, floor, innermostPoint(outline).at)?.id;
  if (!room) return;
  const id = newId('zone');
  const polygon = copies.places.has(zone.room) ? outline : partInRoom(before, room, outline);
  plan.zones.push({ id, name: nameForCopy(plan, zone.name), room, polygon });
  copies.places.set(zone.id, id);
}

/** A door that comes without its rooms becomes another between the same two. */
function pasteDoor(pasting: Pasting, door: Door): void {
  const { plan, copies, hasRooms, moved } = pasting;
  if (door.kind === 'stairs') return;
  const [from, to] = [copies.places.get(door.from), copies.places.get(door.to)];
  if (from && to) {
    const id = newId('door');
    plan.doors.push({ ...door, id, from, to, at: moved(door.at) });
    copies.doors.set(door.id, id);
  } else if (!hasRooms && isHere(pasting, door.from) && isHere(pasting, door.to)) {
    const id = joinPlaces(plan, door.from, door.to, door.kind);
    Object.assign(
      existing(plan.doors, id),
      { from: door.from, to: door.to, oneWay: door.oneWay },
      door.habit && { habit: door.habit },
    );
    copies.doors.set(door.id, id);
  }
}

function pasteSensor(pasting: Pasting, original: Sensor): void {
  const { plan, before, copies, hasRooms, moved } = pasting;
  // A copy of an installed sensor is not installed, and only one that was cut keeps its name in the hub.
  const sensor = {
    ...original,
    id: newId('sensor'),
    use: original.use === 'always' ? 'optional' : original.use,
  } satisfies Sensor;
  if (before.sensors.some(({ entity }) => entity === sensor.entity)) delete sensor.entity;
  if (watchesArea(sensor)) {
    const { at, facing, ...rest } = sensor;
    const copied = sensor.covers.flatMap((id) => copies.places.get(id) ?? []);
    const covers = copied.length > 0 ? copied : sensor.covers.filter((place) => isHere(pasting, place));
    const keepsSpot = at && copied.length === sensor.covers.length;
    const copy = { ...rest, covers, ...(keepsSpot && { at: moved(at), ...(facing !== undefined && { facing }) }) };
    // A copied room stands somewhere else, with other neighbours.
    const stillSeen = (place: PlaceId) => (!hasRooms && floorOf(before, place) !== undefined ? place : []);
    setGlimpses(
      copy,
      sensor.glimpses?.flatMap((place) => copies.places.get(place) ?? stillSeen(place)),
    );
    if (covers.length > 0) plan.sensors.push(copy);
  } else {
    const door = copies.doors.get(sensor.door) ?? (!hasRooms && byId(before.doors).get(sensor.door)?.id);
    if (door && fitsOn(sensor.kind, existing(plan.doors, door))) plan.sensors.push({ ...sensor, door });
  }
}

/** The copy of a guess is a guess too. A door that was left out is offered for the original alone. */
function pasteDoubt({ plan, floor, copies, moved }: Pasting, { item, mend, ...doubt }: Doubt): void {
  const id = item && (item.kind === 'door' ? copies.doors : copies.places).get(item.id);
  if (!item || !id || mend?.kind === 'add') return;
  const at = item.kind === 'door' ? existing(plan.doors, id).at : moved(doubt.at);
  plan.doubts.push({
    ...doubt,
    id: newId('doubt'),
    floor,
    at: { ...at },
    item: { ...item, id },
    ...(mend && { mend }),
  });
}

/** Pets go in a copy as in its original, and a copy from another plan brings its device along. */
function pasteSettings({ plan, before, copies }: Pasting, { rooms, pets = [], devices = [] }: Clipping): void {
  const visited = new Set([...pets, ...(petsGoEverywhere(before) ? rooms.map(({ id }) => id) : [])]);
  const newPets = [...visited].flatMap((place) => (place !== OUTSIDE && copies.places.get(place)) || []);
  if (newPets.length > 0) plan.pets = [...(before.pets ?? []), ...newPets];
  const needed = devices.filter(
    ({ id }) => !before.devices?.some((known) => known.id === id) && plan.sensors.some(({ device }) => device === id),
  );
  if (needed.length > 0) plan.devices = [...(before.devices ?? []), ...needed];
}

/** From a plan in another currency, a listed device takes its guide price and anything else is changed roughly. */
function repriced(plan: Plan, clipping: Clipping): Clipping {
  if (clipping.currency === plan.currency) return clipping;
  const changed = (price: number) => roughlyIn(plan.currency, (price * 1000) / roughlyIn(clipping.currency, 1000));
  return {
    ...clipping,
    sensors: clipping.sensors.map((one) => ({ ...one, price: deviceOf(plan, one)?.price ?? changed(one.price) })),
    devices: clipping.devices?.map((one) => ({ ...one, price: changed(one.price) })),
  };
}

/** Adds copies on a floor, and returns them. What depends on something that is neither copied nor here is left out. */
export function paste(plan: Plan, floor: string, copied: Clipping): ItemRef[] {
  const before = snapshot(plan);
  const clipping = repriced(before, copied);
  const hasRooms = clipping.rooms.length > 0;
  const shift = hasRooms ? freeShift(before, floor, clipping) : ASIDE;
  const copies = { places: new Map([[OUTSIDE, OUTSIDE]]), doors: new Map<string, string>() };
  const pasting: Pasting = { plan, before, floor, hasRooms, copies, moved: (point) => rounded(plus(point, shift)) };
  for (const room of clipping.rooms) pasteRoom(pasting, room);
  for (const zone of clipping.zones) pasteZone(pasting, zone);
  for (const door of clipping.doors) pasteDoor(pasting, door);
  for (const sensor of clipping.sensors) pasteSensor(pasting, sensor);
  for (const doubt of clipping.doubts) pasteDoubt(pasting, doubt);
  pasteSettings(pasting, clipping);
  forgetStraySpots(plan, before);

  const added = ITEM_KINDS.flatMap((kind) => refsTo(kind, listFor(plan, kind).slice(listFor(before, kind).length)));
  if (added.length === 0) throw new InputError('What was copied has no room to go in on this floor.');
  return added.filter(({ kind }) => kind === added[0]!.kind);
}

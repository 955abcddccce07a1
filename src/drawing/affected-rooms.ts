import { leadsOutside } from '../plan/geometry/doorways.ts';
import { roomsNear } from '../plan/geometry/walls.ts';
import { itemWithId } from '../plan/ids.ts';
import { roomOf } from '../plan/moves.ts';
import { type Door, OUTSIDE, type PlaceId, type Plan, type Sensor, watchesArea } from '../plan/plan.ts';

/** The items of a list that another version of it lacks. A drag leaves the others the same objects, in their order. */
const changed = <Item>(items: readonly Item[], other: readonly Item[]): Item[] =>
  items === other ? [] : items.filter((item, i) => item !== other[i]);

const endsOf = ({ from, to }: Door) => [from, to];

const watchedBy = (plan: Plan, sensor: Sensor): PlaceId[] =>
  watchesArea(sensor) ? sensor.covers.map((place) => roomOf(plan, place)) : endsOf(itemWithId(plan.doors, sensor.door));

function affectedIn(plan: Plan, other: Plan): PlaceId[] {
  const rooms = changed(plan.rooms, other.rooms);
  const reshaped = new Set(rooms.map(({ id }) => id));
  // A neighbour can take the place of a fence, or wall up a door to Outside.
  const exits = new Set(plan.doors.filter(leadsOutside).flatMap(endsOf));
  const beside = rooms.flatMap((room) => roomsNear(plan, room)).filter(({ id, outdoor }) => outdoor || exits.has(id));
  return [
    ...[...rooms, ...beside].map(({ id }) => id),
    ...plan.doors.filter(({ from, to }) => reshaped.has(from) || reshaped.has(to)).flatMap(endsOf),
    ...changed(plan.doors, other.doors).flatMap(endsOf),
    ...changed(plan.zones, other.zones).map(({ room }) => room),
    ...changed(plan.sensors, other.sensors).flatMap((sensor) => watchedBy(plan, sensor)),
  ];
}

/** The rooms that a drag may leave looking different, with their doors, zones and sensors. */
export function affectedRooms(before: Plan, after: Plan): Set<PlaceId> {
  return new Set([...affectedIn(before, after), ...affectedIn(after, before)].filter((place) => place !== OUTSIDE));
}

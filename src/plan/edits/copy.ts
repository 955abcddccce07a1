import { idsOf } from '../items.ts';
import type { ItemRef, Plan, Sensor } from '../plan.ts';

/** Copied parts of a plan, with their old ids. */
export type Clipping = Pick<Plan, 'rooms' | 'zones' | 'doors' | 'sensors'>;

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

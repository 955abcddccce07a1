import { roomOf } from './moves.ts';
import { type PlaceId, type Plan, type Sensor, watchesArea } from './plan.ts';
import { isFromShop } from './sensor-kinds.ts';

/** Whether an animal can be in some part of a place. */
export function hasPets(plan: Plan, place: PlaceId): boolean {
  const room = roomOf(plan, place);
  return plan.pets?.some((pet) => pet === place || pet === room || roomOf(plan, pet) === place) ?? false;
}

export const petsGoEverywhere = ({ pets = [], rooms }: Plan): boolean =>
  pets.length > 0 && rooms.every(({ id }) => pets.includes(id));

/** Such a sensor may report at any time, so it shows the vaguest observer nothing at all. */
export function isUpsetByPets(plan: Plan, sensor: Sensor): boolean {
  if (!watchesArea(sensor) || !isFromShop(sensor) || sensor.ignoresPets) return false;
  return [...sensor.covers, ...(sensor.glimpses ?? [])].some((place) => hasPets(plan, place));
}

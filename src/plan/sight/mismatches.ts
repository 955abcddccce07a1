import { listOf } from '../../text/words.ts';
import { namesOf } from '../names.ts';
import type { AreaSensor, PlaceId, Plan, Sensor } from '../plan.ts';
import { isAimed } from './aim.ts';
import { sightOf } from './sight.ts';

/** How a sensor, as it is aimed, differs from what the proof takes it to see. */
export interface Mismatch {
  sensor: AreaSensor;
  /** What it sees, and neither covers nor glimpses. */
  unrecorded: PlaceId[];
  missedDoors: string[];
  missedPlaces: PlaceId[];
}

export const isPartlyBlind = ({ missedDoors, missedPlaces }: Mismatch): boolean =>
  missedDoors.length + missedPlaces.length > 0;

export function mismatchesOf(plan: Plan, sensors: readonly Sensor[]): Mismatch[] {
  return sensors.flatMap((sensor) => {
    if (!isAimed(plan, sensor)) return [];
    const { unrecorded, missedDoors, missedPlaces } = sightOf(plan, sensor);
    const mismatch = { sensor, unrecorded, missedDoors, missedPlaces };
    return unrecorded.length > 0 || isPartlyBlind(mismatch) ? [mismatch] : [];
  });
}

/** As in "Hall motion sees into Lounge". */
export function describeUnrecorded(plan: Plan, { sensor, unrecorded }: Mismatch): string {
  const names = namesOf(plan);
  return `${names.sensor(sensor.id)} sees into ${listOf(unrecorded.map(names.place))}`;
}

/** As in "Hall motion misses Front door and much of Hall". */
export function describeMissed(plan: Plan, { sensor, missedDoors, missedPlaces }: Mismatch): string {
  const names = namesOf(plan);
  const missed = [...missedDoors.map(names.door), ...missedPlaces.map((place) => `much of ${names.place(place)}`)];
  return `${names.sensor(sensor.id)} misses ${listOf(missed)}`;
}

export const unrecordedWarning = (plan: Plan, mismatch: Mismatch): string | null =>
  mismatch.unrecorded.length > 0
    ? `As placed, ${describeUnrecorded(plan, mismatch)}, and the answer does not allow for that.`
    : null;

export const missedWarning = (plan: Plan, mismatch: Mismatch): string | null =>
  isPartlyBlind(mismatch) ? `As placed, ${describeMissed(plan, mismatch)}, which the answer takes it to see.` : null;

export const sightWarnings = (plan: Plan, sensors: readonly Sensor[]): string[] =>
  mismatchesOf(plan, sensors).flatMap((one) =>
    [unrecordedWarning(plan, one) ?? [], missedWarning(plan, one) ?? []].flat(),
  );

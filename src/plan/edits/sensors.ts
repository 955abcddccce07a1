import { InputError } from '../../text/input-error.ts';
import { candidateAt, missingCandidates } from '../candidates.ts';
import { floorOf, shapeAt } from '../geometry/places.ts';
import { rounded } from '../geometry/vectors.ts';
import { newId } from '../ids.ts';
import { roomOf } from '../moves.ts';
import { OUTSIDE, type PlaceId, type Plan, type Point, type Sensor, watchesArea, watchesDoor } from '../plan.ts';
import type { AreaKind, DoorKind } from '../sensor-kinds.ts';
import { existing, existingShape, snapshot } from './draft.ts';

function checkedCovers(plan: Plan, covers: readonly PlaceId[]): PlaceId[] {
  if (covers.includes(OUTSIDE)) throw new InputError('No sensor covers all of Outside. Draw an outdoor area for it.');
  if (covers.length === 0) throw new InputError('A sensor covers at least one room or zone.');
  return [...new Set(covers.map((place) => existingShape(plan, place).id))];
}

export function addAreaSensor(plan: Plan, kind: AreaKind, covers: readonly PlaceId[], at?: Point): string {
  const before = snapshot(plan);
  const places = checkedCovers(before, covers);
  const sensor = candidateAt(before, kind, places[0]!, newId('sensor'));
  plan.sensors.push(Object.assign(sensor, { covers: places }, at && { at: rounded(at) }));
  return sensor.id;
}

export function addDoorSensor(plan: Plan, kind: DoorKind, door: string): string {
  const sensor = candidateAt(snapshot(plan), kind, existing(plan.doors, door).id, newId('sensor'));
  plan.sensors.push(sensor);
  return sensor.id;
}

/** Gives a candidate of this kind to each room and zone, or each door, that has none of its own. Returns how many. */
export function addCandidatesEverywhere(plan: Plan, kind: Sensor['kind']): number {
  const added = missingCandidates(snapshot(plan), kind, () => newId('sensor'));
  plan.sensors.push(...added);
  return added.length;
}

export function setCovers(plan: Plan, id: string, covers: readonly PlaceId[]): void {
  const sensor = existing(plan.sensors, id);
  if (watchesDoor(sensor)) throw new InputError('This sensor watches a door, and covers no room.');
  const places = checkedCovers(snapshot(plan), covers);
  if (!sensor.covers.every((place) => places.includes(place)) || places[0] !== sensor.covers[0]) delete sensor.at;
  sensor.covers = places;
}

/** Moves a marker. A sensor of one place that is carried out of it covers the place where it lands instead. */
export function moveSensor(plan: Plan, id: string, floor: string, to: Point): void {
  const before = snapshot(plan);
  const sensor = existing(plan.sensors, id);
  const place = shapeAt(before, floor, to)?.id;
  if (watchesDoor(sensor)) throw new InputError('This sensor stays on its door.');
  if (!place) throw new InputError('A sensor stands inside a room.');
  const covered = sensor.covers.find((id) => id === place || id === roomOf(before, place));
  if (!covered && sensor.covers.length > 1) throw new InputError('A sensor stands in a place that it covers.');
  if (!covered) sensor.covers = [place];
  else if (floorOf(before, sensor.covers[0]!) !== floor) sensor.covers = [...new Set([covered, ...sensor.covers])];
  sensor.at = rounded(to);
}

export function moveDoorSensor(plan: Plan, id: string, door: string): void {
  const sensor = existing(plan.sensors, id);
  if (watchesArea(sensor)) throw new InputError('This sensor watches a room, and cannot go on a door.');
  sensor.door = existing(plan.doors, door).id;
}

export function setPurchase(
  plan: Plan,
  sensors: readonly Sensor[],
  terms: Partial<Pick<Sensor, 'price' | 'use'>>,
): void {
  const ids = new Set(sensors.map(({ id }) => id));
  for (const sensor of plan.sensors) if (ids.has(sensor.id)) Object.assign(sensor, terms);
}

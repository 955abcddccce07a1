import { isSameSet } from '../../collections/lists.ts';
import { InputError } from '../../text/input-error.ts';
import { capitalised } from '../../text/words.ts';
import { candidateAt, missingCandidates, untouchedAt, usualCandidates } from '../candidates.ts';
import { floorOf, shapeAt } from '../geometry/places.ts';
import { rounded } from '../geometry/vectors.ts';
import { newId } from '../ids.ts';
import { roomOf } from '../moves.ts';
import {
  type AreaSensor,
  OUTSIDE,
  type PlaceId,
  type Plan,
  type Point,
  type Sensor,
  watchesArea,
  watchesDoor,
} from '../plan.ts';
import { type AreaKind, type DoorKind, fitsOn, SENSOR_KINDS, type SensorKind } from '../sensor-kinds.ts';
import { isAimed } from '../sight/aim.ts';
import { aimSensor, forgetSpot, forgetStraySpots } from './aiming.ts';
import { existing, existingShape, refitting, snapshot } from './draft.ts';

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

/** As `addAreaSensor`, but the place's untouched candidate of that kind is put there rather than given a twin. */
export function placeAreaSensor(plan: Plan, kind: AreaKind, covers: readonly PlaceId[], at: Point): string {
  const waiting = covers.length === 1 && untouchedAt(snapshot(plan), covers[0]!).find((one) => one.kind === kind);
  if (!waiting) return addAreaSensor(plan, kind, covers, at);
  Object.assign(existing(plan.sensors, waiting.id), { at: rounded(at) });
  return waiting.id;
}

/** The id of a way through, unless this kind of sensor cannot go on it. */
export function doorFor(plan: Plan, kind: SensorKind, id: string): string {
  if (fitsOn(kind, existing(plan.doors, id))) return id;
  throw new InputError(`${capitalised(SENSOR_KINDS[kind].noun)} needs a door. An opening or stairs has none to open.`);
}

export function addDoorSensor(plan: Plan, kind: DoorKind, door: string): string {
  const sensor = candidateAt(snapshot(plan), kind, doorFor(plan, kind, door), newId('sensor'));
  plan.sensors.push(sensor);
  return sensor.id;
}

/** Gives a candidate of this kind to each room and zone, or each door, that has none of its own. Returns how many. */
export function addCandidatesEverywhere(plan: Plan, kind: Sensor['kind']): number {
  const added = missingCandidates(snapshot(plan), kind, () => newId('sensor'));
  plan.sensors.push(...added);
  return added.length;
}

/** Gives some rooms, zones and doors, or all, the usual candidates that they lack. Returns how many. */
export function addUsualCandidates(plan: Plan, spots?: readonly string[]): number {
  const added = usualCandidates(snapshot(plan), spots);
  plan.sensors.push(...added);
  return added.length;
}

/** Gives what was just drawn its usual candidates, and hands its id on. */
export function withCandidates(plan: Plan, spot: string): string {
  addUsualCandidates(plan, [spot]);
  return spot;
}

/** Says where an animal can go. Untouched motion sensors there become ones that ignore it. */
export function setPets(plan: Plan, places: readonly PlaceId[]): void {
  const { rooms, zones } = snapshot(plan);
  refitting(
    plan,
    [...rooms, ...zones].map(({ id }) => id),
    () => {
      if (places.length > 0) plan.pets = [...new Set(places)];
      else delete plan.pets;
    },
  );
}

/** Replaces each place that a sensor glimpses or a pet can go by any number of others. A covered place is no glimpse. */
export function remapPlaces(plan: Plan, placesFor: (place: PlaceId) => PlaceId[]): void {
  for (const sensor of plan.sensors.filter(watchesArea)) setGlimpses(sensor, sensor.glimpses?.flatMap(placesFor));
  const pets = [...new Set(plan.pets?.flatMap(placesFor))];
  if (pets.length === 0) delete plan.pets;
  else if (!isSameSet(pets, plan.pets ?? [])) plan.pets = pets;
}

export function setGlimpses(sensor: AreaSensor, places: readonly PlaceId[] = []): void {
  const glimpses = [...new Set(places)].filter((place) => !sensor.covers.includes(place));
  if (glimpses.length === 0) delete sensor.glimpses;
  else if (!isSameSet(glimpses, sensor.glimpses ?? [])) sensor.glimpses = glimpses;
}

export function setCovers(plan: Plan, id: string, covers: readonly PlaceId[]): void {
  const sensor = existing(plan.sensors, id);
  if (watchesDoor(sensor)) throw new InputError('This sensor watches a door, and covers no room.');
  const before = snapshot(plan);
  const places = checkedCovers(before, covers);
  const isShifted = !sensor.covers.every((place) => places.includes(place)) || places[0] !== sensor.covers[0];
  if (isShifted && sensor.facing === undefined) forgetSpot(sensor);
  sensor.covers = places;
  setGlimpses(sensor, sensor.glimpses);
  forgetStraySpots(plan, before);
}

/**
 * Moves a marker. A sensor of one place that is carried out of it covers the place where it lands instead. But one that
 * is aimed stops at its room's walls, so that a push into a corner cannot change what the plan means.
 */
export function moveSensor(plan: Plan, id: string, floor: string, to: Point): void {
  const before = snapshot(plan);
  const sensor = existing(plan.sensors, id);
  const fixed = existing(before.sensors, id);
  if (isAimed(before, fixed) && floorOf(before, fixed.covers[0]!) === floor) {
    aimSensor(plan, id, { at: to, facing: fixed.facing });
    return;
  }
  const place = shapeAt(before, floor, to)?.id;
  if (watchesDoor(sensor)) throw new InputError('This sensor stays on its door.');
  if (!place) throw new InputError('A sensor stands inside a room.');
  const covered = sensor.covers.find((id) => id === place || id === roomOf(before, place));
  if (!covered && sensor.covers.length > 1) throw new InputError('A sensor stands in a place that it covers.');
  if (!covered) sensor.covers = [place];
  else if (floorOf(before, sensor.covers[0]!) !== floor) sensor.covers = [...new Set([covered, ...sensor.covers])];
  sensor.at = rounded(to);
  setGlimpses(sensor, sensor.glimpses);
}

export function moveDoorSensor(plan: Plan, id: string, door: string): void {
  const sensor = existing(plan.sensors, id);
  if (watchesArea(sensor)) throw new InputError('This sensor watches a room, and cannot go on a door.');
  if (door !== sensor.door) sensor.door = doorFor(plan, sensor.kind, door);
}

export function setPurchase(
  plan: Plan,
  sensors: readonly Sensor[],
  terms: Partial<Pick<Sensor, 'price' | 'use'>>,
): void {
  const ids = new Set(sensors.map(({ id }) => id));
  for (const sensor of plan.sensors) if (ids.has(sensor.id)) Object.assign(sensor, terms);
}

import { freeze } from 'immer';
import {
  imagesInUse,
  OUTSIDE,
  type Plan,
  type PlanDocument,
  type PlanImage,
  type PlanImages,
  watchesArea,
} from '../plan/plan.ts';
import { OPPOSITE_PREFIX, ROUTINE_COUNTS } from '../plan/requirements.ts';
import { MAX_NESTING } from '../plan/routines/condition.ts';
import { InputError } from '../text/input-error.ts';
import { quoted } from '../text/words.ts';
import { fromBase64, toBase64 } from './base64.ts';
import { LIMITS, refuseMoreThan } from './limits.ts';
import { migrated, PLAN_MIGRATIONS } from './migrations.ts';
import { PLAN_FORMAT, PLAN_VERSION, planSchema } from './plan-schema.ts';
import { validatedWhole } from './unknown-fields.ts';
import { isObject, lookupOf } from './validation.ts';

/** Reads the parsed JSON of a plan file of any version, or throws an `InputError`. The plan comes back frozen. */
export function readPlan(stored: unknown): PlanDocument {
  const value = isObject(stored) && stored.format === PLAN_FORMAT ? migrated(stored, PLAN_MIGRATIONS, 'plan') : stored;
  if (isObject(value) && value.format === PLAN_FORMAT) refuseBeyondLimits(value);
  const { format: _format, version: _version, images, ...plan } = validatedWhole(planSchema, value, 'plan');
  refuseBadLayout(plan);
  refuseBadRequirements(plan);
  lookupOf(images, 'image');
  const decoded = images.map(({ id, type, base64 }): [string, PlanImage] => {
    const bytes = fromBase64(base64);
    if (!bytes) throw new InputError(`The image ${quoted(id)} is damaged: its "base64" cannot be decoded.`);
    return [id, { type, bytes }];
  });
  return { plan: freeze(plan, true), images: new Map(decoded) };
}

/** The value that `readPlan` reads, without images. */
export const versioned = (plan: Plan) => ({ format: PLAN_FORMAT, version: PLAN_VERSION, ...plan });

export function writePlan(plan: Plan, images: PlanImages = new Map()): string {
  const encoded = [...imagesInUse({ plan, images })].map(([id, { type, bytes }]) => ({
    id,
    type,
    base64: toBase64(bytes),
  }));
  const json = JSON.stringify({ ...versioned(plan), images: encoded }, null, 2);
  return `${json.replace(/\{\n\s+("x": \S+)\n\s+("y": \S+)\n\s+\}/g, '{ $1 $2 }')}\n`;
}

function refuseBeyondLimits({ rooms, sensors, routines }: Record<string, unknown>): void {
  refuseMoreThan(LIMITS.rooms, rooms, 'rooms', 'This plan');
  refuseMoreThan(LIMITS.sensors, sensors, 'sensors', 'This plan');
  for (const routine of Array.isArray(routines) ? routines : []) {
    if (isObject(routine) && isTooDeep(routine.condition, 1, false)) {
      const id = typeof routine.id === 'string' ? routine.id : '';
      throw new InputError(`The routine ${quoted(id)} is nested more than ${MAX_NESTING} deep, which is the limit.`);
    }
  }
}

/** Runs before the schema, whose recursion has no bound. A pattern's depth is counted afresh. */
function isTooDeep(node: unknown, depth: number, inPattern: boolean): boolean {
  if (!isObject(node)) return false;
  if (depth > MAX_NESTING || (!inPattern && isTooDeep(node.pattern, 1, true))) return true;
  return [node.part, node.parts].flat().some((part) => isTooDeep(part, depth + 1, inPattern));
}

function refuseBadLayout({ floors, rooms, zones, doors, sensors, start, pets = [], devices = [] }: Plan): void {
  const places = [...rooms, ...zones];
  if (places.some(({ id }) => id === OUTSIDE)) throw new InputError(`No room or zone may have the id "${OUTSIDE}".`);
  const needFloor = lookupOf(floors, 'floor');
  const needRoom = lookupOf(rooms, 'room');
  const needPlace = lookupOf(places, 'room or zone');
  const needDoor = lookupOf(doors, 'door');
  lookupOf(sensors, 'sensor');
  lookupOf(devices, 'device');

  const needPlacesOrOutside = (ids: string[], where: string) => {
    for (const id of ids) if (id !== OUTSIDE) needPlace(id, where);
  };

  needPlacesOrOutside(start === null ? [] : [start], `The plan's "start"`);
  for (const { id, floor } of rooms) needFloor(floor, `The room ${quoted(id)}`);
  for (const { id, room } of zones) needRoom(room, `The zone ${quoted(id)}`);
  for (const { id, from, to } of doors) {
    if (from === to) throw new InputError(`The door ${quoted(id)} leads from ${quoted(from)} to itself.`);
    for (const side of [from, to]) if (side !== OUTSIDE) needRoom(side, `The door ${quoted(id)}`);
  }
  for (const sensor of sensors) {
    const where = `The sensor ${quoted(sensor.id)}`;
    if (watchesArea(sensor)) for (const place of sensor.covers) needPlace(place, where);
    else needDoor(sensor.door, where);
    if (watchesArea(sensor)) needPlacesOrOutside(sensor.glimpses ?? [], `${where}, in "glimpses",`);
  }
  needPlacesOrOutside(pets, `The plan's "pets"`);
}

/** References to deleted things are let through: the editor saves them, and shows their requirements as broken. */
function refuseBadRequirements({ routines, requirements, alerts = [] }: Plan): void {
  lookupOf(routines, 'routine');
  lookupOf(requirements, 'requirement');
  lookupOf([...requirements, ...alerts], 'requirement or alert');
  const reserved = routines.find(({ id }) => id.startsWith(OPPOSITE_PREFIX));
  if (reserved) throw new InputError(`The routine id ${quoted(reserved.id)} may not begin with "${OPPOSITE_PREFIX}".`);
  for (const { id, kind, routines } of requirements) {
    refuseMoreThan(ROUTINE_COUNTS[kind].max, routines, 'routines', `The requirement ${quoted(id)}`);
  }
}

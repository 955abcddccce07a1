// Edits to what a sensor is, as against where it is.

import { removeFrom } from '../../collections/lists.ts';
import { InputError } from '../../text/input-error.ts';
import { quoted } from '../../text/words.ts';
import { candidateAt, spotOf } from '../candidates.ts';
import { deviceOf, devicesOf, FIGURES, sensorFrom } from '../catalogue.ts';
import { newId } from '../ids.ts';
import { foldName } from '../names.ts';
import { type AreaSensor, type Device, type Plan, type Sensor, watchesArea } from '../plan.ts';
import { isAreaKind, isFromShop, type SensorKind } from '../sensor-kinds.ts';
import { hasView } from '../sight/aim.ts';
import { existing, snapshot } from './draft.ts';
import { doorFor } from './sensors.ts';

export type SensorDetails = Partial<
  Pick<AreaSensor, (typeof FIGURES)[number] | 'hours' | 'entity' | 'device' | 'glimpses' | 'at' | 'facing'>
>;

/** A detail that is undefined is removed, so that the plan is just what its file would be. */
export function setDetails(plan: Plan, id: string, details: SensorDetails): void {
  const sensor = existing(plan.sensors, id);
  for (const [field, value] of Object.entries(details)) {
    if (value === undefined) Reflect.deleteProperty(sensor, field);
    else Reflect.set(sensor, field, value);
  }
}

function changeKind(plan: Plan, sensor: Sensor, kind: SensorKind): void {
  if (isAreaKind(kind) !== watchesArea(sensor))
    throw new InputError('A sensor for a door cannot watch a room, nor one for a room a door.');
  if (!watchesArea(sensor)) doorFor(plan, kind, sensor.door);
  Object.assign(sensor, { kind });
}

/** Gives a sensor the kind, device, figures and price of another. Its place, name, hours and status stay. */
function makeLike(plan: Plan, id: string, model: Sensor): void {
  const sensor = existing(plan.sensors, id);
  changeKind(plan, sensor, model.kind);
  sensor.price = model.price;
  setDetails(plan, id, Object.fromEntries(['device', ...FIGURES].map((field) => [field, Reflect.get(model, field)])));
  if (!isFromShop(model)) setDetails(plan, id, { glimpses: undefined });
  if ('facing' in sensor && !hasView(plan, model)) setDetails(plan, id, { at: undefined, facing: undefined });
}

export function setDevice(plan: Plan, id: string, device: string): void {
  const before = snapshot(plan);
  makeLike(plan, id, sensorFrom(before, existing(devicesOf(before), device), spotOf(existing(before.sensors, id)), id));
}

/** Within its sort a sensor keeps its figures and price, but is no longer the device that it was. */
export function setKind(plan: Plan, id: string, kind: SensorKind): void {
  const before = snapshot(plan);
  const sensor = existing(before.sensors, id);
  if (sensor.kind === kind) return;
  if (isFromShop(sensor) === isFromShop({ kind })) {
    changeKind(plan, existing(plan.sensors, id), kind);
    setDetails(plan, id, { device: undefined });
  } else makeLike(plan, id, candidateAt(before, kind, spotOf(sensor), id));
}

/** Adds a device of the user's own to the plan, and returns its id. */
export function addDevice(plan: Plan, device: Omit<Device, 'id'>): string {
  const name = device.name.trim();
  if (name === '') throw new InputError('A device needs a name.');
  if (devicesOf(snapshot(plan)).some((other) => foldName(other.name) === foldName(name)))
    throw new InputError(`There is a device called ${quoted(name)} already.`);
  const id = newId('device');
  plan.devices = [...(plan.devices ?? []), { ...device, id, name }];
  return id;
}

/** The sensors that were made from it keep their figures. */
export function forgetDevice(plan: Plan, id: string): void {
  removeFrom(plan.devices ?? [], (device) => device.id === id);
  for (const sensor of plan.sensors) if (sensor.device === id) delete sensor.device;
}

/** Guide prices follow the currency. A price that someone typed stays the figure that they typed. */
export function setCurrency(plan: Plan, currency: string): void {
  const before = snapshot(plan);
  plan.currency = currency;
  const after = { ...before, currency };
  for (const sensor of plan.sensors) {
    if (sensor.price === deviceOf(before, sensor)?.price) sensor.price = deviceOf(after, sensor)?.price ?? sensor.price;
  }
}

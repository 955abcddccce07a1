// Fields that make no sense where they stand. The plan keeps them and is still solved, and each gets a sentence.

import { remembered } from '../collections/caches.ts';
import { groupBy } from '../collections/lists.ts';
import { countOf, listOf, quoted, someOf } from '../text/words.ts';
import { deviceOf, type FIGURES } from './catalogue.ts';
import { byId } from './ids.ts';
import { refsTo } from './items.ts';
import { namesOf } from './names.ts';
import { isUpsetByPets } from './pets.ts';
import { type ItemRef, isPrivacy, type Plan, type Sensor, watchesArea, watchesDoor } from './plan.ts';
import { describeRequirement } from './requirements.ts';
import { fitsOn, isFromShop, SENSOR_KINDS } from './sensor-kinds.ts';
import { isAimed } from './sight/aim.ts';

export interface FieldFault {
  message: string;
  items: ItemRef[];
  /** An edit that ends the fault, where there is an obvious one. */
  mend?: { label: string; apply(draft: Plan): void };
}

/** What only a sensor from a shop can have, in words. */
const SHOP_FIELDS: Record<(typeof FIGURES)[number] | 'glimpses', string> = {
  glimpses: 'glimpses',
  clearsAfter: 'clearing time',
  polledEvery: 'polling',
  ignoresPets: 'setting for pets',
  range: 'range',
  angle: 'angle',
};

const fewOf = (names: string[]) => someOf(names, 3, (count) => countOf(count, 'other'));

function changing(
  label: string,
  list: 'sensors' | 'doors' | 'requirements',
  items: { id: string }[],
  change: (item: object) => void,
) {
  return { label, apply: (draft: Plan) => draft[list].filter(({ id }) => byId(items).has(id)).forEach(change) };
}

const dropping = (list: Parameters<typeof changing>[1], items: { id: string }[], fields: string[]) =>
  changing('Drop it', list, items, (item) => {
    for (const field of fields) Reflect.deleteProperty(item, field);
  });

/** One fault for all the sensors that pass a test. */
function amongSensors(
  plan: Plan,
  isFaulty: (sensor: Sensor) => unknown,
  sentence: (names: string, sensors: Sensor[]) => string,
  mend?: (sensors: Sensor[]) => FieldFault['mend'],
): FieldFault[] {
  const sensors = plan.sensors.filter(isFaulty);
  if (sensors.length === 0) return [];
  const names = fewOf(sensors.map(({ id }) => namesOf(plan).sensor(id)));
  return [{ message: sentence(names, sensors), items: refsTo('sensor', sensors), mend: mend?.(sensors) }];
}

function sensorFaults(plan: Plan): FieldFault[] {
  const shopFieldsOf = (sensors: Sensor[]) =>
    Object.entries(SHOP_FIELDS).filter(([field]) => sensors.some((sensor) => Reflect.get(sensor, field) !== undefined));
  const withEntity = groupBy(plan.sensors, ({ entity }) => entity);
  const negative = (field: 'clearsAfter' | 'polledEvery', words: string) =>
    amongSensors(
      plan,
      (sensor) => (sensor[field] ?? 0) < 0,
      (names) => `The ${words} of ${names} is negative, which no time can be.`,
      (sensors) => dropping('sensors', sensors, [field]),
    );
  return [
    ...amongSensors(
      plan,
      (sensor) => watchesDoor(sensor) && !fitsOn(sensor.kind, byId(plan.doors).get(sensor.door)),
      (names) => `An opening or stairs has no door to open, so nothing can be learnt from ${names}.`,
    ),
    ...negative('clearsAfter', 'clearing time'),
    ...negative('polledEvery', 'polling time'),
    ...amongSensors(
      plan,
      (sensor) => !isFromShop(sensor) && shopFieldsOf([sensor]).length > 0,
      (names, sensors) =>
        `An ideal sensor has no ${listOf(
          shopFieldsOf(sensors).map(([, words]) => words),
          'or',
        )}, so that is ignored for ${names}.`,
      (sensors) => dropping('sensors', sensors, Object.keys(SHOP_FIELDS)),
    ),
    ...amongSensors(
      plan,
      (sensor) => watchesArea(sensor) && sensor.facing !== undefined && !isAimed(plan, sensor),
      (names) => `A direction needs a spot and a sensor with a view, so it is ignored for ${names}.`,
      (sensors) => dropping('sensors', sensors, ['facing']),
    ),
    ...amongSensors(
      plan,
      ({ entity }) => entity && withEntity.get(entity)?.[1],
      (names) => `${names} share a name in the hub, so a log cannot tell them apart.`,
    ),
    ...amongSensors(
      plan,
      (sensor) => sensor.use !== 'never' && isUpsetByPets(plan, sensor),
      (names, { length }) =>
        `A pet can set off ${names} at any time, so ${length > 1 ? 'they tell' : 'it tells'} a carer nothing.`,
      (sensors) =>
        sensors.every(({ use }) => use === 'optional')
          ? changing('Rule out', 'sensors', sensors, (sensor) => Object.assign(sensor, { use: 'never' }))
          : undefined,
    ),
  ];
}

function deviceFaults(plan: Plan): FieldFault[] {
  const isForOneSpot = (sensor: Sensor) =>
    ['bed', 'appliance', 'cupboard'].includes(deviceOf(plan, sensor)?.mount ?? '');
  const dropDevice = (sensors: Sensor[]) => dropping('sensors', sensors, ['device']);
  return [
    ...amongSensors(
      plan,
      (sensor) => sensor.device !== undefined && !deviceOf(plan, sensor),
      (names, sensors) => {
        const devices = fewOf([...new Set(sensors.map(({ device = '' }) => quoted(device)))]);
        return `The catalogue has no device ${devices}, so the plan’s own figures are used for ${names}.`;
      },
      dropDevice,
    ),
    ...amongSensors(
      plan,
      (sensor) => (deviceOf(plan, sensor) ?? sensor).kind !== sensor.kind,
      (names, sensors) => {
        const kinds = listOf([...new Set(sensors.map(({ kind }) => SENSOR_KINDS[kind].noun))], 'or');
        return `The answer counts on ${kinds} for ${names}, but the device named is of another kind.`;
      },
      dropDevice,
    ),
    ...amongSensors(
      plan,
      (sensor) => watchesArea(sensor) && sensor.covers.some((id) => byId(plan.rooms).has(id)) && isForOneSpot(sensor),
      (names) => `The answer takes ${names} to see a whole room, which such a device cannot. Put it on a zone.`,
    ),
  ];
}

function habitFaults(plan: Plan): FieldFault[] {
  const doors = plan.doors.filter(({ kind, habit }) => habit && kind !== 'door');
  const names = fewOf(doors.map(({ id }) => namesOf(plan).door(id)));
  const message = `An opening or stairs cannot be shut, so the habit given for ${names} is ignored.`;
  return doors.length > 0 ? [{ message, items: refsTo('door', doors), mend: dropping('doors', doors, ['habit']) }] : [];
}

function mustKnowFaults(plan: Plan): FieldFault[] {
  const mustKnows = plan.requirements.filter(({ kind, from }) => from && !isPrivacy(kind));
  const names = fewOf(mustKnows.map((one) => quoted(describeRequirement(plan, one))));
  const message = `Only a secret is kept from someone, so "from" is ignored for ${names}.`;
  return mustKnows.length > 0 ? [{ message, items: [], mend: dropping('requirements', mustKnows, ['from']) }] : [];
}

export const fieldFaults = remembered((plan: Plan): FieldFault[] =>
  [sensorFaults, deviceFaults, habitFaults, mustKnowFaults].flatMap((faultsOf) => faultsOf(plan)),
);

export const fieldWarnings = (plan: Plan): string[] => fieldFaults(plan).map(({ message }) => message);

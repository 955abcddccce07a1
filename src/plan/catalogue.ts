// Which device goes where, and the sensor that it makes.

import { groupBy } from '../collections/lists.ts';
import { roughlyIn } from '../text/money.ts';
import { CATALOGUE, type ListedDevice, type Mount } from './devices.ts';
import { byId } from './ids.ts';
import { hasPets } from './pets.ts';
import type { Device, Plan, Sensor } from './plan.ts';
import { isAreaKind, type SensorKind } from './sensor-kinds.ts';

/** A device with its price in the plan's currency. The user's own have only the figures. */
export type PricedDevice = Device & Partial<ListedDevice>;

const priced = ({ currency }: Plan, device: ListedDevice): PricedDevice => ({
  ...device,
  price: roughlyIn(currency, device.euros),
});

/** The catalogue, and then the plan's own devices. */
export const devicesOf = (plan: Plan): PricedDevice[] => [
  ...CATALOGUE.map((device) => priced(plan, device)),
  ...(plan.devices ?? []),
];

export function deviceOf(plan: Plan, sensor: Pick<Sensor, 'device'>): PricedDevice | undefined {
  const listed = CATALOGUE.find(({ id }) => id === sensor.device);
  return plan.devices?.find(({ id }) => id === sensor.device) ?? (listed && priced(plan, listed));
}

const wholeWord = (words: string) =>
  new RegExp(`(?<!\\p{L})(?:${words.trim().split(/\s+/).join('|')})s?(?!\\p{L})`, 'iu');

/** What a zone's name says that it is. A "Bedside cupboard" is no bed. */
const NAMED: [Mount, RegExp][] = [
  [
    'cupboard',
    wholeWord(
      'fridge refrigerator freezer cupboard cabinet drawer wardrobe larder pillbox frigo kühlschrank nevera koelkast',
    ),
  ],
  [
    'appliance',
    wholeWord(
      'kettle toaster microwave tv television telly radio lamp coffee washing dishwasher bouilloire wasserkocher hervidor waterkoker',
    ),
  ],
  [
    'bed',
    wholeWord(
      'bed cot chair armchair recliner sofa settee couch seat lit fauteuil canapé bett sessel cama sillón letto stoel',
    ),
  ],
];

/** Undefined where nothing can be fitted. */
function mountAt(plan: Plan, spot: string, watches: 'places' | 'door'): Mount | undefined {
  if (watches === 'door') return byId(plan.doors).get(spot)?.kind === 'door' ? 'door' : undefined;
  const zone = byId(plan.zones).get(spot);
  const room = byId(plan.rooms).get(zone?.room ?? spot);
  const named = zone && NAMED.find(([, words]) => words.test(zone.name))?.[0];
  return named ?? (room && (room.outdoor ? 'outdoors' : 'room'));
}

/** One generic device of each kind that is made for a mount. */
function classesOn(plan: Plan, spot: string, mount: Mount | undefined): ListedDevice[] {
  const made = CATALOGUE.filter((device) => device.isGeneric && device.mount === mount);
  return [...groupBy(made, ({ kind }) => kind).values()].flatMap(
    (alike) => (hasPets(plan, spot) && alike.find(({ ignoresPets }) => ignoresPets)) || alike.slice(0, 1),
  );
}

/** The generic devices for a room, a zone or a door. A zone gets one: a radar, if its name says nothing. */
export function fittingDevices(plan: Plan, spot: string): PricedDevice[] {
  const classes = classesOn(plan, spot, mountAt(plan, spot, 'places') ?? mountAt(plan, spot, 'door'));
  return (byId(plan.zones).has(spot) ? classes.slice(-1) : classes).map((device) => priced(plan, device));
}

/** The generic device of this kind that suits the spot best. There is none of the paper's kinds. */
export function deviceAt(plan: Plan, kind: SensorKind, spot: string): PricedDevice | undefined {
  const mounts: (Mount | undefined)[] = isAreaKind(kind) ? [mountAt(plan, spot, 'places'), 'room'] : ['door'];
  const device = mounts.flatMap((mount) => classesOn(plan, spot, mount)).find((one) => one.kind === kind);
  return device && priced(plan, device);
}

/** Nobody sells the paper's sensors, so they are priced as the dearest class that is sold. */
export const idealGuidePrice = ({ currency }: Plan): number =>
  roughlyIn(currency, Math.max(...CATALOGUE.filter(({ isGeneric }) => isGeneric).map(({ euros }) => euros)));

/** The figures that a sensor copies from its device, so that a new catalogue never changes a saved plan's answer. */
export const FIGURES = ['clearsAfter', 'polledEvery', 'range', 'angle', 'ignoresPets'] as const;

export type Figures = Pick<Device, (typeof FIGURES)[number]>;

export const figuresOf = (source: Figures): Figures =>
  Object.fromEntries(FIGURES.flatMap((figure) => (source[figure] === undefined ? [] : [[figure, source[figure]]])));

/** A candidate on a room, a zone or a door. It costs what the latest of the same device does, or else the guide price. */
export function sensorFrom(plan: Plan, device: Device, spot: string, id: string): Sensor {
  const { kind } = device;
  const price = plan.sensors.findLast((sensor) => sensor.device === device.id)?.price ?? device.price;
  const base = { id, name: '', price, use: 'optional', device: device.id } as const;
  const { range, angle, ignoresPets, ...timing } = figuresOf(device);
  return isAreaKind(kind)
    ? { ...base, kind, covers: [spot], ...figuresOf(device) }
    : { ...base, kind, door: spot, ...timing };
}

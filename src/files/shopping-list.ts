import {
  CHOOSER_NAMES,
  type Chosen,
  describeRule,
  mustNotFit,
  NEVER_DETECTED,
  notPromised,
} from '../analysis/agreement.ts';
import type { Reason } from '../analysis/reasons.ts';
import type { Standing, Standings } from '../analysis/standings.ts';
import { drawingWarnings } from '../plan/drawing-warnings.ts';
import { floorOf } from '../plan/geometry/places.ts';
import { namesOf } from '../plan/names.ts';
import type { Plan, Sensor } from '../plan/plan.ts';
import { watchesDoor } from '../plan/plan.ts';
import { sensorsOf } from '../plan/selection.ts';
import { SENSOR_KINDS } from '../plan/sensor-kinds.ts';
import { isolated } from '../text/direction.ts';
import { totalPrice } from '../text/money.ts';
import { capitalised, listOf } from '../text/words.ts';
import { writeCsv } from './csv.ts';

export interface ShoppingList {
  /** Whose choice the sensors are. */
  chooser: string;
  items: { id: string; what: string; where: string; why: string; price: number }[];
  /** The whole price, and then what is left to buy if some sensors are installed already. */
  totals: { label: string; price: number }[];
  /** What a buyer must know besides. */
  warnings: string[];
  /** What the sensors are bought for, each name with its rule. */
  promises: Standing[];
}

export function shoppingList(
  plan: Plan,
  { selection, by }: Chosen,
  reasons: readonly Reason[],
  standings: Standings,
): ShoppingList {
  const sensors = sensorsOf(plan, selection);
  // In a set chosen by hand, two sensors may each stand in for the other.
  const why = ({ kind, text }: Reason) =>
    kind === 'not-needed' ? 'Could go, if all the others stay' : capitalised(text);
  const reasonFor = new Map(reasons.map((reason) => [reason.sensor, why(reason)]));
  const items = sensors.map((sensor) => ({
    id: sensor.id,
    what: SENSOR_KINDS[sensor.kind].label + (sensor.name ? ` (${isolated(sensor.name)})` : ''),
    where: whereIs(plan, sensor),
    why: reasonFor.get(sensor.id) ?? '',
    price: sensor.price,
  }));
  const toBuy = sensors.filter(({ use }) => use !== 'always');
  const totals = [{ label: 'Total', price: totalPrice(sensors) }];
  if (toBuy.length < sensors.length) totals.push({ label: 'Still to buy', price: totalPrice(toBuy) });
  const warnings = [
    ...mustNotFit(plan, selection, reasons),
    ...notPromised(standings).map(({ title, why }) => `Not promised: ${title}. ${why}`),
    ...drawingWarnings(plan),
  ];
  const promises = [...standings.values()].filter(({ status }) => status === 'kept');
  return { chooser: CHOOSER_NAMES[by], items, totals, warnings, promises };
}

function promiseOf({ title, rules, provisos }: Standing): string {
  return [`Promised: ${title}.`, ...rules.map(describeRule), ...provisos.map(({ message }) => message)].join(' ');
}

function whereIs(plan: Plan, sensor: Sensor): string {
  const names = namesOf(plan);
  if (watchesDoor(sensor)) return names.door(sensor.door);
  const floor = floorOf(plan, sensor.covers[0]!)!;
  const floorName = plan.floors.length > 1 ? ` (${names.floor(floor)})` : '';
  return listOf(sensor.covers.map(names.place)) + floorName;
}

export const shoppingCsv = ({ chooser, items, totals, warnings, promises }: ShoppingList, currency: string): string =>
  writeCsv([
    ['What', 'Where', 'Why', `Price (${currency})`],
    ...items.map(({ what, where, why, price }) => [what, where, why, price]),
    ...totals.map(({ label, price }) => [label, '', '', price]),
    ...[`${chooser}.`, ...warnings, ...promises.map(promiseOf), NEVER_DETECTED].map((note) => ['Note', '', note, '']),
  ]);

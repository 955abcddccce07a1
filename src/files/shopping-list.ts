import type { Caution } from '../analysis/cautions.ts';
import type { Reason } from '../analysis/reasons.ts';
import { drawingWarnings } from '../plan/drawing-warnings.ts';
import { floorOf } from '../plan/geometry/places.ts';
import { itemWithId } from '../plan/ids.ts';
import { namesOf } from '../plan/names.ts';
import type { Plan, Sensor } from '../plan/plan.ts';
import { watchesDoor } from '../plan/plan.ts';
import { describeRequirement } from '../plan/requirements.ts';
import { sensorsOf } from '../plan/selection.ts';
import { SENSOR_KINDS } from '../plan/sensor-kinds.ts';
import { totalPrice } from '../text/money.ts';
import { capitalised, listOf } from '../text/words.ts';
import { writeCsv } from './csv.ts';

export interface ShoppingList {
  items: { id: string; what: string; where: string; why: string; price: number }[];
  /** The whole price, and then what is left to buy if some sensors are installed already. */
  totals: { label: string; price: number }[];
  /** What a buyer must know besides. */
  warnings: string[];
}

export function shoppingList(
  plan: Plan,
  selection: readonly string[],
  reasons: readonly Reason[],
  cautions: readonly Caution[],
): ShoppingList {
  const sensors = sensorsOf(plan, selection);
  const reasonFor = new Map(reasons.map(({ sensor, text }) => [sensor, capitalised(text)]));
  const items = sensors.map((sensor) => ({
    id: sensor.id,
    what: SENSOR_KINDS[sensor.kind].label + (sensor.name ? ` (${sensor.name})` : ''),
    where: whereIs(plan, sensor),
    why: reasonFor.get(sensor.id) ?? '',
    price: sensor.price,
  }));
  const toBuy = sensors.filter(({ use }) => use !== 'always');
  const totals = [{ label: 'Total', price: totalPrice(sensors) }];
  if (toBuy.length < sensors.length) totals.push({ label: 'Still to buy', price: totalPrice(toBuy) });
  return { items, totals, warnings: warningsFor(plan, reasons, cautions) };
}

function warningsFor(plan: Plan, reasons: readonly Reason[], cautions: readonly Caution[]): string[] {
  const revealing = reasons.filter(({ kind }) => kind === 'reveals').map(({ sensor }) => namesOf(plan).sensor(sensor));
  const named = (id: string) => describeRequirement(plan, itemWithId(plan.requirements, id));
  return [
    ...(revealing.length > 0
      ? [`For privacy, fit none of these, and take out any that is there: ${listOf(revealing)}.`]
      : []),
    ...cautions.map(({ requirement, message }) => `Not promised: ${named(requirement)}. ${message}`),
    ...drawingWarnings(plan),
  ];
}

function whereIs(plan: Plan, sensor: Sensor): string {
  const names = namesOf(plan);
  if (watchesDoor(sensor)) return names.door(sensor.door);
  const floor = floorOf(plan, sensor.covers[0]!)!;
  const floorName = plan.floors.length > 1 ? ` (${names.floor(floor)})` : '';
  return listOf(sensor.covers.map(names.place)) + floorName;
}

export const shoppingCsv = ({ items, totals, warnings }: ShoppingList, currency: string): string =>
  writeCsv([
    ['What', 'Where', 'Why', `Price (${currency})`],
    ...items.map(({ what, where, why, price }) => [what, where, why, price]),
    ...totals.map(({ label, price }) => [label, '', '', price]),
    ...warnings.map((warning) => ['Note', '', warning, '']),
  ]);

import {
  CHOOSER_NAMES,
  type Chosen,
  describeRule,
  mustNotFit,
  NEVER_DETECTED,
  notPromised,
} from '../analysis/agreement.ts';
import { householdRules } from '../analysis/assumptions.ts';
import type { Reason } from '../analysis/reasons.ts';
import type { Standing, Standings } from '../analysis/standings.ts';
import { deviceOf } from '../plan/catalogue.ts';
import { warningsAbout } from '../plan/drawing-warnings.ts';
import { floorOf } from '../plan/geometry/places.ts';
import { namesOf } from '../plan/names.ts';
import { type Plan, type Sensor, watchesArea, watchesDoor } from '../plan/plan.ts';
import { sensorsOf } from '../plan/selection.ts';
import { isFromShop, SENSOR_KINDS } from '../plan/sensor-kinds.ts';
import { hasView, isAimed } from '../plan/sight/aim.ts';
import { describeAim } from '../plan/sight/describe-aim.ts';
import { isolated } from '../text/direction.ts';
import { totalPrice } from '../text/money.ts';
import { isWholeDay } from '../text/times.ts';
import { capitalised, countOf, listOf } from '../text/words.ts';
import { writeCsv } from './csv.ts';

export const NOTHING_ELSE =
  'Fit nothing that is not on this list: one more sensor can show what is meant to stay private.';

export interface ShoppingList {
  /** Whose choice the sensors are. */
  chooser: string;
  items: { id: string; what: string; where: string; setting: string; why: string; price: number }[];
  /** The whole price, and then what is left to buy if some sensors are installed already. */
  totals: { label: string; price: number }[];
  /** What the household must do. */
  habits: string[];
  /** What must not be fitted. These name no secret, and so may go to an installer. */
  forbidden: string[];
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
    what:
      isolated(deviceOf(plan, sensor)?.name ?? SENSOR_KINDS[sensor.kind].label) +
      (sensor.name ? ` (${isolated(sensor.name)})` : ''),
    where: whereIs(plan, sensor),
    setting: settingsOf(plan, sensor).join(' '),
    why: reasonFor.get(sensor.id) ?? '',
    price: sensor.price,
  }));
  const toBuy = sensors.filter(({ use }) => use !== 'always');
  const totals = [{ label: 'Total', price: totalPrice(sensors) }];
  if (toBuy.length < sensors.length) totals.push({ label: 'Still to buy', price: totalPrice(toBuy) });
  const warnings = [
    ...notPromised(standings).map(({ title, why }) => `Not promised: ${title}. ${why}`),
    ...warningsAbout(plan, selection),
  ];
  const promises = [...standings.values()].filter(({ status }) => status === 'kept');
  const [habits, forbidden] = [householdRules(plan, selection), mustNotFit(plan, selection, reasons)];
  return { chooser: CHOOSER_NAMES[by], items, totals, habits, forbidden, warnings, promises };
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

/** How to set one sensor up so that it behaves as the proof supposes, in sentences. */
function settingsOf(plan: Plan, sensor: Sensor): string[] {
  const { hours, clearsAfter, polledEvery } = sensor;
  const places = (ids: string[]) => listOf(ids.map(namesOf(plan).place));
  const settings: string[] = [];
  if (isFromShop(sensor) && watchesArea(sensor)) {
    if (isAimed(plan, sensor)) settings.push(`As the plan is drawn, fix it ${describeAim(plan, sensor)}.`);
    const device = deviceOf(plan, sensor);
    const seconds = clearsAfter !== undefined && countOf(clearsAfter, 'second');
    if (seconds && device?.adjustable)
      settings.push(`Set ${device.setting ? `“${device.setting}”` : 'its clearing time'} to ${seconds}.`);
    else if (seconds) settings.push(`It must clear within ${seconds}.`);
    if (hasView(plan, sensor) && (sensor.device || sensor.range || sensor.angle || isAimed(plan, sensor))) {
      const beyond = sensor.glimpses?.length
        ? `, and nothing beyond but ${places(sensor.glimpses)}`
        : ', and nothing beyond';
      const verb = sensor.facing === undefined ? 'Aim it to see' : 'Check that it sees';
      settings.push(`${verb} every way into ${places(sensor.covers)}${beyond}.`);
    }
    if (sensor.ignoresPets && plan.pets?.length) settings.push('Check that a pet does not set it off.');
  }
  if (polledEvery) settings.push(`Have it report at least every ${countOf(polledEvery, 'second')}.`);
  if (hours && !isWholeDay(hours)) {
    settings.push(
      `On only from ${hours.from} to ${hours.to}, by ${hours.keptBy === 'power' ? 'a timer plug' : 'the hub'}.`,
    );
  }
  return settings;
}

/** The column of settings comes last, and only if there are any, so that the others keep their places. */
export function shoppingCsv(list: ShoppingList, currency: string): string {
  const { chooser, items, totals, habits, forbidden, warnings, promises } = list;
  const notes = [`${chooser}.`, ...habits, ...forbidden, ...warnings, ...promises.map(promiseOf), NEVER_DETECTED];
  const columns = items.some(({ setting }) => setting) ? 5 : 4;
  const rows = [
    ['What', 'Where', 'Why', `Price (${currency})`, 'Setting'],
    ...items.map(({ what, where, why, price, setting }) => [what, where, why, price, setting]),
    ...totals.map(({ label, price }) => [label, '', '', price, '']),
    ...notes.map((note) => ['Note', '', note, '', '']),
  ];
  return writeCsv(rows.map((row) => row.slice(0, columns)));
}

// What each observer gets from a plan's sensors. A secret is proved against the sharpest, whose sensors are as good as
// the paper's. A must-know is proved against the vaguest, who gets only the sure reports, mixed with any noise.

import { append } from '../collections/lists.ts';
import { itemWithId } from '../plan/ids.ts';
import type { MoveIndex } from '../plan/move-index.ts';
import { isAmong, type Move } from '../plan/moves.ts';
import { type AreaSensor, type PlaceId, type Plan, type Sensor, watchesArea, watchesDoor } from '../plan/plan.ts';
import { isFromShop, type Report, SENSOR_KINDS } from '../plan/sensor-kinds.ts';
import { isWithin } from '../text/times.ts';

/** A report's name in the problem. */
export const eventOf = ({ sensor, kind, place }: Report): string =>
  place === undefined ? `${sensor}:${kind}` : `${sensor}:${kind}(${place})`;

const TELLING_ORDER: Partial<Record<Report['kind'], number>> = { leave: -1, enter: 1 };

const inTellingOrder = (reports: Report[]) =>
  reports.sort((a, b) => (TELLING_ORDER[a.kind] ?? 0) - (TELLING_ORDER[b.kind] ?? 0));

/** All that one of the paper's sensors can say. */
export const possibleReports = ({ id, kind }: Sensor): Report[] =>
  inTellingOrder([...new Set(SENSOR_KINDS[kind].reports)].map((said) => ({ sensor: id, kind: said })));

export const isAwake = ({ hours }: Sensor, minute: number): boolean => !hours || isWithin(hours, minute);

export const covers = (plan: Plan, sensor: AreaSensor, place: PlaceId): boolean => isAmong(plan, place, sensor.covers);

/** Those of a sensor's glimpses that she is in. Its main view is no glimpse, and the paper's sensors have none. */
export const glimpsesOf = (plan: Plan, sensor: AreaSensor, place: PlaceId): PlaceId[] =>
  isFromShop(sensor) && sensor.glimpses && !covers(plan, sensor, place)
    ? [...new Set(sensor.glimpses)].filter((glimpse) => isAmong(plan, place, [glimpse]))
    : [];

/** What the sharpest observer gets on each move, by its id, from sensors that are awake. Silent moves are left out. */
export function sharpestReports(plan: Plan, moveIndex: MoveIndex, sensors: readonly Sensor[]): Map<string, Report[]> {
  const reports = new Map<string, Report[]>();
  for (const sensor of sensors) {
    const noticed = watchesDoor(sensor)
      ? moveIndex.movesAt(sensor.door)
      : new Set([...sensor.covers, ...(sensor.glimpses ?? [])].flatMap(moveIndex.movesTouching));
    for (const move of noticed) {
      for (const said of reportsOn(plan, sensor, move)) append(reports, move.id, { sensor: sensor.id, ...said });
    }
  }
  for (const list of reports.values()) inTellingOrder(list);
  return reports;
}

function reportsOn(plan: Plan, sensor: Sensor, { from, to, action, opening }: Move): Omit<Report, 'sensor'>[] {
  const [inward, outward] = SENSOR_KINDS[sensor.kind].reports;
  if (watchesDoor(sensor)) {
    if (action) return isFromShop(sensor) ? [{ kind: 'opened' }] : [];
    if (opening && isFromShop(sensor)) return [{ kind: 'opened-in-passing' }];
    return [{ kind: from === itemWithId(plan.doors, sensor.door).from ? inward : outward }];
  }
  const [was, is] = [covers(plan, sensor, from), covers(plan, sensor, to)];
  const [left, reached] = [glimpsesOf(plan, sensor, from), glimpsesOf(plan, sensor, to)];
  if (action) {
    if (action.kind !== 'stir' || !isFromShop(sensor)) return [];
    return is ? [{ kind: 'stir' }] : reached.map((place) => ({ kind: 'stir', place }));
  }
  return [
    ...(was === is ? [] : [{ kind: is ? inward : outward }]),
    ...left.filter((place) => !reached.includes(place)).map((place) => ({ kind: 'leave-glimpse', place }) as const),
    ...reached.filter((place) => !left.includes(place)).map((place) => ({ kind: 'enter-glimpse', place }) as const),
  ];
}

/** What the sharpest observer learns from a sensor as its hours begin. */
export function firstSightOf(plan: Plan, sensor: Sensor, at: PlaceId): Report[] {
  if (!watchesArea(sensor)) return [];
  if (covers(plan, sensor, at)) return [{ sensor: sensor.id, kind: 'in-view' }];
  return glimpsesOf(plan, sensor, at).map((place) => ({ sensor: sensor.id, kind: 'in-glimpse', place }));
}

export const comesOn = ({ id }: Sensor): Report => ({ sensor: id, kind: 'on' });

/**
 * The reports that a move is sure to give, out of what the sharpest observer sees of it. Each inner list arrives as
 * one: all of the paper's sensors together, and each from a shop by itself.
 */
export function sureReports(plan: Plan, seen: readonly Report[], opensDoor: boolean): Report[][] {
  const together: Report[] = [];
  const singly: Report[][] = [];
  for (const report of seen) {
    const sensor = itemWithId(plan.sensors, report.sensor);
    const { shop } = SENSOR_KINDS[sensor.kind];
    const isSure = watchesDoor(sensor)
      ? opensDoor
      : report.kind === 'enter' || (report.kind === 'stir' && report.place === undefined && shop?.repeats);
    if (!shop) together.push(report);
    else if (isSure) singly.push([comesOn(sensor)]);
  }
  return together.length > 0 ? [together, ...singly] : singly;
}

import { append } from '../collections/lists.ts';
import { itemWithId } from '../plan/ids.ts';
import type { MoveIndex } from '../plan/move-index.ts';
import { indexMoves } from '../plan/move-index.ts';
import type { Move, Walk } from '../plan/moves.ts';
import { namesOf } from '../plan/names.ts';
import type { Plan, Sensor } from '../plan/plan.ts';
import { watchesArea, watchesDoor } from '../plan/plan.ts';
import { sensorsOf } from '../plan/selection.ts';
import { type ReportKind, SENSOR_KINDS } from '../plan/sensor-kinds.ts';

/** One thing that a sensor says. */
export interface Report {
  sensor: string;
  kind: ReportKind;
}

/** A report's name in the problem. */
export const eventOf = ({ sensor, kind }: Report): string => `${sensor}:${kind}`;

const TELLING_ORDER: Record<Report['kind'], number> = { leave: 0, cross: 1, forth: 1, back: 1, enter: 2 };

/** All that a sensor can say. */
export const possibleReports = ({ id, kind }: Sensor): Report[] =>
  [...new Set(SENSOR_KINDS[kind].reports)]
    .sort((a, b) => TELLING_ORDER[a] - TELLING_ORDER[b])
    .map((said) => ({ sensor: id, kind: said }));

/** What the sensors report on each move, by its id. Silent moves are left out. */
export function reportsByMove(moveIndex: MoveIndex, sensors: readonly Sensor[]): Map<string, Report[]> {
  const reports = new Map<string, Report[]>();
  for (const sensor of sensors) {
    for (const [{ id }, kind] of noticedMoves(moveIndex, sensor)) append(reports, id, { sensor: sensor.id, kind });
  }
  for (const list of reports.values()) list.sort((a, b) => TELLING_ORDER[a.kind] - TELLING_ORDER[b.kind]);
  return reports;
}

function noticedMoves(moveIndex: MoveIndex, sensor: Sensor): [Move, Report['kind']][] {
  const [inward, outward] = SENSOR_KINDS[sensor.kind].reports;
  if (watchesDoor(sensor)) return moveIndex.movesThrough(sensor.door).map((move, at) => [move, at ? outward : inward]);
  const area = new Set(sensor.covers);
  return [...new Set(sensor.covers.flatMap(moveIndex.movesTouching))]
    .filter((move) => moveIndex.isIn(move.from, area) !== moveIndex.isIn(move.to, area))
    .map((move) => [move, moveIndex.isIn(move.to, area) ? inward : outward]);
}

/** A report as a carer would read it, such as "entered Study". */
export function describeReport(plan: Plan, { sensor: id, kind }: Report): string {
  const names = namesOf(plan);
  const sensor = itemWithId(plan.sensors, id);
  if (watchesArea(sensor)) {
    const area = sensor.covers.map(names.place).join(' + ');
    return `${kind === 'enter' ? 'entered' : 'left'} ${area}${sensor.name ? ` (${names.sensor(id)})` : ''}`;
  }
  const door = itemWithId(plan.doors, sensor.door);
  const direction = kind === 'cross' ? '' : ` towards ${names.place(kind === 'forth' ? door.to : door.from)}`;
  return `crossed the ${names.sensor(id)}${direction}`;
}

/** What the selected sensors report on each move of a walk. A silent move has an empty list. */
export function reportsOfWalk(plan: Plan, walk: Walk, selection: readonly string[]): Report[][] {
  const reports = reportsByMove(indexMoves(plan), sensorsOf(plan, selection));
  return walk.map((move) => reports.get(move.id) ?? []);
}

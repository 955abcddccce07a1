import { byId } from './ids.ts';
import type { Layout } from './layout.ts';
import { append } from './lists.ts';
import type { Move } from './moves.ts';
import { namesOf } from './names.ts';
import type { Plan, Sensor } from './plan.ts';

/** One thing that a sensor says. `forth` is from its door's `from` to its `to`. */
export interface Report {
  sensor: string;
  kind: 'enter' | 'leave' | 'cross' | 'forth' | 'back';
}

export const REPORT_KINDS: Record<Sensor['kind'], Report['kind'][]> = {
  occupancy: ['leave', 'enter'],
  beam: ['cross'],
  'directional-beam': ['forth', 'back'],
};

/** A report's name in the problem. */
export const eventOf = ({ sensor, kind }: Report): string => `${sensor}:${kind}`;

const TELLING_ORDER: Record<Report['kind'], number> = { leave: 0, cross: 1, forth: 1, back: 1, enter: 2 };

/** What the sensors report on each move, by its id. Silent moves are left out. */
export function reportsByMove(layout: Layout, sensors: readonly Sensor[]): Map<string, Report[]> {
  const reports = new Map<string, Report[]>();
  for (const sensor of sensors) {
    for (const [{ id }, kind] of noticedMoves(layout, sensor)) append(reports, id, { sensor: sensor.id, kind });
  }
  for (const list of reports.values()) list.sort((a, b) => TELLING_ORDER[a.kind] - TELLING_ORDER[b.kind]);
  return reports;
}

function noticedMoves(layout: Layout, sensor: Sensor): [Move, Report['kind']][] {
  if (sensor.kind !== 'occupancy') {
    const directions = sensor.kind === 'beam' ? (['cross', 'cross'] as const) : (['forth', 'back'] as const);
    return layout.movesThrough(sensor.door).map((move, index) => [move, directions[index]!]);
  }
  const area = new Set(sensor.covers);
  return [...new Set(sensor.covers.flatMap(layout.movesTouching))]
    .filter((move) => layout.isIn(move.from, area) !== layout.isIn(move.to, area))
    .map((move) => [move, layout.isIn(move.to, area) ? 'enter' : 'leave']);
}

/** A report as a carer would read it, such as "entered Study". */
export function describeReport(plan: Plan, { sensor: id, kind }: Report): string {
  const names = namesOf(plan);
  const sensor = byId(plan.sensors).get(id)!;
  if (sensor.kind === 'occupancy') {
    const area = sensor.covers.map(names.place).join(' + ');
    return `${kind === 'enter' ? 'entered' : 'left'} ${area}${sensor.name ? ` (${names.sensor(id)})` : ''}`;
  }
  const door = byId(plan.doors).get(sensor.door)!;
  const direction = kind === 'cross' ? '' : ` towards ${names.place(kind === 'forth' ? door.to : door.from)}`;
  return `crossed the ${names.sensor(id)}${direction}`;
}

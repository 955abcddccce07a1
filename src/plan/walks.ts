import { layoutOf } from './layout.ts';
import type { Walk } from './moves.ts';
import { namesOf } from './names.ts';
import type { Plan } from './plan.ts';
import { type Report, reportsByMove } from './reports.ts';
import { sensorsOf } from './selection.ts';

/** A walk in words, such as "Bedroom → Kitchen". A door is named where two places have more than one between them. */
export function describeWalk(plan: Plan, walk: Walk): string {
  const names = namesOf(plan);
  const start = names.place(walk[0]?.from ?? plan.start ?? '');
  if (walk.length === 0) return `Stays in ${start}`;
  const steps = walk.map(({ from, to, door }) => {
    const ways = plan.doors.filter(
      (way) => (way.from === from && way.to === to) || (way.from === to && way.to === from),
    );
    return door !== null && ways.length > 1 ? `${names.place(to)} (by ${names.door(door)})` : names.place(to);
  });
  return [start, ...steps].join(' → ');
}

/** What the selected sensors report on each move of a walk. A silent move has an empty list. */
export function reportsOfWalk(plan: Plan, walk: Walk, selection: readonly string[]): Report[][] {
  const reports = reportsByMove(layoutOf(plan), sensorsOf(plan, selection));
  return walk.map((move) => reports.get(move.id) ?? []);
}

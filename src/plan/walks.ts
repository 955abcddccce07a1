import type { Move, Walk } from './moves.ts';
import { namesOf } from './names.ts';
import type { Plan } from './plan.ts';

/** Where a move leads. Its door is named too where the two places have more than one between them. */
export function describeStep(plan: Plan, { from, to, door }: Move): string {
  const names = namesOf(plan);
  const ways = plan.doors.filter((way) => (way.from === from && way.to === to) || (way.from === to && way.to === from));
  return door !== null && ways.length > 1 ? `${names.place(to)} (by ${names.door(door)})` : names.place(to);
}

/** A walk in words, such as "Bedroom → Kitchen". */
export function describeWalk(plan: Plan, walk: Walk): string {
  const start = namesOf(plan).place(plan.start ?? '');
  return walk.length === 0 ? `Stays in ${start}` : [start, ...walk.map((move) => describeStep(plan, move))].join(' → ');
}

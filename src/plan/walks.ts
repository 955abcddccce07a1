import { timeAt } from '../text/times.ts';
import type { Move, Walk } from './moves.ts';
import { namesOf } from './names.ts';
import type { Plan } from './plan.ts';

const ACTION_WORDS = { stir: 'moves about', linger: 'is glimpsed', pause: 'a while later' };

/** Where a move leads, or what she does in place. A door is named where two places have more than one between them. */
export function describeStep(plan: Plan, { from, to, door, action, opening }: Move): string {
  const names = namesOf(plan);
  if (action?.kind === 'strike') return timeAt(action.minute);
  if (action?.kind === 'open') return `opens ${names.door(action.door)}`;
  if (action) return ACTION_WORDS[action.kind];
  if (opening && door !== null) return `${names.place(to)} (opening ${names.door(door)})`;
  const ways = plan.doors.filter((way) => (way.from === from && way.to === to) || (way.from === to && way.to === from));
  return door !== null && ways.length > 1 ? `${names.place(to)} (by ${names.door(door)})` : names.place(to);
}

/** A walk in words, such as "Bedroom → Kitchen". */
export function describeWalk(plan: Plan, walk: Walk): string {
  const start = namesOf(plan).place(plan.start ?? '');
  return walk.length === 0 ? `Stays in ${start}` : [start, ...walk.map((move) => describeStep(plan, move))].join(' → ');
}

import { MINUTES_A_DAY, minutesUntil, type Time, timeAt } from '../text/times.ts';
import { FIRST_MINUTE } from './actions.ts';
import type { Move, Walk } from './moves.ts';
import { namesOf } from './names.ts';
import type { Plan } from './plan.ts';
import { mentionsOf } from './routines/mentions.ts';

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

/** Moves that read as one: any move, or a run of strikes with nothing between. */
interface Step {
  /** Its last move's place in the walk. */
  index: number;
  words: string;
  /** The latest time that the clock has struck by then. */
  time: Time;
}

function waitWords(minute: number, midnights: number): string {
  const day = midnights === 0 ? '' : midnights === 1 ? ' the next day' : `, ${midnights} days later`;
  return minute % MINUTES_A_DAY === 0 && midnights === 1
    ? 'waits until midnight'
    : `waits until ${timeAt(minute)}${day}`;
}

export function stepsOf(plan: Plan, walk: Walk): Step[] {
  const dayOf = (minute: number) => Math.floor(minute / MINUTES_A_DAY);
  const steps: Step[] = [];
  let [now, waitingSince] = [FIRST_MINUTE, FIRST_MINUTE];
  for (const [index, move] of walk.entries()) {
    const { action } = move;
    if (action?.kind === 'strike') now += minutesUntil(now, action.minute);
    if (action?.kind === 'strike' && walk[index + 1]?.action?.kind === 'strike') continue;
    const words =
      action?.kind === 'strike' ? waitWords(now, dayOf(now) - dayOf(waitingSince)) : describeStep(plan, move);
    steps.push({ index, words, time: timeAt(now) });
    waitingSince = now;
  }
  return steps;
}

/** Whether the time of day plays a part in a walk on this plan. */
export const isTimed = (plan: Plan, walk: Walk): boolean =>
  walk.some(({ action }) => action?.kind === 'strike') ||
  plan.routines.some(({ condition }) => mentionsOf(condition).windows.length > 0);

/** A walk in words, such as "Bedroom → Kitchen", or "Bed at 04:00 → waits until 07:00 → Bedroom". */
export function describeWalk(plan: Plan, walk: Walk): string {
  const start = namesOf(plan).place(plan.start ?? '') + (isTimed(plan, walk) ? ` at ${timeAt(FIRST_MINUTE)}` : '');
  return walk.length === 0
    ? `Stays in ${start}`
    : [start, ...stepsOf(plan, walk).map(({ words }) => words)].join(' → ');
}

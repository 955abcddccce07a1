import type { TimeWindow } from '../../text/times.ts';
import { byId } from '../ids.ts';
import type { Plan } from '../plan.ts';
import { clockWindowOf } from './clock.ts';
import type { Condition, Pattern, SimpleCondition } from './condition.ts';

export interface Mentions {
  places: string[];
  doors: string[];
  routines: string[];
  windows: TimeWindow[];
  /** The doors, among `doors`, whose opening is asked about. */
  opened: string[];
  stirs: boolean;
}

const NOTHING: Mentions = { places: [], doors: [], routines: [], windows: [], opened: [], stirs: false };

const merged = (all: Mentions[]): Mentions => ({
  places: all.flatMap((mentions) => mentions.places),
  doors: all.flatMap((mentions) => mentions.doors),
  routines: all.flatMap((mentions) => mentions.routines),
  windows: all.flatMap((mentions) => mentions.windows),
  opened: all.flatMap((mentions) => mentions.opened),
  stirs: all.some((mentions) => mentions.stirs),
});

/** What a condition names itself, not looking into the routines that it refers to. */
export function mentionsOf(condition: Condition): Mentions {
  switch (condition.kind) {
    case 'and':
    case 'or':
      return merged(condition.parts.map(mentionsOf));
    case 'not':
      return mentionsOf(condition.part);
    case 'routine':
      return { ...NOTHING, routines: [condition.routine] };
    case 'uses-door':
      return { ...NOTHING, doors: condition.doors };
    case 'opens-door':
      return { ...NOTHING, doors: condition.doors, opened: condition.doors };
    case 'moves-about-in':
      return { ...NOTHING, places: condition.places, stirs: true };
    case 'during': {
      const now = clockWindowOf(condition);
      if (now) return { ...NOTHING, windows: [now] };
      return merged([{ ...NOTHING, windows: [condition] }, mentionsOf(condition.part)]);
    }
    case 'pattern':
      return patternMentions(condition.pattern);
    default:
      return { ...NOTHING, places: placeListsOf(condition).flat() };
  }
}

/** Each list of places that a condition asks for. None may be empty. */
export function placeListsOf(condition: SimpleCondition): string[][] {
  if ('places' in condition) return [condition.places];
  if (condition.kind === 'ends-by-going') return [condition.from, condition.to];
  if (condition.kind === 'visits-in-order') return condition.steps.length > 0 ? condition.steps : [[]];
  return condition.kind === 'sketch' ? [condition.stops] : [];
}

function patternMentions(pattern: Pattern): Mentions {
  if (pattern.kind === 'repeat') return patternMentions(pattern.part);
  if ('parts' in pattern) return merged(pattern.parts.map(patternMentions));
  const places = pattern.kind === 'place' ? [pattern.place] : pattern.except;
  return { ...NOTHING, places, doors: pattern.via === undefined ? [] : [pattern.via] };
}

/** What a condition names, with all that the routines it leans on name. */
export function allMentionsOf(plan: Pick<Plan, 'routines'>, condition: Condition): Mentions {
  const all = [mentionsOf(condition)];
  const followed = new Set(all[0]!.routines);
  for (const id of followed) {
    const routine = byId(plan.routines).get(id);
    if (!routine) continue;
    all.push(mentionsOf(routine.condition));
    for (const next of all.at(-1)!.routines) followed.add(next);
  }
  return merged(all);
}

/** Whether `routine` can refer to `other` without making a cycle. */
export const canReferTo = (plan: Pick<Plan, 'routines'>, routine: string, other: string): boolean =>
  !allMentionsOf(plan, { kind: 'routine', routine: other }).routines.includes(routine);

import { isWholeDay } from '../../text/times.ts';
import { capitalised, eitherOf, listOf } from '../../text/words.ts';
import { roomOf } from '../moves.ts';
import { namesOf } from '../names.ts';
import type { Plan } from '../plan.ts';
import { clockWindowOf } from './clock.ts';
import type { Comparison, Condition, During, SketchMode } from './condition.ts';
import { isCompound, withoutNots } from './logic.ts';
import { printPattern } from './print-pattern.ts';

export const COMPARISON_WORDS: Record<Comparison, string> = {
  'at-least': 'at least',
  'at-most': 'at most',
  exactly: 'exactly',
};

const SKETCH_ENDINGS: Record<SketchMode, string> = {
  once: '',
  repeated: ', once or more',
  loose: ', with anything between',
};

/** A condition in words, such as "Is in Study, and never enters Pool". */
export const describeCondition = (plan: Plan, condition: Condition): string =>
  capitalised(clause(condition, plan, false));

function clause(condition: Condition, plan: Plan, negated: boolean): string {
  const names = namesOf(plan);
  const either = (plain: string, negative: string) => (negated ? negative : plain);
  const anyOf = (ids: string[], nameOf = names.place) => eitherOf(ids.map(nameOf));
  switch (condition.kind) {
    case 'not':
      return clause(condition.part, plan, !negated);
    case 'and':
    case 'or': {
      const joiner = (condition.kind === 'and') !== negated ? 'and' : 'or';
      const worded = (part: Condition) => {
        const words = clause(part, plan, negated);
        return condition.parts.length > 1 && isCompound(part) ? `(${words})` : words;
      };
      return condition.parts.map(worded).join(`, ${joiner} `) || '…';
    }
    case 'routine':
      return `${either('follows', 'does not follow')} ${condition.routine ? names.routine(condition.routine) : '…'}`;
    case 'ends-in':
      return `${either('is in', 'is not in')} ${anyOf(condition.places)}`;
    case 'ends-by-going':
      return `${either('ends', 'does not end')} by going from ${anyOf(condition.from)} to ${anyOf(condition.to)}`;
    case 'enters':
      return `${either('enters', 'never enters')} ${anyOf(condition.places)}`;
    case 'never-enters':
      return `${either('never enters', 'enters')} ${anyOf(condition.places)}`;
    case 'enters-times': {
      const times = ['0 times', 'once', 'twice'][condition.times] ?? `${condition.times} times`;
      const often = `${COMPARISON_WORDS[condition.comparison]} ${times}`;
      return `${either('enters', 'does not enter')} ${anyOf(condition.places)} ${often}`;
    }
    case 'visits-in-order':
      return `${either('visits', 'does not visit')} ${condition.steps.map((step) => anyOf(step)).join(', then ')}`;
    case 'stays-within':
      return `${either('stays', 'does not stay')} within ${listOf(condition.places.map(names.place)) || '…'}`;
    case 'stays-put':
      return either('stays put', 'does not stay put') + roomToMoveIn(plan);
    case 'uses-door':
      return `${either('uses', 'never uses')} ${anyOf(condition.doors, names.door)}`;
    case 'moves-about-in':
      return `${either('moves', 'does not move')} about in ${anyOf(condition.places)}`;
    case 'opens-door':
      return `${either('opens', 'never opens')} ${anyOf(condition.doors, names.door)}`;
    case 'during':
      return duringClause(condition, plan, negated);
    case 'sketch': {
      const route = condition.stops.map(names.place).join(' → ') || '…';
      return `${either('goes', 'does not go')} ${route}${SKETCH_ENDINGS[condition.mode]}`;
    }
    case 'pattern':
      return `${either('matches', 'does not match')} ${printPattern(condition.pattern, names)}`;
  }
}

/** Which days a window is read on, and the same for a condition's opposite: "not every day" is "on some day, not". */
const DAYS_WORDS: Record<During['which'], [plain: string, opposite: string]> = {
  latest: [' (counted afresh each day)', ' (counted afresh each day)'],
  some: [', on any day', ', every day so far'],
  every: [', every day', ', on at least one day'],
};

function duringClause(during: During, plan: Plan, negated: boolean): string {
  const now = clockWindowOf(during);
  if (now) return `it is ${negated ? 'not ' : ''}now between ${now.from} and ${now.to}`;
  const { from, to, which, part } = during;
  const words = clause(part, plan, negated);
  const hours = isWholeDay(during) ? `in the 24 hours from ${from}` : `between ${from} and ${to}`;
  const days = DAYS_WORDS[which][Number(negated)];
  const isAfterWords = !isCompound(part) && withoutNots(part).inner.kind !== 'during';
  return `${isAfterWords ? words : `(${words})`} ${hours}${days}`;
}

/** Someone who stays put may still get out of bed, which a sensor on the bed would report. */
function roomToMoveIn(plan: Plan): string {
  const room = plan.start === null ? null : roomOf(plan, plan.start);
  const hasZones = room !== null && plan.zones.some((zone) => zone.room === room);
  return hasZones ? ` (moves within ${namesOf(plan).place(room)} do not count)` : '';
}

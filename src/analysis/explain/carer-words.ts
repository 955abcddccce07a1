import { byId } from '../../plan/ids.ts';
import { namesOf, residentOf } from '../../plan/names.ts';
import { type Alert, OUTSIDE, type Plan, type Requirement } from '../../plan/plan.ts';
import { clockWindowOf } from '../../plan/routines/clock.ts';
import type { Condition, During } from '../../plan/routines/condition.ts';
import { following, isCompound, unwrapped } from '../../plan/routines/logic.ts';
import { printPattern } from '../../plan/routines/print-pattern.ts';
import { COMPARISON_WORDS } from '../../plan/routines/sentences.ts';
import {
  conditionOfAlert,
  isAlert,
  isKeptFromCarer,
  isSecret,
  routinesOfWish,
  type Wish,
  wishFault,
} from '../../plan/wishes.ts';
import { eventInWindow } from '../../sensing/alerts.ts';
import { isolated } from '../../text/direction.ts';
import { formatMinutes, isWholeDay, type TimeWindow } from '../../text/times.ts';
import { capitalised, countOf, eitherOf, listOf } from '../../text/words.ts';
import type { Caution } from '../cautions.ts';
import type { Failure } from '../failure.ts';
import type { Rule } from '../provisos.ts';
import { type Standing, whyNotPromised } from '../standings.ts';

// Rules and wishes as whole sentences about the resident, for someone who has never seen Design.

const DAYS: Record<During['which'], string> = {
  latest: ' (counted afresh each day)',
  some: ' on any day',
  every: ' every day',
};
const OTHER_DAYS = { latest: 'latest', some: 'every', every: 'some' } as const;

const hoursOf = (window: TimeWindow) =>
  isWholeDay(window) ? `in the day that begins at ${window.from}` : `between ${window.from} and ${window.to}`;

function inPlaces(plan: Plan, places: readonly string[], preposition = 'in'): string {
  const isOut = places.length === 1 && places[0] === OUTSIDE;
  return isOut ? 'out' : `${preposition} ${eitherOf(places.map(namesOf(plan).place))}`;
}

/** Takes apart "so-and-so, and it is now between these times". */
function withinHours(condition: Condition): { rest: Condition; hours?: TimeWindow } {
  const [rest, clock, ...others] = condition.kind === 'and' ? condition.parts : [];
  const hours = clock && others.length === 0 && clockWindowOf(clock);
  return rest && hours ? { rest, hours } : { rest: condition };
}

/** What follows the resident's name, such as "is in Study and has not gone into Pool". */
function saidOf(plan: Plan, condition: Condition, isDenied = false): string {
  const names = namesOf(plan);
  const [is, has] = isDenied ? ['is not', 'has not'] : ['is', 'has'];
  const any = (ids: string[], nameOf = names.place) => eitherOf(ids.map(nameOf));
  const { rest, hours } = withinHours(condition);
  if (hours && !isDenied) return `${grouped(plan, rest, false, true)} while it is ${hoursOf(hours)}`;
  const now = clockWindowOf(condition);
  if (now) return `${is} within the hours from ${now.from} to ${now.to}`;
  switch (condition.kind) {
    case 'not':
      return saidOf(plan, condition.part, !isDenied);
    case 'and':
    case 'or': {
      const joiner = (condition.kind === 'and') === isDenied ? ' or ' : ' and ';
      return condition.parts.map((part) => grouped(plan, part, isDenied, condition.parts.length > 1)).join(joiner);
    }
    case 'during': {
      const which = isDenied ? OTHER_DAYS[condition.which] : condition.which;
      const inner = grouped(plan, condition.part, isDenied, true);
      // "Has not … on any day" means every day, so a denial needs words of its own.
      const isNegative = /^(is|has) not /.test(inner);
      const days = isNegative ? { ...DAYS, some: ' on at least one day', every: ' on any day' } : DAYS;
      return `${inner} ${hoursOf(condition)}${days[which]}`;
    }
    case 'routine':
      return `${is} doing “${names.routine(condition.routine)}”`;
    case 'ends-in':
      return `${is} ${inPlaces(plan, condition.places)}`;
    case 'ends-by-going':
      return `${has} just gone from ${any(condition.from)} to ${any(condition.to)}`;
    case 'enters':
      return `${has} gone ${inPlaces(plan, condition.places, 'into')}`;
    case 'never-enters':
      return saidOf(plan, { ...condition, kind: 'enters' }, !isDenied);
    case 'enters-times':
      return `${has} gone ${inPlaces(plan, condition.places, 'into')} ${COMPARISON_WORDS[condition.comparison]} ${countOf(condition.times, 'time')}`;
    case 'visits-in-order':
      return `${has} been in ${condition.steps.map((step) => any(step)).join(', then ')}`;
    case 'stays-within':
      return `${has} kept to ${listOf(condition.places.map(names.place))}`;
    case 'stays-put':
      return `${has} stayed in the same room`;
    case 'uses-door':
      return `${has} gone through ${any(condition.doors, names.door)}`;
    case 'opens-door':
      return `${has} opened ${any(condition.doors, names.door)}`;
    case 'moves-about-in':
      return `${has} moved about ${inPlaces(plan, condition.places)}`;
    case 'sketch': {
      const ending = { once: ' and nowhere else', repeated: ', once or more, and nowhere else', loose: ', by any way' };
      return `${has} gone ${condition.stops.map(names.place).join(' → ')}${ending[condition.mode]}`;
    }
    case 'pattern':
      return `${has} taken a way that fits ${printPattern(condition.pattern, names)}`;
  }
}

function grouped(plan: Plan, part: Condition, isDenied: boolean, hasCompany: boolean): string {
  const words = saidOf(plan, part, isDenied);
  return hasCompany && isCompound(part) ? `(${words})` : words;
}

/** "Myra is in Study", to stand in a sentence. */
export const statementOf = (plan: Plan, condition: Condition, isDenied = false): string =>
  `${residentOf(plan)} ${saidOf(plan, condition, isDenied)}`;

const ruleOf = (plan: Plan, routine: string): Condition =>
  byId(plan.routines).get(routine)?.condition ?? following(routine);

/** The same rules, each as a sentence about the resident. */
export const carersRules = (plan: Plan, rules: readonly Rule[]): Rule[] =>
  rules.map((rule) => ({ ...rule, rule: capitalised(statementOf(plan, ruleOf(plan, rule.id))) }));

/** What a sound alert tells the carer once it is raised, such as "Myra has been in Pool for 20 minutes". */
export function newsOf(plan: Plan, alert: Alert): string {
  const who = residentOf(plan);
  if (alert.when === 'still') {
    const hours = isWholeDay(alert) ? '' : `, ${hoursOf(alert)}`;
    return `${who} has not moved about ${inPlaces(plan, alert.places)} for ${formatMinutes(alert.minutes)}${hours}`;
  }
  const rule = unwrapped(plan, conditionOfAlert(alert));
  if (alert.when === 'lasts') {
    const length = formatMinutes(alert.minutes);
    const { rest, hours } = withinHours(rule);
    const where = rest.kind === 'not' ? rest.part : rest;
    if (where.kind !== 'ends-in') return `${statementOf(plan, rule)}, and that has been so for ${length}`;
    const places = listOf(where.places.map(namesOf(plan).place));
    const stay = where === rest ? inPlaces(plan, where.places) : `out of ${places}`;
    return `${who} has been ${stay} for ${length}${hours ? `, ${hoursOf(hours)}` : ''}`;
  }
  const isDenied = alert.when === 'not-by';
  // The moment of an alert says which day's hours are meant.
  const isOfOneDay =
    rule.kind === 'during' && !clockWindowOf(rule) && (rule.which === 'latest' || eventInWindow(plan, alert) !== null);
  return isOfOneDay
    ? `${who} ${grouped(plan, rule.part, isDenied, true)} ${hoursOf(rule)}`
    : statementOf(plan, rule, isDenied);
}

/** What follows "be told". */
export function occasionOf(plan: Plan, alert: Alert): string {
  const news = newsOf(plan, alert);
  if (alert.when === 'not-by') return `at ${alert.time} if ${news}`;
  if (alert.when !== 'happens') return `if ${news}`;
  return eventInWindow(plan, alert) ? `each time ${news}, though at most once in ten minutes` : `as soon as ${news}`;
}

/** What follows "know" or "be sure". */
function matterOf(plan: Plan, { kind, routines }: Requirement): string {
  const names = routines.map((id) => `“${namesOf(plan).routine(id)}”`);
  const statement = () => statementOf(plan, ruleOf(plan, routines[0] ?? ''));
  switch (kind) {
    case 'recognise':
      return `whether ${statement()}`;
    case 'tell-apart':
    case 'look-alike':
      return `whether it is ${listOf(names, 'or')}`;
    case 'look-like':
      return `of ${names[0]}: it looks just like ${names[1]}`;
    case 'never-certain':
      return routines.length === 1 ? `that ${statement()}` : `of ${listOf(names, 'or')}`;
  }
}

/** Explain speaks to the carer, and the resident's agreement speaks of them. */
export type Reader = 'You' | 'The carer';

/** What a wish promises once it is kept, with no full stop. */
export function promiseOf(plan: Plan, wish: Wish, reader: Reader = 'You'): string {
  if (isAlert(wish)) return `${reader} will be told ${occasionOf(plan, wish)}`;
  if (!isSecret(wish)) return `${reader} will know ${matterOf(plan, wish)}`;
  return `${isKeptFromCarer(wish) ? `${reader} cannot` : 'Nobody can'} be sure ${matterOf(plan, wish)}`;
}

/** A wish as something asked for, which claims nothing. It has no full stop. */
export function requestOf(plan: Plan, wish: Wish): string {
  if (wishFault(plan, wish)) return `${isAlert(wish) ? 'An alert' : 'A wish'} that needs mending`;
  if (isAlert(wish)) return `The carer asks to be told ${occasionOf(plan, wish)}`;
  if (!isSecret(wish)) return `The carer asks to know ${matterOf(plan, wish)}`;
  const matter = matterOf(plan, wish);
  const opening = isKeptFromCarer(wish) ? 'The carer is not' : 'Nobody is';
  return `${opening} to be sure ${wish.kind === 'look-like' ? matter.replace(': it looks', ': it is to look') : matter}`;
}

const isSpeltOut = (plan: Plan, wish: Wish) => routinesOfWish(wish).length === 1 && !wishFault(plan, wish);

/** The name that someone gave a wish, or else that of its one routine. It may be empty, and claims nothing by itself. */
export function labelOf(plan: Plan, wish: Wish): string {
  const [routine = ''] = routinesOfWish(wish);
  return isolated(wish.name.trim()) || (isSpeltOut(plan, wish) && !isAlert(wish) ? namesOf(plan).routine(routine) : '');
}

/** The rules that a wish's own sentence does not spell out. */
export function furtherRules(plan: Plan, wish: Wish, rules: readonly Rule[]): Rule[] {
  if (!isSpeltOut(plan, wish)) return carersRules(plan, rules);
  return carersRules(
    plan,
    rules.filter(({ id }) => !routinesOfWish(wish).includes(id)),
  );
}

/** Why a wish is no promise, in whole sentences. Null for one that is kept. */
export function whyNoPromise(plan: Plan, wish: Wish, standing: Standing): string | null {
  if (standing.cautions.length === 0) return whyNotPromised(standing);
  return [...new Set(standing.cautions.map((caution) => cautionWords(plan, wish, caution)))].join(' ');
}

function cautionWords(plan: Plan, wish: Wish, { kind, routines, message }: Caution): string {
  const [first, second] = routines.map((id) => `“${namesOf(plan).routine(id)}”`);
  switch (kind) {
    case 'broken':
      return wishFault(plan, wish) ?? message;
    case 'no-walk':
      return `In this home ${first} is always so, or never, so keeping this means nothing.`;
    case 'cover-has-no-walk':
      return `In this home ${first} is always so, or never, so nothing can be hidden by it.`;
    case 'cover-includes-secret':
      return `Every day of ${first} is also a day of ${second}, so this hides nothing.`;
    case 'shared-walk':
      return `One day can be both ${first} and ${second}, so no sensors can tell them apart.`;
    case 'never-raised':
      return message;
  }
}

/** Goes above the days that show a failure. */
export function failureWords({ walks, cause }: Failure): string {
  const effect = walks.length > 1 ? 'These two days differ, yet look the same.' : 'This day gives the secret away.';
  return cause ? `${effect} ${cause}` : effect;
}

// A plan holds only the routines and the wish that a ready-made sentence makes. The sentence is found again by their
// shape, so it can never say other than what is proved.

import { isAlike, isSameSet } from '../collections/lists.ts';
import { withoutIsolates } from '../text/direction.ts';
import { formatMinutes, isWholeDay } from '../text/times.ts';
import { eitherOf, listOf, timesOf } from '../text/words.ts';
import { byId } from './ids.ts';
import { namesOf, residentOf } from './names.ts';
import type { Alert, Plan, Requirement } from './plan.ts';
import {
  type Blanks,
  indoors,
  type Made,
  NIGHT,
  outerDoors,
  PRIVATE_ROOM,
  READY_MADE,
  type ReadyMade,
  type Terms,
  UNFILLED,
} from './ready-made.ts';
import type { Condition } from './routines/condition.ts';
import { mentionsOf } from './routines/mentions.ts';

/** A ready-made wish with its blanks filled in. */
export interface Filled {
  readyMade: ReadyMade;
  blanks: Blanks;
}

export const guessed = (plan: Plan, readyMade: ReadyMade): Filled => ({
  readyMade,
  blanks: { ...UNFILLED, ...readyMade.guess(plan) },
});

export const madeBy = (plan: Plan, { readyMade, blanks }: Filled): Made =>
  readyMade.make(blanks, withoutIsolates(listOf(blanks.places.map(namesOf(plan).place), 'or')), plan);

/** The words of a sentence, with the name of a blank at every odd position. */
export const partsOf = (sentence: string): string[] => sentence.split(/[{}]/);

/** What is left to put right before it can be added, as a sentence, or null. */
export function blanksFault(plan: Plan, filled: Filled): string | null {
  const { readyMade, blanks } = filled;
  const has = (blank: keyof Blanks) => partsOf(readyMade.sentence).includes(blank);
  if (has('places') && blanks.places.length === 0) return 'Choose a room.';
  if (has('doors') && blanks.doors.length === 0) return 'Choose a door.';
  const mayBeAllDay = madeBy(plan, filled).routines.length === 0;
  if ((has('from') || blanks.hasHours) && isWholeDay(blanks) && !mayBeAllDay)
    return `It starts and ends at ${blanks.from}. Which hours do you mean?`;
  return null;
}

/** The sentence, with its blanks in words. */
export function sentenceOf(plan: Plan, { readyMade, blanks }: Filled): string {
  const { places, doors, minutes, visits, from, to } = blanks;
  const names = namesOf(plan);
  const words: Record<string, string> = {
    resident: residentOf(plan),
    places: places.length > 2 && isSameSet(places, indoors(plan)) ? 'any room' : eitherOf(places.map(names.place)),
    doors: doors.length > 1 && isSameSet(doors, outerDoors(plan)) ? 'an outer door' : eitherOf(doors.map(names.door)),
    minutes: formatMinutes(minutes),
    visits: timesOf(visits),
    from,
    to,
  };
  const isAllDay = isWholeDay(blanks) && readyMade.sentence.includes('{minutes}');
  return partsOf(isAllDay ? readyMade.sentence.replace(' between {from} and {to}', '') : readyMade.sentence)
    .map((part, at) => (at % 2 === 1 ? words[part] : part))
    .join('');
}

/** The blanks that would have made these terms and conditions, if any did. */
function blanksIn(terms: Terms, conditions: Condition[]): Blanks {
  const [first] = conditions;
  const { places, doors, windows } = mentionsOf(first ?? { kind: 'stays-put' });
  const counted = first?.kind === 'during' && first.part.kind === 'enters-times' ? first.part.times : 0;
  const { from, to } =
    'places' in terms ? terms : (windows[0] ?? { ...NIGHT, ...('time' in terms && { to: terms.time }) });
  return {
    places: 'places' in terms ? terms.places : places,
    doors,
    from,
    to,
    minutes: 'minutes' in terms ? terms.minutes : UNFILLED.minutes,
    visits: Math.max(0, counted - 1),
    hasHours: 'kind' in terms && windows.length > 0,
    keptFrom: 'kind' in terms && terms.from === 'carer' ? 'carer' : 'everyone',
  };
}

function termsOf(wish: Alert | Requirement): [Terms, routines: string[]] {
  if (!('when' in wish)) return [{ kind: wish.kind, ...(wish.from === 'carer' && { from: wish.from }) }, wish.routines];
  const { id: _id, name: _name, enabled: _enabled, ...terms } = wish;
  if (terms.when === 'still') return [terms, []];
  const { routine, ...rest } = terms;
  return [rest, [routine]];
}

/** The ready-made sentence that says exactly what a wish asks, if there is one. */
export function readyMadeOf(plan: Plan, wish: Alert | Requirement): Filled | null {
  const [terms, routines] = termsOf(wish);
  const conditions = routines.flatMap((id) => byId(plan.routines).get(id)?.condition ?? []);
  const blanks = blanksIn(terms, conditions);
  const fitting = READY_MADE.map((readyMade) => ({ readyMade, blanks })).filter((filled) => {
    const made = madeBy(plan, filled);
    const isSame = isAlike([made.terms, made.routines.map(({ condition }) => condition)], [terms, conditions]);
    return isSame && blanksFault(plan, filled) === null;
  });
  // A secret is kept room by room, which asks less than keeping several as one.
  if (fitting[0]?.readyMade === PRIVATE_ROOM && blanks.places.length > 1) return null;
  // Of two sentences of one shape, such as "in bed" and "still out", the places say which is meant.
  const suits = ({ readyMade }: Filled) =>
    blanks.places.every((id) => readyMade.guess(plan).places?.includes(id) ?? true);
  return fitting.find(suits) ?? fitting[0] ?? null;
}

import { isWithin, type Time, type TimeWindow } from '../text/times.ts';
import { FIRST_MINUTE } from './actions.ts';
import { isOuterDoor } from './candidates.ts';
import { byId, idsOf } from './ids.ts';
import { placesOf, startingPlaces } from './moves.ts';
import { OUTSIDE, type PlaceId, type Plan, type Requirement } from './plan.ts';
import { clockWithin } from './routines/clock.ts';
import type { Condition, During, Routine } from './routines/condition.ts';

// What families ask for, as sentences with blanks.

/** Every blank that a sentence may have. One with a single time keeps it in `to`. */
export interface Blanks extends TimeWindow {
  places: PlaceId[];
  doors: string[];
  minutes: number;
  visits: number;
  /** Only for a secret: whether it is kept between `from` and `to`, or always. */
  hasHours: boolean;
  keptFrom: 'everyone' | 'carer';
}

/** A wish but for its id, its switch and the ids of its routines. */
export type Terms =
  | { when: 'happens' }
  | { when: 'not-by'; time: Time }
  | { when: 'lasts'; minutes: number }
  | ({ when: 'still'; places: PlaceId[]; minutes: number } & TimeWindow)
  | Pick<Requirement, 'kind' | 'from'>;

export interface Made {
  /** Empty for an alert, which is known by its sentence. */
  name: string;
  terms: Terms;
  routines: Omit<Routine, 'id'>[];
}

export interface ReadyMade {
  label: string;
  group: 'alert' | 'must-know' | 'secret';
  /** With blanks in braces, and `{resident}`. An alert's follows "Tell me if" or "Alert if". */
  sentence: string;
  /** What the sentence might be taken to promise and does not. */
  note: string;
  guess(plan: Plan): Partial<Blanks>;
  /** `where` is the places, in words. */
  make(blanks: Blanks, where: string, plan: Plan): Made;
}

export const NIGHT = { from: '23:00', to: '06:00' };
export const UNFILLED: Blanks = {
  ...NIGHT,
  places: [],
  doors: [],
  minutes: 45,
  visits: 3,
  hasHours: false,
  keptFrom: 'everyone',
};

const named = (pattern: RegExp, places: readonly { id: string; name: string }[]) =>
  idsOf(places.filter(({ name }) => pattern.test(name)));

const kitchens = ({ rooms }: Plan) => named(/kitchen/i, rooms);
const bathrooms = ({ rooms }: Plan) => named(/bath|toilet|shower|en.?suite|\b(wc|loo)\b/i, rooms);
const bed = (plan: Plan) => {
  const beds = [...named(/\bbed\b/i, plan.zones), ...named(/bed/i, plan.rooms)];
  const nearStart = beds.filter((id) => [id, byId(plan.zones).get(id)?.room].includes(plan.start ?? ''));
  return [...nearStart, ...beds].slice(0, 1);
};
export const indoors = ({ rooms }: Plan) => idsOf(rooms.filter(({ outdoor }) => !outdoor));
const outdoors = (plan: Plan) => placesOf(plan).filter((id) => id === OUTSIDE || byId(plan.rooms).get(id)?.outdoor);

export const outerDoors = (plan: Plan) => idsOf(plan.doors).filter((door) => isOuterDoor(plan, door));

/** The hours that a private room is likely to be meant for: a garden by day, and anywhere else by night. */
export const privateHours = (plan: Plan, places: readonly PlaceId[]): TimeWindow =>
  places.some((place) => outdoors(plan).includes(place)) ? { from: '07:00', to: '22:00' } : NIGHT;

const isIn = (places: PlaceId[]): Condition => ({ kind: 'ends-in', places });
const isNotIn = (places: PlaceId[]): Condition => ({ kind: 'not', part: isIn(places) });
const during = ({ from, to }: TimeWindow, part: Condition, which: During['which'] = 'latest'): During => ({
  kind: 'during',
  from,
  to,
  which,
  part,
});

const alert = (terms: Terms, name: string, condition: Condition): Made => ({
  name: '',
  terms,
  routines: [{ name, condition }],
});

const lookUp = (question: string, name: string, condition: Condition): Made => ({
  name: question,
  terms: { kind: 'recognise' },
  routines: [{ name, condition }],
});

const IS_THERE = {
  group: 'must-know',
  sentence: 'Let me look up whether {resident} is in {places} right now',
  make: ({ places }, where) => lookUp(`In ${where} right now?`, `In ${where}`, isIn(places)),
} satisfies Partial<ReadyMade>;

export const PRIVATE_ROOM: ReadyMade = {
  label: 'Keep a room private',
  group: 'secret',
  sentence: 'Keep it private when {resident} is in {places}',
  note: 'Nobody that it is kept from can be sure of a visit, and so not of when or how often. A good guess may still be right.',
  guess: () => ({}),
  make(blanks, where, plan) {
    const { places, from, to, hasHours, keptFrom } = blanks;
    const terms: Terms = { kind: 'never-certain', ...(keptFrom === 'carer' && { from: keptFrom }) };
    const enters: Condition = { kind: 'enters', places };
    // Where the day starts is known to all, so there only coming back can be hidden.
    const startsThere = places.some((place) => startingPlaces(plan).includes(place));
    if (!hasHours) {
      const wasThere = { name: `${startsThere ? 'Has come back to' : 'Has been to'} ${where}`, condition: enters };
      const routines = [{ name: `In ${where}`, condition: isIn(places) }, wasThere];
      return { name: `Keep ${where} private`, terms, routines };
    }
    const hours = `between ${from} and ${to}`;
    const isKnown = startsThere && isWithin(blanks, FIRST_MINUTE);
    const name = `${isKnown ? 'Return' : 'Visit'} to ${where} ${hours}`;
    const condition = during(blanks, isKnown ? enters : { kind: 'visits-in-order', steps: [places] }, 'some');
    return { name: `Keep ${where} private ${hours}`, terms, routines: [{ name, condition }] };
  },
};

export const READY_MADE: ReadyMade[] = [
  {
    label: 'No movement in a room by a time',
    group: 'alert',
    sentence: 'there is no movement in {places} between {from} and {to}',
    note: 'You are told at the second time, each day. Movement does not show a meal, nor who moved.',
    guess: (plan) => ({ places: kitchens(plan), from: '05:00', to: '10:00' }),
    make: (blanks, where) =>
      alert(
        { when: 'not-by', time: blanks.to },
        `Movement in ${where}`,
        during(blanks, { kind: 'moves-about-in', places: blanks.places }),
      ),
  },
  {
    label: 'An outer door opens at night',
    group: 'alert',
    sentence: '{doors} opens between {from} and {to}',
    note: 'You are told each time, though at most once in ten minutes. It does not show whether anyone went through.',
    guess: (plan) => ({ doors: outerDoors(plan) }),
    make: (blanks) =>
      alert({ when: 'happens' }, 'Door opened', during(blanks, { kind: 'opens-door', doors: blanks.doors })),
  },
  {
    label: 'Too long in a room',
    group: 'alert',
    sentence: '{resident} is in {places} for {minutes}',
    note: 'You are told once, at any hour, when a stay has lasted that long. It does not show why.',
    guess: (plan) => ({ places: bathrooms(plan) }),
    make: ({ places, minutes }, where) => alert({ when: 'lasts', minutes }, `In ${where}`, isIn(places)),
  },
  {
    label: 'Out of bed too long at night',
    group: 'alert',
    sentence: '{resident} is out of {places} for {minutes} between {from} and {to}',
    note: 'Only minutes within those hours count, so going to bed late or getting up early can raise it too.',
    guess: (plan) => ({ places: bed(plan), minutes: 30 }),
    make: (blanks, where) =>
      alert({ when: 'lasts', minutes: blanks.minutes }, `Out of ${where} at set times`, {
        kind: 'and',
        parts: [isNotIn(blanks.places), clockWithin(blanks)],
      }),
  },
  {
    label: 'Still in bed at a time',
    group: 'alert',
    sentence: '{resident} is in {places} at {to}',
    note: 'You are told even if they have been up and gone back, so that an early trip to the toilet hides nothing.',
    guess: (plan) => ({ places: bed(plan), to: '10:00' }),
    make: ({ places, to }, where) => alert({ when: 'not-by', time: to }, `Not in ${where}`, isNotIn(places)),
  },
  {
    label: 'No movement anywhere for hours',
    group: 'alert',
    sentence: 'there is no movement in {places} for {minutes} between {from} and {to}',
    note: 'A long nap or a day out raises it too. It does not detect a fall.',
    guess: (plan) => ({ places: indoors(plan), minutes: 240, from: '08:00', to: '22:00' }),
    make: ({ places, minutes, from, to }) => ({
      name: '',
      terms: { when: 'still', places, minutes, from, to },
      routines: [],
    }),
  },
  {
    label: 'Too many visits in a night',
    group: 'alert',
    sentence: '{resident} goes into {places} more than {visits} between {from} and {to}',
    note: 'You are told once, at the visit that is one too many. The count starts afresh each time those hours begin.',
    guess: (plan) => ({ places: bathrooms(plan) }),
    make: (blanks, where) =>
      alert(
        { when: 'happens' },
        `Many visits to ${where}`,
        during(blanks, {
          kind: 'enters-times',
          places: blanks.places,
          comparison: 'at-least',
          times: blanks.visits + 1,
        }),
      ),
  },
  {
    label: 'Out and not back by a time',
    group: 'alert',
    sentence: '{resident} is still out, in {places}, at {to}',
    note: 'It is checked at that time only. For going out later, add “An outer door opens at night”.',
    guess: (plan) => ({ places: outdoors(plan), to: '21:00' }),
    make: ({ places, to }, where) => alert({ when: 'not-by', time: to }, `Not in ${where}`, isNotIn(places)),
  },
  {
    ...IS_THERE,
    label: 'In bed right now?',
    note: 'It does not show sleep. Draw a zone to mark the bed itself.',
    guess: (plan) => ({ places: bed(plan) }),
  },
  {
    ...IS_THERE,
    label: 'In a room right now?',
    note: 'With several rooms, it shows whether they are in any of them, and not which.',
    guess: () => ({}),
  },
  {
    label: 'Has been to a room?',
    group: 'must-know',
    sentence: 'Let me look up whether {resident} has ever gone into {places}',
    note: 'Once true, it stays true. To be told of each day, add the alert “No movement in a room by a time”.',
    guess: (plan) => ({ places: kitchens(plan) }),
    make: ({ places }, where) => lookUp(`Has been to ${where}?`, `Has been to ${where}`, { kind: 'enters', places }),
  },
  PRIVATE_ROOM,
];

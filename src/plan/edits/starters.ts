import { placesOf } from '../moves.ts';
import { OUTSIDE, type PlaceId, type Plan } from '../plan.ts';
import type { Condition } from '../routines/condition.ts';
import { addRequirement, keepPrivate } from './requirements.ts';
import { addRoutine } from './routines.ts';

/** A common wish, ready but for its rooms. It adds its routines and the requirement that goes with them. */
export interface Starter {
  name: string;
  isPrivate: boolean;
  /** What it will mean, in a sentence. */
  meaning: string;
  question: string;
  /** The answer that is filled in to begin with. */
  suggest(plan: Plan): PlaceId[];
  add(plan: Plan, places: PlaceId[]): void;
}

const named = (pattern: RegExp, places: readonly { id: string; name: string }[]): PlaceId[] =>
  places.filter((place) => pattern.test(place.name)).map((place) => place.id);

function mustKnow(starter: Omit<Starter, 'isPrivate' | 'add'>, conditionOf: (places: PlaceId[]) => Condition): Starter {
  const add = (plan: Plan, places: PlaceId[]) =>
    addRequirement(plan, 'recognise', [addRoutine(plan, starter.name, conditionOf(places))]);
  return { ...starter, isPrivate: false, add };
}

export const STARTERS: Starter[] = [
  mustKnow(
    {
      name: 'Has been to a living area',
      meaning: 'Carers can tell whether the resident has gone into any of these rooms.',
      question: 'Which rooms are living areas?',
      suggest: (plan) => named(/kitchen|lounge|living|sitting/i, plan.rooms),
    },
    (places) => ({ kind: 'enters', places }),
  ),
  mustKnow(
    {
      name: 'Out of bed',
      meaning: 'Carers can tell whether the resident is away from here right now. A zone can mark the bed itself.',
      question: 'Where is the bed?',
      suggest: (plan) => [...named(/bed/i, plan.zones), ...named(/bed/i, plan.rooms)].slice(0, 1),
    },
    (places) => ({ kind: 'not', part: { kind: 'ends-in', places } }),
  ),
  mustKnow(
    {
      name: 'Left and not back',
      meaning: 'Carers can tell whether the resident has gone out and is still out.',
      question: 'Which places count as out?',
      suggest: (plan) =>
        placesOf(plan).includes(OUTSIDE) ? [OUTSIDE] : plan.rooms.filter((room) => room.outdoor).map(({ id }) => id),
    },
    (places) => ({
      kind: 'and',
      parts: [
        { kind: 'enters', places },
        { kind: 'ends-in', places },
      ],
    }),
  ),
  mustKnow(
    {
      name: 'Three or more bathroom visits',
      meaning: 'Carers can tell whether the resident has gone into these rooms at least three times since the start.',
      question: 'Which rooms are bathrooms?',
      suggest: (plan) => named(/bath|toilet|shower|en.?suite|\bwc\b/i, plan.rooms),
    },
    (places) => ({ kind: 'enters-times', places, comparison: 'at-least', times: 3 }),
  ),
  mustKnow(
    {
      name: 'Has been to the kitchen',
      meaning: 'Carers can tell whether the resident has gone into these rooms. Sensors cannot see eating.',
      question: 'Which rooms are kitchens?',
      suggest: (plan) => named(/kitchen/i, plan.rooms),
    },
    (places) => ({ kind: 'enters', places }),
  ),
  {
    name: 'Keep a room private',
    isPrivate: true,
    meaning: 'Nobody can ever be certain that the resident is in the room, or has gone into it.',
    question: 'Which rooms must stay private?',
    suggest: () => [],
    add: keepPrivate,
  },
];

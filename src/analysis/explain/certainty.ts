import type { Walk } from '../../plan/moves.ts';
import type { PlaceId } from '../../plan/plan.ts';

/** How surely the reports show that something is true. */
export type Certainty =
  /** It can be told from anything else. */
  | { level: 'always' }
  /** Every walk of which it is true looks like one of which it is not. */
  | { level: 'never' }
  /** `giveaway` makes it certain. `hidden` does not, since it looks like `twin`, of which it is not true. */
  | { level: 'sometimes'; giveaway: Walk; hidden: Walk; twin: Walk }
  /** It is true of no walk. */
  | { level: 'no-walk' }
  /** The routine is broken, or a check stopped at its budget. */
  | { level: 'unknown' };

export type Level = Certainty['level'];

export const PLACE_QUESTIONS = ['now', 'ever'] as const;

/** "Is there now" and "has been there". */
export type PlaceQuestion = (typeof PLACE_QUESTIONS)[number];

export type PlaceKnowledge = { place: PlaceId } & Record<PlaceQuestion, Certainty>;

export interface Knowledge {
  /** The places that can be reached. */
  places: PlaceKnowledge[];
  unreachable: PlaceId[];
  routines: { routine: string; certainty: Certainty }[];
}

export interface Change {
  place: PlaceId;
  question: PlaceQuestion;
  before: Level;
  after: Level;
  isBetterKnown: boolean;
}

const FROM_LEAST_KNOWN: Level[] = ['never', 'sometimes', 'always'];

/** How what is known of each place differs between two selections on one plan. */
export function changesBetween(before: PlaceKnowledge[], after: PlaceKnowledge[]): Change[] {
  const earlier = new Map(before.map((known) => [known.place, known]));
  return after.flatMap((known) =>
    PLACE_QUESTIONS.flatMap((question): Change[] => {
      const [was, is] = [earlier.get(known.place)?.[question].level ?? 'unknown', known[question].level];
      const [from, to] = [FROM_LEAST_KNOWN.indexOf(was), FROM_LEAST_KNOWN.indexOf(is)];
      if (from === to || from < 0 || to < 0) return [];
      return [{ place: known.place, question, before: was, after: is, isBetterKnown: to > from }];
    }),
  );
}

import type { Change, Level, PlaceQuestion } from '../../../analysis/explain/certainty.ts';
import { startingPlaces } from '../../../plan/moves.ts';
import { namesOf, residentOf } from '../../../plan/names.ts';
import type { PlaceId, Plan } from '../../../plan/plan.ts';
import { listOf } from '../../../text/words.ts';

export const LEVEL_WORDS: Record<Level, string> = {
  always: 'Always',
  sometimes: 'Sometimes',
  never: 'Never for certain',
  'no-walk': 'Cannot happen',
  unknown: 'Not worked out',
};

export const QUESTION_WORDS: Record<PlaceQuestion, string> = { now: 'Is there now', ever: 'Has been there' };

export function questionAbout(plan: Plan, place: PlaceId, question: PlaceQuestion): string {
  const ever = startingPlaces(plan).includes(place) ? 'has come back to' : 'has been in';
  return `Can they tell that ${residentOf(plan)} ${question === 'now' ? 'is in' : ever} ${namesOf(plan).place(place)}?`;
}

/** Goes with every table of answers, where "never for certain" would otherwise seem to hide the start. */
export const startCaveatOf = (plan: Plan): string =>
  `Everyone knows where the first day starts. For ${listOf(startingPlaces(plan).map(namesOf(plan).place))}, “has been there” means coming back.`;

/** "Better known: Backyard and Front yard." and its opposite, each only if there are such places. */
export function describeChanges(plan: Plan, changes: Change[]): string[] {
  const sentence = (opening: string, isBetterKnown: boolean) => {
    const mine = changes.filter((change) => change.isBetterKnown === isBetterKnown);
    const places = [...new Set(mine.map(({ place }) => place))].map((place) => {
      const [only, second] = mine.filter((change) => change.place === place);
      return namesOf(plan).place(place) + (second ? '' : ` (${QUESTION_WORDS[only!.question].toLowerCase()})`);
    });
    return places.length > 0 ? [`${opening}: ${listOf(places)}.`] : [];
  };
  const sentences = [...sentence('Less known', false), ...sentence('Better known', true)];
  return sentences.length > 0 ? sentences : ['No room becomes better or less known.'];
}

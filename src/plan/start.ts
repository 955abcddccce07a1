import { removeFrom } from '../collections/lists.ts';
import { InputError } from '../text/input-error.ts';
import { innermostPoint } from './geometry/polygons.ts';
import type { Doubt, PlaceId, Plan, Room } from './plan.ts';

// Every answer hangs on where walks begin. Until someone says, the first room stands in, and the plan keeps a doubt.

export function startOf(plan: Plan): PlaceId {
  if (plan.start !== null) return plan.start;
  throw new InputError(plan.rooms.length > 0 ? 'Choose the room where the day starts.' : 'The plan has no rooms yet.');
}

const GUESSED_START = 'guessed-start';

const isAboutStart = ({ id }: Doubt): boolean => id === GUESSED_START;

export const isStartGuessed = ({ start, doubts }: Plan): boolean => start !== null && doubts.some(isAboutStart);

/** The doubts that an import left, which are reviewed one by one. */
export const importDoubts = ({ doubts }: Plan): Doubt[] => doubts.filter((doubt) => !isAboutStart(doubt));

/** The user's own word on the start. Naming the guess confirms it. */
export function setStart(plan: Plan, place: PlaceId | null): void {
  plan.start = place;
  removeFrom(plan.doubts, isAboutStart);
}

/** Makes a new room the start, as a guess, if the plan has none. */
export function guessStart(plan: Plan, { id, floor, polygon }: Room): void {
  if (plan.start !== null) return;
  setStart(plan, id);
  const { at } = innermostPoint(polygon);
  plan.doubts.push({ id: GUESSED_START, message: 'The start is a guess: nobody has chosen it.', floor, at });
}

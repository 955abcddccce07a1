import { InputError } from '../../text/input-error.ts';
import { quoted } from '../../text/words.ts';
import { type Outline, soundPartOf } from '../classroom/outline.ts';
import type { Answer } from './sheet.ts';

export interface Entry {
  term: string;
  text: string;
}

export interface Solution {
  answer: Answer;
  lines: string[];
}

/** A question, readied. Each kind has a function that makes one, and refuses ids that its subject does not have. */
export interface Exercise {
  prompt: string;
  /** What the student is given, besides the pictures. */
  facts: Entry[];
  /** The symbols that an automaton may read. */
  key?: Entry[];
  /** The itineraries that the student needs to know. */
  itineraries: string[];
  /** Why an answer is wrong, or null if it is right. Throws an `InputError` if the answer cannot be read. */
  faultIn(answer: Answer): Promise<string | null>;
  /** One right answer. Throws an `InputError` if there is none. */
  solve(): Promise<Solution>;
}

const LONGEST_WALK = 500;

export function refuseUnknown(ids: readonly string[], known: ReadonlyMap<string, unknown>, kind: string): void {
  const stray = ids.find((id) => !known.has(id));
  if (stray !== undefined) throw new InputError(`There is no ${kind} ${quoted(stray)}.`);
}

/** The walks of an answer, which must be this many, and be walks of the world. */
export function walksIn({ walks = [] }: Answer, count: number, outline: Outline): string[][] {
  if (walks.length !== count) throw new InputError(`The answer must have ${count === 1 ? 'one walk' : 'two walks'}.`);
  for (const walk of walks) {
    if (walk.length > LONGEST_WALK) throw new InputError(`A walk may have at most ${LONGEST_WALK} moves.`);
    const { length } = soundPartOf(outline, walk);
    if (length < walk.length) throw new InputError(`Move ${length + 1} is no edge from where the walk has got to.`);
  }
  return walks;
}

/** Words of a rule that a student could fairly read in another way, and so lose marks by. */
const GLOSSES: [RegExp, string][] = [
  [/\b(is( not)? in|enters?)\b/i, 'A walk “is in” the place where it ends. Starting in a place is not entering it.'],
  [/\bvisits?\b.*, then /i, '“Visits” allows any moves before, between and after. Starting in the first place counts.'],
];

export const glossesOf = (entries: readonly Entry[]): string =>
  GLOSSES.flatMap(([words, gloss]) => (entries.some(({ text }) => words.test(text)) ? gloss : [])).join(' ');

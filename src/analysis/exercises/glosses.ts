import type { Entry } from './exercise.ts';

/** Words of a rule that a student could fairly read in another way, and so lose marks by. */
const GLOSSES: [RegExp, string][] = [
  [/\b(is( not)? in|enters?)\b/i, 'A walk “is in” the place where it ends. Starting in a place is not entering it.'],
  [/\bvisits?\b.*, then /i, '“Visits” allows any moves before, between and after. Starting in the first place counts.'],
];

export const glossesOf = (entries: readonly Entry[]): string =>
  GLOSSES.flatMap(([words, gloss]) => (entries.some(({ text }) => words.test(text)) ? gloss : [])).join(' ');

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { namesOf } from '../../../src/plan/names.ts';
import { parsePattern } from '../../../src/plan/routines/parse-pattern.ts';
import { PatternError } from '../../../src/plan/routines/pattern-tokens.ts';
import { printPattern } from '../../../src/plan/routines/print-pattern.ts';
import { exampleNamed } from '../../support/fixtures.ts';
import { homes, patterns } from '../../support/random-plans.ts';

const myra = exampleNamed('myra-4');
const renamed = (plan, names) => ({
  ...plan,
  rooms: plan.rooms.map((room, at) => ({ ...room, name: names[at] ?? room.name })),
});
const tidied = (text) => printPattern(parsePattern(myra, text), namesOf(myra));

test.each([
  ['bedroom,(KITCHEN ->  Bedroom)+', 'Bedroom, (Kitchen, Bedroom)+'],
  ['any room*, Front   yard | Lounge / dining?', 'any*, Front yard | Lounge / dining?'],
  ['any except (Pool|Study){ 2, }', '(any except (Pool | Study)){2,}'],
  ['“Pool” via Backyard-Pool opening', 'Pool via Backyard–Pool opening'],
])('%s reads as %s', (typed, printed) => expect(tidied(typed)).toBe(printed));

test.each([
  ['Bedroom, Kitchn', 'Kitchn', 'There is no room called "Kitchn". Did you mean "Kitchen"?'],
  ['Bedroom, (Kitchen', '(', 'This ( is never closed.'],
  ['Bedroom)', ')', 'This ) closes nothing.'],
  ['Bedroom,', '', 'The name of a room is missing here.'],
  ['Bedroom+ Kitchen', 'Kitchen', 'A comma is missing before this.'],
  ['any{5,2}', '{5,2}', 'The smaller number of a count comes first.'],
  ['any{9999}', '{9999}', 'A count can be at most 1000.'],
  ['Pool via Gate', 'Gate', 'There is no door called "Gate".'],
  ['"Pool', '"', 'This " is never closed.'],
  ['('.repeat(5000), '(', 'A pattern can be nested at most 50 deep.'],
])('the error points at the fault (%#)', (text, fault, message) => {
  const pointsAtFault = expect.toSatisfy(({ start, end }) => text.slice(start, end) === fault);
  expect(() => tidied(text)).toThrow(expect.objectContaining({ message, span: pointsAtFault }));
});

test('renaming a room rewrites the text', () => {
  const pattern = parsePattern(myra, 'any*, Study');
  expect(printPattern(pattern, namesOf(renamed(myra, ['書斎 (2F)'])))).toBe('any*, "書斎 (2F)"');
});

test('a printed pattern reads back the same, whatever the rooms are called', () => {
  const awkward = fc.constantFrom(
    'any',
    'room',
    'Via Roma',
    'a, b',
    'say "hi"',
    '“x”',
    'A->B',
    '{1}',
    'غرفة',
    'Outside',
    '',
  );
  const names = fc.array(fc.oneof(awkward, fc.string({ unit: 'grapheme' })), { minLength: 4, maxLength: 4 });
  const law = (home, roomNames, pattern) => {
    const plan = renamed(home, roomNames);
    expect(parsePattern(plan, printPattern(pattern, namesOf(plan)))).toEqual(pattern);
  };
  fc.assert(fc.property(homes, names, patterns, law), { seed: 5, numRuns: 400 });
});

test('any text gives a pattern or an error that points inside it', () => {
  const piece = fc.constantFrom('Pool', 'any', 'except', 'via', 'room', ...'(),|*+?{}"“” 12', '->');
  const law = (pieces) => {
    const text = pieces.join('');
    try {
      expect(tidied(tidied(text))).toBe(tidied(text));
    } catch (error) {
      expect(error).toBeInstanceOf(PatternError);
      expect(error.span.end).toBeLessThanOrEqual(text.length);
    }
  };
  fc.assert(fc.property(fc.array(piece), law), { seed: 6, numRuns: 3000 });
});

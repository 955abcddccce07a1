import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parsePattern } from '../../../src/plan/routines/parse-pattern.ts';
import { itineraryOf } from '../../../src/sensing/itinerary.ts';
import { follows, walkBy, walksUpTo } from '../../support/direct-reading.ts';
import { exampleNamed } from '../../support/fixtures.ts';
import { conditions, homes, SIMPLE_CONDITIONS } from '../../support/random-plans.ts';

function accepts({ start, accepting, transitions }, walk) {
  let state = start;
  for (const { id } of walk) {
    const own = transitions.filter(({ from }) => from === state);
    state = (own.find(({ on }) => on !== 'else' && on.includes(id)) ?? own.find(({ on }) => on === 'else'))?.to;
  }
  return accepting.includes(state);
}

const longWalks = fc.array(fc.array(fc.nat(20), { minLength: 4, maxLength: 10 }), { minLength: 20, maxLength: 20 });

describe.each(['plain', 'wide', 'narrow'])(
  'read %s, a routine accepts just the walks that its sentence describes',
  (breadth) => {
    test.each([...Object.entries(SIMPLE_CONDITIONS), ['and, or, not and references', conditions]])(
      '%s',
      (_, arbitrary) => {
        const verdicts = new Set();
        const law = (plan, condition, choices) => {
          const itinerary = itineraryOf(plan, condition, 'it', breadth);
          for (const walk of [...walksUpTo(plan, 3), ...choices.map((choice) => walkBy(plan, choice))]) {
            verdicts.add(follows(plan, condition, walk, breadth));
            expect(accepts(itinerary, walk), JSON.stringify(walk)).toBe(follows(plan, condition, walk, breadth));
          }
        };
        fc.assert(fc.property(homes, arbitrary, longWalks, law), { seed: 3, numRuns: 120 });
        expect(verdicts.size).toBe(2);
      },
    );
  },
);

const myra = exampleNamed('myra-4');
const statesOf = ({ start, transitions }) => new Set([start, ...transitions.map(({ to }) => to)]).size;

test('the automaton is minimal, however its routine is worded', () => {
  const enters = { kind: 'enters', places: ['pool'] };
  const roundabout = {
    kind: 'or',
    parts: [1, 2, 3].map((times) => ({ kind: 'enters-times', places: ['pool'], comparison: 'at-least', times })),
  };
  expect(itineraryOf(myra, roundabout, 'it')).toEqual(itineraryOf(myra, enters, 'it'));
  expect(statesOf(itineraryOf(myra, enters, 'it'))).toBe(2);
});

test('a routine that needs too many states is refused by name', () => {
  const pattern = parsePattern(myra, 'any*, Kitchen, any{20}');
  const plan = { ...myra, routines: [{ id: 'r', name: 'Long memory', condition: { kind: 'pattern', pattern } }] };
  expect(() => itineraryOf(plan, { kind: 'routine', routine: 'r' }, 'r')).toThrow(
    '“Long memory” is too intricate: it needs more than 20,000 states.',
  );
});

const chain = (length, last) =>
  Array.from({ length }, (_, at) => {
    const next = { kind: 'routine', routine: `r${at + 1}` };
    return { id: `r${at}`, name: `R${at}`, condition: at === length - 1 ? last : { kind: 'and', parts: [next, next] } };
  });

test.each([
  [chain(1, { kind: 'ends-in', places: ['gone'] }), '“R0” names a room that was deleted.'],
  [chain(1, { kind: 'uses-door', doors: [] }), '“R0” needs a door to be chosen.'],
  [chain(3, { kind: 'enters', places: [] }), '“R0” leans on “R2”, which needs a room to be chosen.'],
  [chain(2, { kind: 'routine', routine: 'r0' }), 'refers to itself'],
  [chain(5000, { kind: 'stays-put' }), '“R0” is nested more than 50 deep.'],
])('a faulty routine is refused with its cause (%#)', (routines, message) => {
  expect(() => itineraryOf({ ...myra, routines }, { kind: 'routine', routine: 'r0' }, 'it')).toThrow(message);
});

test('a routine that is referred to twice at each of many levels compiles', () => {
  const routines = chain(24, { kind: 'stays-put' });
  expect(itineraryOf({ ...myra, routines }, { kind: 'routine', routine: 'r0' }, 'it').accepting).toEqual(['q0']);
});

test('starting in a room is a visit to it', () => {
  const itinerary = itineraryOf(myra, { kind: 'visits-in-order', steps: [['bedroom'], ['study']] }, 'it');
  expect(accepts(itinerary, [{ id: 'bedroom-study:forth' }])).toBe(true);
});

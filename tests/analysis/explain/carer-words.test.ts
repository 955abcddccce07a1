import { expect, test } from 'vitest';
import { promiseOf, requestOf, statementOf } from '../../../src/analysis/explain/carer-words.ts';
import { nearestToAFall, privatePlaces, termsOf } from '../../../src/analysis/explain/overview.ts';
import { standingsOf, statedWishes } from '../../../src/analysis/standings.ts';
import { clockWithin } from '../../../src/plan/routines/clock.ts';
import { wishesOf } from '../../../src/plan/wishes.ts';
import { exampleNamed } from '../../support/fixtures.ts';
import { myra } from '../myra.ts';

const bungalow = exampleNamed('bungalow');
const not = (part) => ({ kind: 'not', part });
const inBed = { kind: 'ends-in', places: ['bed'] };
const entersHall = { kind: 'enters', places: ['hall'] };
const atNight = (which, part) => ({ kind: 'during', from: '23:00', to: '06:00', which, part });

const keeping = (plan, isKept = () => true) =>
  standingsOf(
    statedWishes(plan),
    wishesOf(plan).map(({ id }) => ({ id, holds: isKept(id), cautions: [] })),
  );

test.each([
  [inBed, 'is in Bed'],
  [not({ kind: 'ends-in', places: ['outside'] }), 'is not out'],
  [not({ kind: 'never-enters', places: ['hall'] }), 'has gone into Hall'],
  [not({ kind: 'and', parts: [inBed, entersHall] }), 'is not in Bed or has not gone into Hall'],
  [atNight('some', entersHall), 'has gone into Hall between 23:00 and 06:00 on any day'],
  [not(atNight('some', entersHall)), 'has not gone into Hall between 23:00 and 06:00 on any day'],
  [not(atNight('every', entersHall)), 'has not gone into Hall between 23:00 and 06:00 on at least one day'],
  [atNight('every', not(entersHall)), 'has not gone into Hall between 23:00 and 06:00 on any day'],
  [
    atNight('every', { kind: 'and', parts: [not(inBed), entersHall] }),
    '(is not in Bed and has gone into Hall) between 23:00 and 06:00 every day',
  ],
])('a rule is said of the resident: %#', (condition, words) => {
  expect(statementOf(bungalow, condition)).toBe(`Joan ${words}`);
});

test('every kind of wish is a whole sentence that holds its rule', () => {
  const up = { kind: 'and', parts: [not(inBed), clockWithin({ from: '23:00', to: '06:00' })] };
  const routines = [
    ...bungalow.routines,
    { id: 'up', name: 'Up', condition: up },
    { id: 'abed', name: 'A', condition: inBed },
  ];
  const more = [
    { when: 'lasts', routine: 'up', minutes: 30 },
    { when: 'still', places: ['hall', 'lounge'], minutes: 240, from: '08:00', to: '22:00' },
    { kind: 'recognise', routines: ['abed'] },
  ];
  expect([...wishesOf(bungalow), ...more].map((wish) => promiseOf({ ...bungalow, routines }, wish))).toEqual([
    'You cannot be sure that Joan has gone into Bathroom between 23:00 and 06:00 on any day',
    'Nobody can be sure that Joan has gone into Garden between 07:00 and 22:00 on any day',
    'You will be told at 10:00 if Joan has not moved about in Kitchen between 05:00 and 10:00',
    'You will be told each time Joan has opened Front door or Back door between 23:00 and 06:00, though at most once in ten minutes',
    'You will be told if Joan has been in Bathroom for 45 minutes',
    'You will be told if Joan has been out of Bed for 30 minutes, between 23:00 and 06:00',
    'You will be told if Joan has not moved about in Hall or Lounge for 4 hours, between 08:00 and 22:00',
    'You will know whether Joan is in Bed',
  ]);
});

test('a request promises nothing, and a broken one still has words', () => {
  expect(requestOf(myra(4), myra(4).requirements[2])).toBe(
    'Nobody is to be sure of “Midnight snack”: it is to look just like “Asleep”',
  );
  expect(requestOf({ ...bungalow, routines: [] }, bungalow.alerts[0])).toBe('An alert that needs mending');
});

test('only a place whose every visit is promised private from everyone is shaded', () => {
  expect(privatePlaces(bungalow, keeping(bungalow))).toEqual([
    { place: 'garden', hours: { from: '07:00', to: '22:00' } },
  ]);
  expect(
    privatePlaces(
      bungalow,
      keeping(bungalow, (id) => id !== 'need-garden'),
    ),
  ).toEqual([]);
  expect(privatePlaces(myra(4), keeping(myra(4)))).toEqual([]);
});

test('only an alert that is kept comes near to telling of a fall', () => {
  const nearest = (isKept) => nearestToAFall(bungalow, termsOf(bungalow, keeping(bungalow, isKept)));
  expect(nearest((id) => id !== 'alert-breakfast')).toContain(
    'is an alert if Joan has been in Bathroom for 45 minutes. ',
  );
  expect(nearest((id) => id === 'alert-night-door')).toContain('Nothing here comes near');
});

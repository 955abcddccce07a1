import { expect, test } from 'vitest';
import { nameProvisos, rulesOf } from '../../src/analysis/provisos.ts';
import { statedWishes } from '../../src/analysis/standings.ts';
import { STARTERS } from '../../src/plan/edits/starters.ts';
import { exampleNamed } from '../support/fixtures.ts';
import { after } from '../support/homes.ts';
import { asking, myra } from './myra.ts';

const KITCHEN = { kind: 'enters', places: ['kitchen'] };

function provisosFor(name, { kind = 'recognise', room = 'Kitchen' } = {}) {
  const plan = after(asking(kind, KITCHEN), ({ routines, rooms }) => {
    routines[0].name = name;
    rooms.find(({ id }) => id === 'kitchen').name = room;
  });
  return nameProvisos(plan, plan.requirements[0]);
}

test.each([
  ['Not up by 10', 'the time'],
  ['Up before ten', 'the time'],
  ['Out 23:00–06:00', 'the time'],
  ['Kitchen, 9am', 'the time'],
  ['Wanders at NIGHT', 'the time'],
  ['In the bathroom for 45 minutes', 'how long it lasts'],
  ['Away 2h', 'how long it lasts'],
  ['Too long on the stairs', 'how long it lasts'],
  ['Has fallen', 'a fall'],
  ['Is OK', 'wellbeing'],
  ['Took her pills', 'medicine'],
  ['No breakfast by 9', 'the time or eating'],
])('a must-know named "%s" gets a warning about %s', (name, subject) => {
  const message = `“${name}” promises more than its rule, which says nothing of ${subject}.`;
  expect(provisosFor(name)).toEqual([{ kind: 'name', isGrave: true, message }]);
});

test.each(['Kitchen visit', 'At least 3 times', 'In Room 10', 'Skates', 'Along the hall', 'In the breakfast room'])(
  '"%s" claims nothing',
  (name) => expect(provisosFor(name)).toEqual([]),
);

test('a place’s own name claims nothing, unless it is used for what happens there', () => {
  expect(provisosFor('Has been to Medicines', { room: 'Medicines' })).toEqual([]);
  expect(provisosFor('Took medicines', { room: 'Medicines' })).toMatchObject([{ isGrave: true }]);
});

test('a secret’s name, and a meal, get a quiet line', () => {
  expect(provisosFor('Up at 3am', { kind: 'never-certain' })).toMatchObject([{ isGrave: false }]);
  expect(provisosFor('Had a meal')).toEqual([
    { kind: 'name', isGrave: false, message: 'Only the rule is proved. It says nothing of eating.' },
  ]);
});

test('a requirement’s own name is read too', () => {
  const plan = asking('recognise', KITCHEN);
  expect(nameProvisos(plan, { ...plan.requirements[0], name: 'Tell me if she falls' })).toMatchObject([
    { isGrave: true },
  ]);
});

test('a rule comes with those that it leans on', () => {
  const plan = asking('recognise', { kind: 'not', part: { kind: 'routine', routine: 'r1' } }, KITCHEN);
  expect(rulesOf(plan, ['r0']).map(({ rule }) => rule)).toEqual(['Does not follow B', 'Enters Kitchen']);
});

test('Myra’s names get no warning, and one quiet line at most for each wish', () => {
  expect(statedWishes(myra(4)).map(({ provisos }) => provisos.map(({ isGrave }) => isGrave))).toEqual([
    [],
    [false],
    [false],
  ]);
});

test('the ready-made wishes and the other examples claim no more than their rules', () => {
  const started = after(exampleNamed('flat'), (draft) => STARTERS.map((starter) => starter.add(draft, ['kitchen'])));
  const plans = [started, exampleNamed('two-storey'), exampleNamed('care-home')];
  expect(plans.flatMap(statedWishes).flatMap(({ provisos }) => provisos)).toEqual([]);
});

import { expect, test } from 'vitest';
import { leaningsOf } from '../../src/analysis/leanings.ts';
import { nameProvisos, rulesOf } from '../../src/analysis/provisos.ts';
import { standingsOf, statedWishes } from '../../src/analysis/standings.ts';
import { exampleNamed, shopCase } from '../support/fixtures.ts';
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

test('the other examples claim no more than their rules', () => {
  const plans = [exampleNamed('two-storey'), exampleNamed('care-home')];
  const provisos = plans.flatMap(statedWishes).flatMap((wish) => wish.provisos);
  expect(provisos.filter(({ kind }) => kind === 'name')).toEqual([]);
});

const bungalow = shopCase('bungalow');
const messagesOf = (wish) => wish.provisos.map(({ message }) => message);

test.each([
  ['lasts', 'Too long in the bathroom', null],
  ['lasts', '45 minutes in the bathroom', null],
  ['lasts', '2 hours in the bathroom', 'says 2 hours, but its rule does not'],
  ['lasts', 'In the bathroom at night', 'nothing of the time'],
  ['lasts', 'A fall in the bathroom', 'nothing of a fall'],
  ['not-by', 'No movement by 10:00', null],
  ['not-by', 'Not up by 9am', 'says 9am, but its rule does not'],
  ['not-by', 'Not up for hours', 'nothing of how long it lasts'],
  ['happens', 'Door after 11:00', null],
])('a %s alert named "%s"', (when, name, warning) => {
  const alerts = [{ ...bungalow.alerts.find((alert) => alert.when === when), name }];
  const [{ provisos }] = statedWishes({ ...bungalow, requirements: [], alerts });
  expect(provisos).toMatchObject(warning ? [{ isGrave: true, message: expect.stringContaining(warning) }] : []);
});

test('a secret from the carer says what it gives up, and how long it runs', () => {
  const hub = 'Kept from the carer only. Whoever can log in to the hub can know more.';
  expect(messagesOf(statedWishes(bungalow)[0])).toEqual([
    hub,
    'The promise runs until “Alert if the resident is in Bathroom for 45 minutes” is raised.',
  ]);
  expect(messagesOf(statedWishes({ ...bungalow, alerts: [] })[0])).toEqual([hub]);
});

test('a secret that leans on the hub’s hours says so, and one on a timer plug does not', async () => {
  const garden = async (plan, selection) =>
    standingsOf(statedWishes(plan), [], await leaningsOf(plan, selection, {})).get('need-garden').provisos;
  const both = ['front-contact', 'back-contact'];
  expect(await garden(bungalow, both)).toMatchObject([
    { isGrave: false, message: expect.stringContaining('from everyone who cannot log in to the hub') },
  ]);
  const sensors = bungalow.sensors.map((it) => (it.hours ? { ...it, hours: { ...it.hours, keptBy: 'power' } } : it));
  expect(await garden({ ...bungalow, sensors }, both)).toEqual([]);
  expect(await garden(bungalow, ['front-contact'])).toEqual([]);
});

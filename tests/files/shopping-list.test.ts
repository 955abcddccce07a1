import { expect, test } from 'vitest';
import { standingsOf, statedWishes } from '../../src/analysis/standings.ts';
import { writeCsv } from '../../src/files/csv.ts';
import { shoppingCsv, shoppingList } from '../../src/files/shopping-list.ts';
import { exampleNamed, idealHome } from '../support/fixtures.ts';
import { after, terrace } from '../support/homes.ts';

const listFor = (plan, selection = [], reasons = [], standings = new Map()) =>
  shoppingList(plan, { selection, by: 'solver' }, reasons, standings);

test('the list says what, where, why and how much, and what is left to buy', () => {
  const flat = idealHome('flat');
  const plan = { ...flat, sensors: flat.sensors.map((it) => (it.id === 'kitchen' ? { ...it, use: 'always' } : it)) };
  const list = listFor(plan, ['kitchen', 'outside-hall-beam'], [{ sensor: 'kitchen', text: 'already installed' }]);
  expect(shoppingCsv(list, 'EUR').split('\r\n')).toEqual([
    '\uFEFFWhat,Where,Why,Price (EUR)',
    'Ideal occupancy sensor,Kitchen,Already installed,39.9',
    'Ideal beam,Front door,,17.5',
    'Total,,,57.4',
    'Still to buy,,,17.5',
    'Note,,Discreet’s best set.,',
    expect.stringContaining('never detect a fall'),
    '',
  ]);
});

test('names stay text in a spreadsheet', () => {
  expect(writeCsv([['=SUM(A1)', ' @x', 'a,"b"', 'c;=1', -2]])).toBe(`\uFEFF'=SUM(A1),' @x,"a,""b""","c;=1",-2\r\n`);
});

test('the list carries what must not be fitted, and what is not promised', () => {
  const plan = after(exampleNamed('myra-4'), ({ requirements }) => Object.assign(requirements[0], { enabled: false }));
  const standings = standingsOf(statedWishes(plan), [
    { id: 'know-dinner', holds: true, cautions: [{ kind: 'no-walk', message: 'No walk follows it.' }] },
    { id: 'hide-snack', holds: true, cautions: [] },
  ]);
  const csv = shoppingCsv(listFor(plan, [], [{ sensor: 'kitchen', kind: 'reveals', text: '' }], standings), 'EUR');
  expect(csv).toMatch(/take out any that is there: Kitchen.*It was switched off.*Not promised: Tell Dinner/s);
  expect(csv).toMatch(/Promised: Midnight snack must.*“Midnight snack” means: Goes Bedroom → Kitchen.*Only the rules/);
});

test('the list warns of a door that has lost its wall, and of a room that cannot be reached', () => {
  const plan = after(terrace(), (draft) => {
    draft.doors.pop();
    draft.doors[0].at.x = 2;
  });
  expect(listFor(plan).warnings).toEqual([
    'The answer counts ways through that do not fit the drawing: Hall–Kitchen door.',
    'Den cannot be reached from the start. A missing door can make a promise false.',
  ]);
});

test('floors that a file leaves unnamed, or names alike, are still told apart', () => {
  const whereWith = (name) => {
    const plan = after(exampleNamed('two-storey'), ({ floors }) =>
      floors.map((floor) => Object.assign(floor, { name })),
    );
    const { items } = listFor(
      plan,
      plan.sensors.map(({ id }) => id),
    );
    return new Set(items.flatMap(({ where }) => /\((.*)\)$/.exec(where)?.[1] ?? []));
  };
  expect(whereWith('')).toEqual(new Set(['Floor 1', 'Floor 2']));
  expect(whereWith('Level')).toEqual(new Set(['Level', 'Level 2']));
});

test('an installer is told the device, its settings and the household’s habits', () => {
  const bungalow = exampleNamed('bungalow');
  const adjustable = { device: 'sonoff-snzb-03p', clearsAfter: 5, glimpses: ['hall'] };
  const sensors = bungalow.sensors.map((one) => (one.id === 'kitchen-motion' ? { ...one, ...adjustable } : one));
  const list = listFor({ ...bungalow, sensors }, ['kitchen-motion', 'bathroom-presence', 'front-contact']);
  expect(list.items.map(({ what, setting }) => [what, setting])).toEqual([
    ['Presence radar', expect.stringMatching(/15 seconds.*every way into Bathroom, and nothing beyond\.$/)],
    [expect.stringContaining('SNZB-03P'), expect.stringMatching(/^Set .* to 5 seconds.*beyond but Hall.*pet/)],
    ['Door contact', 'On only from 22:30 to 06:30, by the hub.'],
  ]);
  expect(shoppingCsv(list, 'GBP')).toMatch(
    /Price \(GBP\),Setting\r\n.*Keep Front door shut.*Keep pets out of Bathroom/s,
  );
});

import { expect, test } from 'vitest';
import { writeCsv } from '../../src/files/csv.ts';
import { shoppingCsv, shoppingList } from '../../src/files/shopping-list.ts';
import { exampleNamed } from '../support/fixtures.ts';

test('the list says what, where, why and how much, and what is left to buy', () => {
  const flat = exampleNamed('flat');
  const plan = { ...flat, sensors: flat.sensors.map((it) => (it.id === 'kitchen' ? { ...it, use: 'always' } : it)) };
  const list = shoppingList(
    plan,
    ['kitchen', 'outside-hall-beam'],
    [{ sensor: 'kitchen', text: 'already installed' }],
    [],
  );
  expect(shoppingCsv(list, 'EUR').split('\r\n')).toEqual([
    '\uFEFFWhat,Where,Why,Price (EUR)',
    'Occupancy sensor,Kitchen,Already installed,39.9',
    'Beam,Front door,,17.5',
    'Total,,,57.4',
    'Still to buy,,,17.5',
    '',
  ]);
});

test('names stay text in a spreadsheet', () => {
  expect(writeCsv([['=SUM(A1)', ' @x', 'a,"b"', 'c;=1', -2]])).toBe(`\uFEFF'=SUM(A1),' @x,"a,""b""","c;=1",-2\r\n`);
});

test('the list carries what must not be fitted, and what is not promised', () => {
  const caution = { requirement: 'know-dinner', message: 'No walk follows it.' };
  const list = shoppingList(exampleNamed('myra-4'), [], [{ sensor: 'kitchen', kind: 'reveals', text: '' }], [caution]);
  expect(shoppingCsv(list, 'EUR')).toMatch(/take out any that is there: Kitchen.*Not promised: Tell Dinner/s);
});

import { expect, test } from 'vitest';
import { calibrateBackground, setBackground, straightenBackground } from '../../src/plan/edits/backgrounds.ts';
import { outlineOfBackground } from '../../src/plan/geometry/boxes.ts';
import { emptyPlan } from '../../src/plan/plan.ts';
import { parseDegrees } from '../../src/text/numbers.ts';
import { after, at } from '../support/homes.ts';

const floors = [...emptyPlan().floors, { id: 'first', name: 'First floor' }];
const laid = after({ ...emptyPlan(), floors }, (plan) => setBackground(plan, 'ground', 'scan', 2));
const cornersOf = (plan) => outlineOfBackground(plan.floors[0].background);
const near = ({ x, y }) => ({ x: expect.closeTo(x, 3), y: expect.closeTo(y, 3) });

test('a known length scales the picture about the start of its line', () => {
  const [a, b] = cornersOf(laid);
  const scaled = after(laid, (plan) => calibrateBackground(plan, 'ground', { a, b }, 21));
  expect(cornersOf(scaled).slice(0, 3)).toEqual([a, at(a.x + 21, a.y), at(a.x + 21, a.y + 10.5)].map(near));
});

test('a length in the wrong unit is refused', () => {
  const line = { a: at(0, 0), b: at(3, 0) };
  expect(() => after(laid, (plan) => calibrateBackground(plan, 'ground', line, 3500))).toThrow('huge');
  expect(() => after(laid, (plan) => calibrateBackground(plan, 'ground', line, 0))).toThrow('tiny');
});

test('a crooked scan is straightened by the least turn', () => {
  const crooked = after(laid, (plan) => Object.assign(plan.floors[0].background, { rotation: 7 }));
  const [, a, b] = cornersOf(crooked);
  const straight = after(crooked, (plan) => straightenBackground(plan, 'ground', { a, b }));
  expect(cornersOf(straight).slice(1, 3)).toEqual([a, at(a.x, a.y + 7)].map(near));
});

test('only a page of the same shape takes its scale from another floor', () => {
  const scaled = after(laid, (plan) => calibrateBackground(plan, 'ground', { a: at(0, 0), b: at(1, 0) }, 2));
  const widthWith = (aspect) =>
    after(scaled, (plan) => setBackground(plan, 'first', 'next', aspect)).floors[1].background.width;
  expect([widthWith(2), widthWith(1.5)]).toEqual([28, 14]);
});

test('angles are read as people type them', () => {
  expect(['90', '−2,5°', ' 0 '].map(parseDegrees)).toEqual([90, -2.5, 0]);
  expect(() => parseDegrees('left')).toThrow('Type an angle');
});

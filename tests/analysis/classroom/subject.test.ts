import { expect, test } from 'vitest';
import { outlineOf } from '../../../src/analysis/classroom/subject.ts';
import { movesOf, placesOf } from '../../../src/plan/moves.ts';
import { exampleNamed } from '../../support/fixtures.ts';

test('a plan with shop sensors and times is shown with one edge for each move, and says what that leaves out', () => {
  const plan = exampleNamed('bungalow');
  const { places, edges, simplified } = outlineOf(plan, {});
  expect([[...places.keys()], [...edges.keys()]]).toEqual([placesOf(plan), movesOf(plan).map(({ id }) => id)]);
  expect(simplified).toEqual(expect.arrayContaining(['the weaknesses of sensors from a shop', 'alerts']));
  expect(outlineOf(exampleNamed('myra-4'), {}).simplified).toEqual([]);
});

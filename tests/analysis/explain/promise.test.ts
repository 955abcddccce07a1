import { expect, test } from 'vitest';
import { explainPromise } from '../../../src/analysis/explain/promise.ts';
import { asking, myra, roomsOf, STAGE_4, withGoal } from '../myra.ts';

const routesOf = ({ walks }) => walks.map(({ walk }) => roomsOf(walk));

test('the snack is shown beside its cover story, with what breaks it and what it does not cover', async () => {
  const { scenes, breakers, visits } = await explainPromise(myra(4), 'hide-snack', STAGE_4, {});
  expect(scenes.map(routesOf)).toEqual([[['kitchen', 'bedroom'], []]]);
  expect(breakers.map(({ sensor }) => sensor)).toEqual(['kitchen', 'bedroom']);
  expect(visits.map(({ place }) => place).sort()).toEqual(['bedroom', 'kitchen']);
  expect(roomsOf(visits.find(({ place }) => place === 'kitchen').giveaway)).toEqual(['kitchen', 'lounge']);
});

test('a must-know is shown with the report that tells its walks apart', async () => {
  const { scenes, breakers, impostors } = await explainPromise(myra(4), 'know-dinner', STAGE_4, {});
  expect(scenes).toMatchObject([{ difference: 0, walks: [{ name: 'Dinner' }, { name: 'Something else' }] }]);
  expect(breakers.map(({ sensor }) => sensor)).toEqual(['lounge', 'backyard', 'front-yard']);
  expect(impostors).toEqual([]);
});

test('telling a pool visit from staying put lets other walks pass for one', async () => {
  const plan = asking('tell-apart', { kind: 'enters', places: ['pool'] }, { kind: 'stays-put' });
  const { impostors } = await explainPromise(plan, 'wish', ['bedroom'], {});
  expect(impostors.map(({ routine }) => routine)).toEqual(['r0']);
  const [visit, other] = routesOf(impostors[0].scene);
  expect(visit).toContain('pool');
  expect(other).not.toContain('pool');
});

test('with a spare, taking any sensor of the best set away breaks the promise', async () => {
  const best = ['study', 'kitchen', 'bedroom', 'bathroom'];
  const { breakers } = await explainPromise(withGoal(myra(1), { spares: 1 }), 'know-crossword', best, {});
  expect(breakers.map(({ sensor }) => sensor)).toEqual(best);
});

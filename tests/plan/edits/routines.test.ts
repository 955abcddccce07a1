import { expect, test } from 'vitest';
import { answerPlan } from '../../../src/analysis/answer-plan.ts';
import { addRequirement, excludeOverlap, keepPrivate } from '../../../src/plan/edits/requirements.ts';
import { setCondition } from '../../../src/plan/edits/routines.ts';
import { STARTERS } from '../../../src/plan/edits/starters.ts';
import { describeCondition } from '../../../src/plan/routines/sentences.ts';
import { exampleNamed } from '../../support/fixtures.ts';
import { after } from '../../support/homes.ts';

const myra = exampleNamed('myra-4');

test('a cycle of routines is refused', () => {
  const leaning = after(myra, (plan) => setCondition(plan, 'dinner', { kind: 'routine', routine: 'snack' }));
  expect(() => after(leaning, (plan) => setCondition(plan, 'snack', { kind: 'routine', routine: 'dinner' }))).toThrow(
    '“Midnight snack” cannot refer to “Dinner”',
  );
});

test('"A but not B" mends two routines that share a walk', async () => {
  const sharing = after({ ...myra, requirements: [] }, (plan) =>
    addRequirement(plan, 'tell-apart', ['dinner', 'pool-visit']),
  );
  expect(await answerPlan(sharing, {})).toMatchObject({ status: 'infeasible', cautions: [{ kind: 'shared-walk' }] });
  const mended = after(sharing, (plan) => excludeOverlap(plan, plan.requirements[0].id, 'dinner', 'pool-visit'));
  expect(await answerPlan(mended, {})).toEqual({ status: 'optimal', selection: ['pool'], cautions: [] });
});

test.each([
  ['Has been to a living area', ['Enters Living room or Kitchen']],
  ['Out of bed', ['Does not end in Bed']],
  ['Left and not back', ['Enters Outside, and ends in Outside']],
  ['Three or more bathroom visits', ['Enters Bathroom at least 3 times']],
  ['Has been to the kitchen', ['Enters Kitchen']],
  ['Keep a room private', ['Ends in Hall', 'Enters Hall']],
])('the starter "%s" makes a requirement that can be met', async (name, sentences) => {
  const starter = STARTERS.find((it) => it.name === name);
  const bare = { ...exampleNamed('flat'), routines: [], requirements: [] };
  const plan = after(bare, (draft) => starter.add(draft, starter.isPrivate ? ['hall'] : starter.suggest(bare)));
  expect(plan.routines.map(({ condition }) => describeCondition(plan, condition))).toEqual(sentences);
  expect(await answerPlan(plan, {})).toMatchObject({ status: 'optimal', cautions: [] });
});

test('a negated group is worded without ambiguity', () => {
  const either = { kind: 'or', parts: [{ kind: 'stays-put' }, { kind: 'ends-in', places: ['study'] }] };
  const part = { kind: 'and', parts: [{ kind: 'enters', places: ['pool', 'kitchen'] }, either] };
  expect(describeCondition(myra, { kind: 'not', part })).toBe(
    'Never enters Pool or Kitchen, or (does not stay put, and does not end in Study)',
  );
});

test('staying put says that it allows getting out of bed', () => {
  expect(describeCondition(exampleNamed('flat'), { kind: 'stays-put' })).toBe(
    'Stays put (moves within Bedroom do not count)',
  );
});

test('keeping the start room private speaks of coming back, since the start is known', () => {
  const { routines } = after({ ...myra, routines: [], requirements: [] }, (plan) =>
    keepPrivate(plan, ['bedroom', 'bathroom']),
  );
  expect(routines.map(({ name }) => name)).toEqual([
    'In Bedroom',
    'Has come back to Bedroom',
    'In Bathroom',
    'Has been to Bathroom',
  ]);
});

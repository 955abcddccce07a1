import { expect, test } from 'vitest';
import { answerPlan } from '../../../src/analysis/answer-plan.ts';
import { addRequirement, excludeOverlap, keepPrivate } from '../../../src/plan/edits/requirements.ts';
import { setCondition } from '../../../src/plan/edits/routines.ts';
import { clockWithin } from '../../../src/plan/routines/clock.ts';
import { describeCondition } from '../../../src/plan/routines/sentences.ts';
import { exampleNamed, idealHome } from '../../support/fixtures.ts';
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

const night = (which, part) => ({ kind: 'during', from: '23:00', to: '06:00', which, part });
const pool = { kind: 'enters', places: ['pool'] };

test.each([
  [night('latest', pool), 'Enters Pool between 23:00 and 06:00 (counted afresh each day)'],
  [night('some', pool), 'Enters Pool between 23:00 and 06:00, on any day'],
  [{ kind: 'not', part: night('some', pool) }, 'Never enters Pool between 23:00 and 06:00, every day so far'],
  [{ kind: 'not', part: night('every', pool) }, 'Never enters Pool between 23:00 and 06:00, on at least one day'],
  [{ ...night('every', pool), to: '23:00' }, 'Enters Pool in the 24 hours from 23:00, every day'],
  [clockWithin({ from: '23:00', to: '06:00' }), 'It is now between 23:00 and 06:00'],
])('a window in words: %#', (condition, words) => {
  expect(describeCondition(myra, condition)).toBe(words);
});

test('windows count towards how deep a routine is nested', () => {
  const deep = Array.from({ length: 50 }).reduce((part) => night('some', part), pool);
  expect(() => after(myra, (plan) => setCondition(plan, 'dinner', deep))).toThrow('at most 50 deep');
});

test('a negated group is worded without ambiguity', () => {
  const either = { kind: 'or', parts: [{ kind: 'stays-put' }, { kind: 'ends-in', places: ['study'] }] };
  const part = { kind: 'and', parts: [{ kind: 'enters', places: ['pool', 'kitchen'] }, either] };
  expect(describeCondition(myra, { kind: 'not', part })).toBe(
    'Never enters Pool or Kitchen, or (does not stay put, and is not in Study)',
  );
});

test('staying put says that it allows getting out of bed', () => {
  expect(describeCondition(idealHome('flat'), { kind: 'stays-put' })).toBe(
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

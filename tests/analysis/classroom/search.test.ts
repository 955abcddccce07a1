import fc from 'fast-check';
import { expect, test } from 'vitest';
import { learnFrame, paperFrame, rulesOut } from '../../../src/analysis/classroom/frames.ts';
import { latticeOf } from '../../../src/analysis/classroom/lattice.ts';
import { outlineOf } from '../../../src/analysis/classroom/subject.ts';
import { afresh, traceLearn, tracePaper } from '../../../src/analysis/classroom/traces.ts';
import { paper } from '../../../src/solver/paper.ts';
import { problems, runs } from '../../solver/arbitraries.ts';
import { holds } from '../../solver/brute-force.ts';
import { problemNamed } from '../../support/fixtures.ts';
import { gridProblem } from '../../support/generators.ts';
import { myra, STAGE_4, withGoal, withSensor } from '../myra.ts';

test('a given sensor is observed in the searches, and is in no set', async () => {
  const problem = problemNamed('myra-1');
  const sensors = problem.sensors.map((sensor) => (sensor.id === 'study' ? { ...sensor, use: 'given' } : sensor));
  expect((await tracePaper({ ...problem, sensors }, false, false, {})).result).toMatchObject({
    status: 'optimal',
    selection: [],
  });
});

test('the lattice is coloured as brute force would, and a clause rules out only sets that fail', async () => {
  const law = async (problem) => {
    const { subsets } = await latticeOf(problem, {});
    const { steps } = await traceLearn(problem, {});
    const { clauses } = learnFrame(steps, steps.length);
    for (const subset of subsets) {
      const failed = problem.constraints.filter((constraint) => !holds(problem, constraint, subset.selection));
      for (const kind of ['discriminate', 'conflate'])
        expect(subset[kind]).toBe(failed.find((constraint) => constraint.kind === kind)?.id ?? null);
      for (const clause of clauses.filter((one) => rulesOut(one, subset.selection)))
        expect(failed.map(({ id }) => id)).toContain(clause.constraint);
    }
  };
  await fc.assert(fc.asyncProperty(problems(), law), runs(30));
});

test('too many sensors make no lattice', async () => {
  expect((await latticeOf(gridProblem(6, 6), {})).subsets).toBeNull();
});

test('the frames of Algorithm 1 show the constraint that is checked next, and count as the solver does', async () => {
  const plan = myra(4);
  const outline = outlineOf(plan, {});
  const { steps, result } = await tracePaper(plan, true, true, {});
  steps.forEach((step, at) => {
    if (step.kind !== 'check') return;
    const { order, checked } = paperFrame(outline, steps, at);
    expect(order[checked.size].constraint).toBe(step.constraint);
  });
  const prepared = afresh(plan, {});
  await paper(prepared, { cache: true, adaptive: true });
  const { best, checks, cacheHits } = paperFrame(outline, steps, steps.length);
  expect([best, result.selection]).toEqual([STAGE_4, STAGE_4]);
  expect(prepared.stats).toMatchObject({ checks, automata: 2 * checks - cacheHits });
});

test('a long search is cut short and claims no result', async () => {
  expect((await tracePaper(gridProblem(8, 8), true, false, {})).result).toBeNull();
});

test('prices and spares are left out and named, and a broken requirement stops the search', async () => {
  const priced = withGoal(withSensor(myra(4), 'pool', { price: 9 }), { prefer: 'cheapest', spares: 1 });
  expect(outlineOf(priced, {}).ignored).toEqual(['prices', 'spares']);
  expect((await tracePaper(priced, false, false, {})).result.selection).toEqual(STAGE_4);
  await expect(traceLearn(myra(4, { routines: [] }), {})).rejects.toThrow('is broken');
});

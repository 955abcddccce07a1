import fc from 'fast-check';
import { expect, test } from 'vitest';
import { learn } from '../../src/solver/learn/learn.ts';
import { beyondThePaper, paper } from '../../src/solver/paper.ts';
import { prepare } from '../../src/solver/prepared.ts';
import { problemNamed } from '../support/fixtures.ts';
import { buildingProblem, gridProblem, hittingSetProblem } from '../support/generators.ts';
import { demands, problems, runs } from './arbitraries.ts';
import { bestSelections } from './brute-force.ts';

const VARIANTS = [{}, { cache: true }, { adaptive: true }, { cache: true, adaptive: true }];

async function watch(problem, options) {
  const steps = [];
  const prepared = prepare(problem);
  const result = await paper(prepared, { ...options, onStep: (step) => steps.push(step) });
  return { result, steps, stats: prepared.stats };
}

test('all four variants agree with learn and with brute force', async () => {
  const law = async (problem, { maxSensors }) => {
    const best = bestSelections(problem, { maxSensors });
    const learned = await learn(prepare(problem), { maxSensors });
    for (const variant of VARIANTS) {
      const { status, cost, selection } = await paper(prepare(problem), { ...variant, maxSensors });
      expect([status, cost]).toEqual([learned.status, best[0]?.length]);
      if (selection) expect(best).toContainEqual(selection);
    }
  };
  await fc.assert(fc.asyncProperty(problems({ priced: false }), demands, law), runs(300));
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])('it agrees with learn on small building %i', async (seed) => {
  const building = buildingProblem(6, seed);
  const problem = { ...building, sensors: building.sensors.map((sensor) => ({ ...sensor, cost: 1 })) };
  const [slow, quick] = [await paper(prepare(problem), { adaptive: true }), await learn(prepare(problem))];
  expect([slow.status, slow.cost]).toEqual([quick.status, quick.cost]);
});

test.each(VARIANTS)('sizes that fail only on conflation do not end the search: %o', async (variant) => {
  const problem = hittingSetProblem([1, 1, 1], [[2], [0, 1]]);
  problem.constraints[1].kind = 'conflate';
  const { result, steps } = await watch(problem, variant);
  expect(result).toEqual({ status: 'optimal', selection: ['s2'], cost: 1 });
  expect([await learn(prepare(problem)), bestSelections(problem)]).toEqual([result, [['s2']]]);
  expect(steps.filter(({ kind }) => kind === 'best')).toHaveLength(1);
  expect(steps.at(-1)).toEqual({ kind: 'exhausted', size: 0 });
});

test('the 6×5 grid takes three columns, and each optimisation saves work', async () => {
  const runs = await Promise.all(VARIANTS.map((variant) => watch(problemNamed('grid-6x5'), variant)));
  const [baseline, cached, adaptive] = runs.map(({ stats }) => stats);
  for (const { result } of runs) expect(result.selection.map((sensor) => sensor[0])).toEqual(['c', 'c', 'c']);
  expect(adaptive.checks).toBeLessThan(baseline.checks / 4);
  expect([cached.checks, baseline.automata]).toEqual([baseline.checks, 2 * baseline.checks]);
  const hits = runs[1].steps.flatMap((step) => step.cached ?? []).filter(Boolean).length;
  expect(hits).toBeGreaterThan(0);
  expect(cached.automata).toBe(baseline.automata - hits);
});

test('weights reorder nothing until a set of that size has met every discrimination', async () => {
  const problem = problemNamed('grid-6x5');
  const discriminations = problem.constraints.filter(({ kind }) => kind === 'discriminate').map(({ id }) => id);
  const { steps } = await watch(problem, { adaptive: true });
  let [met, position] = [false, 0];
  for (const step of steps) {
    if (step.kind === 'size') met = false;
    if (step.kind === 'set') position = 0;
    if (step.kind === 'weights') expect(met).toBe(true);
    if (step.kind !== 'check' || met) continue;
    expect(step.constraint).toBe(discriminations[position++]);
    met = step.holds && position === discriminations.length;
  }
  expect(steps.some(({ kind }) => kind === 'weights')).toBe(true);
});

test('it stops at the time limit', async () => {
  expect(await paper(prepare(gridProblem(14, 14), { timeLimit: 0.05 }))).toMatchObject({ status: 'stopped' });
});

test('it names what the paper has no notion of', async () => {
  const priced = hittingSetProblem([1, 2], []);
  expect(beyondThePaper(hittingSetProblem([2, 2], []))).toBeNull();
  expect(beyondThePaper(hittingSetProblem([1], []), { spares: 1 })).toBe('spares');
  await expect(paper(prepare(priced))).rejects.toThrow('unequal costs');
});

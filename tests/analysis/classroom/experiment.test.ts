import { expect, test } from 'vitest';
import { runGrid, watchGrid } from '../../../src/analysis/classroom/experiment.ts';
import { gridPlan } from '../../../src/analysis/classroom/grid.ts';
import { latticeOf } from '../../../src/analysis/classroom/lattice.ts';
import { meanSaving, VARIANTS } from '../../../src/analysis/classroom/measurements.ts';
import { readPlan, writePlan } from '../../../src/files/plan-file.ts';
import { gridProblem } from '../../support/generators.ts';

const GRID = { rows: 4, columns: 3, seed: 1 };

test('the grid is an ordinary plan, which each seed fixes', () => {
  const plan = gridPlan(GRID);
  expect(readPlan(JSON.parse(writePlan(plan, new Map()))).plan).toEqual(plan);
  expect(gridPlan(GRID)).toEqual(plan);
  expect(gridPlan({ ...GRID, seed: 3 }).requirements).not.toEqual(plan.requirements);
});

test('it means the same as the grid written directly as a problem', async () => {
  const verdicts = async (source) =>
    (await latticeOf(source, {})).subsets.map(({ discriminate, conflate }) => [!discriminate, !conflate]);
  expect(await verdicts(gridPlan(GRID))).toEqual(await verdicts(gridProblem(4, 3, 1)));
});

test('every variant takes as few columns, and no run profits from an earlier one', async () => {
  const runs = [];
  for (const variant of Object.keys(VARIANTS)) runs.push(await runGrid(GRID, variant, {}));
  expect(new Set(runs.map(({ selection }) => selection.map((id) => id[0]).join('')))).toEqual(new Set(['cc']));
  expect((await runGrid(GRID, 'learn', {})).checks).toBe(runs.at(-1).checks);
  expect(meanSaving(runs, 'cache', 'checks')).toBe(0);
  expect(meanSaving(runs, 'adaptive', 'checks')).toBeGreaterThan(50);

  const stays = await watchGrid(GRID, 'adaptive', {});
  expect(stays.map(({ size }) => size)).toEqual([7, 6, 5, 4, 3, 2, 1]);
  expect(stays.reduce((sum, stay) => sum + stay.discriminate + stay.conflate, 0)).toBe(runs[2].checks);
});

test('a saving is the mean over grids, each against its own baseline', () => {
  const run = (rows, variant, ms) => ({ rows, columns: 3, variant, ms });
  const runs = [run(3, 'baseline', 10), run(3, 'cache', 5), run(4, 'baseline', 100), run(4, 'cache', 125)];
  expect([meanSaving(runs, 'cache', 'ms'), meanSaving(runs, 'learn', 'ms')]).toEqual([12.5, null]);
});

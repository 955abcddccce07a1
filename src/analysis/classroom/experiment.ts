import { valueAt } from '../../collections/caches.ts';
import { compilePlan } from '../../sensing/compile.ts';
import { learn } from '../../solver/learn/learn.ts';
import { type PaperOptions, type PaperStep, paper } from '../../solver/paper.ts';
import { prepare, type RunOptions } from '../../solver/prepared.ts';
import { type Grid, gridPlan } from './grid.ts';
import type { Measurement, Stay, Variant } from './measurements.ts';

/** A quick run is repeated for this long, since a single one measures mostly noise and the compiler warming up. */
const REPEAT_MS = 150;

const optionsOf = (variant: Variant): PaperOptions => ({
  cache: variant === 'cache' || variant === 'both',
  adaptive: variant === 'adaptive' || variant === 'both',
});

/** Times one search from the problem to its answer, unwatched and with nothing remembered. The time is the median. */
export async function runGrid(grid: Grid, variant: Variant, { signal }: RunOptions): Promise<Measurement> {
  const { problem } = compilePlan(gridPlan(grid));
  const runs: Measurement[] = [];
  for (const until = performance.now() + REPEAT_MS; runs.length === 0 || performance.now() < until; ) {
    const began = performance.now();
    const prepared = prepare(problem, { signal });
    const result = await (variant === 'learn' ? learn(prepared) : paper(prepared, optionsOf(variant)));
    if (result.status !== 'optimal') throw new Error(`The ${grid.rows}×${grid.columns} grid was not solved.`);
    const { checks, automata } = prepared.stats;
    runs.push({ ...grid, variant, ms: performance.now() - began, checks, automata, selection: result.selection });
  }
  return runs.sort((a, b) => a.ms - b.ms)[(runs.length - 1) >> 1]!;
}

/** Watches Algorithm 1 step down through the sizes. */
export async function watchGrid(grid: Grid, variant: Variant, { signal }: RunOptions): Promise<Stay[]> {
  const { problem } = compilePlan(gridPlan(grid));
  const kinds = new Map(problem.constraints.map(({ id, kind }) => [id, kind]));
  const stays: Stay[] = [];
  const began = performance.now();
  const onStep = (step: PaperStep) => {
    if (step.kind === 'check') stays.at(-1)![valueAt(kinds, step.constraint)]++;
    if (step.kind === 'size')
      stays.push({ size: step.size, from: performance.now() - began, to: 0, discriminate: 0, conflate: 0 });
  };
  await paper(prepare(problem, { signal }), { ...optionsOf(variant), onStep });
  const ended = performance.now() - began;
  return stays.map((stay, at) => ({ ...stay, to: stays[at + 1]?.from ?? ended }));
}

import { create } from 'zustand';
import type { Grid } from '../../../analysis/classroom/grid.ts';
import { type Measurement, type Stay, VARIANTS, type Variant } from '../../../analysis/classroom/measurements.ts';
import { messageOf } from '../../../store/notices.ts';
import { ask } from '../../../store/solver.ts';

/** Rows and columns, each one sensor more than the last. */
export const SIZES = [
  [3, 3],
  [4, 3],
  [4, 4],
  [5, 4],
  [5, 5],
  [6, 5],
  [6, 6],
  [7, 6],
  [7, 7],
  [8, 7],
  [8, 8],
] as const;
/** The size of the paper's stepping chart. */
const PAPER_SIZE = 5;
export const WATCHED = ['baseline', 'adaptive'] as const;

export interface Experiment {
  /** A position in `SIZES`. */
  largest: number;
  seed: number;
  runs: Measurement[];
  stepping: { grid: Grid; stays: Stay[][] } | null;
  progress: { done: number; total: number; doing: string } | null;
  /** Why the runs are incomplete. */
  interruption: string | null;
}

/** Kept outside the view, so that results outlive a look at another tab. */
export const useExperiment = create<Experiment>(() => ({
  largest: PAPER_SIZE,
  seed: 1,
  runs: [],
  stepping: null,
  progress: null,
  interruption: null,
}));
const { getState, setState } = useExperiment;

export const gridAt = (size: number, seed: number): Grid => ({ rows: SIZES[size]![0], columns: SIZES[size]![1], seed });
export const sizeOf = ({ rows, columns }: Grid): string => `${rows}×${columns}`;

let running = new AbortController();

export const cancelExperiment = (): void => running.abort();

export async function runExperiment(): Promise<void> {
  running = new AbortController();
  const { signal } = running;
  const { largest, seed } = getState();
  const grids = SIZES.slice(0, largest + 1).map((_, size) => gridAt(size, seed));
  const jobs = grids.flatMap((grid) => (Object.keys(VARIANTS) as Variant[]).map((variant) => ({ grid, variant })));
  const report = (done: number, doing: string) => setState({ progress: { done, total: jobs.length + 1, doing } });
  setState({ runs: [], stepping: null, interruption: null });
  try {
    for (const [done, { grid, variant }] of jobs.entries()) {
      report(done, `${VARIANTS[variant]} on ${sizeOf(grid)}`);
      const run = await ask('runGrid', [grid, variant], { signal });
      setState(({ runs }) => ({ runs: [...runs, run] }));
    }
    const grid = grids.at(-1)!;
    report(jobs.length, `Watching the steps on ${sizeOf(grid)}`);
    const stays: Stay[][] = [];
    for (const variant of WATCHED) stays.push(await ask('watchGrid', [grid, variant], { signal }));
    setState({ stepping: { grid, stays } });
  } catch (error) {
    setState({ interruption: signal.aborted ? 'Cancelled. The runs that finished are shown.' : messageOf(error) });
  } finally {
    setState({ progress: null });
  }
}

import { sumOf } from '../../collections/lists.ts';
import type { Grid } from './grid.ts';

export const VARIANTS = {
  baseline: 'Baseline',
  cache: 'Caching',
  adaptive: 'Adaptive weights',
  both: 'Both',
  learn: 'Learn',
};
export type Variant = keyof typeof VARIANTS;

/** The mean savings in running time that the paper reports, in per cent. */
export const PAPER_SAVINGS: Partial<Record<Variant, number>> = { cache: 53.5, adaptive: 87.6 };

export interface Measurement extends Grid {
  variant: Variant;
  ms: number;
  checks: number;
  automata: number;
  selection: string[];
}

/** Algorithm 1's stay at one size of set: its start and end in milliseconds, and the checks that it made. */
export interface Stay {
  size: number;
  from: number;
  to: number;
  discriminate: number;
  conflate: number;
}

/** In per cent of the baseline's, averaged over the grids that both have finished. */
export function meanSaving(runs: readonly Measurement[], variant: Variant, of: 'ms' | 'checks' | 'automata') {
  const savings = runs
    .filter((run) => run.variant === variant)
    .flatMap((run) => {
      const base = runs.find(
        (one) => one.variant === 'baseline' && one.rows === run.rows && one.columns === run.columns,
      );
      return base ? [100 * (1 - run[of] / base[of])] : [];
    });
  return savings.length ? sumOf(savings, Number) / savings.length : null;
}

import type { StopCause } from './pacer.ts';

/** What makes a selection acceptable, besides the problem's own constraints. */
export interface Demands {
  /** The paper's bound k. */
  maxSensors?: number | null;
  /** Every discrimination must hold with any this many chosen sensors known to be dead. */
  spares?: number;
}

export interface PricedSelection {
  selection: string[];
  cost: number;
}

export interface SearchProgress {
  /** No acceptable selection costs less. */
  lowerBound: number;
  /** Acceptable, but not proven best. */
  best: PricedSelection | null;
}

export type SearchResult =
  | ({ status: 'optimal' } & PricedSelection)
  | { status: 'infeasible' }
  | ({ status: 'stopped'; reason: StopCause; message: string } & SearchProgress);

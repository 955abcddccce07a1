import type { Caution } from './cautions.ts';

export type Outcome =
  /** The plan cannot be solved as it stands: it has no start, say, or a broken requirement. */
  | { status: 'unready'; message: string }
  | { status: 'optimal'; selection: string[] }
  | { status: 'infeasible' }
  /** `selection` meets every requirement, but is not proven best. `lowerBound` is a count or a price, like the goal. */
  | { status: 'stopped'; selection: string[] | null; lowerBound: number; message: string };

export type Answer = Outcome & { cautions: Caution[] };

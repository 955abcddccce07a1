import type { SolverMemory } from '../solver/memory.ts';
import type { SearchProgress } from '../solver/result.ts';

/** What one call may spend and reuse. */
export interface Work {
  /** Pass the same one to every call, for any plan: it is filed by content. */
  memory?: SolverMemory;
  /** Once it aborts, the call rejects with its reason. */
  signal?: AbortSignal;
  onProgress?(progress: SearchProgress): void;
  /** In seconds, for the whole call. */
  timeLimit?: number;
}

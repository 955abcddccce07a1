/** What the learning search tells a viewer. Sensors and constraints are ids. */
export type LearnStep =
  /** The best selection that meets the clauses so far. Its cost is a lower bound. */
  | { kind: 'propose'; selection: string[]; cost: number }
  | { kind: 'check'; selection: string[]; constraint: string; holds: boolean }
  /** At least `count` of the sensors must be chosen, or not all of them may be. */
  | { kind: 'clause'; constraint: string; rule: 'at-least'; count: number; sensors: string[] }
  | { kind: 'clause'; constraint: string; rule: 'not-all'; sensors: string[] }
  /** The selection after a greedy change that makes it meet the clauses. */
  | { kind: 'repair'; selection: string[] }
  /** A selection that meets every constraint, and is the best yet. */
  | { kind: 'best'; selection: string[]; cost: number };

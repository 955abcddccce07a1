import { countOf } from '../../text/words.ts';
import type { Difficulty, Kind } from './sheet.ts';

/** What every variant of one difficulty has in common. */
export interface Level {
  rows: number;
  columns: number;
  walkMoves: number;
  confusedMoves: number;
  discriminations: number;
  conflations: number;
  fewest: number;
  clauses: number;
  states: number;
  witness: number;
}

// biome-ignore format: a table
export const LEVELS: Record<Difficulty, Level> = {
  easy:   { rows: 2, columns: 2, walkMoves: 3, confusedMoves: 2, discriminations: 3, conflations: 1, fewest: 2, clauses: 1, states: 3, witness: 2 },
  medium: { rows: 2, columns: 3, walkMoves: 5, confusedMoves: 4, discriminations: 5, conflations: 1, fewest: 3, clauses: 2, states: 4, witness: 4 },
  hard:   { rows: 3, columns: 3, walkMoves: 8, confusedMoves: 6, discriminations: 7, conflations: 2, fewest: 4, clauses: 3, states: 5, witness: 6 },
};

export function describeLevel(kind: Kind, difficulty: Difficulty): string {
  const level = LEVELS[difficulty];
  const home = `A home of ${level.rows * level.columns} rooms`;
  const automata = `Two automata of ${level.states} states`;
  const constraints = level.discriminations + level.conflations;
  return {
    walk: `${home}. The shortest answer has ${level.walkMoves} moves, and at least one is silent.`,
    confuse: `${home}. One of the two walks needs at least ${level.confusedMoves} moves.`,
    sensors: `${home}, with ${constraints} constraints. The smallest set has ${level.fewest} sensors.`,
    automaton: `${home}, and a rule of ${countOf(level.clauses, 'clause')}.`,
    inclusion: `${automata}. About half are included. A witness needs ${level.witness} symbols or more.`,
  }[kind];
}

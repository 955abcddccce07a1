import type { Machine } from '../../automata/dfa.ts';
import type { Move } from '../moves.ts';
import type { Comparison, Pattern, SimpleCondition, SketchMode } from './condition.ts';
import { patternMachine } from './pattern-machine.ts';
import type { Reading } from './reading.ts';

type WalkMachine = Machine<number | string, Move>;

/** What each simple condition means, as a machine that reads a walk move by move. */
export function machineOf(condition: SimpleCondition, reading: Reading): WalkMachine {
  const { start, isIn, sees, enters } = reading;
  const places = new Set('places' in condition ? condition.places : []);
  switch (condition.kind) {
    case 'ends-in':
      return lastly(isIn(start, places), sees, (move) => isIn(move.to, places));
    case 'ends-by-going': {
      const [from, to] = [new Set(condition.from), new Set(condition.to)];
      return lastly(false, sees, (move) => isIn(move.from, from) && isIn(move.to, to));
    }
    case 'enters':
      return counting('at-least', 1, (move) => enters(move, places));
    case 'never-enters':
      return counting('exactly', 0, (move) => enters(move, places));
    case 'enters-times':
      return counting(condition.comparison, condition.times, (move) => enters(move, places));
    case 'uses-door': {
      const doors = new Set<string | null>(condition.doors);
      return counting('at-least', 1, (move) => doors.has(move.door));
    }
    case 'stays-put':
      return counting('exactly', 0, sees);
    case 'stays-within': {
      const strays = counting('exactly', 0, (move) => sees(move) && !isIn(move.to, places));
      return { ...strays, start: isIn(start, places) ? 0 : 1 };
    }
    case 'visits-in-order':
      return inOrder(condition.steps, reading);
    case 'sketch':
      return patternMachine(sketchPattern(condition.stops, condition.mode), reading);
    case 'pattern':
      return patternMachine(condition.pattern, reading);
  }
}

/** Accepts when the last move that is seen passes the test. */
function lastly(atFirst: boolean, sees: Reading['sees'], test: (move: Move) => boolean): Machine<number, Move> {
  return {
    start: Number(atFirst),
    step: (passed, move) => (sees(move) ? Number(test(move)) : passed),
    accepts: (passed) => passed === 1,
  };
}

/** Counts the moves that pass the test, as far as one more than `times`. */
function counting(comparison: Comparison, times: number, test: (move: Move) => boolean): Machine<number, Move> {
  return {
    start: 0,
    step: (count, move) => (count <= times && test(move) ? count + 1 : count),
    accepts: (count) =>
      ({ 'at-least': count >= times, 'at-most': count <= times, exactly: count === times })[comparison],
  };
}

function inOrder(steps: string[][], { start, isIn, arrives }: Reading): Machine<number, Move> {
  const wanted = steps.map((places) => new Set(places));
  return {
    start: Number(isIn(start, wanted[0]!)),
    step: (done, move) => (done < wanted.length && arrives(move, wanted[done]!) ? done + 1 : done),
    accepts: (done) => done === wanted.length,
  };
}

const ANYTHING: Pattern = { kind: 'repeat', part: { kind: 'any', except: [] }, min: 0, max: null };

function sketchPattern(stops: string[], mode: SketchMode): Pattern {
  const [first, ...rest] = stops.map((place): Pattern => ({ kind: 'place', place }));
  const onward: Pattern = {
    kind: 'sequence',
    parts: mode === 'loose' ? rest.flatMap((stop) => [ANYTHING, stop]) : rest,
  };
  return {
    kind: 'sequence',
    parts: [first!, mode === 'repeated' ? { kind: 'repeat', part: onward, min: 1, max: null } : onward],
  };
}

import { valueAt } from '../collections/caches.ts';
import { range } from '../collections/lists.ts';

/** A complete DFA over the letters 0 … `letters` − 1. State 0 is the start. */
export interface Dfa {
  letters: number;
  /** The successor of a state on a letter is `next[state * letters + letter]`. */
  next: Int32Array;
  accepting: boolean[];
}

/** A deterministic automaton given by rules. Equal states must be the same number or string. */
export interface Machine<State extends number | string, Letter> {
  start: State;
  step(state: State, letter: Letter): State;
  accepts(state: State): boolean;
}

export class TooManyStates extends Error {}

/** Tabulates the reachable states of a machine, or throws `TooManyStates`. */
export function tabulate<State extends number | string, Letter>(
  machine: Machine<State, Letter>,
  alphabet: readonly Letter[],
  maxStates: number,
): Dfa {
  const numbers = new Map([[machine.start, 0]]);
  const next: number[] = [];
  for (const state of numbers.keys()) {
    for (const letter of alphabet) {
      const successor = machine.step(state, letter);
      if (!numbers.has(successor)) numbers.set(successor, numbers.size);
      next.push(valueAt(numbers, successor));
    }
    if (numbers.size > maxStates) throw new TooManyStates();
  }
  const accepting = Array.from(numbers.keys(), (state) => machine.accepts(state));
  return { letters: alphabet.length, next: Int32Array.from(next), accepting };
}

export const successor = (dfa: Dfa, state: number, letter: number): number => dfa.next[state * dfa.letters + letter]!;

export const alphabetOf = (dfa: Dfa): number[] => range(dfa.letters);

export const complement = (dfa: Dfa): Dfa => ({ ...dfa, accepting: dfa.accepting.map((accepts) => !accepts) });

/** Whether a state rejects and cannot be left. A minimal DFA has at most one such state. */
export const isTrap = (dfa: Dfa, state: number): boolean =>
  !dfa.accepting[state] &&
  dfa.next.subarray(state * dfa.letters, (state + 1) * dfa.letters).every((to) => to === state);

/** The intersection (`and`) or union (`or`) of two DFAs over the same letters. */
export function product(first: Dfa, operator: 'and' | 'or', second: Dfa, maxStates: number): Dfa {
  const width = second.accepting.length;
  const inFirst = (pair: number) => Math.floor(pair / width);
  const inSecond = (pair: number) => pair % width;
  const step = (pair: number, letter: number) =>
    successor(first, inFirst(pair), letter) * width + successor(second, inSecond(pair), letter);
  const accepts = (pair: number) =>
    operator === 'and'
      ? first.accepting[inFirst(pair)]! && second.accepting[inSecond(pair)]!
      : first.accepting[inFirst(pair)]! || second.accepting[inSecond(pair)]!;
  return tabulate({ start: 0, step, accepts }, alphabetOf(first), maxStates);
}

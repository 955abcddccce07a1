/**
 * An automaton over integer symbols. The arcs that leave state `s` are those from `first[s]` up to `first[s + 1]`.
 * It has at least one state, even if it accepts nothing.
 */
export interface Nfa {
  start: number;
  accepting: Uint8Array;
  first: Int32Array;
  symbol: Int32Array;
  target: Int32Array;
}

/** The label of a move that nobody observes: ε. */
export const SILENT = 0;

/**
 * A search that can be paused or abandoned. Every so often it yields what it has spent so far, counted in states.
 */
export type Exploration<Result> = Generator<number, Result, void>;

/** Searches count their elementary steps. So many cost as much of the budget as a state, and so many lie between yields. */
export const STEPS_PER_STATE = 256;
export const STEPS_PER_PAUSE = 20_000;

/** The state that each arc leaves. */
export function sourcesOf({ first, target }: Nfa): Int32Array {
  const source = new Int32Array(target.length);
  for (let state = 0; state + 1 < first.length; state++)
    for (let arc = first[state]!; arc < first[state + 1]!; arc++) source[arc] = state;
  return source;
}

/** Whether an automaton that is deterministic and has no silent moves accepts the word. */
export function accepts({ start, accepting, first, symbol, target }: Nfa, word: readonly number[]): boolean {
  let state = start;
  for (const letter of word) {
    const offset = symbol.subarray(first[state], first[state + 1]).indexOf(letter);
    if (offset < 0) return false;
    state = target[first[state]! + offset]!;
  }
  return accepting[state] === 1;
}

/** Where a value is, or would go, in a sorted run. */
export function firstAtLeast(sorted: Int32Array, begin: number, end: number, value: number): number {
  let low = begin;
  for (let high = end; low < high; ) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

import { type Nfa, SILENT } from '../../automata/nfa.ts';
import { type Relabelled, relabel } from '../../automata/relabel.ts';
import { valueAt } from '../../collections/caches.ts';
import { positionsOf } from '../../collections/lists.ts';
import { statesOf } from '../../solver/problem.ts';
import { EPSILON, type Graph } from './graph.ts';

/** An NFA as people write it. A null symbol is an ε-move. */
export interface NamedNfa {
  start: string;
  accepting: string[];
  transitions: { from: string; symbol: string | null; to: string }[];
}

export const symbolsOfNfa = ({ transitions }: NamedNfa): string[] => [
  ...new Set(transitions.flatMap(({ symbol }) => symbol ?? [])),
];

export function acceptsWord({ start, accepting, transitions }: NamedNfa, word: readonly string[]): boolean {
  const closed = (states: Set<string>) => {
    for (const state of states)
      for (const { from, symbol, to } of transitions) if (from === state && symbol === null) states.add(to);
    return states;
  };
  const step = (states: Set<string>, read: string) =>
    closed(new Set(transitions.filter(({ from, symbol }) => symbol === read && states.has(from)).map(({ to }) => to)));
  const reached = word.reduce(step, closed(new Set([start])));
  return accepting.some((state) => reached.has(state));
}

/** The automaton as the checks take it. `labelsOf` gives the labels, from 1 up, that a symbol stands for in a state. */
export function numbered(nfa: NamedNfa, labelsOf: (symbol: string, state: string) => readonly number[]): Relabelled {
  const states = statesOf(nfa);
  const index = positionsOf(states);
  const [first, symbols, targets]: [number[], number[], number[]] = [[0], [], []];
  let lastLabel = SILENT;
  for (const state of states) {
    for (const { from, symbol, to } of nfa.transitions) {
      if (from !== state) continue;
      for (const label of symbol === null ? [SILENT] : labelsOf(symbol, state)) {
        symbols.push(label);
        targets.push(valueAt(index, to));
        lastLabel = Math.max(lastLabel, label);
      }
    }
    first.push(targets.length);
  }
  const table: Nfa = {
    start: 0,
    accepting: Uint8Array.from(states, (state) => Number(nfa.accepting.includes(state))),
    first: Int32Array.from(first),
    symbol: Int32Array.from(symbols),
    target: Int32Array.from(targets),
  };
  return relabel(
    table,
    Int32Array.from({ length: lastLabel + 1 }, (_, label) => label),
  );
}

export function nfaGraph(title: string, nfa: NamedNfa): Graph {
  const states = statesOf(nfa);
  return {
    title,
    start: 0,
    nodes: states.map((label) => ({ label, accepting: nfa.accepting.includes(label), places: [] })),
    arcs: nfa.transitions.map(({ from, symbol, to }) => ({
      from: states.indexOf(from),
      to: states.indexOf(to),
      label: symbol ?? EPSILON,
      moves: [],
    })),
  };
}

import { EPSILON, type Graph } from './graph.ts';

/** An NFA as people write it. A null symbol is an ε-move. */
export interface NamedNfa {
  start: string;
  accepting: string[];
  transitions: { from: string; symbol: string | null; to: string }[];
}

export const statesOfNfa = ({ start, accepting, transitions }: NamedNfa): string[] => [
  ...new Set([start, ...transitions.flatMap(({ from, to }) => [from, to]), ...accepting]),
];

export function nfaGraph(title: string, nfa: NamedNfa): Graph {
  const states = statesOfNfa(nfa);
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

import { groupByKey } from './group.ts';
import { SILENT, sourcesOf } from './nfa.ts';
import type { Relabelled } from './relabel.ts';

/** The `origin` of an arc that stands for none. */
const ADDED = -1;

/**
 * The automaton for the same words read backwards. States keep their numbers, and a new start slips silently to each
 * that was accepting. Each other arc's `origin` is the arc that it turns round.
 */
export function reverse(nfa: Relabelled): Relabelled {
  const size = nfa.accepting.length;
  const source = sourcesOf(nfa);
  const byLabel = groupByKey(nfa.symbol, nfa.symbol.reduce((most, label) => Math.max(most, label), 0) + 1).items;
  const targets = byLabel.map((arc) => nfa.target[arc]!);
  const { first, items } = groupByKey(targets, size + 1);
  const ends = [...nfa.accepting.keys()].filter((state) => nfa.accepting[state]);
  const arcs = items.length + ends.length;
  const reversed = {
    start: size,
    accepting: new Uint8Array(size + 1),
    first,
    symbol: new Int32Array(arcs).fill(SILENT),
    target: new Int32Array(arcs),
    origin: new Int32Array(arcs).fill(ADDED),
  };
  reversed.accepting[nfa.start] = 1;
  for (let at = 0; at < items.length; at++) {
    const arc = byLabel[items[at]!]!;
    reversed.symbol[at] = nfa.symbol[arc]!;
    reversed.target[at] = source[arc]!;
    reversed.origin[at] = arc;
  }
  reversed.target.set(ends, items.length);
  first[size + 1] = arcs;
  return reversed;
}

/** The path of the original automaton that an accepting path of its reverse retraces. */
export const unreversed = ({ origin }: Relabelled, path: readonly number[]): number[] =>
  path
    .map((arc) => origin[arc]!)
    .filter((arc) => arc !== ADDED)
    .reverse();

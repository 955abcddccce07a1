import { distancesToAccepting } from './distances.ts';
import type { Nfa } from './nfa.ts';

/** Drops the states from which nothing is accepted. If that is all of them, a lone rejecting start is left. */
export function trim(nfa: Nfa): Nfa {
  const { length } = distancesToAccepting(nfa);
  if (!length.includes(-1)) return nfa;
  const renamed = new Int32Array(length.length);
  let size = 0;
  for (let state = 0; state < length.length; state++)
    renamed[state] = length[state]! >= 0 || state === nfa.start ? size++ : -1;

  const accepting = new Uint8Array(size);
  const first = new Int32Array(size + 1);
  const symbol = new Int32Array(nfa.target.length);
  const target = new Int32Array(nfa.target.length);
  let arcs = 0;
  for (let state = 0; state < length.length; state++) {
    if (renamed[state]! < 0) continue;
    for (let arc = nfa.first[state]!; arc < nfa.first[state + 1]!; arc++) {
      if (length[nfa.target[arc]!]! < 0) continue;
      symbol[arcs] = nfa.symbol[arc]!;
      target[arcs++] = renamed[nfa.target[arc]!]!;
    }
    accepting[renamed[state]!] = nfa.accepting[state]!;
    first[renamed[state]! + 1] = arcs;
  }
  return { start: renamed[nfa.start]!, accepting, first, symbol: symbol.slice(0, arcs), target: target.slice(0, arcs) };
}

import { groupByKey } from './group.ts';
import { type Nfa, sourcesOf } from './nfa.ts';

/** For each state, the length of a shortest path, or -1 if it has none, and that path's arc at the state. */
export interface Distances {
  length: Int32Array;
  arc: Int32Array;
}

export function distancesFromStart({ start, accepting, first, target }: Nfa): Distances {
  const length = new Int32Array(accepting.length).fill(-1);
  const via = new Int32Array(accepting.length);
  const queue = [start];
  length[start] = 0;
  for (const state of queue)
    for (let arc = first[state]!; arc < first[state + 1]!; arc++) {
      const next = target[arc]!;
      if (length[next]! >= 0) continue;
      length[next] = length[state]! + 1;
      via[next] = arc;
      queue.push(next);
    }
  return { length, arc: via };
}

export function distancesToAccepting(nfa: Nfa): Distances {
  const size = nfa.accepting.length;
  const source = sourcesOf(nfa);
  const { first, items } = groupByKey(nfa.target, size);
  const length = new Int32Array(size);
  const via = new Int32Array(size);
  const queue: number[] = [];
  for (let state = 0; state < size; state++) {
    if (nfa.accepting[state]) queue.push(state);
    else length[state] = -1;
  }
  for (let head = 0; head < queue.length; head++) {
    const state = queue[head]!;
    for (let at = first[state]!; at < first[state + 1]!; at++) {
      const before = source[items[at]!]!;
      if (length[before]! >= 0) continue;
      length[before] = length[state]! + 1;
      via[before] = items[at]!;
      queue.push(before);
    }
  }
  return { length, arc: via };
}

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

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

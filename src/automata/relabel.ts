import { type Nfa, SILENT } from './nfa.ts';
import { scratch } from './scratch.ts';
import { type Partition, silentGroups } from './silent-groups.ts';

/** An automaton whose symbols were replaced by labels. Each state's arcs are sorted by label, silent ones first. */
export interface Relabelled extends Nfa {
  /** For each arc, an arc of the original automaton that it stands for. */
  origin: Int32Array;
}

/** Replaces each symbol by `labels[symbol]`, and keeps the states as they are. */
export function relabel(nfa: Nfa, labels: Int32Array): Relabelled {
  const states = Int32Array.from(nfa.accepting, (_, state) => state);
  return quotient(nfa, labels, { count: states.length, groupOf: states, members: states }, 0);
}

/** A search pairs every silent move with every other, so a few more arcs cost far less than one more silent move. */
const MOST_ARCS_COPIED = 4;

/**
 * Relabels, and makes one state of each strongly connected group of silent moves. A silent move to a state with few
 * arcs gives way to copies of those arcs. The language is the same.
 */
export const relabelAndCollapse = (nfa: Nfa, labels: Int32Array): Relabelled =>
  quotient(nfa, labels, silentGroups(nfa, labels), nfa.target.length);

const buffers = { first: scratch(), symbol: scratch(), target: scratch(), origin: scratch() };

function quotient(nfa: Nfa, labels: Int32Array, { count, groupOf, members }: Partition, spareArcs: number): Relabelled {
  const { first: oldFirst, symbol: oldSymbol, target: oldTarget } = nfa;
  const size = nfa.accepting.length;
  const accepting = new Uint8Array(count);
  const first = buffers.first(count + 1);
  const room = oldTarget.length + spareArcs;
  let spare = spareArcs;
  const symbol = buffers.symbol(room);
  const target = buffers.target(room);
  const origin = buffers.origin(room);
  let arcs = 0;
  let at = 0;
  for (let group = 0; group < count; group++) {
    const begin = arcs;
    first[group] = begin;
    for (; at < size && groupOf[members[at]!] === group; at++) {
      const state = members[at]!;
      accepting[group]! |= nfa.accepting[state]!;
      for (let arc = oldFirst[state]!, end = oldFirst[state + 1]!; arc < end; arc++) {
        const label = labels[oldSymbol[arc]!]!;
        const next = groupOf[oldTarget[arc]!]!;
        if (label === SILENT && next === group) continue;
        if (label === SILENT && spare >= MOST_ARCS_COPIED && first[next + 1]! - first[next]! <= MOST_ARCS_COPIED) {
          // Groups are numbered so that silent moves lead to those that are finished.
          spare -= first[next + 1]! - first[next]!;
          accepting[group]! |= accepting[next]!;
          for (let copied = first[next]!; copied < first[next + 1]!; copied++) {
            symbol[arcs] = symbol[copied]!;
            target[arcs] = target[copied]!;
            origin[arcs++] = origin[copied]!;
          }
          continue;
        }
        symbol[arcs] = label;
        target[arcs] = next;
        origin[arcs++] = arc;
      }
    }
    if (arcs - begin > 1) arcs = sortDistinct(symbol, target, origin, begin, arcs);
  }
  first[count] = arcs;

  // One allocation is much cheaper than four.
  const store = new Int32Array(3 * arcs + count + 1);
  const kept = (from: Int32Array, offset: number, length: number) => {
    store.set(from.subarray(0, length), offset);
    return store.subarray(offset, offset + length);
  };
  return {
    start: groupOf[nfa.start]!,
    accepting,
    first: kept(first, 3 * arcs, count + 1),
    symbol: kept(symbol, 0, arcs),
    target: kept(target, arcs, arcs),
    origin: kept(origin, 2 * arcs, arcs),
  };
}

/** Shell-sorts a run of arcs by symbol and target, drops repeats, and returns the run's new end. */
function sortDistinct(symbol: Int32Array, target: Int32Array, origin: Int32Array, begin: number, end: number): number {
  let gap = 1;
  while (gap * 9 < end - begin) gap = 3 * gap + 1;
  for (; gap > 0; gap = (gap - 1) / 3)
    for (let at = begin + gap; at < end; at++) {
      const label = symbol[at]!;
      const next = target[at]!;
      const arc = origin[at]!;
      let hole = at;
      for (let left = at - gap; left >= begin; left -= gap) {
        if (symbol[left]! < label || (symbol[left] === label && target[left]! <= next)) break;
        symbol[hole] = symbol[left]!;
        target[hole] = target[left]!;
        origin[hole] = origin[left]!;
        hole = left;
      }
      symbol[hole] = label;
      target[hole] = next;
      origin[hole] = arc;
    }
  let last = begin;
  for (let at = begin + 1; at < end; at++) {
    if (symbol[at] === symbol[last] && target[at] === target[last]) continue;
    symbol[++last] = symbol[at]!;
    target[last] = target[at]!;
    origin[last] = origin[at]!;
  }
  return last + 1;
}

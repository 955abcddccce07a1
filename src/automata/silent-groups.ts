import { type Nfa, SILENT } from './nfa.ts';
import { scratch } from './scratch.ts';

/** A partition of states. `members` lists the states group by group. Both arrays may run on past the last state. */
export interface Partition {
  count: number;
  groupOf: Int32Array;
  members: Int32Array;
}

const buffers = { groupOf: scratch(), members: scratch(), order: scratch(), low: scratch(), next: scratch() };
const stacks = { open: scratch(), path: scratch() };

/**
 * The strongly connected groups of silent moves, by Tarjan's algorithm without recursion. An arc is silent if
 * `labels[symbol]` is. The result is valid until the next call.
 */
export function silentGroups({ accepting, first, symbol, target }: Nfa, labels: Int32Array): Partition {
  const size = accepting.length;
  const groupOf = buffers.groupOf(size).fill(-1, 0, size);
  const order = buffers.order(size).fill(0, 0, size);
  const members = buffers.members(size);
  const low = buffers.low(size);
  const nextArc = buffers.next(size);
  const open = stacks.open(size);
  const path = stacks.path(size);
  let count = 0;
  let placed = 0;
  let visited = 0;
  let openCount = 0;

  for (let root = 0; root < size; root++) {
    if (order[root]) continue;
    let depth = 0;
    path[0] = root;
    while (depth >= 0) {
      const state = path[depth]!;
      if (!order[state]) {
        order[state] = low[state] = ++visited;
        nextArc[state] = first[state]!;
        open[openCount++] = state;
      }
      const end = first[state + 1]!;
      let arc = nextArc[state]!;
      let lowest = low[state]!;
      for (; arc < end; arc++) {
        if (labels[symbol[arc]!] !== SILENT) continue;
        const next = target[arc]!;
        if (!order[next]) break;
        if (groupOf[next]! < 0 && low[next]! < lowest) lowest = low[next]!;
      }
      low[state] = lowest;
      if (arc < end) {
        // The same arc is looked at again on the way back, which takes over the child's low link.
        nextArc[state] = arc;
        path[++depth] = target[arc]!;
        continue;
      }
      depth--;
      if (lowest !== order[state]) continue;
      let member: number;
      do {
        member = open[--openCount]!;
        groupOf[member] = count;
        members[placed++] = member;
      } while (member !== state);
      count++;
    }
  }
  return { count, groupOf, members };
}

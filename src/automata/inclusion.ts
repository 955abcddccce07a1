import { type Exploration, SILENT } from './nfa.ts';
import type { Relabelled } from './relabel.ts';
import { StateSets } from './state-sets.ts';

const STEPS_PER_STATE = 256;
const MEMBERS_PER_STATE = 8;
const STEPS_PER_PAUSE = 100_000;

/** Where one word leads: to a state of the smaller automaton, and to a set of states of the bigger. */
interface Visit {
  state: number;
  set: number;
  depth: number;
  from: Visit | null;
  arc: number;
  outdone: boolean;
}

/**
 * Antichain inclusion, breadth first and on the fly. Returns a shortest accepting path of `smaller`, as arcs, whose
 * word `bigger` rejects, or null if there is none.
 */
export function* wordOutside(smaller: Relabelled, bigger: Relabelled): Exploration<number[] | null> {
  const sets = new StateSets(bigger);
  const antichains = new Map<number, Visit[]>();
  const queue: Visit[] = [];

  /** A word that leads to a smaller set is harder for `bigger` to match, so only the least sets are followed. */
  const reach = (state: number, set: number, from: Visit | null, arc: number) => {
    const known = antichains.get(state) ?? [];
    for (const other of known) if (sets.isSubset(other.set, set)) return;
    const visit = { state, set, from, arc, depth: from ? from.depth + 1 : 0, outdone: false };
    const kept = [visit];
    for (const other of known) {
      if (!sets.isSubset(set, other.set)) kept.push(other);
      else if (other.depth === visit.depth) other.outdone = true;
    }
    antichains.set(state, kept);
    queue.push(visit);
  };

  reach(smaller.start, sets.start, null, -1);
  let pause = STEPS_PER_PAUSE;
  for (const visit of queue) {
    if (visit.outdone) continue;
    if (smaller.accepting[visit.state] && !sets.accepting[visit.set]) return pathTo(visit);
    for (let arc = smaller.first[visit.state]!; arc < smaller.first[visit.state + 1]!; arc++) {
      const label = smaller.symbol[arc]!;
      reach(smaller.target[arc]!, label === SILENT ? visit.set : sets.after(visit.set, label), visit, arc);
      if (++sets.steps < pause) continue;
      pause = sets.steps + STEPS_PER_PAUSE;
      yield queue.length + sets.held / MEMBERS_PER_STATE + sets.steps / STEPS_PER_STATE;
    }
  }
  return null;
}

function pathTo(last: Visit): number[] {
  const arcs: number[] = [];
  for (let visit = last; visit.from; visit = visit.from) arcs.push(visit.arc);
  return arcs.reverse();
}

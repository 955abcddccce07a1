import { type Exploration, SILENT, STEPS_PER_PAUSE, STEPS_PER_STATE } from './nfa.ts';
import { PairIndex } from './pair-index.ts';
import type { Relabelled } from './relabel.ts';
import { StateSets } from './state-sets.ts';

const MEMBERS_PER_STATE = 8;
/** Past this length, an antichain is worth asking first whether it has met the very same set. */
const QUICK_TO_SCAN = 8;

/** What is known of the two automata's languages before the search, and lets it follow fewer words. */
export interface Pruning {
  /** The sets of the bigger automaton. */
  sets: StateSets;
  /** The same for states of the smaller automaton that can stand in for each other. */
  classOf(state: number): number;
  /** True only if the second set accepts all that the first does. */
  isWithin(set: number, other: number): boolean;
  /** Bits that refute most of those at once: a set is within another only if its bits are. */
  sketchOf(set: number): number;
  /** True only if the set accepts all that this state of the smaller automaton does. */
  covers(set: number, state: number): boolean;
}

/** Knows only that more states accept more. */
export function bySubsets(bigger: Relabelled): Pruning {
  const sets = new StateSets(bigger);
  return {
    sets,
    sketchOf: (set) => sets.sketches[set]!,
    classOf: (state) => state,
    isWithin: (set, other) => sets.isSubset(set, other),
    covers: () => false,
  };
}

/** Where one word leads: to a state of the smaller automaton, and to a set of states of the bigger. */
interface Visit {
  state: number;
  set: number;
  sketch: number;
  depth: number;
  from: Visit | null;
  arc: number;
  outdone: boolean;
}

/**
 * Antichain inclusion, breadth first and on the fly. Returns a shortest accepting path of `smaller`, as arcs, whose
 * word the bigger automaton rejects, or null if there is none.
 */
export function* antichainSearch(smaller: Relabelled, pruning: Pruning): Exploration<number[] | null> {
  const { sets, classOf, isWithin, sketchOf, covers } = pruning;
  const antichains = new Map<number, Visit[]>();
  const seen = new PairIndex();
  const queue: Visit[] = [];

  /** A word that leads to a smaller set is harder to match, so only the least sets are followed. */
  const reach = (state: number, set: number, from: Visit | null, arc: number) => {
    if (covers(set, state)) return;
    const key = classOf(state);
    const known = antichains.get(key) ?? [];
    const pairs = seen.size;
    if (known.length > QUICK_TO_SCAN && seen.add(key, set) < pairs) return;
    const sketch = sketchOf(set);
    sets.steps += known.length >> 1;
    for (const other of known) if (!(other.sketch & ~sketch) && isWithin(other.set, set)) return;
    const visit = { state, set, sketch, from, arc, depth: from ? from.depth + 1 : 0, outdone: false };
    let kept = 0;
    for (const other of known) {
      if (sketch & ~other.sketch || !isWithin(set, other.set)) known[kept++] = other;
      else if (other.depth === visit.depth) other.outdone = true;
    }
    if (kept < known.length) known.length = kept;
    if (known.push(visit) === 1) antichains.set(key, known);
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

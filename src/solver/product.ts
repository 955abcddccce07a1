import { distancesToAccepting, trim } from '../automata/distances.ts';
import type { Exploration, Nfa } from '../automata/nfa.ts';
import { PairIndex } from '../automata/pair-index.ts';
import { valueAt } from '../collections/caches.ts';
import { positionsOf } from '../collections/lists.ts';
import { type Itinerary, statesOf } from './problem.ts';
import type { WorldGraph } from './world-graph.ts';

const ARCS_PER_PAUSE = 100_000;
const ARCS_PER_STATE = 4;
const REJECT = -1;

/** The walks of the world that the itinerary accepts, as a trimmed, deterministic automaton over edge numbers. */
export function* productOf(world: WorldGraph, itinerary: Itinerary): Exploration<Nfa> {
  const builder = new ProductBuilder(world, itinerary);
  while (!builder.advance()) yield builder.spent;
  return trim(builder.result());
}

/** The product, with the vertex and the state of the itinerary that each of its states stands for. */
export interface NamedProduct {
  nfa: Nfa;
  pairs: { vertex: number; state: string }[];
}

export function* namedProductOf(world: WorldGraph, itinerary: Itinerary): Exploration<NamedProduct> {
  const builder = new ProductBuilder(world, itinerary);
  while (!builder.advance()) yield builder.spent;
  const whole = builder.result();
  const { length } = distancesToAccepting(whole);
  const pairs = builder.named(statesOf(itinerary)).filter((_, state) => length[state]! >= 0 || state === whole.start);
  return { nfa: trim(whole), pairs };
}

class ProductBuilder {
  /** Each state of the product is a vertex and a state of the itinerary. */
  private readonly pairs: PairIndex;
  private readonly first = [0];
  private readonly symbol: number[] = [];
  private readonly target: number[] = [];
  private readonly isAccepting: Uint8Array;
  private readonly otherwise: Int32Array;
  private readonly isListed: Uint8Array;
  private readonly listed = new PairIndex();
  private readonly listedTargets: number[] = [];

  constructor(
    private readonly world: WorldGraph,
    itinerary: Itinerary,
  ) {
    const { start, accepting, transitions } = itinerary;
    const states = positionsOf(statesOf(itinerary));
    this.isAccepting = new Uint8Array(states.size);
    for (const state of accepting) this.isAccepting[valueAt(states, state)] = 1;
    this.otherwise = new Int32Array(states.size).fill(REJECT);
    this.isListed = new Uint8Array(world.target.length);
    for (const { from, on, to } of transitions) {
      const [source, target] = [valueAt(states, from), valueAt(states, to)];
      if (on === 'else') this.otherwise[source] = target;
      else
        for (const id of on) {
          const edge = valueAt(world.edgeIndex, id);
          this.isListed[edge] = 1;
          this.listedTargets[this.listed.add(source, edge)] = target;
        }
    }
    this.pairs = new PairIndex(2 * world.exits.first.length);
    this.pairs.add(world.start, valueAt(states, start));
  }

  get spent(): number {
    return Math.max(this.pairs.size, this.target.length / ARCS_PER_STATE);
  }

  /** Works for a short while, and says whether the product is whole. */
  advance(): boolean {
    const { world, pairs, first, symbol, target, isListed, otherwise } = this;
    const { first: firstExit, items: exits } = world.exits;
    let tried = 0;
    for (let head = first.length - 1; head < pairs.size; head++) {
      if (tried > ARCS_PER_PAUSE) return false;
      const vertex = pairs.lefts[head]!;
      const state = pairs.rights[head]!;
      for (let at = firstExit[vertex]!; at < firstExit[vertex + 1]!; at++, tried++) {
        const edge = exits[at]!;
        const entry = isListed[edge] ? this.listed.find(state, edge) : -1;
        const next = entry < 0 ? otherwise[state]! : this.listedTargets[entry]!;
        if (next === REJECT) continue;
        symbol.push(edge);
        target.push(pairs.add(world.target[edge]!, next));
      }
      first.push(target.length);
    }
    return true;
  }

  named(states: readonly string[]): NamedProduct['pairs'] {
    return this.pairs.lefts.map((vertex, at) => ({ vertex, state: states[this.pairs.rights[at]!]! }));
  }

  result(): Nfa {
    return {
      start: 0,
      accepting: new Uint8Array(this.pairs.rights.map((state) => this.isAccepting[state]!)),
      first: new Int32Array(this.first),
      symbol: new Int32Array(this.symbol),
      target: new Int32Array(this.target),
    };
  }
}

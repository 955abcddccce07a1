import { wordOutside } from '../automata/inclusion.ts';
import { commonWord } from '../automata/intersection.ts';
import { liftPath } from '../automata/lift.ts';
import type { Nfa } from '../automata/nfa.ts';
import { type Relabelled, relabel, relabelAndCollapse } from '../automata/relabel.ts';
import { boundedCache, type Cache } from '../collections/caches.ts';
import { Stopped, unlessStopped } from './pacer.ts';
import type { Prepared, PreparedConstraint, PreparedItinerary } from './prepared.ts';
import type { Selection } from './selection.ts';
import { labelsUnder } from './signature.ts';

/** Walks, as edge numbers. For a discrimination `a` and `b` share a signature; a conflation has only `a`. */
export interface Walks {
  a: number[];
  b?: number[];
}

/** A failed check. Tracing its walks takes time, so that waits until they are wanted. */
export type Counterexample = () => Walks;

interface Signatures {
  product: Nfa;
  automaton: Relabelled;
}

/** The most states spent on making a witness as short as can be. */
const POLISH_BUDGET = 100_000;
const CACHED_ARCS = 2_000_000;

/** Someone who sees each edge only as its label. Both checks are questions to an observer. */
export class Observer {
  private readonly cache: Cache<number, Signatures> | null;

  constructor(
    private readonly prepared: Prepared,
    private readonly labels: Int32Array,
    caching = false,
  ) {
    this.cache = caching ? boundedCache(CACHED_ARCS, ({ automaton }) => automaton.target.length + 100) : null;
  }

  static of(prepared: Prepared, selection: Selection, caching = false): Observer {
    return new Observer(prepared, labelsUnder(prepared.world, selection), caching);
  }

  isCached({ serial }: PreparedItinerary): boolean {
    return this.cache?.get(serial) !== undefined;
  }

  /** Null if the constraint holds. Throws `Stopped` at the state budget or the time limit. */
  async counterexample({ kind, a, b }: PreparedConstraint): Promise<Counterexample | null> {
    await this.prepared.pacer.checkpoint();
    this.prepared.stats.checks++;
    return this.compare(kind, await this.signatures(a), await this.signatures(b), this.prepared.stateBudget);
  }

  /** Walks to show to people. Collapsing hides the length of silent runs, so this searches again without it. */
  async shortWitness(constraint: PreparedConstraint): Promise<Walks | null> {
    const counterexample = await this.counterexample(constraint);
    if (!counterexample) return null;
    const uncollapsed = async (itinerary: PreparedItinerary) => {
      const product = await this.prepared.product(itinerary);
      return { product, automaton: relabel(product, this.labels) };
    };
    const { kind, a, b } = constraint;
    const second = kind === 'discriminate' ? await uncollapsed(b) : await this.signatures(b);
    const shortest = await unlessStopped(this.compare(kind, await uncollapsed(a), second, POLISH_BUDGET));
    return shortest instanceof Stopped ? counterexample() : shortest!();
  }

  private async signatures(itinerary: PreparedItinerary): Promise<Signatures> {
    const cached = this.cache?.get(itinerary.serial);
    if (cached) return cached;
    const product = await this.prepared.product(itinerary);
    const built = { product, automaton: relabelAndCollapse(product, this.labels) };
    this.prepared.stats.automata++;
    this.cache?.set(itinerary.serial, built);
    return built;
  }

  private async compare(
    kind: PreparedConstraint['kind'],
    a: Signatures,
    b: Signatures,
    budget: number,
  ): Promise<Counterexample | null> {
    const { pacer } = this.prepared;
    const walk = ({ product, automaton }: Signatures, path: number[]) =>
      liftPath(product, this.labels, automaton, path);
    if (kind === 'discriminate') {
      const paths = await pacer.finish(commonWord(a.automaton, b.automaton), budget);
      return paths && (() => ({ a: walk(a, paths[0]), b: walk(b, paths[1]) }));
    }
    const path = await pacer.finish(wordOutside(a.automaton, b.automaton), budget);
    return path && (() => ({ a: walk(a, path) }));
  }
}

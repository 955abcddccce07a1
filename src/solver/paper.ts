import { range } from '../collections/lists.ts';
import { Observer } from './observer.ts';
import { Stopped, unlessStopped } from './pacer.ts';
import type { Prepared, PreparedConstraint } from './prepared.ts';
import type { Problem } from './problem.ts';
import type { Demands, SearchProgress, SearchResult } from './result.ts';
import { membersOf, type Selection, selectionOf } from './selection.ts';

/** What Algorithm 1 tells a viewer. Sensors and constraints are ids. */
export type PaperStep =
  | { kind: 'size'; size: number }
  | { kind: 'set'; selection: string[] }
  /** `cached` says, for itineraries a and b, whether the signature automaton came from the cache. */
  | { kind: 'check'; constraint: string; holds: boolean; cached: [boolean, boolean] }
  /** After a vote: every constraint, in the order that it is now checked. */
  | { kind: 'weights'; order: { constraint: string; weight: number }[] }
  | { kind: 'best'; selection: string[] }
  /** No set of this size meets all the discrimination constraints, so no smaller one can. */
  | { kind: 'exhausted'; size: number };

export interface PaperOptions extends Pick<Demands, 'maxSensors'> {
  cache?: boolean;
  adaptive?: boolean;
  onProgress?(progress: SearchProgress): void;
  onStep?(step: PaperStep): void;
}

/** Names what the paper has no notion of, if the problem or the demands have any such thing. */
export function beyondThePaper({ sensors }: Problem, { spares }: Demands = {}): 'spares' | 'unequal costs' | null {
  if (spares) return 'spares';
  return new Set(sensors.filter(({ use }) => use === 'optional').map(({ cost }) => cost)).size > 1
    ? 'unequal costs'
    : null;
}

/** The paper's Algorithm 1: every set of each size, from the largest down. `always` sensors are in every set. */
export async function paper(prepared: Prepared, options: PaperOptions = {}): Promise<SearchResult> {
  const beyond = beyondThePaper(prepared.problem);
  if (beyond) throw new RangeError(`Algorithm 1 has no notion of ${beyond}.`);
  const search = new Enumeration(prepared, options);
  const end = await unlessStopped(search.run());
  const { best } = search.progress;
  if (end instanceof Stopped)
    return { status: 'stopped', reason: end.reason, message: end.message, ...search.progress };
  return best ? { status: 'optimal', ...best } : { status: 'infeasible' };
}

class Enumeration {
  private best: Selection | null = null;
  private readonly installed: Selection;
  /** Discriminations first. */
  private readonly plainOrder: PreparedConstraint[];
  private readonly weighted: { constraint: PreparedConstraint; weight: number }[];
  /** Some set of the current size has met every discrimination. */
  private discriminated = false;

  constructor(
    private readonly prepared: Prepared,
    private readonly options: PaperOptions,
  ) {
    const ofKind = (kind: string) => prepared.constraints.filter((constraint) => constraint.kind === kind);
    this.plainOrder = [...ofKind('discriminate'), ...ofKind('conflate')];
    this.weighted = this.plainOrder.map((constraint) => ({ constraint, weight: 0 }));
    this.installed = Uint8Array.from(prepared.problem.sensors, ({ use }) => (use === 'always' ? 1 : 0));
  }

  get progress(): SearchProgress {
    const { prepared, best } = this;
    return {
      lowerBound: prepared.costOf(this.installed),
      best: best && { selection: prepared.sensorIds(best), cost: prepared.costOf(best) },
    };
  }

  async run(): Promise<void> {
    const { onStep, onProgress, maxSensors } = this.options;
    const { sensors } = this.prepared.problem;
    const always = membersOf(this.installed);
    const optional = [...sensors.keys()].filter((sensor) => sensors[sensor]!.use === 'optional');
    for (let size = Math.min(maxSensors ?? Infinity, always.length + optional.length); size >= always.length; size--) {
      onStep?.({ kind: 'size', size });
      this.discriminated = false;
      for (const chosen of combinations(optional, size - always.length)) {
        const selection = selectionOf(sensors.length, [...always, ...chosen]);
        if (!(await this.satisfies(selection))) continue;
        this.best = selection;
        onStep?.({ kind: 'best', selection: this.prepared.sensorIds(selection) });
        onProgress?.(this.progress);
        break;
      }
      if (!this.discriminated) return onStep?.({ kind: 'exhausted', size });
    }
  }

  private async satisfies(selection: Selection): Promise<boolean> {
    const { onStep, cache, adaptive } = this.options;
    onStep?.({ kind: 'set', selection: this.prepared.sensorIds(selection) });
    const observer = Observer.of(this.prepared, selection, cache);
    const byWeight = adaptive && this.discriminated;
    for (let at = 0; at < this.plainOrder.length; at++) {
      const constraint = byWeight ? this.weighted[at]!.constraint : this.plainOrder[at]!;
      if (constraint.kind === 'conflate') this.discriminated = true;
      const cached = onStep && ([observer.isCached(constraint.a), observer.isCached(constraint.b)] as const);
      const holds = !(await observer.counterexample(constraint));
      if (cached) onStep({ kind: 'check', constraint: constraint.id, holds, cached: [...cached] });
      if (holds) continue;
      if (adaptive && this.discriminated) this.voteUp(constraint);
      return false;
    }
    this.discriminated = true;
    return true;
  }

  private voteUp(failed: PreparedConstraint): void {
    const { weighted } = this;
    let at = weighted.findIndex(({ constraint }) => constraint === failed);
    const entry = weighted[at]!;
    entry.weight++;
    for (; at > 0 && weighted[at - 1]!.weight < entry.weight; at--) weighted[at] = weighted[at - 1]!;
    weighted[at] = entry;
    this.options.onStep?.({
      kind: 'weights',
      order: weighted.map(({ constraint, weight }) => ({ constraint: constraint.id, weight })),
    });
  }
}

/** Every way to take `size` of the items, in lexicographic order. */
function* combinations(items: readonly number[], size: number): Generator<number[]> {
  const positions = range(size);
  for (;;) {
    yield positions.map((position) => items[position]!);
    const moved = positions.findLastIndex((position, at) => position < items.length - size + at);
    if (moved < 0) return;
    positions[moved]!++;
    for (let at = moved + 1; at < size; at++) positions[at] = positions[at - 1]! + 1;
  }
}

import { SILENT } from './nfa.ts';
import { PairIndex } from './pair-index.ts';
import type { Relabelled } from './relabel.ts';

/** The subset construction, built only as far as it is asked. Sets are numbered, and closed under silent moves. */
export class StateSets {
  /** Elementary operations so far. */
  steps = 0;
  /** States held, over all sets. */
  held = 0;
  readonly start: number;
  readonly accepting: boolean[] = [];
  private readonly sets: number[][] = [];
  /** One bit for each member's number modulo 32, which refutes most inclusions at once. */
  private readonly sketches: number[] = [];
  private readonly byHash = new Map<number, number[]>();
  private readonly moves = new PairIndex();
  private readonly moveTargets: number[] = [];
  private readonly isMember: Uint8Array;

  constructor(private readonly nfa: Relabelled) {
    this.isMember = new Uint8Array(nfa.accepting.length);
    this.isMember[nfa.start] = 1;
    this.start = this.close([nfa.start]);
  }

  /** The set reached from `set` on a label that is not silent. */
  after(set: number, label: number): number {
    const move = this.moves.add(set, label);
    if (move < this.moveTargets.length) return this.moveTargets[move]!;
    const { first, symbol, target } = this.nfa;
    const members: number[] = [];
    for (const state of this.sets[set]!) {
      const end = first[state + 1]!;
      for (let arc = firstAtLeast(symbol, first[state]!, end, label); arc < end && symbol[arc] === label; arc++)
        this.include(target[arc]!, members);
    }
    this.steps += this.sets[set]!.length;
    this.held++;
    this.moveTargets.push(this.close(members));
    return this.moveTargets[move]!;
  }

  membersOf(set: number): readonly number[] {
    return this.sets[set]!;
  }

  isSubset(smaller: number, bigger: number): boolean {
    this.steps++;
    if (smaller === bigger) return true;
    if (this.sketches[smaller]! & ~this.sketches[bigger]!) return false;
    const [few, many] = [this.sets[smaller]!, this.sets[bigger]!];
    return few.length < many.length && this.isWithin(few, many);
  }

  private isWithin(few: number[], many: number[]): boolean {
    let found = 0;
    let at = 0;
    for (; found < few.length && at < many.length && many[at]! <= few[found]!; at++)
      if (many[at] === few[found]) found++;
    this.steps += at >> 2;
    return found === few.length;
  }

  private include(state: number, members: number[]): void {
    this.steps++;
    if (this.isMember[state]) return;
    this.isMember[state] = 1;
    members.push(state);
  }

  private close(members: number[]): number {
    const { accepting, first, symbol, target } = this.nfa;
    for (const state of members)
      for (let arc = first[state]!; arc < first[state + 1]! && symbol[arc] === SILENT; arc++)
        this.include(target[arc]!, members);
    members.sort((a, b) => a - b);
    let hash = 0;
    let sketch = 0;
    for (const state of members) {
      this.isMember[state] = 0;
      hash = Math.imul(hash + state + 1, 0x9e3779b1) >> 1;
      sketch |= 1 << state;
    }
    const bucket = this.byHash.get(hash) ?? [];
    for (const set of bucket)
      if (this.sets[set]!.length === members.length && this.isWithin(members, this.sets[set]!)) return set;
    this.byHash.set(hash, [...bucket, this.sets.length]);
    this.held += members.length;
    this.sketches.push(sketch);
    this.accepting.push(members.some((state) => accepting[state]));
    return this.sets.push(members) - 1;
  }
}

function firstAtLeast(sorted: Int32Array, begin: number, end: number, value: number): number {
  let low = begin;
  for (let high = end; low < high; ) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

import { firstAtLeast, SILENT } from './nfa.ts';
import { PairIndex } from './pair-index.ts';
import type { Relabelled } from './relabel.ts';

const STATES_SCANNED_PER_MEMBER = 64;

/** The subset construction, built only as far as it is asked. Sets are numbered, and closed under silent moves. */
export class StateSets {
  /** Elementary operations so far. */
  steps = 0;
  /** States held, over all sets. */
  held = 0;
  readonly start: number;
  readonly accepting: boolean[] = [];
  /** For each set, one bit for each member's number modulo 32. */
  readonly sketches: number[] = [];
  private readonly sets: number[][] = [];
  private readonly byHash = new Map<number, number[]>();
  private readonly moves = new PairIndex();
  private readonly moveTargets: number[] = [];
  private readonly isMember: Uint8Array;

  /** `thin` may drop members, as long as those that stay accept the same words by arcs that are not silent. */
  constructor(
    private readonly nfa: Relabelled,
    private readonly thin?: (members: number[]) => number[],
  ) {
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

  /** A set with a good share of all states is read off the marks, in order, faster than it is sorted. */
  private sortAndClear(members: number[]): void {
    const { isMember } = this;
    if (members.length * STATES_SCANNED_PER_MEMBER < isMember.length) members.sort((a, b) => a - b);
    else for (let state = 0, at = 0; at < members.length; state++) if (isMember[state]) members[at++] = state;
    for (const state of members) isMember[state] = 0;
  }

  private close(reached: number[]): number {
    const { accepting, first, symbol, target } = this.nfa;
    for (const state of reached)
      for (let arc = first[state]!; arc < first[state + 1]! && symbol[arc] === SILENT; arc++)
        this.include(target[arc]!, reached);
    this.sortAndClear(reached);
    const members = this.thin?.(reached).sort((a, b) => a - b) ?? reached;
    let hash = 0;
    let sketch = 0;
    for (const state of members) {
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

import { type Exploration, SILENT } from './nfa.ts';
import { PairIndex } from './pair-index.ts';
import type { Relabelled } from './relabel.ts';

const NO_ARC = -1;
/** A step here is a look-up in a large table, so this search has rates of its own. */
const STEPS_PER_STATE = 32;
const STEPS_PER_PAUSE = 50_000;

/**
 * Searches the product of two automata breadth first, on the fly. Returns an accepting path of each, as arcs, that
 * spell the same word, or null if their languages are disjoint.
 */
export function* commonWord(left: Relabelled, right: Relabelled): Exploration<[number[], number[]] | null> {
  const search = new PairSearch(left, right);
  while (!search.advance()) yield search.spent;
  return search.paths();
}

const ACCEPTS = 1 << 31;

/**
 * For each state, one bit for accepting and 31 shared among the symbols: those that it may come to next, after any
 * silent moves. Two states that share no bit begin no common word. Collapsing numbers the states so that silent moves
 * lead downward; where one does not, every bit is set.
 */
function outlooksOf({ accepting, first, symbol, target }: Relabelled): Int32Array {
  const outlooks = new Int32Array(accepting.length);
  for (let state = 0; state < accepting.length; state++) {
    let bits = accepting[state] ? ACCEPTS : 0;
    for (let arc = first[state]!, end = first[state + 1]!; arc < end; arc++) {
      const label = symbol[arc]!;
      if (label !== SILENT) bits |= 1 << (label % 31);
      else bits |= target[arc]! < state ? outlooks[target[arc]!]! : -1;
    }
    outlooks[state] = bits;
  }
  return outlooks;
}

class PairSearch {
  private readonly leftOutlooks: Int32Array;
  private readonly rightOutlooks: Int32Array;
  private readonly pairs: PairIndex;
  /** For each pair: the pair that it was reached from, and by which arc on either side. */
  private readonly trail: number[] = [];
  private head = 0;
  private steps = 0;
  private ceiling = STEPS_PER_PAUSE;

  constructor(
    private readonly left: Relabelled,
    private readonly right: Relabelled,
  ) {
    this.pairs = new PairIndex(left.accepting.length + right.accepting.length);
    this.leftOutlooks = outlooksOf(left);
    this.rightOutlooks = outlooksOf(right);
    this.reach(left.start, right.start, NO_ARC, NO_ARC);
  }

  get spent(): number {
    return this.pairs.size + this.steps / STEPS_PER_STATE;
  }

  /** Works for a short while. True once `head` is an accepting pair or no pair is left. */
  advance(): boolean {
    const { left, right, pairs } = this;
    const { symbol: leftSymbol, target: leftTarget } = left;
    const { symbol: rightSymbol, target: rightTarget } = right;
    for (const pause = this.steps + STEPS_PER_PAUSE; this.head < pairs.size; this.head++) {
      if (this.steps > pause) return false;
      const p = pairs.lefts[this.head]!;
      const q = pairs.rights[this.head]!;
      if (left.accepting[p] && right.accepting[q]) return true;
      const leftEnd = left.first[p + 1]!;
      const rightEnd = right.first[q + 1]!;
      let i = left.first[p]!;
      let j = right.first[q]!;
      this.steps += 1 + (leftEnd - i + rightEnd - j) / 8;
      for (; i < leftEnd && leftSymbol[i] === SILENT; i++) this.reach(leftTarget[i]!, q, i, NO_ARC);
      for (; j < rightEnd && rightSymbol[j] === SILENT; j++) this.reach(p, rightTarget[j]!, NO_ARC, j);
      for (; i < leftEnd; i++) {
        const label = leftSymbol[i]!;
        while (j < rightEnd && rightSymbol[j]! < label) j++;
        for (let k = j; k < rightEnd && rightSymbol[k] === label; k++)
          this.reach(leftTarget[i]!, rightTarget[k]!, i, k);
        // One pair of crowded states can outgrow any budget. It is taken up again, and finds its successors known.
        if (pairs.size > this.ceiling) return this.raiseCeiling();
      }
    }
    return true;
  }

  paths(): [number[], number[]] | null {
    if (this.head === this.pairs.size) return null;
    const paths: [number[], number[]] = [[], []];
    for (let pair = this.head; pair > 0; pair = this.trail[3 * pair]!)
      for (const side of [0, 1] as const) {
        const arc = this.trail[3 * pair + 1 + side]!;
        if (arc !== NO_ARC) paths[side].push(arc);
      }
    return [paths[0].reverse(), paths[1].reverse()];
  }

  private raiseCeiling(): false {
    this.ceiling = 1.5 * this.pairs.size;
    return false;
  }

  private reach(p: number, q: number, leftArc: number, rightArc: number): void {
    this.steps++;
    if ((this.leftOutlooks[p]! & this.rightOutlooks[q]!) === 0) return;
    const known = this.pairs.size;
    if (this.pairs.add(p, q) === known) this.trail.push(this.head, leftArc, rightArc);
  }
}

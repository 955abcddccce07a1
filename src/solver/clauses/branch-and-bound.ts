import { atLeast, atMost, type Clause, weightOf } from './clause.ts';
import { Reducer } from './reducer.ts';

/** Bounds the recursion, whatever the input. */
const MAX_DEPTH = 200;

/** A small exact search. It splits the clauses into independent parts whenever a choice lets it. */
export class BranchAndBound {
  readonly reducer: Reducer;
  private readonly unspent: Float64Array;
  private readonly score: Float64Array;
  private lastStep = 0;

  constructor(private readonly weights: Float64Array) {
    this.reducer = new Reducer(weights);
    this.unspent = new Float64Array(weights.length);
    this.score = new Float64Array(weights.length);
  }

  /** The lightest sensors that meet one reduced part, null if none do, or 'too-hard' after `budget` steps. */
  lightest(part: Clause[], budget: number): number[] | null | 'too-hard' {
    this.lastStep = this.reducer.steps + budget;
    const found = this.branch(part, Infinity, 0);
    return this.reducer.steps > this.lastStep ? 'too-hard' : found;
  }

  /** The lightest sensors that meet the part and weigh less than `ceiling`. */
  private branch(part: Clause[], ceiling: number, depth: number): number[] | null {
    if (depth > MAX_DEPTH) this.lastStep = -1;
    if (this.reducer.steps > this.lastStep) return null;
    const sensor = [this.mostUseful(part)];
    const withIt = this.complete(part, atLeast(1, sensor), ceiling, depth);
    return this.complete(part, atMost(0, sensor), withIt ? weightOf(this.weights, withIt) : ceiling, depth) ?? withIt;
  }

  private complete(clauses: Clause[], choice: Clause, ceiling: number, depth: number): number[] | null {
    const reduced = this.reducer.reduce(clauses, choice);
    if (!reduced) return null;
    const { chosen, parts } = reduced;
    parts.sort((a, b) => a.length - b.length);
    const floors = parts.map((part) => this.floorOf(part));
    let slack = floors.reduce((left, floor) => left - floor, ceiling - weightOf(this.weights, chosen));
    for (let at = 0; at < parts.length && slack > 0; at++) {
      const found = this.branch(parts[at]!, floors[at]! + slack, depth + 1);
      if (!found) return null;
      slack -= weightOf(this.weights, found) - floors[at]!;
      chosen.push(...found);
    }
    return slack > 0 ? chosen : null;
  }

  /** A lower bound by dual ascent: each clause, shortest first, is charged what its sensors have left to spend. */
  private floorOf(part: Clause[]): number {
    const { unspent, weights } = this;
    for (const { sensors } of part) for (const sensor of sensors) unspent[sensor] = weights[sensor]!;
    let floor = 0;
    for (const { sensors, min } of part.sort((a, b) => a.sensors.length - b.sensors.length)) {
      if (min === 0) continue;
      let charge = Infinity;
      if (min === 1) {
        for (const sensor of sensors) charge = Math.min(charge, unspent[sensor]!);
        floor += charge;
      } else {
        const amounts = sensors.map((sensor) => unspent[sensor]!).sort((a, b) => a - b);
        for (charge of amounts.slice(0, min)) floor += charge;
      }
      if (charge) for (const sensor of sensors) unspent[sensor] = Math.max(0, unspent[sensor]! - charge);
    }
    return floor;
  }

  private mostUseful(part: Clause[]): number {
    const { score } = this;
    for (const { sensors } of part) for (const sensor of sensors) score[sensor] = 0;
    let best = part[0]!.sensors[0]!;
    for (const { sensors, min } of part)
      for (const sensor of sensors) {
        score[sensor]! += min / sensors.length;
        if (score[sensor]! > score[best]!) best = sensor;
      }
    return best;
  }
}

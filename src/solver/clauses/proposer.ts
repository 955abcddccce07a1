import { boundedCache } from '../../collections/caches.ts';
import type { Prepared } from '../prepared.ts';
import { BranchAndBound } from './branch-and-bound.ts';
import { atMost, type Clause, weightOf } from './clause.ts';
import { lightestByHighs } from './highs.ts';
import type { Objective } from './objective.ts';

export interface Proposal {
  sensors: number[];
  /** It is the best by the tie-broken weights too. Those are too large for HiGHS, which gets the plain ones. */
  breaksTies: boolean;
}

/** Some tens of milliseconds: less than loading HiGHS. */
const STEP_BUDGET = 1_000_000;
const REMEMBERED_PARTS = 2_000;

/** Finds the best selection that meets a list of clauses, as the list grows. */
export class Proposer {
  private readonly search: BranchAndBound;
  private readonly solved = boundedCache<string, Proposal>(REMEMBERED_PARTS);
  /** A part with this many clauses was too hard for the small search, so larger ones go straight to HiGHS. */
  private tooMany = Infinity;
  private capBinds = false;

  constructor(
    private readonly prepared: Prepared,
    private readonly objective: Objective,
    private readonly cap: number,
  ) {
    this.search = new BranchAndBound(objective.tieBroken);
  }

  /** Null if there is none. A cap ties all sensors into one hard part, so it is left out until it is exceeded. */
  async propose(clauses: readonly Clause[], onFloor: (weight: number) => void): Promise<Proposal | null> {
    this.prepared.stats.proposals++;
    if (!this.capBinds) {
      const uncapped = await this.lightest(clauses, onFloor);
      if (!uncapped || uncapped.sensors.length <= this.cap) return uncapped;
      if (this.objective.isUniform) return null;
      this.capBinds = true;
    }
    return this.lightest([...clauses, atMost(this.cap, [...this.objective.weights.keys()])], onFloor);
  }

  private async lightest(clauses: readonly Clause[], onFloor: (weight: number) => void): Promise<Proposal | null> {
    const reduced = this.search.reducer.reduce(clauses);
    if (!reduced) return null;
    const whole = { sensors: reduced.chosen, breaksTies: true };
    for (const part of reduced.parts.sort((a, b) => a.length - b.length)) {
      const key = part.map(({ sensors, min, max }) => `${min} ${max} ${sensors}`).join(';');
      const settled = weightOf(this.objective.weights, whole.sensors);
      const found = this.solved.get(key) ?? (await this.lightestPart(part, (floor) => onFloor(settled + floor)));
      if (!found) return null;
      this.solved.set(key, found);
      whole.sensors.push(...found.sensors);
      whole.breaksTies &&= found.breaksTies;
    }
    return whole;
  }

  private async lightestPart(part: Clause[], onFloor: (weight: number) => void): Promise<Proposal | null> {
    const { pacer, stats } = this.prepared;
    await pacer.checkpoint();
    if (part.length < this.tooMany) {
      const sensors = this.search.lightest(part, STEP_BUDGET);
      if (sensors !== 'too-hard') return sensors && { sensors, breaksTies: true };
      this.tooMany = part.length;
    }
    stats.highsCalls++;
    const sensors = await lightestByHighs(part, this.objective.weights, pacer, onFloor, this.objective.radix);
    return sensors && { sensors, breaksTies: false };
  }
}

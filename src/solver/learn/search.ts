import { atLeast, atMost, type Clause, meets, notAll, weightOf } from '../clauses/clause.ts';
import { type Objective, objectiveOf } from '../clauses/objective.ts';
import { Proposer } from '../clauses/proposer.ts';
import { repair } from '../clauses/repair.ts';
import type { Prepared, PreparedConstraint } from '../prepared.ts';
import type { Demands, PricedSelection, SearchProgress } from '../result.ts';
import { membersOf, type Selection, selectionOf, switched } from '../selection.ts';
import { Examiner, type Failure } from './examiner.ts';
import { grow, shrink } from './generalise.ts';

/** What the learning search tells a viewer. Sensors and constraints are ids. */
export type LearnStep =
  /** The best selection that meets the clauses so far. Its cost is a lower bound. */
  | { kind: 'propose'; selection: string[]; cost: number }
  | { kind: 'check'; selection: string[]; constraint: string; holds: boolean }
  /** At least `count` of the sensors must be chosen, or not all of them may be. */
  | { kind: 'clause'; constraint: string; rule: 'at-least'; count: number; sensors: string[] }
  | { kind: 'clause'; constraint: string; rule: 'not-all'; sensors: string[] }
  /** The selection after a greedy change that makes it meet the clauses. */
  | { kind: 'repair'; selection: string[] }
  /** A selection that meets every constraint, and is the best yet. */
  | { kind: 'best'; selection: string[]; cost: number };

export interface SearchOptions extends Demands {
  onProgress?(progress: SearchProgress): void;
  onStep?(step: LearnStep): void;
}

/** The implicit hitting-set search over some of a problem's constraints. Its methods may throw `Stopped`. */
export class Search {
  private readonly clauses: Clause[] = [];
  /** Sensors that a clause rules out on their own. */
  private readonly barred = new Set<number>();
  /** Most recently failed first. */
  private readonly agenda: PreparedConstraint[];
  private readonly examiner: Examiner;
  private readonly proposer: Proposer;
  private readonly cap: number;
  private best: Selection | null = null;
  private floor = 0;

  constructor(
    private readonly prepared: Prepared,
    private readonly options: SearchOptions,
    constraints = prepared.constraints,
    private readonly objective: Objective = objectiveOf(prepared.problem.sensors),
  ) {
    this.cap = options.maxSensors ?? Infinity;
    this.agenda = [...new Map(constraints.map((constraint) => [constraint.known, constraint])).values()];
    this.examiner = new Examiner(prepared, options.spares ?? 0);
    this.proposer = new Proposer(prepared, objective, this.cap);
    prepared.problem.sensors.forEach(({ use }, sensor) => {
      if (use !== 'optional') this.add(use === 'always' ? atLeast(1, [sensor]) : atMost(0, [sensor]));
    });
    for (const constraint of this.agenda)
      for (const sensors of constraint.known.failsIf) this.addLesson(constraint, sensors);
  }

  get progress(): SearchProgress {
    return { lowerBound: this.objective.leastCost(this.floor), best: this.best && this.described(this.best) };
  }

  weightOf(selection: Selection): number {
    return weightOf(this.objective.weights, membersOf(selection));
  }

  described(selection: Selection): PricedSelection {
    return { selection: this.prepared.sensorIds(selection), cost: this.prepared.costOf(selection) };
  }

  /** The best selection that weighs at most `ceiling`, or null. With `anyWillDo`, the first acceptable one. */
  async run({ ceiling = Infinity, anyWillDo = false } = {}): Promise<Selection | null> {
    const { sensors } = this.prepared.problem;
    while (!(anyWillDo && this.best)) {
      const proposal = await this.proposer.propose(this.clauses, (floor) => this.raiseFloor(floor));
      if (!proposal) return null;
      const selection = selectionOf(sensors.length, proposal.sensors);
      this.options.onStep?.({ kind: 'propose', ...this.described(selection) });
      this.raiseFloor(this.weightOf(selection));
      if (this.floor > ceiling) return null;
      // Going on until a tie-broken proposal itself passes makes the answer independent of what was learned before.
      const bestMeetsFloor = () => !proposal.breaksTies && this.best && this.weightOf(this.best) === this.floor;
      if (bestMeetsFloor()) break;
      if ((await this.learnAround(selection)) === selection) return selection;
      if (bestMeetsFloor()) break;
    }
    return this.best;
  }

  /** Learns from a selection that was good before, so that the first proposal is already well informed. */
  async startFrom(selection: Selection): Promise<void> {
    const repaired = repair(selection, this.clauses, this.objective.weights);
    if (repaired) await this.learnAround(repaired);
  }

  /** Rules out a selection and all that contain it, so that the next run finds another. */
  exclude(selection: Selection): void {
    this.add(notAll(membersOf(selection)));
    this.best = null;
  }

  async accepts(selection: Selection): Promise<boolean> {
    if (membersOf(selection).length > this.cap) return false;
    if (!this.clauses.every((clause) => meets(selection, clause))) return false;
    for (const constraint of this.agenda) if (await this.examiner.failure(constraint, selection)) return false;
    return true;
  }

  /** Acceptable selections that differ from a best one by swapping one sensor for another of the same weight. */
  async *swapsOf(best: Selection): AsyncGenerator<Selection> {
    const { weights } = this.objective;
    for (const dropped of membersOf(best)) {
      await this.prepared.pacer.checkpoint();
      const rest = switched(best, dropped, false);
      for (const sensor of this.clauses.find((clause) => !meets(rest, clause))?.sensors ?? weights.keys()) {
        if (best[sensor] || weights[sensor] !== weights[dropped]) continue;
        const swapped = switched(rest, sensor, true);
        if (await this.accepts(swapped)) yield swapped;
      }
    }
  }

  /** Checks, learns and repairs until a selection meets every constraint, or greed can repair it no more. */
  private async learnAround(start: Selection): Promise<Selection | null> {
    const { onStep } = this.options;
    const round = [...this.agenda];
    let selection: Selection | null = start;
    for (let at = 0, passed = 0; passed < round.length; ) {
      const constraint = round[at]!;
      const failure = await this.examiner.failure(constraint, selection);
      onStep?.({
        kind: 'check',
        selection: this.prepared.sensorIds(selection),
        constraint: constraint.id,
        holds: !failure,
      });
      if (!failure) {
        passed++;
        at = (at + 1) % round.length;
        continue;
      }
      passed = 0;
      await this.learnFrom(constraint, failure);
      selection = repair(selection, this.clauses, this.objective.weights);
      if (!selection) return null;
      onStep?.({ kind: 'repair', selection: this.prepared.sensorIds(selection) });
    }
    this.offer(selection);
    return selection;
  }

  private async learnFrom(constraint: PreparedConstraint, failure: Failure): Promise<void> {
    const sensors =
      constraint.kind === 'discriminate'
        ? await grow(this.prepared, constraint, failure, this.objective.weights, (sensor) => this.barred.has(sensor))
        : await shrink(this.prepared, constraint, failure);
    constraint.known.failsIf.push(sensors);
    this.prepared.stats.clauses++;
    this.addLesson(constraint, sensors);
    this.agenda.unshift(...this.agenda.splice(this.agenda.indexOf(constraint), 1));
  }

  private addLesson({ id, kind }: PreparedConstraint, sensors: number[]): void {
    const count = (this.options.spares ?? 0) + 1;
    this.add(kind === 'discriminate' ? atLeast(count, sensors) : notAll(sensors));
    this.options.onStep?.({
      kind: 'clause',
      constraint: id,
      sensors: sensors.map((sensor) => this.prepared.problem.sensors[sensor]!.id),
      ...(kind === 'discriminate' ? { rule: 'at-least', count } : { rule: 'not-all' }),
    });
  }

  private add(clause: Clause): void {
    this.clauses.push(clause);
    if (clause.max === 0) for (const sensor of clause.sensors) this.barred.add(sensor);
  }

  private offer(selection: Selection): void {
    if (membersOf(selection).length > this.cap) return;
    if (this.best && this.weightOf(this.best) <= this.weightOf(selection)) return;
    this.best = selection;
    this.options.onStep?.({ kind: 'best', ...this.described(selection) });
    this.options.onProgress?.(this.progress);
  }

  private raiseFloor(weight: number): void {
    if (weight <= this.floor) return;
    this.floor = weight;
    this.options.onProgress?.(this.progress);
  }
}

import { minimalSubset } from '../minimal-subset.ts';
import { type Counterexample, Observer } from '../observer.ts';
import type { Prepared, PreparedConstraint } from '../prepared.ts';
import { complementOf, countChosen, membersOf, type Selection, selectionOf, switched } from '../selection.ts';

/** How a constraint fails: `working` is the selection less any sensors that had to die for it to. */
export interface Failure {
  working: Selection;
  counterexample: Counterexample;
}

const PROOFS_KEPT = 16;

/** Decides whether selections meet constraints, and spares itself every check that an earlier one implies. */
export class Examiner {
  private current: { selection: Selection; observer: Observer } | null = null;

  constructor(
    private readonly prepared: Prepared,
    private readonly spares: number,
  ) {}

  /** Null if the constraint holds. The selection must not change afterwards, as its automata are kept. */
  async failure(constraint: PreparedConstraint, selection: Selection): Promise<Failure | null> {
    if (constraint.kind === 'discriminate') return this.discriminationFailure(constraint, selection, this.spares);
    const { holdsIf } = constraint.known;
    if (holdsIf.some((sensors) => countChosen(selection, sensors) === 0)) return null;
    const counterexample = await this.observerOf(selection).counterexample(constraint);
    if (counterexample) return { working: selection, counterexample };
    remember(holdsIf, membersOf(complementOf(selection)));
    return null;
  }

  /** A death matters only if it hits the sensors that are doing the job, so only those are tried. */
  private async discriminationFailure(
    constraint: PreparedConstraint,
    working: Selection,
    deaths: number,
  ): Promise<Failure | null> {
    const { holdsIf } = constraint.known;
    let enough = holdsIf.find((sensors) => countChosen(working, sensors) === sensors.length);
    if (!enough) {
      enough = await this.likelyEnough(constraint, working);
      if (!enough) {
        const counterexample = await this.observerOf(working).counterexample(constraint);
        if (counterexample) return { working, counterexample };
        enough = membersOf(working);
        if (deaths > 0) enough = await minimalSubset(enough, (sensors) => this.holdsWith(constraint, sensors));
      }
      remember(holdsIf, enough);
    }
    if (deaths === 0) return null;
    await this.prepared.pacer.checkpoint();
    for (const sensor of enough) {
      const failure = await this.discriminationFailure(constraint, switched(working, sensor, false), deaths - 1);
      if (failure) return failure;
    }
    return null;
  }

  /** The chosen sensors that the constraint's own clauses name, if they suffice. So small a proof serves often. */
  private async likelyEnough(constraint: PreparedConstraint, working: Selection): Promise<number[] | undefined> {
    const { failsIf } = constraint.known;
    if (!failsIf.length || failsIf.some((sensors) => countChosen(working, sensors) === 0)) return undefined;
    const chosen = failsIf.flatMap((sensors) => sensors.filter((sensor) => working[sensor]));
    const named = membersOf(selectionOf(working.length, chosen));
    return (await this.holdsWith(constraint, named)) ? named : undefined;
  }

  private async holdsWith(constraint: PreparedConstraint, sensors: number[]): Promise<boolean> {
    const selection = selectionOf(this.prepared.problem.sensors.length, sensors);
    return !(await Observer.of(this.prepared, selection).counterexample(constraint));
  }

  private observerOf(selection: Selection): Observer {
    if (this.current?.selection !== selection)
      this.current = { selection, observer: Observer.of(this.prepared, selection, true) };
    return this.current.observer;
  }
}

function remember(proofs: number[][], sensors: number[]): void {
  if (proofs.unshift(sensors) > PROOFS_KEPT) proofs.pop();
}

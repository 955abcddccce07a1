import { indexMoves, type MoveIndex } from '../../plan/move-index.ts';
import type { Walk } from '../../plan/moves.ts';
import type { Plan } from '../../plan/plan.ts';
import { itineraryOf } from '../../plan/routines/compile-routine.ts';
import type { Condition } from '../../plan/routines/condition.ts';
import { compilePlan } from '../../sensing/compile.ts';
import type { Prepared, RunOptions } from '../../solver/prepared.ts';
import type { Constraint } from '../../solver/problem.ts';
import { onlyWalk } from '../../solver/problem.ts';
import { firstFailure, shortWalks } from '../../solver/questions.ts';
import { tried } from '../../text/input-error.ts';
import { type Context, contextOfCompiled } from '../context.ts';

export const opposite = (part: Condition): Condition => ({ kind: 'not', part });

/** Questions about any conditions on one plan, whatever its requirements. They throw `Stopped` at a limit. */
export class WalkQueries {
  private readonly context: Context;
  private readonly moveIndex: MoveIndex;

  constructor(
    private readonly plan: Plan,
    run: RunOptions,
  ) {
    this.context = contextOfCompiled(plan, run, compilePlan({ ...plan, requirements: [] }));
    this.moveIndex = indexMoves(plan);
  }

  /** Readies sets of walks to be asked about. A single walk stands for itself. */
  about(...subjects: (Condition | Walk)[]): WalkSet[] {
    const itineraries = subjects.map((subject, index) =>
      Array.isArray(subject)
        ? onlyWalk(
            String(index),
            subject.map(({ id }) => id),
          )
        : itineraryOf(this.plan, subject, String(index), this.moveIndex),
    );
    const prepared = this.context.prepared.variant({ itineraries });
    return itineraries.map(({ id }) => new WalkSet(prepared, id, this.context.walkOf));
  }

  /** Whether a condition can be asked about: it is neither faulty nor too intricate. */
  canAskAbout(condition: Condition): boolean {
    return tried(() => itineraryOf(this.plan, condition, '', this.moveIndex)).refusal === undefined;
  }
}

/** A set of walks. It can be compared with the others from the same call of `about`. */
export class WalkSet {
  constructor(
    private readonly prepared: Prepared,
    private readonly id: string,
    private readonly walkOf: Context['walkOf'],
  ) {}

  /** A few of its walks, shortest first. */
  async examples(count: number): Promise<Walk[]> {
    return (await shortWalks(this.prepared, this.id, count)).map(this.walkOf);
  }

  /** The moves that any of its walks makes. */
  async moves(): Promise<Walk> {
    const { symbol } = await this.prepared.product(this.prepared.itinerary(this.id));
    return this.walkOf(this.prepared.edgeIds([...new Set(symbol)]));
  }

  /** One of its walks and one of the other's that these sensors report alike, if there are such. */
  async lookAlike(other: WalkSet, sensors: readonly string[]): Promise<[Walk, Walk] | null> {
    const witness = await this.witness('discriminate', other, sensors);
    return witness ? [this.walkOf(witness.a), this.walkOf(witness.b!)] : null;
  }

  /** One of its walks that looks like none of the other's, if there is such. */
  async giveaway(other: WalkSet, sensors: readonly string[]): Promise<Walk | null> {
    const witness = await this.witness('conflate', other, sensors);
    return witness ? this.walkOf(witness.a) : null;
  }

  private async witness(kind: Constraint['kind'], other: WalkSet, sensors: readonly string[]) {
    const constraint = this.prepared.constraint({ kind, a: this.id, b: other.id });
    return (await firstFailure(this.prepared, [constraint], sensors))?.witness;
  }
}

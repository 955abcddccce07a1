import { valueAt } from '../collections/caches.ts';
import { byId } from '../plan/ids.ts';
import type { Walk } from '../plan/moves.ts';
import { namesOf } from '../plan/names.ts';
import type { Plan } from '../plan/plan.ts';
import { routineOfItinerary } from '../plan/requirements.ts';
import { describeWish, enabledWishes, isKeptFromCarer, keepingWishes, wishesOf } from '../plan/wishes.ts';
import { nameOfSide, type Side } from '../sensing/comparisons.ts';
import { compilePlan } from '../sensing/compile.ts';
import { type Prepared, prepare, type RunOptions } from '../solver/prepared.ts';
import type { Problem } from '../solver/problem.ts';
import type { Demands } from '../solver/result.ts';
import { isolated } from '../text/direction.ts';
import { InputError } from '../text/input-error.ts';

/** A prepared problem with the words for its parts, so that plans and bare problems are explained alike. */
export interface Context {
  /** Null for a bare problem. */
  plan: Plan | null;
  /** Whether a move may be several edges: there are sensors from a shop, say, or a clock. */
  hasBranches: boolean;
  prepared: Prepared;
  demands: Demands;
  /** In a bare problem, each constraint is a requirement of its own. */
  requirementOf(constraint: string): string;
  /** The problem of these requirements alone. */
  keeping(requirements: readonly string[]): Prepared;
  routineOf(itinerary: string): Pick<Side, 'routine' | 'opposite' | 'alert'>;
  names: Record<'place' | 'sensor' | 'routine' | 'requirement', (id: string) => string>;
  walkOf(edges: readonly string[]): Walk;
}

/** Throws an `InputError` if the plan has no start, or a broken requirement that is switched on. */
export function contextOfPlan(plan: Plan, run: RunOptions): Context {
  const compiled = compilePlan(plan);
  if (compiled.broken.length) throw new InputError(compiled.broken.map(({ message }) => message).join(' '));
  return contextOfCompiled(plan, run, compiled);
}

/** Leaves out any broken requirements, so no selection may be offered on the strength of it. */
export function contextOfCompiled(plan: Plan, run: RunOptions, compiled = compilePlan(plan)): Context {
  const prepared = prepare(compiled.problem, run);
  const wishes = byId(wishesOf(plan));
  const requirementOf = (constraint: string) => valueAt(compiled.requirementOf, constraint);
  return {
    plan,
    hasBranches: compiled.world.hasBranches,
    prepared,
    demands: demandsOf(plan),
    requirementOf,
    // What the carer is told depends on the other wishes, so with fewer of them the world itself is another.
    keeping: enabledWishes(plan).some(isKeptFromCarer)
      ? (kept) => prepared.variant(compilePlan(keepingWishes(plan, ({ id }) => kept.includes(id))).problem)
      : (kept) => withConstraintsOf(prepared, requirementOf, kept),
    routineOf: (itinerary) => compiled.sideOf.get(itinerary) ?? routineOfItinerary(itinerary),
    names: { ...namesOf(plan), requirement: (id) => describeWish(plan, valueAt(wishes, id)) },
    walkOf: compiled.world.walkOf,
  };
}

function withConstraintsOf(
  prepared: Prepared,
  requirementOf: Context['requirementOf'],
  kept: readonly string[],
): Prepared {
  const wanted = new Set(kept);
  return prepared.variant({
    constraints: prepared.problem.constraints.filter(({ id }) => wanted.has(requirementOf(id))),
  });
}

export const demandsOf = ({ goal }: Plan): Demands => ({ maxSensors: goal.maxSensors, spares: goal.spares });

export function contextOfProblem(problem: Problem, demands: Demands, run: RunOptions): Context {
  const edges = byId(problem.world.edges);
  const itself = (id: string) => id;
  const prepared = prepare(problem, run);
  return {
    plan: null,
    hasBranches: false,
    prepared,
    demands,
    requirementOf: itself,
    keeping: (kept) => withConstraintsOf(prepared, itself, kept),
    routineOf: (routine) => ({ routine, opposite: false }),
    names: { place: isolated, sensor: isolated, routine: isolated, requirement: isolated },
    walkOf: (ids) => ids.map((id) => ({ id, from: valueAt(edges, id).from, to: valueAt(edges, id).to, door: null })),
  };
}

/** The name of an itinerary's routine, or of the routine that it is the opposite of. */
export const routineName = ({ routineOf, names }: Context, itinerary: string): string =>
  nameOfSide(names, routineOf(itinerary));

/** The prepared constraints of these requirements. */
export function constraintsIn({ prepared, requirementOf }: Context, requirements: readonly string[]) {
  const wanted = new Set(requirements);
  return prepared.constraints.filter(({ id }) => wanted.has(requirementOf(id)));
}

import { valueAt } from '../collections/caches.ts';
import { byId } from '../plan/ids.ts';
import { movesOf, type Walk } from '../plan/moves.ts';
import { namesOf } from '../plan/names.ts';
import type { Plan } from '../plan/plan.ts';
import { describeRequirement, routineOfItinerary } from '../plan/requirements.ts';
import { compilePlan } from '../sensing/compile.ts';
import type { RunOptions } from '../solver/prepared.ts';
import { type Prepared, prepare } from '../solver/prepared.ts';
import type { Problem } from '../solver/problem.ts';
import type { Demands } from '../solver/result.ts';
import { isolated } from '../text/direction.ts';
import { InputError } from '../text/input-error.ts';

/** A prepared problem with the words for its parts, so that plans and bare problems are explained alike. */
export interface Context {
  prepared: Prepared;
  demands: Demands;
  /** In a bare problem, each constraint is a requirement of its own. */
  requirementOf(constraint: string): string;
  routineOf(itinerary: string): { routine: string; opposite: boolean };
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
export function contextOfCompiled(
  plan: Plan,
  run: RunOptions,
  { problem, requirementOf } = compilePlan(plan),
): Context {
  const moves = byId(movesOf(plan));
  const requirements = byId(plan.requirements);
  return {
    prepared: prepare(problem, run),
    demands: demandsOf(plan),
    requirementOf: (constraint) => valueAt(requirementOf, constraint),
    routineOf: routineOfItinerary,
    names: { ...namesOf(plan), requirement: (id) => describeRequirement(plan, valueAt(requirements, id)) },
    walkOf: (edges) => edges.map((id) => valueAt(moves, id)),
  };
}

export const demandsOf = ({ goal }: Plan): Demands => ({ maxSensors: goal.maxSensors, spares: goal.spares });

export function contextOfProblem(problem: Problem, demands: Demands, run: RunOptions): Context {
  const edges = byId(problem.world.edges);
  return {
    prepared: prepare(problem, run),
    demands,
    requirementOf: (constraint) => constraint,
    routineOf: (routine) => ({ routine, opposite: false }),
    names: { place: isolated, sensor: isolated, routine: isolated, requirement: isolated },
    walkOf: (ids) => ids.map((id) => ({ id, from: valueAt(edges, id).from, to: valueAt(edges, id).to, door: null })),
  };
}

/** The name of an itinerary's routine, or of the routine that it is the opposite of. */
export const routineName = (context: Context, itinerary: string): string =>
  context.names.routine(context.routineOf(itinerary).routine);

/** The prepared constraints of these requirements. */
export function constraintsIn({ prepared, requirementOf }: Context, requirements: readonly string[]) {
  const wanted = new Set(requirements);
  return prepared.constraints.filter(({ id }) => wanted.has(requirementOf(id)));
}

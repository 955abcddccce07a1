import { compilePlan } from '../plan/compile.ts';
import { byId } from '../plan/ids.ts';
import { InputError } from '../plan/input-error.ts';
import { movesOf, type Walk } from '../plan/moves.ts';
import { namesOf } from '../plan/names.ts';
import type { Plan } from '../plan/plan.ts';
import { describeRequirement, routineOfItinerary } from '../plan/requirements.ts';
import { type Prepared, prepare } from '../solver/prepared.ts';
import type { Problem } from '../solver/problem.ts';
import type { Demands } from '../solver/result.ts';
import type { Work } from './work.ts';

/** A prepared problem with the words for its parts, so that plans and bare problems are explained alike. */
export interface Study {
  prepared: Prepared;
  demands: Demands;
  /** In a bare problem, each constraint is a requirement of its own. */
  requirementOf(constraint: string): string;
  routineOf(itinerary: string): { routine: string; opposite: boolean };
  names: Record<'place' | 'sensor' | 'routine' | 'requirement', (id: string) => string>;
  walkOf(edges: readonly string[]): Walk;
}

/** Throws an `InputError` if the plan has no start, or a broken requirement that is switched on. */
export function studyPlan(plan: Plan, work: Work): Study {
  const compiled = compilePlan(plan);
  if (compiled.broken.length) throw new InputError(compiled.broken.map(({ message }) => message).join(' '));
  return studyCompiled(plan, work, compiled);
}

/** Leaves out any broken requirements, so no selection may be offered on the strength of it. */
export function studyCompiled(plan: Plan, work: Work, { problem, requirementOf } = compilePlan(plan)): Study {
  const moves = byId(movesOf(plan));
  const requirements = byId(plan.requirements);
  return {
    prepared: prepare(problem, work),
    demands: demandsOf(plan),
    requirementOf: (constraint) => requirementOf.get(constraint)!,
    routineOf: routineOfItinerary,
    names: { ...namesOf(plan), requirement: (id) => describeRequirement(plan, requirements.get(id)!) },
    walkOf: (edges) => edges.map((id) => moves.get(id)!),
  };
}

export const demandsOf = ({ goal }: Plan): Demands => ({ maxSensors: goal.maxSensors, spares: goal.spares });

export function studyProblem(problem: Problem, demands: Demands, work: Work): Study {
  const edges = byId(problem.world.edges);
  const itself = (id: string) => id;
  return {
    prepared: prepare(problem, work),
    demands,
    requirementOf: itself,
    routineOf: (routine) => ({ routine, opposite: false }),
    names: { place: itself, sensor: itself, routine: itself, requirement: itself },
    walkOf: (ids) => ids.map((id) => ({ id, from: edges.get(id)!.from, to: edges.get(id)!.to, door: null })),
  };
}

/** The name of an itinerary's routine, or of the routine that it is the opposite of. */
export const routineName = (study: Study, itinerary: string): string =>
  study.names.routine(study.routineOf(itinerary).routine);

/** The prepared constraints of these requirements. */
export function constraintsIn({ prepared, requirementOf }: Study, requirements: readonly string[]) {
  const wanted = new Set(requirements);
  return prepared.constraints.filter(({ id }) => wanted.has(requirementOf(id)));
}

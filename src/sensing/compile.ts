import { indexMoves, type MoveIndex } from '../plan/move-index.ts';
import { placesOf } from '../plan/moves.ts';
import type { Plan, Requirement, Sensor } from '../plan/plan.ts';
import { constraintsOf, describeRequirement, requirementFault, routineOfItinerary } from '../plan/requirements.ts';
import { itineraryOf, startOf } from '../plan/routines/compile-routine.ts';
import type { Condition } from '../plan/routines/condition.ts';
import type { Constraint, Itinerary, Problem, ProblemSensor, World } from '../solver/problem.ts';
import { InputError, tried } from '../text/input-error.ts';
import { eventOf, possibleReports, reportsByMove } from './reports.ts';

export interface CompiledPlan {
  /** Holds the constraints of the requirements that are switched on and not broken. */
  problem: Problem;
  /** The requirement that each constraint comes from, by the constraint's id. */
  requirementOf: ReadonlyMap<string, string>;
  /** While any requirement is broken, the problem is not the whole plan and must not be answered as if it were. */
  broken: { requirement: string; message: string }[];
}

const MAX_CONSTRAINTS = 100_000;

/** The problem that a plan stands for, whatever its geometry. Throws an `InputError` with no start, or past the limit. */
export function compilePlan(plan: Plan): CompiledPlan {
  const moveIndex = indexMoves(plan);
  const world = worldOf(plan, moveIndex);
  const itineraries = new Map<string, Itinerary>();
  const requirementOf = new Map<string, string>();
  const constraints: Constraint[] = [];
  const broken: CompiledPlan['broken'] = [];

  function add(requirement: Requirement): void {
    const fault = requirementFault(plan, requirement);
    if (fault) throw new InputError(fault);
    const own = constraintsOf(requirement);
    for (const id of own.flatMap(({ a, b }) => [a, b])) {
      if (!itineraries.has(id)) itineraries.set(id, itineraryOf(plan, conditionOfItinerary(id), id, moveIndex));
    }
    for (const constraint of own) {
      constraints.push(constraint);
      requirementOf.set(constraint.id, requirement.id);
    }
  }

  for (const requirement of plan.requirements.filter(({ enabled }) => enabled)) {
    if (constraints.length > MAX_CONSTRAINTS) {
      const most = MAX_CONSTRAINTS.toLocaleString('en');
      throw new InputError(`The requirements compare more than ${most} pairs of routines, which is the limit.`);
    }
    const { refusal } = tried(() => add(requirement));
    if (refusal === undefined) continue;
    const message = `The requirement “${describeRequirement(plan, requirement)}” is broken. ${refusal}`;
    broken.push({ requirement: requirement.id, message });
  }
  const sensors = plan.sensors.map((sensor) => problemSensor(plan, sensor));
  const problem = { name: plan.name, world, sensors, itineraries: [...itineraries.values()], constraints };
  const { unknownFields } = plan;
  return { problem: { ...problem, ...(unknownFields && { unknownFields }) }, requirementOf, broken };
}

/** The condition that an itinerary of a compiled plan stands for. */
export function conditionOfItinerary(id: string): Condition {
  const { routine, opposite } = routineOfItinerary(id);
  return opposite ? { kind: 'not', part: { kind: 'routine', routine } } : { kind: 'routine', routine };
}

function worldOf(plan: Plan, moveIndex: MoveIndex): World {
  const reports = reportsByMove(moveIndex, plan.sensors);
  const edges = moveIndex.moves.map(({ id, from, to }) => ({
    id,
    from,
    to,
    events: (reports.get(id) ?? []).map(eventOf),
  }));
  return { start: startOf(plan), vertices: placesOf(plan), edges };
}

function problemSensor(plan: Plan, sensor: Sensor): ProblemSensor {
  const { id, price, use } = sensor;
  const events = possibleReports(sensor).map(eventOf);
  return { id, events, cost: plan.goal.prefer === 'cheapest' ? price : 1, use };
}

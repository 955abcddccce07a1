import { valueAt } from '../../collections/caches.ts';
import { positionsOf } from '../../collections/lists.ts';
import { idsOf } from '../../plan/ids.ts';
import type { Plan } from '../../plan/plan.ts';
import { routineOfItinerary } from '../../plan/requirements.ts';
import { asInThePaper } from '../../sensing/as-in-the-paper.ts';
import { conditionOfSide } from '../../sensing/comparisons.ts';
import { compilePlan } from '../../sensing/compile.ts';
import { itineraryOf } from '../../sensing/itinerary.ts';
import { eventOf, possibleReports } from '../../sensing/observers.ts';
import type { Prepared, RunOptions } from '../../solver/prepared.ts';
import type { Constraint, Itinerary, Problem } from '../../solver/problem.ts';
import { shortWalks } from '../../solver/questions.ts';
import { isolated } from '../../text/direction.ts';
import { type Context, contextOfCompiled, contextOfProblem, routineName } from '../context.ts';
import { reportName } from './observers.ts';
import type { Outline, OutlineEdge } from './outline.ts';

/** What Classroom teaches from. A plan is taken in the paper's terms, unless it `isWhole`. */
export type Source = (Plan & { isWhole?: true }) | Problem;

export interface Subject extends Pick<Context, 'walkOf'> {
  prepared: Prepared;
  outline: Outline;
  /** Any itinerary of the outline. Throws an `InputError` for a faulty routine. */
  itinerary(id: string): Itinerary;
  /** The routine of a plan that an itinerary is, or is the opposite of. */
  routineOf(itinerary: string): string;
}

const EXAMPLE_WALKS = 6;

/** Throws an `InputError` if a plan has no start. */
export function subjectOf(source: Source, run: RunOptions): Subject {
  if ('world' in source) {
    const context = contextOfProblem(source, {}, run);
    const itinerary = (id: string) => context.prepared.itinerary(id).itinerary;
    const outline = outlineOfContext(context, new Map(), []);
    return { prepared: context.prepared, outline, itinerary, routineOf: (id) => id, walkOf: context.walkOf };
  }
  if (source.isWhole) return wholeSubject(source, run);
  const { plan, ignored } = asInThePaper(source);
  const compiled = compilePlan(plan);
  const context = contextOfCompiled(plan, run, compiled);
  const eventNames = plan.sensors
    .flatMap(possibleReports)
    .map((report) => [eventOf(report), reportName(plan, report)] as const);
  const routines = plan.routines.map(({ id }) => id);
  const broken = compiled.broken.map(({ message }) => message);
  const outline = outlineOfContext(context, new Map(eventNames), routines);
  return {
    prepared: context.prepared,
    outline: { ...outline, broken, simplified: ignored },
    routineOf: (id) => context.routineOf(id).routine,
    walkOf: context.walkOf,
    itinerary: (id) =>
      compiled.problem.itineraries.find((known) => known.id === id) ??
      itineraryOf(plan, conditionOfSide(routineOfItinerary(id)), id),
  };
}

/** The problem that Design solves. Its outline still has one vertex for each place, and one edge for each move. */
function wholeSubject({ isWhole: _isWhole, ...plan }: Plan & { isWhole?: true }, run: RunOptions): Subject {
  const compiled = compilePlan(plan);
  const context = contextOfCompiled(plan, run, compiled);
  const { start, places, edges } = outlineOf({ ...plan, requirements: [] }, run);
  const terms = termsOf(
    context,
    plan.routines.map(({ id }) => id),
  );
  return {
    prepared: context.prepared,
    outline: { ...terms, start, places, edges, broken: compiled.broken.map(({ message }) => message) },
    routineOf: (id) => context.routineOf(id).routine,
    walkOf: context.walkOf,
    itinerary: (id) => context.prepared.itinerary(id).itinerary,
  };
}

export const outlineOf = (source: Source, run: RunOptions): Outline => subjectOf(source, run).outline;

export function exampleWalks(source: Source, id: string, run: RunOptions): Promise<string[][]> {
  const { prepared, itinerary } = subjectOf(source, run);
  return shortWalks(prepared.variant({ itineraries: [itinerary(id)], constraints: [] }), id, EXAMPLE_WALKS);
}

const named = (ids: string[], nameOf: (id: string) => string) => new Map(ids.map((id) => [id, nameOf(id)]));

function outlineOfContext(context: Context, eventNames: Map<string, string>, routines: string[]): Outline {
  const { world } = context.prepared.problem;
  const owners = new Map(
    context.prepared.whole.sensors.flatMap((sensor) => sensor.events.map((event) => [event, sensor] as const)),
  );
  // Equal sets of events must read the same, in whatever order an edge lists them.
  const order = positionsOf([...owners.keys()]);
  const edges = context.walkOf(idsOf(world.edges)).map((move, at): [string, OutlineEdge] => {
    const events = [...new Set(world.edges[at]!.events)]
      .sort((a, b) => valueAt(order, a) - valueAt(order, b))
      .map((event) => ({
        id: event,
        sensor: valueAt(owners, event).id,
        isGiven: valueAt(owners, event).use === 'given',
        name: eventNames.get(event) ?? isolated(event),
      }));
    return [move.id, { ...move, name: `e${at + 1}`, events }];
  });
  return {
    ...termsOf(context, routines),
    start: world.start,
    places: named(world.vertices, context.names.place),
    edges: new Map(edges),
  };
}

/** All of an outline but its world. */
function termsOf(context: Context, routines: string[]): Omit<Outline, 'start' | 'places' | 'edges'> {
  const { sensors, itineraries, constraints } = context.prepared.problem;
  const itineraryName = (id: string) => (context.routineOf(id).opposite ? 'not ' : '') + routineName(context, id);
  const constraintName = ({ kind, a, b }: Constraint) => {
    const [first, second] = [itineraryName(a), itineraryName(b)];
    const isOpposite = context.routineOf(b).opposite;
    if (kind === 'discriminate') return `Tell ${first} from ${isOpposite ? 'anything else' : second}`;
    return isOpposite ? `${first} is never certain` : `${first} must look like ${second}`;
  };
  return {
    sensors: named(idsOf(sensors), context.names.sensor),
    itineraries: named([...routines, ...idsOf(itineraries)], itineraryName),
    constraints: new Map(constraints.map((one) => [one.id, { ...one, name: constraintName(one) }])),
    ignored: [
      ...(sensors.some(({ cost }) => cost !== sensors[0]!.cost) ? ['prices'] : []),
      ...(context.demands.spares ? ['spares'] : []),
      ...(typeof context.demands.maxSensors === 'number' ? ['the limit on sensors'] : []),
    ],
    simplified: [],
    broken: [],
  };
}

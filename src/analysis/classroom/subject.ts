import { valueAt } from '../../collections/caches.ts';
import type { Plan } from '../../plan/plan.ts';
import { routineOfItinerary } from '../../plan/requirements.ts';
import type { Report } from '../../plan/sensor-kinds.ts';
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
import type { Outline, OutlineEdge } from './outline.ts';

/** What Classroom teaches from. */
export type Source = Plan | Problem;

export interface Subject {
  prepared: Prepared;
  outline: Outline;
  /** Any itinerary of the outline. Throws an `InputError` for a faulty routine. */
  itinerary(id: string): Itinerary;
  /** The routine of a plan that an itinerary is, or is the opposite of. */
  routineOf(itinerary: string): string;
}

const EVENT_SIGNS: Partial<Record<Report['kind'], string>> = { enter: '+', leave: '−', forth: '→', back: '←' };
const EXAMPLE_WALKS = 6;

/** Throws an `InputError` if a plan has no start. */
export function subjectOf(source: Source, run: RunOptions): Subject {
  if ('world' in source) {
    const context = contextOfProblem(source, {}, run);
    const itinerary = (id: string) => context.prepared.itinerary(id).itinerary;
    const outline = outlineOfContext(context, new Map(), []);
    return { prepared: context.prepared, outline, itinerary, routineOf: (id) => id };
  }
  const { plan, ignored } = asInThePaper(source);
  const compiled = compilePlan(plan);
  const context = contextOfCompiled(plan, run, compiled);
  const eventNames = plan.sensors
    .flatMap(possibleReports)
    .map(
      (report) => [eventOf(report), context.names.sensor(report.sensor) + (EVENT_SIGNS[report.kind] ?? '')] as const,
    );
  const routines = plan.routines.map(({ id }) => id);
  const broken = compiled.broken.map(({ message }) => message);
  const outline = outlineOfContext(context, new Map(eventNames), routines);
  return {
    prepared: context.prepared,
    outline: { ...outline, broken, simplified: ignored },
    routineOf: (id) => context.routineOf(id).routine,
    itinerary: (id) =>
      compiled.problem.itineraries.find((known) => known.id === id) ??
      itineraryOf(plan, conditionOfSide(routineOfItinerary(id)), id),
  };
}

export const outlineOf = (source: Source, run: RunOptions): Outline => subjectOf(source, run).outline;

export function exampleWalks(source: Source, id: string, run: RunOptions): Promise<string[][]> {
  const { prepared, itinerary } = subjectOf(source, run);
  return shortWalks(prepared.variant({ itineraries: [itinerary(id)], constraints: [] }), id, EXAMPLE_WALKS);
}

function outlineOfContext(context: Context, eventNames: Map<string, string>, routines: string[]): Outline {
  const { world, sensors, itineraries, constraints } = context.prepared.problem;
  const named = (ids: string[], nameOf: (id: string) => string) => new Map(ids.map((id) => [id, nameOf(id)]));
  const idsOf = (items: { id: string }[]) => items.map(({ id }) => id);
  const itineraryName = (id: string) => (context.routineOf(id).opposite ? 'not ' : '') + routineName(context, id);
  const owners = new Map(
    context.prepared.whole.sensors.flatMap((sensor) => sensor.events.map((event) => [event, sensor] as const)),
  );
  // Equal sets of events must read the same, in whatever order an edge lists them.
  const order = new Map([...owners.keys()].map((event, at) => [event, at]));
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
  const constraintName = ({ kind, a, b }: Constraint) => {
    const [first, second] = [itineraryName(a), itineraryName(b)];
    const isOpposite = context.routineOf(b).opposite;
    if (kind === 'discriminate') return `Tell ${first} from ${isOpposite ? 'anything else' : second}`;
    return isOpposite ? `${first} is never certain` : `${first} must look like ${second}`;
  };
  return {
    start: world.start,
    places: named(world.vertices, context.names.place),
    edges: new Map(edges),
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

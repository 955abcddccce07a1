import { compilePlan, conditionOfItinerary } from '../../plan/compile.ts';
import type { Plan } from '../../plan/plan.ts';
import { eventOf, REPORT_KINDS, type Report } from '../../plan/reports.ts';
import { itineraryOf } from '../../plan/routines/compile-routine.ts';
import type { Prepared } from '../../solver/prepared.ts';
import type { Constraint, Itinerary, Problem } from '../../solver/problem.ts';
import { shortWalks } from '../../solver/questions.ts';
import { routineName, type Study, studyCompiled, studyProblem } from '../study.ts';
import type { Work } from '../work.ts';
import type { Outline, OutlineEdge } from './outline.ts';

/** What Classroom teaches from. */
export type Source = Plan | Problem;

export interface Subject {
  prepared: Prepared;
  outline: Outline;
  /** Any itinerary of the outline. Throws an `InputError` for a faulty routine. */
  itinerary(id: string): Itinerary;
}

const EVENT_SIGNS: Record<Report['kind'], string> = { enter: '+', leave: '−', cross: '', forth: '→', back: '←' };
const EXAMPLE_WALKS = 6;

/** Throws an `InputError` if a plan has no start. */
export function subjectOf(source: Source, work: Work): Subject {
  if ('world' in source) {
    const study = studyProblem(source, {}, work);
    const itinerary = (id: string) => study.prepared.itinerary(id).itinerary;
    return { prepared: study.prepared, outline: outlineOfStudy(study, new Map(), []), itinerary };
  }
  const compiled = compilePlan(source);
  const study = studyCompiled(source, work, compiled);
  const eventNames = source.sensors.flatMap(({ id: sensor, kind }) =>
    REPORT_KINDS[kind].map(
      (kind) => [eventOf({ sensor, kind }), study.names.sensor(sensor) + EVENT_SIGNS[kind]] as const,
    ),
  );
  const routines = source.routines.map(({ id }) => id);
  const broken = compiled.broken.map(({ message }) => message);
  return {
    prepared: study.prepared,
    outline: { ...outlineOfStudy(study, new Map(eventNames), routines), broken },
    itinerary: (id) => itineraryOf(source, conditionOfItinerary(id), id),
  };
}

export const outlineOf = (source: Source, work: Work): Outline => subjectOf(source, work).outline;

export function exampleWalks(source: Source, id: string, work: Work): Promise<string[][]> {
  const { prepared, itinerary } = subjectOf(source, work);
  return shortWalks(prepared.variant({ itineraries: [itinerary(id)], constraints: [] }), id, EXAMPLE_WALKS);
}

function outlineOfStudy(study: Study, eventNames: Map<string, string>, routines: string[]): Outline {
  const { world, sensors, itineraries, constraints } = study.prepared.problem;
  const named = (ids: string[], nameOf: (id: string) => string) => new Map(ids.map((id) => [id, nameOf(id)]));
  const idsOf = (items: { id: string }[]) => items.map(({ id }) => id);
  const itineraryName = (id: string) => (study.routineOf(id).opposite ? 'not ' : '') + routineName(study, id);
  const owners = new Map(sensors.flatMap(({ id, events }) => events.map((event) => [event, id] as const)));
  // Equal sets of events must read the same, in whatever order an edge lists them.
  const order = new Map([...owners.keys()].map((event, at) => [event, at]));
  const edges = study.walkOf(idsOf(world.edges)).map((move, at): [string, OutlineEdge] => {
    const events = [...new Set(world.edges[at]!.events)]
      .sort((a, b) => order.get(a)! - order.get(b)!)
      .map((event) => ({ sensor: owners.get(event)!, name: eventNames.get(event) ?? event }));
    return [move.id, { ...move, name: `e${at + 1}`, events }];
  });
  const constraintName = ({ kind, a, b }: Constraint) => {
    const [first, second] = [itineraryName(a), itineraryName(b)];
    const isOpposite = study.routineOf(b).opposite;
    if (kind === 'discriminate') return `Tell ${first} from ${isOpposite ? 'anything else' : second}`;
    return isOpposite ? `${first} is never certain` : `${first} must look like ${second}`;
  };
  return {
    start: world.start,
    places: named(world.vertices, study.names.place),
    edges: new Map(edges),
    sensors: named(idsOf(sensors), study.names.sensor),
    itineraries: named([...routines, ...idsOf(itineraries)], itineraryName),
    constraints: new Map(constraints.map((one) => [one.id, { ...one, name: constraintName(one) }])),
    ignored: [
      ...(sensors.some(({ cost }) => cost !== sensors[0]!.cost) ? ['prices'] : []),
      ...(study.demands.spares ? ['spares'] : []),
      ...(typeof study.demands.maxSensors === 'number' ? ['the limit on sensors'] : []),
    ],
    broken: [],
  };
}

import { obtain, valueAt } from '../collections/caches.ts';
import { append } from '../collections/lists.ts';
import { byId, freeId } from '../plan/ids.ts';
import { placesOf, type Walk } from '../plan/moves.ts';
import type { Alert, Plan, Sensor } from '../plan/plan.ts';
import { automatonOf } from '../plan/routines/compile-routine.ts';
import type { Breadth, Condition } from '../plan/routines/condition.ts';
import { looksForEvent } from '../plan/wishes.ts';
import { type Edge, type Itinerary, onlyWalk, type Problem, type ProblemSensor } from '../solver/problem.ts';
import { occurrencesOf } from './alerts.ts';
import type { Branch, BranchEdge, GivenEvent } from './branch.ts';
import { carerBranch } from './carer.ts';
import { branchItinerary, paperItinerary } from './itinerary.ts';
import { eventOf, possibleReports } from './observers.ts';
import { pathOf, walkAlong } from './paths.ts';
import type { Setting } from './setting.ts';
import { sharpestBranch } from './sharpest.ts';
import { vaguestBranch } from './vaguest.ts';

/** Who a promise is proved against. */
export type Audience = 'vaguest' | 'sharpest' | 'carer';

/** A set of walks: those that follow a condition, one alone, or those in which an alert's event does or does not occur. */
export type Subject = { condition: Condition; breadth: Breadth } | { walk: Walk } | { alert: Alert; occurred: boolean };

/** A plan's home as the solver sees it, and the way back from edges to moves. */
export interface PlanWorld {
  /** Whether the audiences get branches of their own. In the paper's world they all see the same. */
  hasBranches: boolean;
  /** Throws an `InputError` if the subject is faulty or too intricate. */
  itinerary(id: string, subject: Subject, audience: Audience): Itinerary;
  walkOf(edges: readonly string[]): Walk;
  edgesOf(walk: Walk, audience: Audience): string[];
  /** Holds every branch that an itinerary has been made for. */
  problem(): Pick<Problem, 'world' | 'sensors'>;
}

/** The paper's own world wherever that is enough, and otherwise a branch for each audience behind one start. */
export function worldOf(setting: Setting, hasCarer = false): PlanWorld {
  const { plan, alerts, isAsInThePaper } = setting;
  return isAsInThePaper && !hasCarer && !alerts.some(looksForEvent) && !plan.goal.noCounting
    ? paperWorld(setting)
    : branchingWorld(setting);
}

const problemSensor = (plan: Plan, { id, price, use }: Sensor, events: string[]): ProblemSensor => ({
  id,
  events,
  cost: plan.goal.prefer === 'cheapest' ? price : 1,
  use,
});

function paperWorld({ plan, moveIndex, start, seen }: Setting): PlanWorld {
  const moves = byId(moveIndex.moves);
  const edgesOf = (walk: Walk) => walk.filter(({ action }) => !action).map(({ id }) => id);
  return {
    edgesOf,
    hasBranches: false,
    itinerary(id, subject) {
      if ('alert' in subject) throw new RangeError('The paper’s world has no moments to look between.');
      if ('walk' in subject) return onlyWalk(id, edgesOf(subject.walk));
      return paperItinerary(id, automatonOf(plan, subject.condition, subject.breadth, moveIndex));
    },
    walkOf: (edges) => edges.map((id) => valueAt(moves, id)),
    problem: () => ({
      world: {
        start: start.place,
        vertices: placesOf(plan),
        edges: moveIndex.moves.map((move) => ({
          id: move.id,
          from: move.from,
          to: move.to,
          events: seen(move, 0).map(eventOf),
        })),
      },
      sensors: plan.sensors.map((sensor) => problemSensor(plan, sensor, possibleReports(sensor).map(eventOf))),
    }),
  };
}

const BRANCH_MAKERS = { vaguest: vaguestBranch, sharpest: sharpestBranch, carer: carerBranch };

function branchingWorld(setting: Setting): PlanWorld {
  const { plan, moveIndex } = setting;
  const branches = new Map<Audience, Branch>();
  const branchFor = (audience: Audience) => obtain(branches, audience, () => BRANCH_MAKERS[audience](setting));
  // With both always there, the world is the same for any wishes, and what the solver has learned of it is kept.
  branchFor('vaguest');
  branchFor('sharpest');

  function edgeWithId(id: string): BranchEdge | undefined {
    const [audience, position] = id.split(' ');
    return branches.get(audience as Audience)?.edges[Number(position)];
  }

  const edgesOf = (walk: Walk, audience: Audience) => pathOf(branchFor(audience), walk, audience === 'vaguest');

  return {
    edgesOf,
    hasBranches: true,
    itinerary(id, subject, audience) {
      const branch = branchFor(audience);
      if ('walk' in subject) return onlyWalk(id, edgesOf(subject.walk, audience));
      if ('condition' in subject) {
        const automaton = automatonOf(plan, subject.condition, subject.breadth, moveIndex);
        return branchItinerary(id, branch, { automaton, end: audience === 'vaguest' ? 'settled-end' : null });
      }
      const { alert, occurred } = subject;
      const moment = alert.when === 'still' ? 'bare' : 'settled';
      const automaton = occurrencesOf(plan, alert, moveIndex);
      return branchItinerary(id, branch, { automaton, occurred, mark: `${moment}-mark`, end: `${moment}-end` });
    },
    walkOf: (edges) => walkAlong(edges.flatMap((id) => edgeWithId(id) ?? [])),
    problem: () => problemOf(plan, [...branches.values()]),
  };
}

function problemOf(plan: Plan, branches: Branch[]): Pick<Problem, 'world' | 'sensors'> {
  const start = 'start';
  const givenIds = { clock: freeId('clock', plan.sensors), carer: freeId('carer', plan.sensors) };
  const eventsBy = new Map<string, string[]>();
  const known = new Set<string>();
  function owned(sensor: string, event: string): string {
    if (!known.has(event)) append(eventsBy, sensor, event);
    known.add(event);
    return event;
  }
  const givenEvent = ({ by, says }: GivenEvent) => owned(givenIds[by], `${givenIds[by]}:${says}`);
  const edgeOf = ({ id, from, to, reports = [], given = [] }: BranchEdge): Edge => ({
    id,
    from: from.id,
    to: to.id,
    events: [...given.map(givenEvent), ...reports.map((report) => owned(report.sensor, eventOf(report)))],
  });
  const edges = branches.flatMap(({ entrance, first, edges }) => [
    { id: entrance, from: start, to: first.id, events: [] },
    ...edges.map(edgeOf),
  ]);
  const vertices = [start, ...branches.flatMap((branch) => branch.vertices.map(({ id }) => id))];
  const given = Object.values(givenIds).filter((id) => eventsBy.has(id));
  return {
    world: { start, vertices, edges },
    sensors: [
      ...plan.sensors.map((sensor) => problemSensor(plan, sensor, eventsBy.get(sensor.id) ?? [])),
      ...given.map((id): ProblemSensor => ({ id, events: valueAt(eventsBy, id), cost: 0, use: 'given' })),
    ],
  };
}

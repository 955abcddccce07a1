import { accepts } from '../automata/nfa.ts';
import { shortWords } from '../automata/short-words.ts';
import { valueAt } from '../collections/caches.ts';
import { Examiner } from './learn/examiner.ts';
import { Observer } from './observer.ts';
import { Stopped, unlessStopped } from './pacer.ts';
import type { Prepared, PreparedConstraint } from './prepared.ts';
import type { Constraint } from './problem.ts';

// One-off questions about a prepared problem. Walks are edge ids. All but `check` throw `Stopped` at a limit.

/** For a discrimination, `a` and `b` share a signature. For a conflation, no walk of the other has that of `a`. */
export interface Witness {
  a: string[];
  b?: string[];
}

export interface FailedCheck {
  holds: false;
  constraint: Constraint;
  witness: Witness;
  /** With spares, the chosen sensors whose loss makes it fail. */
  dead: string[];
}

export type CheckResult = { holds: true } | FailedCheck | { holds: null; message: string };

/** Checks any two of the problem's itineraries under exactly these sensors, whatever their `use`. */
export async function check(
  prepared: Prepared,
  question: Omit<Constraint, 'id'>,
  sensors: readonly string[],
  spares = 0,
): Promise<CheckResult> {
  const failure = await unlessStopped(firstFailure(prepared, [prepared.constraint(question)], sensors, spares));
  return failure instanceof Stopped ? { holds: null, message: failure.message } : (failure ?? { holds: true });
}

/** The first of the constraints that these sensors fail, with a short witness. The fewer deaths, the earlier. */
export async function firstFailure(
  prepared: Prepared,
  constraints: readonly PreparedConstraint[],
  sensors: readonly string[],
  spares = 0,
): Promise<FailedCheck | null> {
  const selection = prepared.select(sensors);
  for (let deaths = 0; deaths <= Math.min(spares, sensors.length); deaths++) {
    const examiner = new Examiner(prepared, deaths);
    for (const constraint of constraints) {
      const failure = await examiner.failure(constraint, selection);
      if (!failure) continue;
      const { a, b } = (await Observer.of(prepared, failure.working).shortWitness(constraint))!;
      return {
        holds: false,
        constraint: {
          id: constraint.id,
          kind: constraint.kind,
          a: constraint.a.itinerary.id,
          b: constraint.b.itinerary.id,
        },
        witness: { a: prepared.edgeIds(a), ...(b && { b: prepared.edgeIds(b) }) },
        dead: prepared.sensorIds(selection.map((flag, sensor) => flag - failure.working[sensor]!)),
      };
    }
  }
  return null;
}

/** Up to `count` short walks of the itinerary that differ in the edges they take, shortest first. */
export async function shortWalks(prepared: Prepared, itinerary: string, count: number): Promise<string[][]> {
  const product = await prepared.product(prepared.itinerary(itinerary));
  return shortWords(product, count).map((walk) => prepared.edgeIds(walk));
}

/** False too if the edges do not make a walk from the start. */
export async function follows(prepared: Prepared, itinerary: string, walk: readonly string[]): Promise<boolean> {
  const edges = walk.map((id) => prepared.world.edgeIndex.get(id) ?? -1);
  return accepts(await prepared.product(prepared.itinerary(itinerary)), edges);
}

/** The events that these sensors report, one list for each move. The signature is the lists that are not empty. */
export function eventsByMove(prepared: Prepared, walk: readonly string[], sensors: readonly string[]): string[][] {
  const { problem, world } = prepared;
  const chosen = new Set(sensors);
  const heard = new Set(
    prepared.whole.sensors.flatMap(({ id, events, use }) => (use === 'given' || chosen.has(id) ? events : [])),
  );
  return walk.map((id) => {
    const { events } = problem.world.edges[valueAt(world.edgeIndex, id)]!;
    return [...new Set(events)].filter((event) => heard.has(event));
  });
}

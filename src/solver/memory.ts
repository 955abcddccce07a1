import type { Nfa } from '../automata/nfa.ts';
import { boundedCache, obtain } from '../collections/caches.ts';
import type { Constraint, Itinerary, ProblemSensor, World } from './problem.ts';
import type { Selection } from './selection.ts';
import { type WorldGraph, worldGraphOf } from './world-graph.ts';

/** Why a constraint is met, or failed, whatever the sensors. Walks are edge numbers. */
export type CautionCause =
  | { kind: 'no-walk'; sides: ('a' | 'b')[] }
  | { kind: 'cover-has-no-walk' | 'cover-includes-secret' }
  | { kind: 'shared-walk'; walk: number[] };

/** What is known of one constraint in one world. None of it depends on prices, `use`, the cap or spares. */
export interface ConstraintMemory {
  /** Names the constraint's content. */
  serial: number;
  /** It fails if all these sensors are off (a discrimination), or all on (a conflation). */
  failsIf: number[][];
  /** It holds if all these sensors are on (a discrimination), or all off (a conflation). */
  holdsIf: number[][];
  cause?: CautionCause | null;
}

const KEPT = { worlds: 3, arcs: 20_000_000, keyCharacters: 30_000_000, constraints: 20_000, answers: 200 };

/** Everything worth keeping about one world with one list of sensors' events. */
export class WorldMemory {
  readonly products = boundedCache<number, Nfa>(KEPT.arcs, (product) => product.target.length + 100);
  /** Proven answers. Null means that there is no selection. */
  readonly answers = boundedCache<string, { selection: Selection | null }>(KEPT.answers);
  readonly alternatives = boundedCache<string, { selections: Selection[]; complete: boolean }>(KEPT.answers);
  /** Where the next search starts looking. */
  latest: Selection | null = null;
  private readonly serials = boundedCache<string, number>(KEPT.keyCharacters, (_, key) => key.length);
  private readonly knowledge = boundedCache<string, ConstraintMemory>(KEPT.constraints);
  private nextSerial = 0;

  constructor(readonly graph: WorldGraph) {}

  /** A number that is only ever given to itineraries with this content. */
  serialOf({ start, accepting, transitions }: Itinerary): number {
    return obtain(this.serials, JSON.stringify([start, accepting, transitions]), () => this.nextSerial++);
  }

  memoryOf(kind: Constraint['kind'], serialA: number, serialB: number): ConstraintMemory {
    const fresh = (): ConstraintMemory => ({ serial: this.nextSerial++, failsIf: [], holdsIf: [] });
    return obtain(this.knowledge, `${kind} ${serialA} ${serialB}`, fresh);
  }
}

/** Carries work from one solve to the next. All of it is filed by content, so no edit can make it wrong. */
export class SolverMemory {
  private readonly worlds = boundedCache<string, WorldMemory>(KEPT.worlds);

  /** A large world takes a while to write out, and its variants all share it. */
  private readonly written = new WeakMap<World, string>();

  about(world: World, sensors: ProblemSensor[], given: ProblemSensor[]): WorldMemory {
    const events = [sensors, given].map((some) => some.map(({ id, events }) => [id, events]));
    const key = obtain(this.written, world, () => JSON.stringify(world)) + JSON.stringify(events);
    return obtain(this.worlds, key, () => new WorldMemory(worldGraphOf(world, [...sensors, ...given])));
  }
}

import type { Nfa } from '../automata/nfa.ts';
import { positionsOf } from '../collections/lists.ts';
import { type ConstraintMemory, SolverMemory, type WorldMemory } from './memory.ts';
import { Pacer, STATE_BUDGET } from './pacer.ts';
import type { Constraint, Itinerary, Problem, ProblemSensor } from './problem.ts';
import { productOf } from './product.ts';
import type { SearchProgress } from './result.ts';
import { membersOf, type Selection, selectionOf } from './selection.ts';
import type { WorldGraph } from './world-graph.ts';

/** What one call may spend and reuse. */
export interface RunOptions {
  /** Pass the same one to every call, for any plan: it is filed by content. */
  memory?: SolverMemory;
  /** Once it aborts, the call rejects with its reason. */
  signal?: AbortSignal;
  onProgress?(progress: SearchProgress): void;
  /** For work that is no search: how much of it is done, from 0 to 1. */
  onShare?(share: number): void;
  /** In seconds, for the whole call. */
  timeLimit?: number;
  /** For a call that is part of another, and so shares its signal and its deadline. */
  pacer?: Pacer;
  stateBudget?: number;
}

export interface Stats {
  checks: number;
  /** Signature automata built. */
  automata: number;
  clauses: number;
  /** 0-1 programs solved, and how many of them needed HiGHS. */
  proposals: number;
  highsCalls: number;
}

export interface PreparedItinerary {
  itinerary: Itinerary;
  serial: number;
}

export interface PreparedConstraint {
  id: string;
  kind: Constraint['kind'];
  a: PreparedItinerary;
  b: PreparedItinerary;
  known: ConstraintMemory;
}

/** What a problem shares with its variants. */
interface Shared {
  memory: SolverMemory;
  pacer: Pacer;
  stats: Stats;
  stateBudget: number;
}

/** Readies a valid problem for searches and questions. Products are built when first needed. */
export function prepare(problem: Problem, options: RunOptions = {}): Prepared {
  return new Prepared(problem, {
    memory: options.memory ?? new SolverMemory(),
    pacer: options.pacer ?? new Pacer(options.signal, options.timeLimit),
    stats: { checks: 0, automata: 0, clauses: 0, proposals: 0, highsCalls: 0 },
    stateBudget: options.stateBudget ?? STATE_BUDGET,
  });
}

export class Prepared {
  /** The problem without its given sensors, which are no part of any selection. */
  readonly problem: Problem;
  readonly given: ProblemSensor[];
  readonly memory: WorldMemory;
  readonly world: WorldGraph;
  readonly pacer: Pacer;
  readonly stats: Stats;
  readonly stateBudget: number;
  readonly constraints: PreparedConstraint[];
  private readonly itineraries: Map<string, PreparedItinerary>;
  private readonly sensorIndex: Map<string, number>;

  constructor(
    readonly whole: Problem,
    private readonly shared: Shared,
  ) {
    const problem = { ...whole, sensors: whole.sensors.filter(({ use }) => use !== 'given') };
    this.problem = problem;
    this.given = whole.sensors.filter(({ use }) => use === 'given');
    this.pacer = shared.pacer;
    this.stats = shared.stats;
    this.stateBudget = shared.stateBudget;
    this.memory = shared.memory.about(problem.world, problem.sensors, this.given);
    this.world = this.memory.graph;
    this.sensorIndex = positionsOf(problem.sensors.map(({ id }) => id));
    this.itineraries = new Map(
      problem.itineraries.map((itinerary) => [itinerary.id, { itinerary, serial: this.memory.serialOf(itinerary) }]),
    );
    this.constraints = problem.constraints.map((constraint) => this.constraint(constraint));
  }

  /** Another problem, under the same deadline and with the same memory and counters. A new world brings all its sensors. */
  variant(changes: Partial<Problem>): Prepared {
    const { sensors = this.problem.sensors } = changes;
    const given = changes.world ? [] : this.given;
    return new Prepared({ ...this.problem, ...changes, sensors: [...sensors, ...given] }, this.shared);
  }

  itinerary(id: string): PreparedItinerary {
    const itinerary = this.itineraries.get(id);
    if (!itinerary) throw new RangeError(`The problem has no itinerary "${id}".`);
    return itinerary;
  }

  /** Any constraint over this problem's itineraries, whether or not it is one of its own. */
  constraint({ id = '', kind, a, b }: Omit<Constraint, 'id'> & { id?: string }): PreparedConstraint {
    const [first, second] = [this.itinerary(a), this.itinerary(b)];
    return { id, kind, a: first, b: second, known: this.memory.memoryOf(kind, first.serial, second.serial) };
  }

  async product({ itinerary, serial }: PreparedItinerary): Promise<Nfa> {
    const { products } = this.memory;
    const product =
      products.get(serial) ?? (await this.pacer.finish(productOf(this.world, itinerary), this.stateBudget));
    products.set(serial, product);
    return product;
  }

  /** Ids that name no sensor are passed over. */
  select(ids: readonly string[]): Selection {
    const members = ids.flatMap((id) => this.sensorIndex.get(id) ?? []);
    return selectionOf(this.problem.sensors.length, members);
  }

  sensorIds(selection: Selection): string[] {
    return membersOf(selection).map((sensor) => this.problem.sensors[sensor]!.id);
  }

  edgeIds(walk: readonly number[]): string[] {
    return walk.map((edge) => this.problem.world.edges[edge]!.id);
  }

  costOf(selection: Selection): number {
    return membersOf(selection).reduce((cents, sensor) => cents + centsOf(this.problem.sensors[sensor]!), 0) / 100;
  }
}

export const centsOf = ({ cost }: { cost: number }): number => Math.round(100 * cost);

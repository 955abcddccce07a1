import { SILENT } from '../automata/nfa.ts';
import { obtain, valueAt } from '../collections/caches.ts';
import { indexable } from '../plan/ids.ts';
import type { Walk } from '../plan/moves.ts';
import type { PlaceId, Plan } from '../plan/plan.ts';
import type { Condition } from '../plan/routines/condition.ts';
import { opposite } from '../plan/routines/logic.ts';
import { enabledWishes, isAlert, isKeptFromCarer } from '../plan/wishes.ts';
import { settingOf } from '../sensing/setting.ts';
import { type Audience, type PlanWorld, type Subject, worldOf } from '../sensing/world.ts';
import { type Prepared, prepare, type RunOptions } from '../solver/prepared.ts';
import type { Constraint } from '../solver/problem.ts';
import { firstFailure, follows, shortWalks } from '../solver/questions.ts';
import { labelsUnder } from '../solver/signature.ts';
import { tried } from '../text/input-error.ts';

export const plainly = (condition: Condition): Subject => ({ condition, breadth: 'plain' });

/** A secret and all that is not that secret, each read as a promise reads it. */
export const secretAndRest = (condition: Condition): [Subject, Subject] => [
  { condition, breadth: 'wide' },
  { condition: opposite(condition), breadth: 'narrow' },
];

/** Questions about a plan's routines, or any untimed condition. They throw `Stopped` at a limit. */
export class WalkQueries {
  private readonly world: PlanWorld;
  private readonly start: PlaceId;
  private readonly problems = new Map<boolean, Prepared>();

  /** `besides` are further conditions, whose times and actions a walk may then hold. */
  constructor(
    plan: Plan,
    private readonly run: RunOptions,
    besides: readonly Condition[] = [],
  ) {
    const wishes = enabledWishes(plan);
    const setting = settingOf(
      indexable(plan),
      [...plan.routines.map(({ condition }) => condition), ...besides],
      wishes.filter(isAlert),
    );
    this.start = setting.start.place;
    this.world = worldOf(setting, wishes.some(isKeptFromCarer));
  }

  /** Readies sets of walks to be compared, as one audience sees them. */
  about<const Subjects extends readonly Subject[]>(audience: Audience, ...subjects: Subjects) {
    const itineraries = subjects.map((subject, index) => this.world.itinerary(String(index), subject, audience));
    const prepared = this.bare(audience).variant({ itineraries });
    return itineraries.map(({ id }) => new WalkSet(prepared, id, this.world, audience)) as {
      [At in keyof Subjects]: WalkSet;
    };
  }

  /** Where she may be, for all that the vaguest observer can tell from the reports of this walk. */
  possiblePlaces(walk: Walk, sensors: readonly string[]): Set<PlaceId> {
    const prepared = this.bare('vaguest');
    const { edgeIndex, exits, target, start } = prepared.world;
    const labels = labelsUnder(prepared.world, prepared.select(sensors));
    const placeAfter = prepared.problem.world.edges.map(({ id }) => this.world.walkOf([id])[0]?.to);
    const path = this.world.edgesOf(walk, 'vaguest').map((id) => valueAt(edgeIndex, id));
    type Trace = Map<string, [vertex: number, place: PlaceId]>;
    function extend(from: Trace, into: Trace, label: number): Trace {
      for (const [vertex, place] of from.values()) {
        for (const edge of exits.items.subarray(exits.first[vertex], exits.first[vertex + 1])) {
          const next: [number, PlaceId] = [target[edge]!, placeAfter[edge] ?? place];
          if (labels[edge] === label && !into.has(next.join())) into.set(next.join(), next);
        }
      }
      return into;
    }
    // In a branch, a walk opens with the edge into it, and closes with one that says only that she has settled.
    const [first, last] = this.world.hasBranches ? [target[path[0]!]!, target[path.at(-2)!]] : [start, undefined];
    let trace: Trace = new Map([['', [first, this.start]]]);
    for (const label of path.map((edge) => labels[edge]!).filter((label) => label !== SILENT)) {
      trace = extend(extend(trace, trace, SILENT), new Map(), label);
    }
    return new Set(
      [...extend(trace, trace, SILENT).values()].flatMap(([vertex, place]) =>
        vertex === (last ?? vertex) ? place : [],
      ),
    );
  }

  /** The carer's branch is made only when it is asked about. */
  private bare(audience: Audience): Prepared {
    return obtain(this.problems, audience === 'carer', () =>
      prepare({ ...this.world.problem(), itineraries: [], constraints: [] }, this.run),
    );
  }

  /** Whether a condition can be asked about: it is neither faulty nor too intricate. */
  canAskAbout(condition: Condition): boolean {
    return tried(() => this.world.itinerary('', plainly(condition), 'sharpest')).refusal === undefined;
  }
}

/** A set of walks. It can be compared with the others from the same call of `about`. */
class WalkSet {
  constructor(
    private readonly prepared: Prepared,
    private readonly id: string,
    private readonly world: PlanWorld,
    private readonly audience: Audience,
  ) {}

  has(walk: Walk): Promise<boolean> {
    return follows(this.prepared, this.id, this.world.edgesOf(walk, this.audience));
  }

  /** A few of its walks, shortest first. They prove no point about reports, and so carry none. */
  async examples(count: number): Promise<Walk[]> {
    const walks = (await shortWalks(this.prepared, this.id, count)).map(this.world.walkOf);
    return walks.map((walk) => walk.map(({ reports: _reports, ...move }) => move));
  }

  /** The moves that any of its walks makes. */
  async moves(): Promise<Walk> {
    const { symbol } = await this.prepared.product(this.prepared.itinerary(this.id));
    return this.world.walkOf(this.prepared.edgeIds([...new Set(symbol)]));
  }

  /** One of its walks and one of the other's that these sensors report alike, if there are such. */
  async lookAlike(other: WalkSet, sensors: readonly string[]): Promise<[Walk, Walk] | null> {
    const witness = await this.witness('discriminate', other, sensors);
    return witness ? [this.world.walkOf(witness.a), this.world.walkOf(witness.b ?? [])] : null;
  }

  /** One of its walks that looks like none of the other's, if there is such. */
  async giveaway(other: WalkSet, sensors: readonly string[]): Promise<Walk | null> {
    const witness = await this.witness('conflate', other, sensors);
    return witness ? this.world.walkOf(witness.a) : null;
  }

  private async witness(kind: Constraint['kind'], other: WalkSet, sensors: readonly string[]) {
    const constraint = this.prepared.constraint({ kind, a: this.id, b: other.id });
    return (await firstFailure(this.prepared, [constraint], sensors))?.witness;
  }
}

import { obtain } from '../collections/caches.ts';
import { indexable } from '../plan/ids.ts';
import type { Plan } from '../plan/plan.ts';
import { oppositeId } from '../plan/requirements.ts';
import type { Breadth } from '../plan/routines/condition.ts';
import { following } from '../plan/routines/logic.ts';
import {
  describeWish,
  enabledWishes,
  isAlert,
  isKeptFromCarer,
  routinesOfWish,
  type Wish,
  wishFault,
} from '../plan/wishes.ts';
import type { Constraint, Itinerary, Problem } from '../solver/problem.ts';
import { InputError, tried } from '../text/input-error.ts';
import { comparisonsOf, type Side, subjectOfSide } from './comparisons.ts';
import { settingOf } from './setting.ts';
import { type Audience, type PlanWorld, worldOf } from './world.ts';

export interface CompiledPlan {
  /** Holds the constraints of the wishes that are switched on and not broken. */
  problem: Problem;
  world: PlanWorld;
  /** The wish that each constraint comes from, by the constraint's id. */
  requirementOf: ReadonlyMap<string, string>;
  sideOf: ReadonlyMap<string, Side>;
  /** While any wish is broken, the problem is not the whole plan and must not be answered as if it were. */
  broken: { requirement: string; message: string }[];
}

const MAX_CONSTRAINTS = 100_000;

const ROLES: Record<Breadth, string> = { plain: 'to be known', wide: 'as a secret', narrow: 'as a cover story' };

/** The problem that a plan stands for, whatever its geometry. Throws an `InputError` with no start, or past a limit. */
export function compilePlan(given: Plan): CompiledPlan {
  const plan = indexable(given);
  const wishes = enabledWishes(plan);
  const named = wishes.flatMap(routinesOfWish).map(following);
  const world = worldOf(settingOf(plan, named, wishes.filter(isAlert)), wishes.some(isKeptFromCarer));
  const itineraries = new Map<string, Itinerary>();
  const sideOf = new Map<string, Side>();
  const requirementOf = new Map<string, string>();
  const constraints: Constraint[] = [];
  const broken: CompiledPlan['broken'] = [];
  const taken = new Set(plan.routines.flatMap(({ id }) => [id, oppositeId(id)]));

  const untaken = (id: string): string => (taken.has(id) ? untaken(`${id}+`) : id);
  const ids = new Map<string, string>();

  /** In the paper's world a routine keeps its own id, unless this reading of it differs from the plain one. */
  function itineraryFor(side: Side, audience: Audience): string {
    const name = side.alert?.id ?? side.routine;
    const id = side.opposite ? oppositeId(name) : name;
    const role = side.alert
      ? 'between two moments'
      : ROLES[side.breadth] + (audience === 'carer' ? ', from the carer' : '');
    return obtain(ids, `${role} ${id}`, () => {
      const read = (breadth: Breadth) => world.itinerary(id, subjectOfSide({ ...side, breadth }), audience);
      const itinerary = read(side.breadth);
      const isPlain = () =>
        side.breadth === 'plain' ||
        plan.zones.length === 0 ||
        JSON.stringify(itinerary) === JSON.stringify(read('plain'));
      const own = !world.hasBranches && isPlain() ? id : untaken(`${id} (${role})`);
      itineraries.set(own, { ...itinerary, id: own });
      sideOf.set(own, side);
      taken.add(own);
      return own;
    });
  }

  function add(wish: Wish): void {
    const fault = wishFault(plan, wish);
    if (fault) throw new InputError(fault);
    const own = comparisonsOf(wish).map(({ id, kind, audience, sides: [a, b] }) => ({
      id,
      kind,
      a: itineraryFor(a, audience),
      b: itineraryFor(b, audience),
    }));
    for (const constraint of own) {
      constraints.push(constraint);
      requirementOf.set(constraint.id, wish.id);
    }
  }

  for (const wish of wishes) {
    if (constraints.length > MAX_CONSTRAINTS) {
      const most = MAX_CONSTRAINTS.toLocaleString('en');
      throw new InputError(`The requirements compare more than ${most} pairs of routines, which is the limit.`);
    }
    const { refusal } = tried(() => add(wish));
    if (refusal === undefined) continue;
    const message = `The ${isAlert(wish) ? 'alert' : 'requirement'} “${describeWish(plan, wish)}” is broken. ${refusal}`;
    broken.push({ requirement: wish.id, message });
  }
  const { unknownFields } = plan;
  const problem = { name: plan.name, ...world.problem(), itineraries: [...itineraries.values()], constraints };
  return { problem: { ...problem, ...(unknownFields && { unknownFields }) }, world, requirementOf, sideOf, broken };
}

import type { Plan } from '../../plan/plan.ts';
import { enabledWishes, isSecret, wishesOf } from '../../plan/wishes.ts';
import { constraintCautions } from '../../solver/cautions.ts';
import { learn } from '../../solver/learn/learn.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import type { PricedSelection } from '../../solver/result.ts';
import { meaningfulRequirements } from '../cautions.ts';
import { contextOfCompiled } from '../context.ts';

/** The least cost, in the goal's measure, of keeping this many wishes. */
export interface CurvePoint {
  count: number;
  /** Null if no way to keep so many was found. */
  best: (PricedSelection & { kept: string[] }) | null;
  /** Otherwise a cheaper way, or a way at all, may exist. */
  isProven: boolean;
}

export interface WishCurve {
  /** The wishes that were traded. */
  wishes: string[];
  /** Those of the other side, which every point keeps. Wishes that are broken or promise nothing are in neither list. */
  held: string[];
  /** One for each count, from none to all. */
  points: CurvePoint[];
}

/** With more wishes than this, their subsets are too many to try. */
const MOST_EXACT_WISHES = 10;

/** The best selection that keeps these wishes, null if there is none, or undefined if the search stopped. */
type Solve = (kept: string[]) => Promise<PricedSelection | null | undefined>;

/** Trades the plan's switched-on wishes of one side, while all of the other side are kept. */
export async function wishCurve(plan: Plan, side: 'privacy' | 'must-know', run: RunOptions): Promise<WishCurve> {
  const context = contextOfCompiled(plan, run);
  const { prepared, demands } = context;
  const meaningful = meaningfulRequirements(context, await constraintCautions(prepared));
  const counted = wishesOf(plan).filter(({ id }) => meaningful.has(id));
  const ofSide = (isPrivate: boolean) => counted.filter((wish) => isSecret(wish) === isPrivate).map(({ id }) => id);
  const [wishes, held] = [ofSide(side === 'privacy'), ofSide(side !== 'privacy')];

  const solve: Solve = async (kept) => {
    const result = await learn(
      context.keeping(enabledWishes(plan).flatMap(({ id }) => (kept.includes(id) || !wishes.includes(id) ? id : []))),
      { ...demands, preferred: plan.picked },
    );
    if (result.status === 'optimal') return { selection: result.selection, cost: result.cost };
    return result.status === 'infeasible' ? null : undefined;
  };
  return {
    wishes,
    held,
    points: await (wishes.length <= MOST_EXACT_WISHES ? exactPoints : greedyPoints)(wishes, solve),
  };
}

/** Tries every subset, smaller before larger, but passes over one whose part already costs as much as the best. */
async function exactPoints(wishes: string[], solve: Solve): Promise<CurvePoint[]> {
  const points = Array.from(
    { length: wishes.length + 1 },
    (_, count): CurvePoint => ({ count, best: null, isProven: true }),
  );
  const leastCosts: number[] = [];
  for (let subset = 0; subset < 2 ** wishes.length; subset++) {
    const members = [...wishes.keys()].filter((index) => subset & (1 << index));
    const point = points[members.length]!;
    leastCosts[subset] = Math.max(0, ...members.map((index) => leastCosts[subset - (1 << index)]!));
    if (leastCosts[subset]! >= (point.best?.cost ?? Infinity)) continue;
    const kept = members.map((index) => wishes[index]!);
    const found = await solve(kept);
    if (found === undefined) point.isProven = false;
    else leastCosts[subset] = found?.cost ?? Infinity;
    if (found && found.cost < (point.best?.cost ?? Infinity)) point.best = { ...found, kept };
  }
  return points;
}

/** Adds the cheapest further wish each time. A point is proven at the ends, and where it costs no more than none. */
async function greedyPoints(wishes: string[], solve: Solve): Promise<CurvePoint[]> {
  const none = await solve([]);
  const points: CurvePoint[] = [{ count: 0, best: none ? { ...none, kept: [] } : null, isProven: none !== undefined }];
  for (let count = 1; count <= wishes.length; count++) {
    const previous = points[count - 1]!.best;
    let best: CurvePoint['best'] = null;
    for (const wish of previous ? wishes.filter((id) => !previous.kept.includes(id)) : []) {
      const kept = [...previous!.kept, wish];
      const found = await solve(kept);
      if (found && found.cost < (best?.cost ?? Infinity)) best = { ...found, kept };
      if (best?.cost === previous!.cost) break;
    }
    const isProven = none === null || (best !== null && (best.cost === none?.cost || count === wishes.length));
    points.push({ count, best, isProven });
  }
  return points;
}

import { objectiveOf } from '../clauses/objective.ts';
import { minimalSubset } from '../minimal-subset.ts';
import { Stopped, unlessStopped } from '../pacer.ts';
import type { Prepared } from '../prepared.ts';
import type { Demands } from '../result.ts';
import { Search } from './search.ts';

export interface GroupConflict {
  /** They cannot be met together. Empty if the `always` sensors alone exceed the cap. */
  groups: string[];
  /** They can be met once any one is dropped. False only if the search was stopped before that was proven. */
  minimal: boolean;
}

/** Whether any selection meets these constraints. May throw `Stopped`. */
export async function canBeMet(
  prepared: Prepared,
  { maxSensors, spares }: Demands,
  constraints = prepared.constraints,
): Promise<boolean> {
  // Prices have no bearing on what can be met, and a cap is much easier without them.
  const bySize = objectiveOf(prepared.problem.sensors.map(({ id }) => ({ id, cost: 1 })));
  const search = new Search(prepared, { maxSensors, spares }, constraints, bySize);
  return (await search.run({ anyWillDo: true })) !== null;
}

/**
 * Narrows an infeasible problem down to groups of constraints that collide. By default each is a group of its own.
 * `keeping` gives the problem of some groups, where that is more than their constraints.
 */
export async function minimalConflict(
  prepared: Prepared,
  demands: Demands,
  groupOf: (constraint: string) => string = (constraint) => constraint,
  keeping?: (groups: string[]) => Prepared,
): Promise<GroupConflict> {
  const all = [...new Set(prepared.constraints.map(({ id }) => groupOf(id)))];
  let smallest = all;
  const collide = async (groups: string[]) => {
    const included = new Set(groups);
    const constraints = prepared.constraints.filter(({ id }) => included.has(groupOf(id)));
    if (await (keeping ? canBeMet(keeping(groups), demands) : canBeMet(prepared, demands, constraints))) return false;
    if (groups.length < smallest.length) smallest = groups;
    return true;
  };
  const found = await unlessStopped(minimalSubset(all, collide));
  const groups = new Set(found instanceof Stopped ? smallest : found);
  return { groups: all.filter((group) => groups.has(group)), minimal: !(found instanceof Stopped) };
}

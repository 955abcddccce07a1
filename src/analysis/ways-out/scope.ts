import type { Plan } from '../../plan/plan.ts';
import { compilePlan } from '../../sensing/compile.ts';
import { canBeMet } from '../../solver/learn/conflict.ts';
import { minimalSubset } from '../../solver/minimal-subset.ts';
import type { Prepared } from '../../solver/prepared.ts';
import { tried } from '../../text/input-error.ts';
import { demandsOf } from '../context.ts';
import { applyRemedy, type Idea, type Remedy } from './remedy.ts';

/** Wishes that cannot all be met: the whole plan's, or only those of one conflict. */
export interface Scope {
  plan: Plan;
  prepared: Prepared;
}

/** Looks for edits of one sort after which a scope can be met. May throw `Stopped`. */
export type Seeker = (scope: Scope) => Promise<Idea[]>;

/** The scope after an edit, or null if the edit breaks a wish or passes a limit. */
export function after({ plan, prepared }: Scope, remedy: Remedy): Scope | null {
  const edited = applyRemedy(plan, remedy);
  const { value: compiled } = tried(() => compilePlan(edited));
  return compiled?.broken.length === 0 ? { plan: edited, prepared: prepared.variant(compiled.problem) } : null;
}

export const isMeetable = async (scope: Scope | null): Promise<boolean> =>
  scope !== null && canBeMet(scope.prepared, demandsOf(scope.plan));

/** A minimal list of the items whose remedy is enough, or an empty one if all of them together are not. */
export async function fewestFor<Item>(
  scope: Scope,
  items: Item[],
  remedyFor: (some: Item[]) => Remedy,
): Promise<Item[]> {
  const isEnough = (some: Item[]) => isMeetable(after(scope, remedyFor(some)));
  return items.length > 0 && (await isEnough(items)) ? minimalSubset(items, isEnough) : [];
}

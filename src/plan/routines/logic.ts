// Putting conditions together, and taking them apart.

import { itemWithId } from '../ids.ts';
import type { Plan } from '../plan.ts';
import type { Condition } from './condition.ts';

export const following = (routine: string) => ({ kind: 'routine', routine }) satisfies Condition;

export const followingAny = (routines: readonly string[]): Condition => ({
  kind: 'or',
  parts: routines.map(following),
});

export const opposite = (part: Condition): Condition => ({ kind: 'not', part });

export const negatedIf = (isNegated: boolean, part: Condition): Condition => (isNegated ? opposite(part) : part);

/** Peels off every "not", and says whether they come to one. */
export function withoutNots(condition: Condition): { inner: Exclude<Condition, { kind: 'not' }>; isNegated: boolean } {
  if (condition.kind !== 'not') return { inner: condition, isNegated: false };
  const { inner, isNegated } = withoutNots(condition.part);
  return { inner, isNegated: !isNegated };
}

/** A condition without the references and groups of one that merely wrap it. It must be sound. */
export function unwrapped(plan: Plan, condition: Condition): Condition {
  if (condition.kind === 'routine') return unwrapped(plan, itemWithId(plan.routines, condition.routine).condition);
  const [only, ...others] = 'parts' in condition ? condition.parts : [];
  return only && others.length === 0 ? unwrapped(plan, only) : condition;
}

/** Whether its words need brackets to stand beside others. */
export function isCompound(condition: Condition): boolean {
  if (condition.kind === 'not') return isCompound(condition.part);
  return 'parts' in condition && (condition.parts.length > 1 || condition.parts.some(isCompound));
}

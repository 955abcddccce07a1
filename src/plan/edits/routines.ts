import { removeFrom } from '../../collections/lists.ts';
import { InputError } from '../../text/input-error.ts';
import { quoted, someOf } from '../../text/words.ts';
import { newId } from '../ids.ts';
import { freeName, namesOf } from '../names.ts';
import type { Plan } from '../plan.ts';
import { type Condition, MAX_NESTING } from '../routines/condition.ts';
import { canReferTo, mentionsOf } from '../routines/mentions.ts';
import { describeWish } from '../wishes.ts';
import { existing } from './draft.ts';

export function addRoutine(plan: Plan, name: string, condition: Condition): string {
  const id = newId('routine');
  plan.routines.push({ id, name: freeName(name, plan.routines), condition });
  return id;
}

function depthOf(condition: Condition): number {
  if ('part' in condition) return 1 + depthOf(condition.part);
  return 'parts' in condition ? 1 + condition.parts.reduce((most, part) => Math.max(most, depthOf(part)), 0) : 1;
}

/** Refuses a condition that would make the routine lean on itself, or that no file may hold. */
export function setCondition(plan: Plan, id: string, condition: Condition): void {
  if (depthOf(condition) > MAX_NESTING) throw new InputError(`A routine can be nested at most ${MAX_NESTING} deep.`);
  const looping = mentionsOf(condition).routines.find((other) => !canReferTo(plan, id, other));
  if (looping !== undefined) {
    const [own, other] = [id, looping].map(namesOf(plan).routine);
    throw new InputError(`“${own}” cannot refer to “${other}”: it would then refer to itself.`);
  }
  existing(plan.routines, id).condition = condition;
}

/** Wishes and routines that refer to it stay, and show as broken. */
export function deleteRoutine(plan: Plan, id: string): void {
  removeFrom(plan.routines, (routine) => routine.id === id);
}

/** The routines and alerts that name any of these places or doors, as in "Dinner" and "Snack"; empty if none does. */
export function routinesNaming(plan: Plan, ids: readonly string[]): string {
  const wanted = new Set(ids);
  const routines = plan.routines.filter(({ condition }) => {
    const { places, doors } = mentionsOf(condition);
    return [...places, ...doors].some((id) => wanted.has(id));
  });
  const alerts = (plan.alerts ?? []).filter((alert) => 'places' in alert && alert.places.some((id) => wanted.has(id)));
  const names = [
    ...routines.map(({ id }) => namesOf(plan).routine(id)),
    ...alerts.map((alert) => describeWish(plan, alert)),
  ].map(quoted);
  return someOf(names, 3, (count) => `${count} more routines`);
}

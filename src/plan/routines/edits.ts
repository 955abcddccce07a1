import { newId } from '../ids.ts';
import { InputError } from '../input-error.ts';
import { freeName, namesOf } from '../names.ts';
import type { Plan, Requirement, RequirementKind } from '../plan.ts';
import type { Condition } from './condition.ts';
import { MAX_NESTING } from './limits.ts';
import { canReferTo, mentionsOf } from './mentions.ts';

export function addRoutine(plan: Plan, name: string, condition: Condition, id = newId('routine')): string {
  plan.routines.push({ id, name: freeName(name, plan.routines), condition });
  return id;
}

function depthOf(condition: Condition): number {
  if (condition.kind === 'not') return 1 + depthOf(condition.part);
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
  plan.routines.find((routine) => routine.id === id)!.condition = condition;
}

/** Requirements and routines that refer to it stay, and show as broken. */
export function deleteRoutine(plan: Plan, id: string): void {
  plan.routines = plan.routines.filter((routine) => routine.id !== id);
}

export function addRequirement(plan: Plan, kind: RequirementKind, routines: string[], name = ''): string {
  const id = newId('requirement');
  plan.requirements.push({ id, name, kind, routines, enabled: true });
  return id;
}

/** Replaces the requirement that has this one's id, or else adds it. */
export function putRequirement(plan: Plan, requirement: Requirement): void {
  const index = plan.requirements.findIndex(({ id }) => id === requirement.id);
  plan.requirements[index < 0 ? plan.requirements.length : index] = requirement;
}

export function deleteRequirement(plan: Plan, id: string): void {
  plan.requirements = plan.requirements.filter((requirement) => requirement.id !== id);
}

/** In one requirement, replaces `routine` with a new "`routine` but not `other`", so that the two share no walk. */
export function excludeOverlap(plan: Plan, requirementId: string, routine: string, other: string): void {
  const names = namesOf(plan);
  const narrowed = addRoutine(plan, `${names.routine(routine)} but not ${names.routine(other)}`, {
    kind: 'and',
    parts: [
      { kind: 'routine', routine },
      { kind: 'not', part: { kind: 'routine', routine: other } },
    ],
  });
  const { routines } = plan.requirements.find((requirement) => requirement.id === requirementId)!;
  routines[routines.indexOf(routine)] = narrowed;
}

/** Asks that neither being in these places nor having been there is ever certain. */
export function keepPrivate(plan: Plan, places: string[]): string[] {
  const { place } = namesOf(plan);
  return places.map((id) => {
    const isThere = addRoutine(plan, `In ${place(id)}`, { kind: 'ends-in', places: [id] });
    const wasThere = addRoutine(plan, `Has been to ${place(id)}`, { kind: 'enters', places: [id] });
    return addRequirement(plan, 'never-certain', [isThere, wasThere], `Keep ${place(id)} private`);
  });
}

import { removeFrom } from '../../collections/lists.ts';
import { withoutIsolates } from '../../text/direction.ts';
import { newId } from '../ids.ts';
import { startingPlaces } from '../moves.ts';
import { namesOf } from '../names.ts';
import type { Plan, Requirement, RequirementKind } from '../plan.ts';
import { existing } from './draft.ts';
import { addRoutine } from './routines.ts';

export function addRequirement(plan: Plan, kind: RequirementKind, routines: string[], name = ''): string {
  const id = newId('requirement');
  plan.requirements.push({ id, name: withoutIsolates(name), kind, routines, enabled: true });
  return id;
}

/** Replaces the requirement that has this one's id, or else adds it. */
export function putRequirement(plan: Plan, requirement: Requirement): void {
  const index = plan.requirements.findIndex(({ id }) => id === requirement.id);
  plan.requirements[index < 0 ? plan.requirements.length : index] = requirement;
}

export function deleteRequirement(plan: Plan, id: string): void {
  removeFrom(plan.requirements, (requirement) => requirement.id === id);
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
  const { routines } = existing(plan.requirements, requirementId);
  routines[routines.indexOf(routine)] = narrowed;
}

/** Asks that neither being in these places nor having been there is ever certain. */
export function keepPrivate(plan: Plan, places: string[]): string[] {
  const { place } = namesOf(plan);
  return places.map((id) => {
    const isThere = addRoutine(plan, `In ${place(id)}`, { kind: 'ends-in', places: [id] });
    const visited = startingPlaces(plan).includes(id) ? 'Has come back to' : 'Has been to';
    const wasThere = addRoutine(plan, `${visited} ${place(id)}`, { kind: 'enters', places: [id] });
    return addRequirement(plan, 'never-certain', [isThere, wasThere], `Keep ${place(id)} private`);
  });
}

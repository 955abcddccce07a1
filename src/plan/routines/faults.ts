import { valueAt } from '../../collections/caches.ts';
import { byId } from '../ids.ts';
import { namesOf } from '../names.ts';
import { OUTSIDE, type Plan } from '../plan.ts';
import { type Condition, MAX_NESTING, type SimpleCondition } from './condition.ts';
import { mentionsOf, placeListsOf } from './mentions.ts';

/** How deep a condition nests, or what is wrong with it, worded to follow its routine's name. */
type DepthOrFault = number | string;

const TOO_DEEP = `is nested more than ${MAX_NESTING} deep`;

/** Why a condition cannot be compiled, such as "names a room that was deleted", or null if it is sound. */
export function conditionFault(plan: Plan, root: Condition): string | null {
  const results = new Map<string, DepthOrFault>();

  function examine(condition: Condition, depth: number): DepthOrFault {
    if (depth > MAX_NESTING) return TOO_DEEP;
    switch (condition.kind) {
      case 'routine':
        return deepest([examineRoutine(condition.routine, depth + 1)]);
      case 'not':
      case 'during':
        return deepest([examine(condition.part, depth + 1)]);
      case 'and':
      case 'or':
        if (condition.parts.length === 0) return 'has no conditions yet';
        return deepest(condition.parts.map((part) => examine(part, depth + 1)));
      default:
        return simpleFault(plan, condition) ?? 1;
    }
  }

  function examineRoutine(id: string, depth: number): DepthOrFault {
    const routine = byId(plan.routines).get(id);
    if (!routine) return id === '' ? 'needs a routine to be chosen' : 'refers to a routine that was deleted';
    if (!results.has(id)) {
      results.set(id, 'refers to itself');
      results.set(id, examine(routine.condition, depth));
    }
    const result = valueAt(results, id);
    if (typeof result === 'number' || result === TOO_DEEP || result.startsWith('leans on')) return result;
    return `leans on “${namesOf(plan).routine(id)}”, which ${result}`;
  }

  const result = examine(root, 1);
  return typeof result === 'string' ? result : null;
}

function deepest(results: DepthOrFault[]): DepthOrFault {
  const fault = results.find((result) => typeof result === 'string');
  if (fault !== undefined) return fault;
  const depth = 1 + (results as number[]).reduce((most, next) => Math.max(most, next));
  return depth > MAX_NESTING ? TOO_DEEP : depth;
}

function simpleFault(plan: Plan, condition: SimpleCondition): string | null {
  const { places, doors } = mentionsOf(condition);
  const exists = (place: string) => place === OUTSIDE || byId(plan.rooms).has(place) || byId(plan.zones).has(place);
  if (!places.every(exists)) return 'names a room that was deleted';
  if (!doors.every((door) => byId(plan.doors).has(door))) return 'names a door that was deleted';
  if (placeListsOf(condition).some((list) => list.length === 0)) return 'needs a room to be chosen';
  if ('doors' in condition && doors.length === 0) return 'needs a door to be chosen';
  return null;
}

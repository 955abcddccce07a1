import { removeFrom } from '../../collections/lists.ts';
import { InputError } from '../../text/input-error.ts';
import { groundFloor, levelOf, roomsOn } from '../geometry/places.ts';
import { newId } from '../ids.ts';
import { refsTo } from '../items.ts';
import { freeName, namesOf } from '../names.ts';
import type { Plan } from '../plan.ts';
import { deleteItems } from './delete.ts';
import { existing, snapshot } from './draft.ts';

export function addFloor(plan: Plan, where: 'top' | 'bottom'): string {
  const before = snapshot(plan);
  const storey = before.floors.length - levelOf(before, groundFloor(before).id);
  const name = where === 'bottom' ? 'Basement' : storey === 1 ? 'Upstairs' : `Floor ${storey}`;
  const floor = { id: newId('floor'), name: freeName(name, before.floors) };
  plan.floors.splice(where === 'top' ? plan.floors.length : 0, 0, floor);
  return floor.id;
}

export function renameFloor(plan: Plan, id: string, name: string): void {
  if (name.trim() === '') throw new InputError('A floor needs a name.');
  existing(plan.floors, id).name = freeName(
    name.trim(),
    plan.floors.filter((floor) => floor.id !== id),
  );
}

export function deleteFloor(plan: Plan, id: string): string[] {
  if (plan.floors.length === 1) throw new InputError('A plan needs at least one floor.');
  const name = namesOf(snapshot(plan)).floor(existing(plan.floors, id).id);
  const notes = deleteItems(plan, refsTo('room', roomsOn(snapshot(plan), id)));
  removeFrom(plan.floors, (floor) => floor.id === id);
  removeFrom(plan.doubts, ({ floor }) => floor === id);
  return [`${name} is gone.`, ...notes];
}

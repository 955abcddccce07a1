import { InputError } from '../input-error.ts';
import { listFor } from '../items.ts';
import type { ItemRef, Plan } from '../plan.ts';
import { found } from './draft.ts';

/** Doors and sensors may go without a name, and are then called after what they join or watch. */
export function rename(plan: Plan, { kind, id }: ItemRef, name: string): void {
  if (name.trim() === '' && (kind === 'room' || kind === 'zone')) throw new InputError(`A ${kind} needs a name.`);
  found(listFor(plan, kind), id).name = name.trim();
}

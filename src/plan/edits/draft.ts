import { current, freeze } from 'immer';
import { InputError } from '../../text/input-error.ts';
import { refitted } from '../candidates.ts';
import { shapeOf } from '../geometry/places.ts';
import { listFor } from '../items.ts';
import type { ItemRef, PlaceId, Plan, Room, Zone } from '../plan.ts';

/*
 * An edit changes an immer draft of a plan in place, or refuses with an `InputError` that gives the reason.
 * One whose consequences are not plain to see returns them as sentences, for a notice.
 */

/** The draft as it stands. Reading this is far quicker than reading through the draft, and it can be cached on. */
export const snapshot = (draft: Plan): Plan => freeze(current(draft), true);

function stillThere<Item>(item: Item | undefined): Item {
  if (!item) throw new InputError('That is no longer in the plan.');
  return item;
}

export const existing = <Item extends { id: string }>(items: readonly Item[], id: string): Item =>
  stillThere(items.find((item) => item.id === id));

export const existingShape = (plan: Plan, place: PlaceId): Room | Zone => stillThere(shapeOf(plan, place));

/** Makes a change to some rooms or zones, and lets their untouched candidates follow it. */
export function refitting(plan: Plan, spots: readonly string[], change: () => void): void {
  const before = snapshot(plan);
  change();
  plan.sensors = refitted(before, snapshot(plan), spots) ?? plan.sensors;
}

/** Doors and sensors may go without a name, and are then called after what they join or watch. */
export function rename(plan: Plan, { kind, id }: ItemRef, name: string): void {
  if (name.trim() === '' && (kind === 'room' || kind === 'zone')) throw new InputError(`A ${kind} needs a name.`);
  refitting(plan, kind === 'zone' ? [id] : [], () => {
    existing(listFor(plan, kind), id).name = name.trim();
  });
}

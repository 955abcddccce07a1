import { current, freeze } from 'immer';
import { InputError } from '../input-error.ts';
import { namesOf } from '../names.ts';
import type { ItemRef, Plan } from '../plan.ts';
import { countOf, listOf } from '../words.ts';

/*
 * An edit changes an immer draft of a plan in place, or refuses with an `InputError` that gives the reason.
 * One whose consequences are not plain to see returns them as sentences, for a notice.
 */

/** The draft as it stands. Reading this is far quicker than reading through the draft, and it can be cached on. */
export const snapshot = (draft: Plan): Plan => freeze(current(draft), true);

export function found<Item extends { id: string }>(items: readonly Item[], id: string): Item {
  const item = items.find((candidate) => candidate.id === id);
  if (!item) throw new InputError('That is no longer in the plan.');
  return item;
}

export const ITEM_KINDS = ['room', 'zone', 'door', 'sensor'] as const;

export const listFor = (plan: Plan, kind: ItemRef['kind']): { id: string; name: string }[] =>
  ({ room: plan.rooms, zone: plan.zones, door: plan.doors, sensor: plan.sensors })[kind];

export const idsOf = (items: readonly ItemRef[], kind: ItemRef['kind']): Set<string> =>
  new Set(items.filter((item) => item.kind === kind).map(({ id }) => id));

export const refsTo = (kind: ItemRef['kind'], items: readonly { id: string }[]): ItemRef[] =>
  items.map(({ id }) => ({ kind, id }));

export const sameItem = (a: ItemRef, b: ItemRef): boolean => a.kind === b.kind && a.id === b.id;

/** The name of one item, or a count of several, as in "2 rooms and 1 door". */
export function describeItems(plan: Plan, items: readonly ItemRef[]): string {
  const [only, ...more] = items;
  if (only && more.length === 0) {
    return namesOf(plan)[only.kind === 'room' || only.kind === 'zone' ? 'place' : only.kind](only.id);
  }
  const counts = ITEM_KINDS.map((kind) => ({ kind, count: idsOf(items, kind).size }));
  return listOf(counts.filter(({ count }) => count > 0).map(({ kind, count }) => countOf(count, kind)));
}

/** Doors and sensors may go without a name, and are then called after what they join or watch. */
export function rename(plan: Plan, { kind, id }: ItemRef, name: string): void {
  if (name.trim() === '' && (kind === 'room' || kind === 'zone')) throw new InputError(`A ${kind} needs a name.`);
  found(listFor(plan, kind), id).name = name.trim();
}

import { freeze } from 'immer';
import { remembered, valueAt } from '../collections/caches.ts';
import type { Plan } from './plan.ts';

/** A fresh id. Ids are never used again, so a reference to something deleted cannot come to mean something else. */
export function newId(kind: string): string {
  const digits = Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => (byte % 36).toString(36));
  return `${kind}-${digits.join('')}`;
}

export const idsOf = (items: readonly { id: string }[]): string[] => items.map(({ id }) => id);

const indexOf = remembered((items: readonly { id: string }[]) => new Map(items.map((item) => [item.id, item])));

/** Looks items up by id. Frozen lists, as in every plan of the editor, are indexed only once. */
export const byId = <Item extends { id: string }>(items: readonly Item[]): ReadonlyMap<string, Item> =>
  indexOf(items) as Map<string, Item>;

/** The item with an id that is known to be in the list. */
export const itemWithId = <Item extends { id: string }>(items: readonly Item[], id: string): Item =>
  valueAt(byId(items), id);

/** `wanted`, or else the first id made from it that none of the items has. */
export function freeId(wanted: string, items: readonly { id: string }[]): string {
  const taken = byId(items);
  let id = wanted;
  while (taken.has(id)) id += '+';
  return id;
}

/** The plan with lists that are frozen, and so are indexed only once. The caller's own are left as they are. */
export function indexable(plan: Plan): Plan {
  const frozen = <Item>(items: Item[]) => (Object.isFrozen(items) ? items : freeze([...items]));
  const { rooms, zones, doors, sensors, routines } = plan;
  return {
    ...plan,
    rooms: frozen(rooms),
    zones: frozen(zones),
    doors: frozen(doors),
    sensors: frozen(sensors),
    routines: frozen(routines),
  };
}

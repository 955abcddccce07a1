import { countOf, listOf } from '../text/words.ts';
import { byId } from './ids.ts';
import { namesOf } from './names.ts';
import type { ItemRef, Plan, Room, Zone } from './plan.ts';

export const ITEM_KINDS = ['room', 'zone', 'door', 'sensor'] as const;

export const listFor = (plan: Plan, kind: ItemRef['kind']): { id: string; name: string }[] =>
  ({ room: plan.rooms, zone: plan.zones, door: plan.doors, sensor: plan.sensors })[kind];

export const idsOfKind = (items: readonly ItemRef[], kind: ItemRef['kind']): Set<string> =>
  new Set(items.filter((item) => item.kind === kind).map(({ id }) => id));

export const sensorsAmong = (plan: Plan, items: readonly ItemRef[]) =>
  [...idsOfKind(items, 'sensor')].flatMap((id) => byId(plan.sensors).get(id) ?? []);

export const refsTo = (kind: ItemRef['kind'], items: readonly { id: string }[]): ItemRef[] =>
  items.map(({ id }) => ({ kind, id }));

export const sameItem = (a: ItemRef, b: ItemRef): boolean => a.kind === b.kind && a.id === b.id;

/** The name of one item, or a count of several, as in "2 rooms and 1 door". */
export function describeItems(plan: Plan, items: readonly ItemRef[]): string {
  const [only, ...more] = items;
  if (only && more.length === 0) {
    return namesOf(plan)[only.kind === 'room' || only.kind === 'zone' ? 'place' : only.kind](only.id);
  }
  const counts = ITEM_KINDS.map((kind) => ({ kind, count: idsOfKind(items, kind).size }));
  return listOf(counts.filter(({ count }) => count > 0).map(({ kind, count }) => countOf(count, kind)));
}

export const refTo = (shape: Room | Zone): ItemRef => ({ kind: 'floor' in shape ? 'room' : 'zone', id: shape.id });

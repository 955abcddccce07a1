/** A fresh id. Ids are never used again, so a reference to something deleted cannot come to mean something else. */
export function newId(kind: string): string {
  const digits = Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => (byte % 36).toString(36));
  return `${kind}-${digits.join('')}`;
}

const indexes = new WeakMap<object, Map<string, unknown>>();

/** Looks items up by id. Frozen lists, as in every plan of the editor, are indexed only once. */
export function byId<Item extends { id: string }>(items: readonly Item[]): ReadonlyMap<string, Item> {
  const known = indexes.get(items);
  if (known) return known as Map<string, Item>;
  const index = new Map(items.map((item) => [item.id, item]));
  if (Object.isFrozen(items)) indexes.set(items, index);
  return index;
}

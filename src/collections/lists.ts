export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  lists.get(key)?.push(value) ?? lists.set(key, [value]);
}

export function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

export const sumOf = <Item>(items: readonly Item[], measure: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + measure(item), 0);

/** The item with the lowest score, the earliest of equals, if any scores at most `limit`. */
export function lowest<Item>(items: Iterable<Item>, score: (item: Item) => number, limit = Infinity): Item | undefined {
  let best: Item | undefined;
  let bestScore = Infinity;
  for (const item of items) {
    const value = score(item);
    if (value < bestScore && value <= limit) [best, bestScore] = [item, value];
  }
  return best;
}

/** The list with an id taken out if it is there, and put in if it is not. */
export const toggled = (ids: readonly string[], id: string): string[] =>
  ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id];

export function isSameSet(first: readonly string[], second: readonly string[]): boolean {
  const members = new Set(first);
  return members.size === new Set(second).size && second.every((id) => members.has(id));
}

export function removeFrom<Item>(list: Item[], isUnwanted: (item: Item) => boolean): void {
  if (list.some(isUnwanted)) list.splice(0, list.length, ...list.filter((item) => !isUnwanted(item)));
}

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

export const positionsOf = <Item>(items: readonly Item[]): Map<Item, number> =>
  new Map(items.map((item, position) => [item, position]));

/** Whether two pieces of plain data hold the same, whatever the order of their fields. */
export function isAlike(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const fields = new Set([...Object.keys(a), ...Object.keys(b)]);
  return [...fields].every((field) => isAlike(Reflect.get(a, field), Reflect.get(b, field)));
}

/** Where a test first holds, in a list where it then holds to the end; the length if it never does. */
export function firstIndexWhere<Item>(items: readonly Item[], holds: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(items[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}

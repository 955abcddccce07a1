import { LRUCache } from 'lru-cache';

/** Enough for a few views of one plan, each at its own zoom. */
const KEPT = 6;

/**
 * A cache for what is derived from a part of a plan. A result is reused while its key and its inputs are the same
 * objects. Keys that are not frozen may change, so they are never cached.
 */
export function keyedCache<Value>(): (key: object, inputs: readonly unknown[], compute: () => Value) => Value {
  const known = new WeakMap<object, { inputs: readonly unknown[]; value: Value }[]>();
  return (key, inputs, compute) => {
    const entries = known.get(key) ?? [];
    const found = entries.find(
      (entry) => entry.inputs.length === inputs.length && entry.inputs.every((input, i) => input === inputs[i]),
    );
    if (found) return found.value;
    const value = compute();
    if (Object.isFrozen(key)) known.set(key, [{ inputs, value }, ...entries.slice(0, KEPT - 1)]);
    return value;
  };
}

/** Computes once for each frozen argument. */
export function remembered<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    const found = known.get(key);
    if (found !== undefined) return found;
    const value = compute(key);
    if (Object.isFrozen(key)) known.set(key, value);
    return value;
  };
}

export interface Cache<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** Forgets what was used longest ago once the sizes of its values add up to more than `capacity`. */
export const boundedCache = <Key extends {}, Value extends {}>(
  capacity: number,
  sizeCalculation: (value: Value, key: Key) => number = () => 1,
): Cache<Key, Value> => new LRUCache<Key, Value>({ maxSize: capacity, sizeCalculation });

/** The value under a key, which is made and stored if there is none. */
export function obtain<Key, Value>(store: Cache<Key, NoInfer<Value>>, key: Key, create: () => Value): Value {
  const known = store.get(key);
  if (known !== undefined) return known;
  const value = create();
  store.set(key, value);
  return value;
}

/** The value under a key that is known to be there. A miss is a fault in the program, and is said so at once. */
export function valueAt<Key, Value>(map: Pick<Cache<Key, Value>, 'get'>, key: Key): Value {
  const value = map.get(key);
  if (value === undefined) throw new RangeError(`Nothing is filed under ${String(key)}.`);
  return value;
}

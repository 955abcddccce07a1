/** A seeded source of whole numbers: `below(n)` is from 0 to n - 1. */
export function seeded(seed: number) {
  let state = seed >>> 0;
  const below = (bound: number) => {
    state = (state + 0x9e3779b9) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return Math.floor((((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32) * bound);
  };
  return { below, pick: <Item>(items: readonly Item[]) => items[below(items.length)]! };
}

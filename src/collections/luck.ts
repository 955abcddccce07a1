// Chance that is the same on every machine: it uses only arithmetic that the language defines exactly.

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

/** FNV-1a, which is quick and is no guard against forgery. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (const letter of text) hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
  return hash >>> 0;
}

export type Luck = ReturnType<typeof luckOf>;

/** One of a seed's many separate sources, so that drawing more from one leaves the others as they were. */
export function luckOf(seed: number, topic: string, turn: number) {
  const { below, pick } = seeded(hashOf(`${seed} ${topic} ${turn}`));
  const share = () => below(1000) / 1000;
  return {
    below,
    pick,
    chance: (odds: number) => share() < odds,
    /** To a millionth of the range. */
    between: (least: number, most: number) => least + ((most - least) * below(1e6)) / 1e6,
  };
}

export function shuffled<Item>({ below }: Luck, items: readonly Item[]): Item[] {
  const left = [...items];
  return items.flatMap(() => left.splice(below(left.length), 1));
}

/**
 * A minimal subset of `items` that is enough, given that all of them are and that adding items never hurts.
 * Earlier items are preferred. This is QuickXplain: k items out of n take about 2k·log(n/k) tests.
 */
export async function minimalSubset<Item>(
  items: readonly Item[],
  isEnough: (subset: Item[]) => Promise<boolean>,
): Promise<Item[]> {
  const needed = async (kept: Item[], candidates: Item[], keptIsUntested: boolean): Promise<Item[]> => {
    if (keptIsUntested && (await isEnough(kept))) return [];
    if (candidates.length === 1) return candidates;
    const early = candidates.slice(0, candidates.length >> 1);
    const late = await needed([...kept, ...early], candidates.slice(early.length), true);
    return [...(await needed([...kept, ...late], early, late.length > 0)), ...late];
  };
  return items.length ? needed([], [...items], true) : [];
}

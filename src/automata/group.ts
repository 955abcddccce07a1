/** Group `g` is `items[first[g]]` up to `items[first[g + 1]]`. */
export interface Groups {
  first: Int32Array;
  items: Int32Array;
}

/** The positions of `keys`, grouped by key and otherwise in order. Keys run from 0 to below `groupCount`. */
export function groupByKey(keys: ArrayLike<number>, groupCount: number): Groups {
  const first = new Int32Array(groupCount + 1);
  const items = new Int32Array(keys.length);
  for (let at = 0; at < keys.length; at++) first[keys[at]!]!++;
  for (let group = 1; group <= groupCount; group++) first[group]! += first[group - 1]!;
  for (let at = keys.length - 1; at >= 0; at--) items[--first[keys[at]!]!] = at;
  return { first, items };
}

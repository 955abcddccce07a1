import { unlessStopped } from '../pacer.ts';
import type { Prepared } from '../prepared.ts';
import type { Demands } from '../result.ts';
import type { Selection } from '../selection.ts';
import { bestSelection, questionKey } from './learn.ts';
import { Search } from './search.ts';

export const ALTERNATIVES_CAP = 50;

/**
 * The selections that are as good as `answer`, a best one, and include it. They are ordered by the problem's order of
 * sensors. `complete` is false if there are more than the cap, or if the search was stopped.
 */
export async function equallyGood(
  prepared: Prepared,
  { maxSensors, spares }: Demands,
  answer: readonly string[],
): Promise<{ selections: string[][]; complete: boolean }> {
  const demands = { maxSensors, spares };
  const key = questionKey(prepared, demands);
  const known = prepared.memory.alternatives.get(key);
  const list = known ?? { selections: [], complete: false };

  const enumerate = async () => {
    const search = new Search(prepared, demands);
    for await (const selection of everyBest(search, await bestSelection(prepared, demands, search)))
      if (list.selections.push(selection) > ALTERNATIVES_CAP) break;
    list.complete = list.selections.length <= ALTERNATIVES_CAP;
    prepared.memory.alternatives.set(key, list);
  };
  if (!known) await unlessStopped(enumerate());

  const chosen = prepared.select(answer);
  const others = list.selections.slice(0, ALTERNATIVES_CAP).filter((selection) => compare(selection, chosen) !== 0);
  const selections = [chosen, ...others.slice(0, ALTERNATIVES_CAP - 1)].sort(compare);
  return { selections: selections.map((selection) => prepared.sensorIds(selection)), complete: list.complete };
}

/** Most ties are one swap apart, which is far cheaper to try than another search. */
async function* everyBest(search: Search, first: Selection | null): AsyncGenerator<Selection> {
  for (let found = first; found; found = await search.run({ ceiling: search.weightOf(found) })) {
    const family = [found];
    search.exclude(found);
    yield found;
    for (const member of family)
      for await (const swapped of search.swapsOf(member)) {
        family.push(swapped);
        search.exclude(swapped);
        yield swapped;
      }
  }
}

function compare(a: Selection, b: Selection): number {
  const at = a.findIndex((flag, sensor) => flag !== b[sensor]);
  return at < 0 ? 0 : b[at]! - a[at]!;
}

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
    let next = await bestSelection(prepared, demands, search);
    const ceiling = next ? search.weightOf(next) : 0;
    while (next && list.selections.length < ALTERNATIVES_CAP) {
      list.selections.push(next);
      search.exclude(next);
      next = await search.run({ ceiling });
    }
    list.complete = !next;
    prepared.memory.alternatives.set(key, list);
  };
  if (!known) await unlessStopped(enumerate());

  const chosen = prepared.select(answer);
  const others = list.selections.filter((selection) => compare(selection, chosen) !== 0);
  const selections = [chosen, ...others.slice(0, ALTERNATIVES_CAP - 1)].sort(compare);
  return { selections: selections.map((selection) => prepared.sensorIds(selection)), complete: list.complete };
}

function compare(a: Selection, b: Selection): number {
  const at = a.findIndex((flag, sensor) => flag !== b[sensor]);
  return at < 0 ? 0 : b[at]! - a[at]!;
}

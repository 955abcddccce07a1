import { Stopped, unlessStopped } from '../pacer.ts';
import type { Prepared } from '../prepared.ts';
import type { Demands, SearchResult } from '../result.ts';
import type { Selection } from '../selection.ts';
import { Search, type SearchOptions } from './search.ts';

export interface LearnOptions extends SearchOptions {
  /** The answer, if it is among the best. */
  preferred?: readonly string[] | null;
}

/** Finds the best selection, proves that there is none, or says that it stopped. */
export async function learn(prepared: Prepared, options: LearnOptions = {}): Promise<SearchResult> {
  const search = new Search(prepared, options);
  const best = await unlessStopped(bestSelection(prepared, options, search));
  if (best instanceof Stopped)
    return { status: 'stopped', reason: best.reason, message: best.message, ...search.progress };
  if (!best) return { status: 'infeasible' };
  const preferred = options.preferred && prepared.select(options.preferred);
  const isKept =
    preferred &&
    search.weightOf(preferred) === search.weightOf(best) &&
    (await unlessStopped(search.accepts(preferred))) === true;
  return { status: 'optimal', ...search.described(isKept ? preferred : best) };
}

/** Runs the search, unless the very same question has been answered before. */
export async function bestSelection(prepared: Prepared, demands: Demands, search: Search): Promise<Selection | null> {
  const { memory } = prepared;
  const key = questionKey(prepared, demands);
  let answer = memory.answers.get(key);
  if (!answer) {
    if (memory.latest) await search.startFrom(memory.latest);
    answer = { selection: await search.run() };
    memory.answers.set(key, answer);
  }
  memory.latest = answer.selection ?? memory.latest;
  return answer.selection;
}

/** All that an answer depends on within one world. */
export function questionKey({ problem, constraints }: Prepared, { maxSensors, spares }: Demands): string {
  const serials = new Set(constraints.map(({ known }) => known.serial).sort((a, b) => a - b));
  const terms = problem.sensors.map(({ cost, use }) => `${cost}${use[0]}`);
  return `${maxSensors ?? ''};${spares ?? 0};${[...serials]};${terms}`;
}

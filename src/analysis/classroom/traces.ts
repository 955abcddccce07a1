import { learn } from '../../solver/learn/learn.ts';
import type { LearnStep } from '../../solver/learn/search.ts';
import { type PaperStep, paper } from '../../solver/paper.ts';
import { type Prepared, prepare, type RunOptions } from '../../solver/prepared.ts';
import type { Problem } from '../../solver/problem.ts';
import type { SearchResult } from '../../solver/result.ts';
import { InputError } from '../../text/input-error.ts';
import { type Caution, cautionsOf } from '../cautions.ts';
import { contextOfProblem } from '../context.ts';
import { type Source, subjectOf } from './subject.ts';

/** The steps of a search. One that was cut short has no result. */
export interface Trace<Step> {
  steps: Step[];
  result: SearchResult | null;
}

const MOST_STEPS = 50_000;
const SECONDS_TO_RECORD = 4;
const SECONDS_TO_SOLVE = 60;

class Enough extends Error {}

/** The problem as the paper poses it, with every sensor counting as one, and with nothing remembered from before. */
export function afresh(source: Source, { signal }: RunOptions, timeLimit?: number): Prepared {
  const { prepared, outline } = subjectOf(source, { signal });
  if (outline.broken.length) throw new InputError(`${outline.broken[0]} Mend it or switch it off in Design.`);
  const sensors = prepared.whole.sensors.map((sensor) => ({ ...sensor, cost: 1 }));
  return prepare({ ...prepared.problem, sensors }, { signal, timeLimit });
}

async function record<Step>(search: (onStep: (step: Step) => void) => Promise<SearchResult>): Promise<Trace<Step>> {
  const steps: Step[] = [];
  try {
    const result = await search((step) => {
      if (steps.push(step) >= MOST_STEPS) throw new Enough();
    });
    return { steps, result: result.status === 'stopped' ? null : result };
  } catch (error) {
    if (error instanceof Enough) return { steps, result: null };
    throw error;
  }
}

export const tracePaper = (
  source: Source,
  cache: boolean,
  adaptive: boolean,
  run: RunOptions,
): Promise<Trace<PaperStep>> =>
  record((onStep) => paper(afresh(source, run, SECONDS_TO_RECORD), { cache, adaptive, onStep }));

export const traceLearn = (source: Source, run: RunOptions): Promise<Trace<LearnStep>> =>
  record((onStep) => learn(afresh(source, run, SECONDS_TO_RECORD), { onStep }));

/** The best selection of a bare problem, and what makes any of its constraints meaningless or hopeless. */
export async function solveProblem(problem: Problem, run: RunOptions): Promise<SearchResult & { cautions: Caution[] }> {
  const context = contextOfProblem(problem, {}, { ...run, timeLimit: SECONDS_TO_SOLVE });
  const cautions = await cautionsOf(context);
  return { ...(await learn(context.prepared)), cautions };
}

import type { Plan } from '../plan/plan.ts';
import { equallyGood } from '../solver/learn/alternatives.ts';
import { learn } from '../solver/learn/learn.ts';
import { studyPlan } from './study.ts';
import type { Work } from './work.ts';

/** The equally good selections, in a stable order. They include the answer. */
export interface Alternatives {
  selections: string[][];
  complete: boolean;
}

export async function listAlternatives(plan: Plan, work: Work): Promise<Alternatives> {
  const { prepared, demands } = studyPlan(plan, work);
  const result = await learn(prepared, { ...demands, preferred: plan.picked });
  if (result.status !== 'optimal') return { selections: [], complete: result.status === 'infeasible' };
  return equallyGood(prepared, demands, result.selection);
}

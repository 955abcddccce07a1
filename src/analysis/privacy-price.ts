import { isPrivacy, type Plan } from '../plan/plan.ts';
import { learn } from '../solver/learn/learn.ts';
import { studyPlan } from './study.ts';
import type { Work } from './work.ts';

export interface PrivacyPrice {
  requirement: string;
  /** The best selection with that requirement dropped, or null if there is still none. */
  without: string[] | null;
}

/** One entry for each privacy requirement that is switched on, except where the search stopped at a limit. */
export async function pricePrivacy(plan: Plan, work: Work): Promise<PrivacyPrice[]> {
  const { prepared, demands, requirementOf } = studyPlan(plan, work);
  const prices: PrivacyPrice[] = [];
  for (const { id: requirement, kind, enabled } of plan.requirements) {
    if (!enabled || !isPrivacy(kind)) continue;
    const constraints = prepared.problem.constraints.filter(({ id }) => requirementOf(id) !== requirement);
    const result = await learn(prepared.variant({ constraints }), { ...demands, preferred: plan.picked });
    if (result.status !== 'stopped')
      prices.push({ requirement, without: result.status === 'optimal' ? result.selection : null });
  }
  return prices;
}

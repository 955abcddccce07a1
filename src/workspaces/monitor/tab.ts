import type { Chosen } from '../../analysis/agreement.ts';
import type { Plan } from '../../plan/plan.ts';

/** What each tab of Monitor is given. The plan has a start and a must-know or an alert, and no chosen sensor is ideal. */
export interface TabProps {
  plan: Plan;
  chosen: Chosen;
}

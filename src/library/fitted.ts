import { selectionOf } from '../analysis/answer-plan.ts';
import { lookupOf } from '../files/validation.ts';
import type { Plan } from '../plan/plan.ts';

/** The sensors that a caller names, which must be the plan's, or else the plan's answer. */
export async function fittedIn(plan: Plan, sensors: string[] | undefined, signal?: AbortSignal): Promise<string[]> {
  const needSensor = lookupOf(plan.sensors, 'sensor');
  for (const sensor of sensors ?? []) needSensor(sensor, 'The selection');
  return sensors ?? selectionOf(plan, { signal });
}

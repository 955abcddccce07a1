import type { Plan } from '../plan/plan.ts';
import type { SensorLook } from './marks.ts';

/** The looks that show the chosen sensors and hide every other candidate. */
export function chosenAlone(plan: Plan, selection: readonly string[]): Map<string, SensorLook> {
  const chosen = new Set(selection);
  return new Map(plan.sensors.map(({ id }) => [id, chosen.has(id) ? 'chosen' : 'hidden']));
}

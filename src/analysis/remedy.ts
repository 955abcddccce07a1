import { kindsFor, missingCandidates } from '../plan/candidates.ts';
import { freeId } from '../plan/ids.ts';
import type { Goal, Plan, Sensor } from '../plan/plan.ts';
import { watchesArea, watchesDoor } from '../plan/plan.ts';
import { keepingWishes } from '../plan/wishes.ts';

/** An edit to the plan that may end a conflict. */
export type Remedy =
  | { kind: 'drop'; requirement: string }
  | { kind: 'restate'; wishes: Pick<Plan, 'routines' | 'requirements'> }
  | { kind: 'allow'; sensors: string[] }
  | { kind: 'release'; sensors: string[] }
  | { kind: 'several'; remedies: Remedy[] }
  | { kind: 'goal'; goal: Goal }
  | { kind: 'add'; sensors: Sensor[] };

/** A dropped requirement is switched off, not deleted. Allowed and released sensors become candidates. */
export function applyRemedy(plan: Plan, remedy: Remedy): Plan {
  switch (remedy.kind) {
    case 'drop':
      return keepingWishes(plan, ({ id }) => id !== remedy.requirement);
    case 'restate':
      return { ...plan, ...remedy.wishes };
    case 'allow':
    case 'release': {
      const freed = (sensor: Sensor): Sensor =>
        remedy.sensors.includes(sensor.id) ? { ...sensor, use: 'optional' } : sensor;
      return { ...plan, sensors: plan.sensors.map(freed) };
    }
    case 'several':
      return remedy.remedies.reduce(applyRemedy, plan);
    case 'goal':
      return { ...plan, goal: remedy.goal };
    case 'add': {
      const fresh = remedy.sensors.filter(({ id }) => !plan.sensors.some((sensor) => sensor.id === id));
      return { ...plan, sensors: [...plan.sensors, ...fresh] };
    }
  }
}

/**
 * Every sensor that could be added, the plainest kinds first. A door whose beam was ruled out is offered no other.
 * Ids follow from the plan, so that the same plan is always offered the same.
 */
export function missingSensors(plan: Plan): Sensor[] {
  const unwanted = new Set(plan.sensors.flatMap((one) => (watchesDoor(one) && one.use === 'never' ? one.door : [])));
  return kindsFor(plan)
    .flatMap((kind) => missingCandidates(plan, kind, (spot) => freeId(`${kind}-at-${spot}`, plan.sensors)))
    .filter((sensor) => watchesArea(sensor) || !unwanted.has(sensor.door));
}

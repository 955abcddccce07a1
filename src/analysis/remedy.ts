import type { Goal, Plan, Sensor } from '../plan/plan.ts';

/** An edit to the plan that may end a conflict. */
export type Remedy =
  | { kind: 'drop'; requirement: string }
  | { kind: 'allow'; sensors: string[] }
  | { kind: 'release'; sensors: string[] }
  | { kind: 'goal'; goal: Goal }
  | { kind: 'add'; sensors: Sensor[] };

/** A dropped requirement is switched off, not deleted. Allowed and released sensors become candidates. */
export function applyRemedy(plan: Plan, remedy: Remedy): Plan {
  switch (remedy.kind) {
    case 'drop': {
      const requirements = plan.requirements.map((requirement) =>
        requirement.id === remedy.requirement ? { ...requirement, enabled: false } : requirement,
      );
      return { ...plan, requirements };
    }
    case 'allow':
    case 'release': {
      const freed = (sensor: Sensor): Sensor =>
        remedy.sensors.includes(sensor.id) ? { ...sensor, use: 'optional' } : sensor;
      return { ...plan, sensors: plan.sensors.map(freed) };
    }
    case 'goal':
      return { ...plan, goal: remedy.goal };
    case 'add': {
      const fresh = remedy.sensors.filter(({ id }) => !plan.sensors.some((sensor) => sensor.id === id));
      return { ...plan, sensors: [...plan.sensors, ...fresh] };
    }
  }
}

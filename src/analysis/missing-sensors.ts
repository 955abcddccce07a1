import { missingCandidates } from '../plan/candidates.ts';
import { byId } from '../plan/ids.ts';
import type { Plan, Sensor } from '../plan/plan.ts';

/**
 * Every sensor that could be added, the plainest kinds first. A door whose beam was ruled out is offered no other.
 * Ids follow from the plan, so that the same plan is always offered the same.
 */
export function missingSensors(plan: Plan): Sensor[] {
  const taken = byId(plan.sensors);
  const freeId = (wanted: string) => {
    let id = wanted;
    while (taken.has(id)) id += '+';
    return id;
  };
  const unwanted = new Set(
    plan.sensors.flatMap((one) => (one.kind !== 'occupancy' && one.use === 'never' ? one.door : [])),
  );
  return (['occupancy', 'beam', 'directional-beam'] as const)
    .flatMap((kind) => missingCandidates(plan, kind, (spot) => freeId(`${kind}-at-${spot}`)))
    .filter((sensor) => sensor.kind === 'occupancy' || !unwanted.has(sensor.door));
}

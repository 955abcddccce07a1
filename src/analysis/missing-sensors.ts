import { byId } from '../plan/ids.ts';
import type { Plan, Sensor } from '../plan/plan.ts';

/**
 * A sensor for each room, zone and door that has none of that kind, the plainest kinds first. A door whose beam was
 * ruled out is offered no other. Ids follow from the plan, so that the same plan is always offered the same.
 */
export function missingSensors(plan: Plan): Sensor[] {
  const taken = byId(plan.sensors);
  const candidate = (kind: Sensor['kind'], spot: string) => {
    let id = `${kind}-at-${spot}`;
    while (taken.has(id)) id += '+';
    return { id, name: '', price: usualPrices.get(kind)!, use: 'optional' as const };
  };
  const kinds = ['occupancy', 'beam', 'directional-beam'] as const;
  const usualPrices = new Map(kinds.map((kind) => [kind, usualPrice(plan.sensors, kind)]));

  const watched = new Set(
    plan.sensors.flatMap((sensor) => (sensor.kind === 'occupancy' && sensor.covers.length === 1 ? sensor.covers : [])),
  );
  const occupancy = [...plan.rooms, ...plan.zones]
    .filter(({ id }) => !watched.has(id))
    .map(({ id }): Sensor => ({ ...candidate('occupancy', id), kind: 'occupancy', covers: [id] }));

  const beams = plan.sensors.filter((sensor) => sensor.kind !== 'occupancy');
  const beamsOf = (kind: 'beam' | 'directional-beam'): Sensor[] => {
    const outdone = beams.filter(
      (beam) => beam.kind === kind || beam.kind === 'directional-beam' || beam.use === 'never',
    );
    const served = new Set(outdone.map((beam) => beam.door));
    return plan.doors.filter(({ id }) => !served.has(id)).map(({ id }) => ({ ...candidate(kind, id), kind, door: id }));
  };
  return [...occupancy, ...beamsOf('beam'), ...beamsOf('directional-beam')];
}

/** The median among the plan's sensors of that kind, or else among all of them. */
function usualPrice(sensors: readonly Sensor[], kind: Sensor['kind']): number {
  const alike = sensors.filter((sensor) => sensor.kind === kind);
  const prices = (alike.length ? alike : sensors).map(({ price }) => price).sort((a, b) => a - b);
  return prices[prices.length >> 1] ?? 1;
}

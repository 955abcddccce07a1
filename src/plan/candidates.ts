import type { Plan, Sensor } from './plan.ts';
import { watchesDoor } from './plan.ts';
import { ALL_KINDS, isAreaKind, isFromShop, type SensorKind } from './sensor-kinds.ts';

/** The price of the latest sensor of this kind, or else 1. */
export const goingPrice = (plan: Plan, kind: Sensor['kind']): number =>
  plan.sensors.findLast((sensor) => sensor.kind === kind)?.price ?? 1;

/** A candidate of this kind for each room and zone, or each door, that has none of its own. */
export function missingCandidates(plan: Plan, kind: Sensor['kind'], idFor: (spot: string) => string): Sensor[] {
  const watched = new Set(
    plan.sensors
      .filter((sensor) => sensor.kind === kind)
      .flatMap((one) => (watchesDoor(one) ? one.door : one.covers.length === 1 ? one.covers : [])),
  );
  const price = goingPrice(plan, kind);
  return (
    isAreaKind(kind)
      ? [...plan.rooms, ...plan.zones]
      : plan.doors.filter((door) => door.kind === 'door' || !isFromShop({ kind }))
  )
    .filter(({ id }) => !watched.has(id))
    .map(({ id: spot }) => {
      const base = { id: idFor(spot), name: '', price, use: 'optional' } as const;
      return isAreaKind(kind) ? { ...base, kind, covers: [spot] } : { ...base, kind, door: spot };
    });
}

/** A plan is ideal while it has sensors and all are the paper's. A new plan uses sensors from a shop. */
const isIdeal = ({ sensors }: Plan): boolean => sensors.length > 0 && !sensors.some(isFromShop);

/** The kinds to offer for this plan. */
export const kindsFor = (plan: Plan): SensorKind[] =>
  ALL_KINDS.filter((kind) => isFromShop({ kind }) !== isIdeal(plan));

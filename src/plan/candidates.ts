import { deviceAt, idealGuidePrice, sensorFrom } from './catalogue.ts';
import type { Plan, Sensor } from './plan.ts';
import { watchesDoor } from './plan.ts';
import { ALL_KINDS, isAreaKind, isFromShop, type SensorKind } from './sensor-kinds.ts';

/** The latest price of its kind, or else of any of the paper's. Failing both, that of the nearest thing on sale. */
function idealPrice(plan: Plan, kind: SensorKind): number {
  const ideal = plan.sensors.filter((sensor) => !isFromShop(sensor));
  return (ideal.findLast((sensor) => sensor.kind === kind) ?? ideal.at(-1))?.price ?? idealGuidePrice(plan);
}

/** A candidate of this kind for a room, a zone or a door. One from a shop is the device that fits there best. */
export function candidateAt(plan: Plan, kind: SensorKind, spot: string, id: string): Sensor {
  const device = deviceAt(plan, kind, spot);
  if (device) return sensorFrom(plan, device, spot, id);
  const base = { id, name: '', price: idealPrice(plan, kind), use: 'optional' } as const;
  return isAreaKind(kind) ? { ...base, kind, covers: [spot] } : { ...base, kind, door: spot };
}

/** A candidate of this kind for each room and zone, or each door, that has none of its own. */
export function missingCandidates(plan: Plan, kind: SensorKind, idFor: (spot: string) => string): Sensor[] {
  const watched = new Set(
    plan.sensors
      .filter((sensor) => sensor.kind === kind)
      .flatMap((one) => (watchesDoor(one) ? one.door : one.covers.length === 1 ? one.covers : [])),
  );
  return (
    isAreaKind(kind)
      ? [...plan.rooms, ...plan.zones]
      : plan.doors.filter((door) => door.kind === 'door' || !isFromShop({ kind }))
  )
    .filter(({ id }) => !watched.has(id))
    .map(({ id: spot }) => candidateAt(plan, kind, spot, idFor(spot)));
}

/** A plan is ideal while it has sensors and all are the paper's. A new plan uses sensors from a shop. */
const isIdeal = ({ sensors }: Plan): boolean => sensors.length > 0 && !sensors.some(isFromShop);

/** The kinds to offer for this plan. */
export const kindsFor = (plan: Plan): SensorKind[] =>
  ALL_KINDS.filter((kind) => isFromShop({ kind }) !== isIdeal(plan));

import { groupBy } from '../collections/lists.ts';
import { deviceAt, deviceOf, fittingDevices, idealGuidePrice, sensorFrom } from './catalogue.ts';
import { byId, newId } from './ids.ts';
import { isOutdoors } from './moves.ts';
import { type Plan, type Sensor, watchesDoor } from './plan.ts';
import {
  ALL_KINDS,
  AREA_KINDS,
  type AreaKind,
  fitsOn,
  isAreaKind,
  isFromShop,
  type SensorKind,
} from './sensor-kinds.ts';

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
  return (isAreaKind(kind) ? [...plan.rooms, ...plan.zones] : plan.doors.filter((door) => fitsOn(kind, door)))
    .filter(({ id }) => !watched.has(id))
    .map(({ id: spot }) => candidateAt(plan, kind, spot, idFor(spot)));
}

/** A plan is ideal while it has sensors and all are the paper's. A new plan uses sensors from a shop. */
export const isIdeal = ({ sensors }: Plan): boolean => sensors.length > 0 && !sensors.some(isFromShop);

const SHOP_KINDS = ALL_KINDS.filter((kind) => isFromShop({ kind }));
const IDEAL_KINDS = ALL_KINDS.filter((kind) => !isFromShop({ kind }));

/** The kinds to offer for this plan: the same list for as long as its sort stays the same. */
export const kindsFor = (plan: Plan): readonly SensorKind[] => (isIdeal(plan) ? IDEAL_KINDS : SHOP_KINDS);

/** The kind that "a sensor" means in this plan. */
export const mainKindFor = (plan: Plan): AreaKind => AREA_KINDS.find((kind) => kindsFor(plan).includes(kind))!;

/** The door that a sensor watches, or the first place that it covers. */
export const spotOf = (sensor: Sensor): string => (watchesDoor(sensor) ? sensor.door : sensor.covers[0]!);

/** A door of the house itself: a garden's gate is none. */
export function isOuterDoor(plan: Plan, spot: string): boolean {
  const door = byId(plan.doors).get(spot);
  return door?.kind === 'door' && isOutdoors(plan, door.from) !== isOutdoors(plan, door.to);
}

/** The candidates that a room, a zone or an outer door gets without being asked. */
function usualAt(plan: Plan, spot: string, idFor: (kind: SensorKind) => string): Sensor[] {
  const isPlace = byId(plan.rooms).has(spot) || byId(plan.zones).has(spot);
  if (!isPlace && !isOuterDoor(plan, spot)) return [];
  const kinds = isIdeal(plan)
    ? kindsFor(plan)
        .filter((kind) => isAreaKind(kind) === isPlace)
        .slice(0, 1)
    : fittingDevices(plan, spot).map(({ kind }) => kind);
  return kinds.map((kind) => candidateAt(plan, kind, spot, idFor(kind)));
}

/** The usual candidates of some spots, or of all, less the kinds that each has of its own already. */
export function usualCandidates(
  plan: Plan,
  spots: readonly string[] = [...plan.rooms, ...plan.zones, ...plan.doors].map(({ id }) => id),
  idFor: (spot: string, kind: SensorKind) => string = () => newId('sensor'),
): Sensor[] {
  const own = groupBy(
    plan.sensors.filter((sensor) => watchesDoor(sensor) || sensor.covers.length === 1),
    spotOf,
  );
  return spots.flatMap((spot) =>
    usualAt(plan, spot, (kind) => idFor(spot, kind)).filter(
      ({ kind }) => !own.get(spot)?.some((one) => one.kind === kind),
    ),
  );
}

const allButPrice = (sensor: Sensor) => JSON.stringify(Object.entries({ ...sensor, id: '', price: 0 }).sort());

/** The candidates from a shop that a spot got without being asked, and that nobody has changed since. */
export function untouchedAt(plan: Plan, spot: string): Sensor[] {
  const usual = usualAt(plan, spot, String).filter(isFromShop).map(allButPrice);
  const hasGoingPrice = (sensor: Sensor) =>
    sensor.price === deviceOf(plan, sensor)?.price ||
    plan.sensors.some((other) => other !== sensor && other.device === sensor.device && other.price === sensor.price);
  return plan.sensors.filter(
    (sensor) => spotOf(sensor) === spot && usual.includes(allButPrice(sensor)) && hasGoingPrice(sensor),
  );
}

/**
 * The sensors of `after`, once the untouched candidates of some spots have followed what an edit made of those spots.
 * One that the user deleted is not brought back. Null if nothing changes.
 */
export function refitted(before: Plan, after: Plan, spots: readonly string[]): Sensor[] | null {
  const replacements = new Map<string, Sensor[]>();
  for (const spot of spots) {
    const [was, now] = [before, after].map((plan) => usualAt(plan, spot, () => newId('sensor'))) as [
      Sensor[],
      Sensor[],
    ];
    const arrived = now.filter(({ device }) => !was.some((one) => one.device === device));
    for (const { id, device } of untouchedAt(before, spot)) {
      if (!now.some((one) => one.device === device))
        replacements.set(
          id,
          arrived.splice(0).map((one, at) => (at ? one : { ...one, id })),
        );
    }
  }
  return replacements.size > 0 ? after.sensors.flatMap((sensor) => replacements.get(sensor.id) ?? sensor) : null;
}

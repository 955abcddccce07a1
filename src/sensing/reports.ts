import { groupBy } from '../collections/lists.ts';
import { FIRST_MINUTE } from '../plan/actions.ts';
import { itemWithId } from '../plan/ids.ts';
import { indexMoves } from '../plan/move-index.ts';
import type { Walk } from '../plan/moves.ts';
import { namesOf } from '../plan/names.ts';
import { type Plan, watchesArea } from '../plan/plan.ts';
import { sensorsOf } from '../plan/selection.ts';
import { isFromShop, type Report, SENSOR_KINDS } from '../plan/sensor-kinds.ts';
import { isAwake, sharpestReports, sureReports } from './observers.ts';

/**
 * What the selected sensors report of a walk, as the hub gets it: the paper's sensors grouped by move, and each report
 * from a shop's sensor by itself.
 */
export function reportsOfWalk(plan: Plan, walk: Walk, selection: readonly string[]): Report[][] {
  const chosen = new Set(selection);
  const sensorOf = ({ sensor }: Report) => itemWithId(plan.sensors, sensor);
  const moveIndex = indexMoves(plan, [...new Map(walk.map((move) => [move.id, move])).values()]);
  const seen = sharpestReports(plan, moveIndex, sensorsOf(plan, selection));
  let minute = FIRST_MINUTE;
  return walk.flatMap((move) => {
    if (move.action?.kind === 'strike') minute = move.action.minute;
    if (move.reports) {
      const heard = move.reports.filter(({ sensor }) => chosen.has(sensor));
      return [...groupBy(heard, (report) => (isFromShop(sensorOf(report)) ? Symbol() : null)).values()];
    }
    const awake = (seen.get(move.id) ?? []).filter((report) => isAwake(sensorOf(report), minute));
    return sureReports(plan, awake, moveIndex.doorOpenedBy(move) !== null);
  });
}

/** A report as a carer would read it, such as "entered Study". */
export function describeReport(plan: Plan, { sensor: id, kind, place }: Report): string {
  const names = namesOf(plan);
  const sensor = itemWithId(plan.sensors, id);
  const { shop } = SENSOR_KINDS[sensor.kind];
  if (watchesArea(sensor)) {
    const area = sensor.covers.map(names.place).join(' + ') + (sensor.name ? ` (${names.sensor(id)})` : '');
    if (place !== undefined) {
      return `${names.sensor(id)} ${kind === 'leave-glimpse' ? 'loses sight of' : 'glimpses'} someone in ${names.place(place)}`;
    }
    if (!shop) return `${kind === 'in-view' ? 'already in' : kind === 'enter' ? 'entered' : 'left'} ${area}`;
    if (kind === 'leave') return `${area} goes quiet`;
    return `${shop.repeats || kind === 'stir' ? 'movement' : 'someone'} in ${area}`;
  }
  const door = itemWithId(plan.doors, sensor.door);
  if (shop) return `${names.door(door.id)} opened`;
  const direction = kind === 'cross' ? '' : ` towards ${names.place(kind === 'forth' ? door.to : door.from)}`;
  return `crossed the ${names.sensor(id)}${direction}`;
}

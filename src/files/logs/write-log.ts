import { groupBy } from '../../collections/lists.ts';
import { entityOf } from '../../monitor/entities.ts';
import type { Row } from '../../monitor/replay.ts';
import type { Plan } from '../../plan/plan.ts';
import { cellText } from '../csv.ts';

const HUB_STATES = { on: 'on', off: 'off', unknown: 'unavailable' };

/** Rows in time order, as Home Assistant's History downloads them: grouped by entity, with times in UTC. */
export function writeLog(plan: Plan, rows: readonly Row[]): string {
  const rowsOf = groupBy(rows, ({ sensor }) => sensor);
  const lines = plan.sensors.flatMap((sensor) => {
    const own = rowsOf.get(sensor.id);
    if (!own) return [];
    const entity = cellText(entityOf(plan, sensor));
    return own.map(({ state, time }) => `${entity},${HUB_STATES[state]},${new Date(time).toISOString()}\n`);
  });
  return `entity_id,state,last_changed\n${lines.join('')}`;
}

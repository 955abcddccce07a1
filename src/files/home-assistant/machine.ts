// The monitor as one Jinja template. The .jinja files follow their namesakes in src/monitor, method by method.

import { fromAbsolute } from '@internationalized/date';
import { range } from '../../collections/lists.ts';
import type { Program } from '../../monitor/program.ts';
import { DAY } from '../../monitor/wall-clock.ts';
import alarms from './alarms.jinja?raw';
import belief from './belief.jinja?raw';
import monitor from './monitor.jinja?raw';
import step from './step.jinja?raw';
import wallClock from './wall-clock.jinja?raw';

export interface Machine {
  /** Renders the next memory from the last. It holds numbers and entity ids, and no text of the user's. */
  template: string;
  /** Stands in the memory, so that one left by another package is not taken for this one's. */
  version: string;
}

/** What a notice in the outbox says that it is about, if it is an alert. */
export const alertKey = (position: number): string => `alert ${position}`;

/** `entities` are those of the program's sensors. */
export function machineOf(program: Program, entities: readonly string[]): Machine {
  const rows = (items: readonly unknown[]) => `[${items.map((item) => `\n  ${JSON.stringify(item)}`).join(',')}]`;
  const tables = `{% set entities = ${JSON.stringify(entities)} %}
{% set offsets = ${JSON.stringify(offsetsOf(program.timeZone))} %}
{% set program = {"placeCount": ${program.places.length}, "quiet": ${program.quiet}, "strikes": [${program.strikes}],
"sensors": ${rows(program.sensors.map(({ id: _id, ...sensor }) => sensor))},
"alerts": ${rows(program.alerts.map((alert, position) => ({ ...alert, id: alertKey(position) })))},
"trackers": ${rows(program.trackers)} } %}`;
  const code = [wallClock, belief, alarms, monitor, step].join('\n');
  const version = checksumOf(tables + code);
  const memory = `{% set version = "${version}" %}
{% set saved = this.attributes.get('memory') %}
{% set saved = saved if saved is mapping and saved.get('version') == version else none %}
{% set m = namespace(saved or {'outbox': []}, beliefs=[], alarms=[]) %}`;
  return { template: [tables, memory, code].join('\n\n'), version };
}

const checksumOf = (text: string): string =>
  `v${[...text].reduce((sum, letter) => (Math.imul(sum, 31) + letter.charCodeAt(0)) >>> 0, 0).toString(36)}`;

const [FIRST_YEAR, YEARS] = [2025, 30];
const WEEK = 7 * DAY;

/** Each instant from which a zone has a new offset from UTC. A template can read no zone but the hub's. */
function offsetsOf(timeZone: string): [since: number, offset: number][] {
  const offsetAt = (time: number) => fromAbsolute(time, timeZone).offset;
  const first = Date.UTC(FIRST_YEAR, 0);
  const offsets: [number, number][] = [[first, offsetAt(first)]];
  for (const week of range(YEARS * 53)) {
    let [before, after] = [first + week * WEEK, first + (week + 1) * WEEK];
    const offset = offsetAt(after);
    if (offset === offsets.at(-1)?.[1]) continue;
    while (after - before > 1) {
      const middle = Math.floor((before + after) / 2);
      if (offsetAt(middle) === offset) after = middle;
      else before = middle;
    }
    offsets.push([after, offset]);
  }
  return offsets;
}

import { positionsOf } from '../collections/lists.ts';
import { idsOf } from '../plan/ids.ts';
import type { Pacer } from '../solver/pacer.ts';
import type { Raised } from './alarms.ts';
import { type Change, type Misfit, Monitor, type SensorState } from './monitor.ts';
import type { Program } from './program.ts';
import { nextStrike } from './wall-clock.ts';

/** One line of a log. `sensor` is an id in the plan, and `time` is in milliseconds since 1970. */
export interface Row {
  time: number;
  sensor: string;
  state: SensorState;
}

/** A file's rows in time order, each with the log's own name for its sensor: one of `entities`. */
export interface Log {
  rows: Row[];
  span: [from: number, to: number];
  entities: string[];
  /** What was skipped or is in doubt, in whole sentences. */
  warnings: string[];
}

export interface Replay {
  /** In time order. They open with each routine's first answer. */
  changes: Change[];
  alerts: Raised[];
  misfits: Misfit[];
}

const ROWS_PER_CHECKPOINT = 10_000;

interface ReplayOptions {
  /** The first and last moments to cover, if not those of the rows. */
  span?: [from: number, to: number];
  pacer?: Pacer;
  onProgress?(share: number): void;
}

/**
 * Runs the monitor over rows in time order. Those at the very first moment are the sensors' states then, and no changes.
 * Rows of sensors that the program does not watch only mark the time.
 */
export async function replayRows(
  program: Program,
  rows: readonly Row[],
  { span, pacer, onProgress }: ReplayOptions = {},
): Promise<Replay> {
  const [from, to] = span ?? [rows[0]?.time, rows.at(-1)?.time];
  if (from === undefined || to === undefined) return { changes: [], alerts: [], misfits: [] };
  const positions = positionsOf(idsOf(program.sensors));
  const states: SensorState[] = [];
  for (const { time, sensor, state } of rows) {
    if (time > from) break;
    const position = positions.get(sensor);
    if (position !== undefined) states[position] = state;
  }
  const monitor = new Monitor(program, from, states);
  for (let at = 0; at < rows.length; at++) {
    const { time, sensor, state } = rows[at]!;
    const position = positions.get(sensor);
    if (position !== undefined && time > from) monitor.row(time, position, state);
    if (at % ROWS_PER_CHECKPOINT > 0) continue;
    onProgress?.(at / rows.length);
    await pacer?.checkpoint();
  }
  monitor.advanceTo(to);
  const { changes, alerts, misfits } = monitor;
  return { changes, alerts, misfits };
}

/** The rows as the monitor hears them: outside its hours, a sensor is off whatever the log says. */
export function withinHours({ sensors, strikes, timeZone }: Program, rows: readonly Row[]): Row[] {
  const timed = new Map(sensors.flatMap(({ id, awake }) => (awake.includes(false) ? [[id, awake]] : [])));
  const states = new Map<string, SensorState>();
  const heard: Row[] = [];
  let next = nextStrike(strikes, rows[0]?.time ?? 0, timeZone);
  const hear = (time: number, sensor: string, state: SensorState = 'off') =>
    heard.push({ time, sensor, state: timed.get(sensor)?.[next.period] === false ? 'off' : state });
  for (const { time, sensor, state } of rows) {
    while (timed.size > 0 && next.at <= time) {
      const { at } = next;
      next = nextStrike(strikes, at, timeZone);
      for (const id of timed.keys()) hear(at, id, states.get(id));
    }
    states.set(sensor, state);
    hear(time, sensor, state);
  }
  return heard;
}

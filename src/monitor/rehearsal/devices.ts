// What sensors from a shop make of people's steps.

import { range } from '../../collections/lists.ts';
import { luckOf } from '../../collections/luck.ts';
import { doorOpenedBy } from '../../plan/actions.ts';
import type { Move } from '../../plan/moves.ts';
import { isUpsetByPets } from '../../plan/pets.ts';
import { type PlaceId, type Plan, type Sensor, watchesArea, watchesDoor } from '../../plan/plan.ts';
import { showsLevel } from '../../plan/sensor-kinds.ts';
import { covers, glimpsesOf } from '../../sensing/observers.ts';
import { USUAL_HOLD_SECONDS } from '../program.ts';
import type { Row } from '../replay.ts';
import { HOUR, SECOND, type Stretch } from '../wall-clock.ts';

export interface Step {
  time: number;
  move: Move;
}

/** The longest that a report takes over the air, and that a door stands open. */
const [MOST_LAG, MOST_OPEN] = [1200, 9 * SECOND];

const pollOf = ({ polledEvery = 0 }: Sensor) => Math.round(polledEvery * SECOND);

const holdOf = (sensor: Sensor) =>
  watchesDoor(sensor) ? MOST_OPEN : Math.max(1, sensor.clearsAfter ?? USUAL_HOLD_SECONDS) * SECOND;

/** The longest that a sensor takes to report, and to be heard to have cleared. */
export const lagOf = (sensor: Sensor): number => MOST_LAG + pollOf(sensor) + SECOND / 2;
export const untilClear = (sensor: Sensor): number => holdOf(sensor) + pollOf(sensor) + lagOf(sensor);

/** What a move is to a sensor. It is sure to notice all but a glimpse. */
type Notice = 'opens' | 'arrives' | 'stirs' | 'leaves' | 'glimpsed';

export function noticeOf(plan: Plan, sensor: Sensor, move: Move): Notice | null {
  if (watchesDoor(sensor)) return doorOpenedBy(plan, move) === sensor.door ? 'opens' : null;
  if (move.action && move.action.kind !== 'stir') return null;
  const [was, is] = [covers(plan, sensor, move.from), covers(plan, sensor, move.to)];
  if (is) return !was ? 'arrives' : move.action && !showsLevel(sensor) ? 'stirs' : null;
  if (was && showsLevel(sensor)) return 'leaves';
  return glimpsesOf(plan, sensor, move.to).length > 0 ? 'glimpsed' : null;
}

/** Someone in the home, who is at `start` when the log begins. */
export interface Person {
  start: PlaceId | null;
  steps: readonly Step[];
}

export interface Surroundings {
  plan: Plan;
  people: readonly Person[];
  whole: Stretch;
  seed: number;
}

/** When a sensor is on, as the hub hears it. `wakings` are the times at which its hours begin. */
export function timesOn(sensor: Sensor, wakings: readonly number[], surroundings: Surroundings): Stretch[] {
  const { plan, people, whole, seed } = surroundings;
  const hold = holdOf(sensor);
  const pulse = (from: number) => ({ from, to: from + hold });
  const stretches = people.flatMap((person) => timesSeen(sensor, person, surroundings));
  const luck = luckOf(seed, sensor.id, 0);
  if (watchesArea(sensor) && sensor.hours?.keptBy === 'power')
    for (const time of wakings) if (luck.chance(0.5)) stretches.push(pulse(time + luck.between(1, 9) * SECOND));
  if (isUpsetByPets(plan, sensor))
    for (const _ of range(Math.round((whole.to - whole.from) / HOUR)))
      stretches.push(pulse(luck.between(whole.from, whole.to)));

  const poll = pollOf(sensor) || 1;
  const phase = luck.below(poll);
  const heardAt = (time: number) => phase + Math.ceil((time - phase) / poll) * poll;
  const heard: Stretch[] = [];
  for (const stretch of stretches.sort((a, b) => a.from - b.from)) {
    const from = stretch.from <= whole.from ? whole.from : heardAt(stretch.from);
    const to = Math.max(heardAt(stretch.to), from + poll);
    const last = heard.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else heard.push({ from, to });
  }
  return heard;
}

function timesSeen(sensor: Sensor, { start, steps }: Person, { plan, whole, seed }: Surroundings): Stretch[] {
  const hold = holdOf(sensor);
  const seen: Stretch[] = [];
  const isInView = start !== null && watchesArea(sensor) && covers(plan, sensor, start);
  let since = isInView && showsLevel(sensor) ? whole.from : null;
  for (const { time, move } of steps) {
    const notice = noticeOf(plan, sensor, move);
    if (!notice) continue;
    // Luck goes by the moment, so that a mishap leaves the rest of the log as it was.
    const luck = luckOf(seed, sensor.id, time);
    const from = time + luck.between(100, MOST_LAG);
    if (notice === 'opens') {
      // Even in a hurry she keeps a door's habit, and shuts it before she opens it again.
      const last = seen.at(-1);
      if (last) last.to = Math.min(last.to, from - 200);
      seen.push({ from, to: from + luck.between(hold / 3, hold) });
    } else if (notice === 'leaves') {
      seen.push({ from: Math.min(since ?? from, from), to: from + hold });
      since = null;
    } else if (notice === 'arrives' && showsLevel(sensor)) since = from;
    else if (notice !== 'glimpsed' || luck.chance(0.25)) seen.push({ from, to: from + hold });
  }
  return since === null ? seen : [...seen, { from: since, to: whole.to + hold }];
}

/** In an outage a sensor is `unknown` if the hub can tell, and otherwise seems to stay as it was. */
export interface Outage extends Stretch {
  isNoticed: boolean;
}

/** One sensor's state at the start, and then each change. */
export function rowsOf(sensor: string, on: readonly Stretch[], outages: readonly Outage[], whole: Stretch): Row[] {
  const edges = [
    ...on.map((stretch) => ({ ...stretch, cause: 'on' as const })),
    ...outages.map((outage) => ({ ...outage, cause: outage.isNoticed ? ('unknown' as const) : ('silent' as const) })),
  ].flatMap(({ from, to, cause }) => [
    { time: Math.max(from, whole.from), cause, change: 1 },
    { time: Math.max(to, whole.from), cause, change: -1 },
  ]);
  edges.push({ time: whole.from, cause: 'on', change: 0 });
  edges.sort((a, b) => a.time - b.time);
  const causes = { on: 0, unknown: 0, silent: 0 };
  const rows: Row[] = [];
  for (const [at, { time, cause, change }] of edges.entries()) {
    causes[cause] += change;
    if (time >= whole.to || edges[at + 1]?.time === time || (causes.silent > 0 && rows.length > 0)) continue;
    const state = causes.unknown > 0 ? 'unknown' : causes.on > 0 ? 'on' : 'off';
    if (state !== rows.at(-1)?.state) rows.push({ time, sensor, state });
  }
  return rows;
}

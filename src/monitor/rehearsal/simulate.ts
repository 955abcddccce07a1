import { fromAbsolute } from '@internationalized/date';
import { firstIndexWhere } from '../../collections/lists.ts';
import { luckOf } from '../../collections/luck.ts';
import { actionAt } from '../../plan/actions.ts';
import { indexable } from '../../plan/ids.ts';
import { OUTSIDE, type Plan, type Sensor } from '../../plan/plan.ts';
import { sensorsOf } from '../../plan/selection.ts';
import { startOf } from '../../plan/start.ts';
import { isAwake } from '../../sensing/observers.ts';
import { InputError } from '../../text/input-error.ts';
import { isWholeDay, minuteOf, minutesUntil } from '../../text/times.ts';
import type { Program } from '../program.ts';
import type { Row } from '../replay.ts';
import { DAY, MINUTE, nextStrike, SECOND, type Stretch, strikeAfter } from '../wall-clock.ts';
import { type Outage, type Person, rowsOf, type Step, timesOn } from './devices.ts';
import { dawnOf, diaryOf, type Stay } from './diary.ts';
import { type Haunts, hauntsOf } from './haunts.ts';
import { type Circumstances, live } from './life.ts';
import type { Mishap } from './mishaps.ts';

const MOST_DAYS = 400;

export interface Script {
  days: number;
  seed: number;
  mishaps?: readonly Mishap[];
}

export interface Simulation extends Stretch {
  /** All that the resident did, with the clock's strikes, in time order. */
  steps: Step[];
  /** In time order, opening with each sensor's state at the start. */
  rows: Row[];
  /** The script's, with each missed report at its own time. One that never came is empty, at the end. */
  mishaps: Mishap[];
}

/** Lives some days in a plan, among the selected sensors. The same script always gives the same days. */
export function simulate(given: Plan, selection: readonly string[], program: Program, script: Script): Simulation {
  const { days, seed, mishaps = [] } = script;
  if (!Number.isInteger(days) || days < 1 || days > MOST_DAYS)
    throw new InputError(`A rehearsal lasts a whole number of days, from 1 to ${MOST_DAYS}.`);
  if (!Number.isSafeInteger(seed) || seed < 0) throw new InputError('The seed must be a whole number, 0 or more.');
  const plan = indexable(given);
  const sensors = sensorsOf(plan, selection);
  const whole = { from: dawnOf(0, program.timeZone), to: dawnOf(days, program.timeZone) };
  const strikes = strikesWithin(program.strikes, whole, program.timeZone);
  const haunts = hauntsOf(plan);
  const ofKind = (kind: Mishap['kind']) => mishaps.filter((mishap) => mishap.kind === kind);
  const circumstances = {
    plan,
    sensors,
    seed,
    end: whole.to,
    strikes: strikes.map(({ time }) => time),
    hurries: ofKind('hurry'),
  };
  const start = startOf(plan);
  const steps = live(diaryOf(plan, haunts, program.timeZone, days, seed), circumstances);
  const people = [{ start, steps }, ...ofKind('visitor').map((visit) => visitor(visit, haunts, circumstances))];

  const missed = new Map<Mishap, Stretch>();
  const rows = sensors.flatMap((sensor) => {
    const { wakings, outages } = hoursOf(sensor, whole, program.timeZone);
    const on = timesOn(sensor, wakings, { plan, people, whole, seed });
    for (const mishap of mishaps) {
      if (!('sensor' in mishap) || mishap.sensor !== sensor.id) continue;
      if (mishap.kind === 'flat-battery') outages.push({ ...mishap, isNoticed: false });
      else {
        const isRead = (time: number) => isAwakeAt(sensor, time, program.timeZone);
        const at = on.findIndex(({ from }) => from > mishap.from && isRead(from));
        missed.set(mishap, at < 0 ? { from: whole.to, to: whole.to } : on.splice(at, 1)[0]!);
      }
    }
    return rowsOf(sensor.id, on, outages, whole);
  });

  const placeAt = (time: number) => steps[firstIndexWhere(steps, (step) => step.time >= time) - 1]?.move.to ?? start;
  const struck = strikes.map(({ time, minute }) => ({
    time,
    move: actionAt(placeAt(time), { kind: 'strike', minute }),
  }));
  return {
    ...whole,
    steps: [...struck, ...steps].sort(byTime),
    rows: rows.sort(byTime),
    mishaps: mishaps.map((mishap) => ({ ...mishap, ...missed.get(mishap) })),
  };
}

const byTime = (a: { time: number }, b: { time: number }) => a.time - b.time;

function isAwakeAt(sensor: Sensor, time: number, timeZone: string): boolean {
  const { hour, minute } = fromAbsolute(time, timeZone);
  return isAwake(sensor, 60 * hour + minute);
}

/** Each time that the wall clock shows one of these minutes, which are in daily order. */
function strikesWithin(minutes: readonly number[], { from, to }: Stretch, timeZone: string) {
  const strikes: { time: number; minute: number }[] = [];
  for (let { period, at } = nextStrike(minutes, from, timeZone); at < to; period = (period + 1) % minutes.length) {
    const [minute, next] = [minutes[period]!, minutes[(period + 1) % minutes.length]!];
    strikes.push({ time: at, minute });
    at = strikeAfter(next, at, minutesUntil(minute, next), timeZone);
  }
  return strikes;
}

/** A hub logs a sensor at all hours, and reads only some. A timer plug leaves it unavailable outside them. */
function hoursOf({ hours }: Sensor, whole: Stretch, timeZone: string): { wakings: number[]; outages: Outage[] } {
  if (hours?.keptBy !== 'power' || isWholeDay(hours)) return { wakings: [], outages: [] };
  const [on, off] = [minuteOf(hours.from), minuteOf(hours.to)];
  const switches = strikesWithin([on, off], { from: whole.from - DAY, to: whole.to + DAY }, timeZone);
  return {
    wakings: switches.flatMap(({ time, minute }) => (minute === on && time > whole.from ? time : [])),
    outages: switches.flatMap(({ time, minute }, at) =>
      minute === off ? { from: time + SECOND, to: (switches[at + 1]?.time ?? Infinity) - SECOND, isNoticed: true } : [],
    ),
  };
}

/** Someone who comes in from outside, makes tea, sits down, uses the toilet and goes. With no way in, they appear. */
function visitor({ from, to }: Stretch, haunts: Haunts, circumstances: Circumstances): Person {
  const { outside, garden, seat, kettle, toilet, kitchen } = haunts;
  const entrance = outside ?? garden ?? kitchen;
  const luck = luckOf(circumstances.seed, 'visit', from);
  const stops = [
    [0.01, seat, 'sitting'],
    [luck.between(0.1, 0.2), kettle, 'busy'],
    [0.3, seat, 'sitting'],
    [luck.between(0.6, 0.75), toilet, 'busy'],
    [0.85, seat, 'sitting'],
    [0.97, entrance, 'motionless'],
  ] as const;
  const diary: Stay[] = [
    { time: from, place: entrance, pace: 'motionless' },
    ...stops.map(([share, place, pace]) => ({ time: Math.round(from + share * (to - from)), place, pace })),
  ];
  const end = to + 10 * MINUTE;
  const steps = live(diary, { ...circumstances, hurries: [{ from, to: end }], end });
  const last = steps.at(-1);
  // Whoever is left in a view would hold its sensor on for good.
  const gone = last && { time: last.time + SECOND, move: { id: '', from: last.move.to, to: OUTSIDE, door: null } };
  return { start: null, steps: gone ? [...steps, gone] : [] };
}

// A diary, lived second by second.

import { valueAt } from '../../collections/caches.ts';
import { append, firstIndexWhere } from '../../collections/lists.ts';
import { type Luck, luckOf } from '../../collections/luck.ts';
import { actionAt, habitOf, withOpening } from '../../plan/actions.ts';
import { itemWithId } from '../../plan/ids.ts';
import { exitsOf, isOutdoors, type Move } from '../../plan/moves.ts';
import type { PlaceId, Plan, Sensor } from '../../plan/plan.ts';
import { MINUTE, SECOND, type Stretch } from '../wall-clock.ts';
import { lagOf, noticeOf, type Step, untilClear } from './devices.ts';
import type { Pace, Stay } from './diary.ts';

/** The least and the most seconds between two stirs. */
const STIRRING: Record<Pace, [number, number]> = {
  motionless: [1e9, 1e9],
  asleep: [15 * 60, 70 * 60],
  sitting: [90, 14 * 60],
  busy: [8, 70],
};

export interface Circumstances {
  plan: Plan;
  sensors: readonly Sensor[];
  /** When the clock strikes, in order. */
  strikes: readonly number[];
  hurries: readonly Stretch[];
  seed: number;
  end: number;
}

/**
 * What someone does to keep a diary, from its first stay. Unless hurried, she keeps the proof's assumptions: each
 * report arrives before she moves on, she comes into no view before it has cleared, and she is still around a strike.
 */
export function live(diary: readonly Stay[], { plan, sensors, strikes, hurries, seed, end }: Circumstances): Step[] {
  const findWay = wayFinder(plan);
  const margin = Math.max(0, ...sensors.map(untilClear)) + 20 * SECOND;
  const isHurried = (time: number) => hurries.some(({ from, to }) => from <= time && time < to);
  const clearAt = new Map<Sensor, number>();
  const steps: Step[] = [];
  let { time: now, place: here } = diary[0]!;
  /** When all that has been noticed so far will have been reported. */
  let reportedAt = now;

  /** Near a strike, she waits until it is well past. */
  function awayFromStrikes(time: number): number {
    const strike = strikes[firstIndexWhere(strikes, (one) => one + margin > time)];
    return strike !== undefined && time > strike - margin ? awayFromStrikes(strike + margin) : time;
  }

  function take(move: Move, wanted: number): void {
    const noticed = sensors.flatMap((sensor) => {
      const notice = noticeOf(plan, sensor, move);
      return notice ? { sensor, notice } : [];
    });
    const mustClear = noticed.filter(({ notice }) => notice === 'arrives' || notice === 'opens');
    const unhurried = Math.max(
      wanted,
      move.action?.kind === 'stir' ? wanted : reportedAt,
      ...mustClear.map(({ sensor }) => clearAt.get(sensor) ?? wanted),
    );
    now = Math.round(isHurried(wanted) ? wanted : awayFromStrikes(unhurried));
    here = move.to;
    steps.push({ time: now, move });
    for (const { sensor } of noticed) {
      clearAt.set(sensor, now + untilClear(sensor));
      reportedAt = Math.max(reportedAt, now + lagOf(sensor));
    }
  }

  const stir = (time: number) => take(actionAt(here, { kind: 'stir' }), time);

  function walkTo(place: PlaceId, luck: Luck): void {
    for (const move of findWay(here, place, luck.pick)) {
      const seconds = isHurried(now) ? luck.between(2, 5) : luck.between(5, 12);
      stir(now + (seconds - 1) * SECOND);
      const mayOpen = move.door !== null && habitOf(plan, itemWithId(plan.doors, move.door)) === 'may-stand-open';
      take(mayOpen && luck.chance(0.4) ? withOpening(move) : move, now + SECOND);
    }
  }

  for (const [at, { time, place, pace, opens }] of diary.entries()) {
    const luck = luckOf(seed, 'stay', time);
    const from = here;
    now = Math.max(now, time);
    walkTo(place, luck);
    if (isHurried(now) && from !== place && luck.chance(0.3)) {
      // She has forgotten something.
      for (const stop of [from, place]) walkTo(stop, luck);
    }
    if (opens) take(actionAt(here, { kind: 'open', door: opens }), now + luck.between(5, 20) * SECOND);
    const until = Math.min(diary[at + 1]?.time ?? end, end - 10 * MINUTE);
    for (;;) {
      const next = now + luck.between(...STIRRING[pace]) * SECOND;
      if (awayFromStrikes(next) >= until) break;
      stir(next);
    }
  }
  return steps.filter(({ time }) => time < end);
}

/** Finds a way of the fewest moves that keeps indoors, if there is one. `choose` picks among equal ways. */
function wayFinder(plan: Plan) {
  const exits = exitsOf(plan);

  function search(from: PlaceId, to: PlaceId, mayPass: (place: PlaceId) => boolean): Map<PlaceId, Move[]> | null {
    const depths = new Map([[from, 0]]);
    const lastMoves = new Map<PlaceId, Move[]>();
    for (const [place, depth] of depths) {
      if (place === to) return lastMoves;
      for (const move of place === from || mayPass(place) ? (exits.get(place) ?? []) : []) {
        if (!depths.has(move.to)) depths.set(move.to, depth + 1);
        if (depths.get(move.to) === depth + 1) append(lastMoves, move.to, move);
      }
    }
    return null;
  }

  return (from: PlaceId, to: PlaceId, choose: (moves: Move[]) => Move): Move[] => {
    const lastMoves = search(from, to, (place) => !isOutdoors(plan, place)) ?? search(from, to, () => true);
    const way: Move[] = [];
    for (let place = to; lastMoves && place !== from; place = way[0]!.from)
      way.unshift(choose(valueAt(lastMoves, place)));
    return way;
  };
}

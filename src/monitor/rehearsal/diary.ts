// Where the simulated resident means to be, and when. It is the same whatever the sensors.

import { CalendarDateTime } from '@internationalized/date';
import { firstIndexWhere, range } from '../../collections/lists.ts';
import { type Luck, luckOf } from '../../collections/luck.ts';
import { FIRST_MINUTE, habitOf } from '../../plan/actions.ts';
import { byId } from '../../plan/ids.ts';
import { isAmong, isOutdoors, roomOf } from '../../plan/moves.ts';
import { type Alert, OUTSIDE, type PlaceId, type Plan } from '../../plan/plan.ts';
import type { Condition } from '../../plan/routines/condition.ts';
import { unwrapped } from '../../plan/routines/logic.ts';
import { allMentionsOf } from '../../plan/routines/mentions.ts';
import { startOf } from '../../plan/start.ts';
import { conditionOfAlert, enabledWishes, isAlert } from '../../plan/wishes.ts';
import { MINUTES_A_DAY, minuteOf, minutesUntil } from '../../text/times.ts';
import { MINUTE } from '../wall-clock.ts';
import type { Haunts } from './haunts.ts';

/** How often she stirs. */
export type Pace = 'motionless' | 'asleep' | 'sitting' | 'busy';

/** She sets off for a place at a time, and stays until the next stay. */
export interface Stay {
  time: number;
  place: PlaceId;
  pace: Pace;
  /** A door of that place, which she opens once she is there. */
  opens?: string;
}

/** A stay of so many minutes, from a minute of the day. Minutes after midnight count on from 24:00. */
interface Errand extends Omit<Stay, 'time'> {
  at: number;
  minutes: number;
}

/** A Monday, far from any change of the clocks. Every rehearsal begins then, so that a seed always gives one log. */
const FIRST_DAY = new CalendarDateTime(2026, 1, 12);

const instantOf = (day: number, minute: number, timeZone: string): number =>
  FIRST_DAY.add({ days: day, seconds: Math.round(minute * 60) })
    .toDate(timeZone)
    .getTime();

/** 04:00 of a day of the rehearsal, counted from 0. */
export const dawnOf = (day: number, timeZone: string): number => instantOf(day, FIRST_MINUTE, timeZone);

/** The days of each week, from Monday as 0, that may be bad ones. */
const BAD_DAYS = [
  [1, 2],
  [3, 4, 5],
];
const MOST_TROUBLES_A_WEEK = 6;

export function diaryOf(plan: Plan, haunts: Haunts, timeZone: string, days: number, seed: number): Stay[] {
  const diary: Stay[] = [{ time: dawnOf(0, timeZone), place: startOf(plan), pace: 'asleep' }];
  const add = (day: number) => (errand: Errand) => {
    const time = instantOf(day, errand.at, timeZone);
    interrupt(diary, { ...errand, time }, time + Math.round(errand.minutes * MINUTE));
  };
  diary.push({ time: dawnOf(0, timeZone) + 20 * MINUTE, place: haunts.bed, pace: 'asleep' });
  for (const day of range(days)) usualDay(plan, haunts, luckOf(seed, 'day', day)).forEach(add(day));

  const alerts = enabledWishes(plan).filter(isAlert);
  for (const week of range(Math.ceil(days / 7))) {
    const luck = luckOf(seed, 'week', week);
    const badDays = BAD_DAYS.map((among) => 7 * week + luck.pick(among));
    const first = luck.below(Math.max(1, alerts.length));
    for (const turn of range(Math.min(alerts.length, MOST_TROUBLES_A_WEEK))) {
      troubleFor(alerts[(first + turn) % alerts.length]!, plan, haunts, luck).forEach(add(badDays[turn % 2]!));
    }
  }
  return diary.filter(({ time }) => time < dawnOf(days, timeZone));
}

/** Puts a stay in place of all that was meant until a time, when she goes back to what she would be doing. */
function interrupt(diary: Stay[], stay: Stay, until: number): void {
  const first = firstIndexWhere(diary, ({ time }) => time >= stay.time);
  const next = firstIndexWhere(diary, ({ time }) => time > until);
  const { place, pace } = diary[next - 1]!;
  // It is not worth going back for a moment.
  const resumed = (diary[next]?.time ?? Infinity) - until > MINUTE ? [{ time: until, place, pace }] : [];
  diary.splice(first, next - first, stay, ...resumed);
}

/** A day from 04:00. Later errands interrupt earlier ones. */
function usualDay(plan: Plan, haunts: Haunts, luck: Luck): Errand[] {
  const { bed, toilet, kitchen, kettle, table, seat, garden, outside, all } = haunts;
  const hour = (from: number, to: number) => luck.between(60 * from, 60 * to);
  const perhaps = (chance: number, errands: Errand[]) => (luck.chance(chance) ? errands : []);
  /** Errands one after another, each with the least and the most minutes that it takes. */
  function round(start: number, ...stops: [PlaceId | undefined, Pace, number, number][]): Errand[] {
    let end = start;
    return stops.flatMap(([place, pace, least, most]) => {
      if (place === undefined) return [];
      const [at, minutes] = [end, luck.between(least, most)];
      end += minutes;
      return { at, minutes, place, pace };
    });
  }
  const trip = (at: number) => round(at, [toilet, 'busy', 4, 9]);
  const tea = (at: number) => round(at, [kettle, 'busy', 4, 6]);
  const meal = (at: number) =>
    round(at, [kitchen, 'busy', 6, 20], [kettle, 'busy', 3, 5], [table, 'sitting', 15, 30], [kitchen, 'busy', 5, 10]);
  const [rising, bedtime] = [hour(6.6, 7.8), hour(21.6, 22.5)];
  const indoors = all.filter((place) => !isOutdoors(plan, place));
  const outer = plan.doors.find(
    (door) => [door.from, door.to].includes(OUTSIDE) && habitOf(plan, door) === 'kept-shut',
  );
  const doorstep = outer && indoors.find((place) => place === outer.from || place === outer.to);

  return [
    { at: rising, minutes: bedtime - rising, place: seat, pace: 'sitting' },
    ...range(3).flatMap(() => round(hour(9.5, 21), [luck.pick(indoors.length > 0 ? indoors : all), 'busy', 5, 25])),
    ...perhaps(0.25, round(hour(13.8, 14.5), [bed, 'asleep', 30, 70])),
    ...[hour(9.5, 11.5), hour(13.5, 15), hour(16, 17.3), hour(19.3, 21)].flatMap(trip),
    ...[hour(10.2, 11), hour(15.3, 16.3), hour(20, 20.8)].flatMap(tea),
    ...perhaps(0.6, round(hour(9.3, 11), [doorstep, 'busy', 2, 4])).map((post) => ({ ...post, opens: outer?.id })),
    ...perhaps(0.6, round(hour(14, 16.3), [garden, 'busy', 15, 60])),
    ...perhaps(0.5, round(luck.pick([hour(10, 10.5), hour(14, 15.3)]), [outside, 'busy', 45, 110])),
    ...round(rising, [roomOf(plan, bed), 'busy', 1, 3], [toilet, 'busy', 8, 18], [roomOf(plan, bed), 'busy', 6, 12]),
    ...[rising + 35, hour(12.2, 12.8), hour(17.6, 18.2)].flatMap(meal),
    ...round(bedtime - 5, [toilet, 'busy', 6, 12], [roomOf(plan, bed), 'busy', 4, 8]),
    ...perhaps(0.7, trip(hour(24.5, 27.5))),
    ...perhaps(0.3, trip(hour(4.6, 5.8))),
  ];
}

/** The simplest part of a condition, and whether the whole holds when that part does not. */
function coreOf(plan: Plan, whole: Condition, isNegated = false): { core: Condition; isNegated: boolean } {
  const core = unwrapped(plan, whole);
  if ('part' in core) return coreOf(plan, core.part, isNegated !== (core.kind === 'not'));
  return { core, isNegated: isNegated !== (core.kind === 'never-enters') };
}

/** Errands that should raise an alert. For an intricate routine they are only a guess. */
function troubleFor(alert: Alert, plan: Plan, haunts: Haunts, luck: Luck): Errand[] {
  const { bed, seat, outside, toilet, all } = haunts;
  const { places, doors, windows } = allMentionsOf(plan, conditionOfAlert(alert));
  const { core, isNegated } = coreOf(plan, conditionOfAlert(alert));
  const sinceMidnight = (time: string) => FIRST_MINUTE + (minutesUntil(FIRST_MINUTE, minuteOf(time)) % MINUTES_A_DAY);
  const { from, to } = windows[0] ?? { from: '13:00', to: '17:00' };
  const [opens, length] = [sinceMidnight(from), minutesUntil(minuteOf(from), minuteOf(to))];
  const resting = opens < 8 * 60 || opens > 22 * 60 ? [bed, seat] : [seat, bed];
  const named = places.filter((place) => all.includes(place));
  const elsewhere = [...resting, outside ?? toilet, ...all].find((place) => !isAmong(plan, place, places)) ?? bed;
  const whereItIs = (holds: boolean) => (holds !== isNegated && named.length > 0 ? luck.pick(named) : elsewhere);
  const stay = (at: number, minutes: number, place: PlaceId, pace?: Pace): Errand => ({
    at,
    minutes,
    place,
    pace: pace ?? (place === bed ? 'asleep' : 'sitting'),
  });
  const over = luck.between(12, 35);
  const within = (minutes: number) => opens + luck.between(0.2, 0.7) * Math.max(0, length - minutes);

  if (alert.when === 'still') return [stay(within(alert.minutes + over), alert.minutes + over, seat, 'motionless')];
  if (alert.when === 'lasts') return [stay(within(alert.minutes + over), alert.minutes + over, whereItIs(true))];
  if (alert.when === 'not-by') {
    const wait = 10 + (windows.length > 0 ? minutesUntil(opens, minuteOf(alert.time)) : 60);
    return [stay(sinceMidnight(alert.time) - wait, wait + over, whereItIs(false))];
  }
  const door = doors.length > 0 ? byId(plan.doors).get(luck.pick(doors)) : undefined;
  if (door && all.includes(door.from) && all.includes(door.to)) {
    const [near, far] = isOutdoors(plan, door.from) && !door.oneWay ? [door.to, door.from] : [door.from, door.to];
    const at = within(10);
    const opening = habitOf(plan, door) === 'may-stand-open' ? door.id : undefined;
    return [{ ...stay(at, 2, near, 'busy'), opens: opening }, stay(at + 2, luck.between(4, 7), far, 'busy')];
  }
  const visits = core.kind === 'enters-times' ? Math.min(core.times + 1, 12) : 1;
  return range(visits).map((visit) =>
    stay(opens + ((visit + luck.between(0.3, 0.6)) * length) / visits, luck.between(5, 9), whereItIs(true), 'busy'),
  );
}

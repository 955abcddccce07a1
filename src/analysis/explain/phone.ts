import { successor } from '../../automata/dfa.ts';
import { actionAt, FIRST_MINUTE, habitOf } from '../../plan/actions.ts';
import type { Move, Walk } from '../../plan/moves.ts';
import { type Alert, type PlaceId, type Plan, watchesArea, watchesDoor } from '../../plan/plan.ts';
import { automatonOf } from '../../plan/routines/compile-routine.ts';
import { allMentionsOf } from '../../plan/routines/mentions.ts';
import { sensorsOf } from '../../plan/selection.ts';
import { isFromShop, type Report, repeatsOnStirs } from '../../plan/sensor-kinds.ts';
import { startOf } from '../../plan/start.ts';
import {
  conditionOfAlert,
  enabledWishes,
  hiddenRoutines,
  isAlert,
  isSecret,
  looksForEvent,
} from '../../plan/wishes.ts';
import { isJudgedBeforeStrike, minutesBetweenAlerts, occurrencesOf } from '../../sensing/alerts.ts';
import { covers } from '../../sensing/observers.ts';
import { reportsOfWalk } from '../../sensing/reports.ts';
import { type Setting, settingOf } from '../../sensing/setting.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import { MINUTES_A_DAY, minuteOf, minutesUntil, timeAt } from '../../text/times.ts';
import { type Observation, observeWalk } from './observe.ts';

// A walk against the clock. Moves take no time, and a strike says what time it has become.

/** Minutes since the midnight before the walk began. */
export type Moment = number;

const after = (moment: Moment, { action }: Move): Moment =>
  action?.kind === 'strike' ? moment + minutesUntil(moment % MINUTES_A_DAY, action.minute) : moment;

export const endOf = (walk: Walk): Moment => walk.reduce(after, FIRST_MINUTE);

/** "07:30", and from the second day "07:30, day 2". */
export function describeMoment(moment: Moment): string {
  const day = Math.floor(moment / MINUTES_A_DAY) + 1;
  return timeAt(moment) + (day > 1 ? `, day ${day}` : '');
}

/** The walk with the clock moved on, by a day at most. Waiting on and on is one step, for as long as it fits a day. */
export function waiting(plan: Plan, walk: Walk, minutes: number): Walk {
  const until = endOf(walk) + minutes;
  const shorter = walk.slice(0, -1);
  const goesOn = walk.at(-1)?.action?.kind === 'strike' && until - endOf(shorter) <= MINUTES_A_DAY;
  const strike = actionAt(walk.at(-1)?.to ?? startOf(plan), { kind: 'strike', minute: until % MINUTES_A_DAY });
  return [...(goesOn ? shorter : walk), strike];
}

/** What she can do without leaving a place, if a chosen sensor or a routine would notice it. */
export function actionsIn(plan: Plan, selection: readonly string[], place: PlaceId): Move[] {
  const sensors = sensorsOf(plan, selection).filter(isFromShop);
  const parts = [...plan.routines.map(({ condition }) => condition), ...(plan.alerts ?? []).map(conditionOfAlert)];
  const { stirs, opened } = allMentionsOf(plan, { kind: 'and', parts });
  const isSeen = sensors.some((sensor) => watchesArea(sensor) && repeatsOnStirs(sensor) && covers(plan, sensor, place));
  const noticed = new Set([...opened, ...sensors.filter(watchesDoor).map(({ door }) => door)]);
  const doors = plan.doors.filter(
    (door) =>
      noticed.has(door.id) &&
      [door.from, door.to].includes(place) &&
      (habitOf(plan, door) ?? 'only-to-pass') !== 'only-to-pass',
  );
  return [
    ...(stirs || isSeen ? [actionAt(place, { kind: 'stir' })] : []),
    ...doors.map(({ id }) => actionAt(place, { kind: 'open', door: id })),
  ];
}

/** What the hub gets of a walk, in order. */
export function timedReports(plan: Plan, walk: Walk, selection: readonly string[]) {
  const stretches: { at: Moment; moves: Walk }[] = [];
  let at = FIRST_MINUTE;
  for (const move of walk) {
    at = after(at, move);
    if (stretches.at(-1)?.at !== at) stretches.push({ at, moves: [] });
    stretches.at(-1)?.moves.push(move);
  }
  return stretches.flatMap(({ at, moves }) =>
    reportsOfWalk(plan, moves, selection).map((reports): { at: Moment; reports: Report[] } => ({ at, reports })),
  );
}

export interface RaisedAlert {
  id: string;
  at: Moment;
}

/** Follows one alert. Each call gives whether the alert is raised by it. */
interface Watch {
  tick(now: Moment): boolean;
  step(move: Move, now: Moment): boolean;
}

function watchOf({ plan, moveIndex }: Setting, alert: Alert): Watch {
  const { dfa, alphabet, occurs } = looksForEvent(alert)
    ? occurrencesOf(plan, alert, moveIndex)
    : { ...automatonOf(plan, conditionOfAlert(alert), 'plain', moveIndex), occurs: () => false };
  const quietFor = minutesBetweenAlerts(plan, alert);
  let state = 0;
  /** Since when its minutes have been counted. Null while they are not, and once it has been raised. */
  let since: Moment | null = dfa.accepting[state] ? FIRST_MINUTE : null;
  let lastRaised = -Infinity;
  return {
    tick(now) {
      if (alert.when === 'happens' || alert.when === 'not-by') return false;
      if (since === null || now - since < alert.minutes) return false;
      since = null;
      return true;
    },
    step(move, now) {
      const letter = alphabet.letterOf(move);
      const [was, hasOccurred] = [dfa.accepting[state], occurs(state, letter)];
      state = successor(dfa, state, letter);
      if (alert.when === 'not-by') {
        const isDue = move.action?.kind === 'strike' && move.action.minute === minuteOf(alert.time);
        return isDue && !(isJudgedBeforeStrike(plan, alert) ? was : dfa.accepting[state]);
      }
      if (!dfa.accepting[state]) since = null;
      else if (!was || hasOccurred) since = now;
      if (alert.when !== 'happens' || !hasOccurred || now - lastRaised < quietFor) return false;
      lastRaised = now;
      return true;
    },
  };
}

/** When these sound alerts are due along a walk, in order. Sensors that keep an alert show just as much. */
export function alertsAlong(plan: Plan, alerts: readonly Alert[], walk: Walk): RaisedAlert[] {
  const setting = settingOf({ ...plan, sensors: [] }, [], alerts);
  const noticed = new Set(setting.moveIndex.moves.map(({ id }) => id));
  const watches = alerts.map((alert) => ({ id: alert.id, ...watchOf(setting, alert) }));
  const raised: RaisedAlert[] = [];
  let now = FIRST_MINUTE;
  const raise = (isDue: (watch: Watch) => boolean) =>
    raised.push(...watches.filter(isDue).map(({ id }) => ({ id, at: now })));

  for (const move of walk) {
    for (const until = after(now, move); now < until; ) {
      now++;
      raise(({ tick }) => tick(now));
      const strike = actionAt(move.to, { kind: 'strike', minute: now % MINUTES_A_DAY });
      if (noticed.has(strike.id)) raise(({ step }) => step(strike, now));
    }
    if (move.action && (move.action.kind === 'strike' || !noticed.has(move.id))) continue;
    // A pass that opens its door is a plain pass to alerts that do not ask about the door.
    const seen = noticed.has(move.id) ? move : { ...move, id: move.id.replace(/:opening$/, '') };
    raise(({ step }) => step(seen, now));
  }
  return raised;
}

/** What the hub can work out from a walk, and the part of that which the carer gets. */
export interface Day {
  hub: Observation;
  phone: { alerts: RaisedAlert[]; answers: Observation['routines'] };
}

/**
 * The carer gets the alerts and the must-knows' answers, of the wishes that these sensors keep (`kept`) and no others.
 * So a routine that only an alert names is never shown, and nor is a secret.
 */
export async function followDay(
  plan: Plan,
  selection: string[],
  kept: string[],
  walk: Walk,
  run: RunOptions,
): Promise<Day> {
  const hub = await observeWalk(plan, selection, walk, run);
  const wishes = enabledWishes(plan).filter((wish) => kept.includes(wish.id) && !isSecret(wish));
  const asked = new Set(wishes.flatMap((wish) => (isAlert(wish) ? [] : wish.routines)));
  const hidden = new Set(enabledWishes(plan).flatMap(hiddenRoutines));
  const answers = hub.routines.filter(({ routine }) => asked.has(routine) && !hidden.has(routine));
  return { hub, phone: { alerts: alertsAlong(plan, wishes.filter(isAlert), walk), answers } };
}

// All that the monitor needs to know of a plan, as plain tables. Replay and the Home Assistant package run the same ones.

import { obtain, valueAt } from '../collections/caches.ts';
import { range } from '../collections/lists.ts';
import { indexable } from '../plan/ids.ts';
import { placesOf } from '../plan/moves.ts';
import { namesOf } from '../plan/names.ts';
import { isUpsetByPets } from '../plan/pets.ts';
import { type Alert, type PlaceId, type Plan, type Sensor, watchesArea } from '../plan/plan.ts';
import { automatonOf } from '../plan/routines/compile-routine.ts';
import { following } from '../plan/routines/logic.ts';
import { allMentionsOf } from '../plan/routines/mentions.ts';
import { sensorsOf } from '../plan/selection.ts';
import { isFromShop, showsLevel } from '../plan/sensor-kinds.ts';
import { describeWish, enabledWishes, isAlert, isSecret, routinesOfWish, wishFault } from '../plan/wishes.ts';
import { isJudgedBeforeStrike, minutesBetweenAlerts, occurrencesOf } from '../sensing/alerts.ts';
import { covers, glimpsesOf, isAwake } from '../sensing/observers.ts';
import { type Setting, settingOf } from '../sensing/setting.ts';
import { vaguestBranch } from '../sensing/vaguest.ts';
import { InputError } from '../text/input-error.ts';
import { isWholeDay, isWithin, minuteOf } from '../text/times.ts';
import { listOf } from '../text/words.ts';
import { type Tracker, trackerOf } from './tracker.ts';
import { MINUTE, SECOND } from './wall-clock.ts';

/** Times are in milliseconds throughout. Places, sensors, periods and trackers are positions in their lists. */
export interface Program {
  timeZone: string;
  places: PlaceId[];
  start: number;
  /** The minute of the day at which each period ends. Period 0 holds 04:00. */
  strikes: number[];
  /** Those of the selection that show anything: one that a pet can set off is left out. */
  sensors: WatchedSensor[];
  /** How long the reports of one move may take to arrive. */
  quiet: number;
  trackers: Tracker[];
  routines: WatchedRoutine[];
  alerts: WatchedAlert[];
}

/** A plan, the sensors that are fitted, and the monitor's program for them. */
export interface Fitted {
  plan: Plan;
  selection: string[];
  program: Program;
}

export interface WatchedSensor {
  id: string;
  /** `moves` reports again as she stirs, `stays` is on for as long as she is in view, and `opens` watches a door. */
  senses: 'moves' | 'stays' | 'opens';
  /** How long it stays on after it last saw her. */
  hold: number;
  /** For each place: 1 if it is in view, 0 if not, and -1 if it may be glimpsed. */
  sees: number[];
  /** The sensors, itself among them, that can see her where it does. A contact has none. */
  beside: number[];
  /** Those of them that can see her nowhere else: itself, and any whose whole view it is sure to cover. */
  inside: number[];
  /** For each period. */
  awake: boolean[];
}

export interface WatchedRoutine {
  id: string;
  tracker: number;
  /** False for a routine that only an alert names, whose answer a carer must never be shown. */
  isForCarer: boolean;
  /** The wish that first names it. */
  wish: string;
}

/** Of a `happens` alert, `gap` is the least time between two. */
export type WatchedAlert = { id: string; tracker: number } & (
  | { when: 'happens'; gap: number }
  /** It is due as `period` ends: just before the strike if one of its routine's windows opens then, and else just after. */
  | { when: 'not-by'; period: number; isBeforeStrike: boolean }
  | { when: 'lasts'; wait: number }
  | { when: 'still'; wait: number; during: boolean[] }
);

/** For a sensor whose plan does not say. */
export const USUAL_HOLD_SECONDS = 30;

/** Throws an `InputError` for a broken wish or an ideal sensor. Secrets play no part: nothing of them is in the program. */
export function programOf(whole: Plan, selection: readonly string[]): Program {
  const chosen = sensorsOf(whole, selection);
  const ideal = chosen.filter((sensor) => !isFromShop(sensor)).map(({ id }) => namesOf(whole).sensor(id));
  if (ideal.length > 0) {
    throw new InputError(
      `No hub can hear an ideal sensor, such as ${listOf(ideal.slice(0, 3))}. Choose “Use real sensors” in Design first.`,
    );
  }
  const sensors = chosen.filter((sensor) => !isUpsetByPets(whole, sensor));
  const plan = indexable({ ...whole, sensors, goal: { ...whole.goal, noCounting: false } });
  const wishes = enabledWishes(plan).filter((wish) => !isSecret(wish));
  for (const wish of wishes) {
    const fault = wishFault(plan, wish);
    if (fault) throw new InputError(`“${describeWish(plan, wish)}” is broken. ${fault}`);
  }
  const alerts = wishes.filter(isAlert);
  const setting = settingOf(plan, wishes.flatMap(routinesOfWish).map(following), alerts);
  const places = placesOf(plan);
  const home = { setting, branch: vaguestBranch({ ...setting, alerts: [] }), places };
  const trackers: Tracker[] = [];

  const routines = new Map<string, WatchedRoutine>();
  for (const wish of wishes) {
    for (const id of routinesOfWish(wish)) {
      const routine = obtain(routines, id, () => {
        const condition = following(id);
        const isTimed = allMentionsOf(plan, condition).windows.length > 0;
        const tracker =
          trackers.push(trackerOf(home, automatonOf(plan, condition, 'plain', setting.moveIndex), isTimed)) - 1;
        return { id, tracker, isForCarer: false, wish: wish.id };
      });
      routine.isForCarer ||= !isAlert(wish);
    }
  }

  function watch(alert: Alert): WatchedAlert {
    const { id } = alert;
    const ofEvents = () => trackers.push(trackerOf(home, occurrencesOf(plan, alert, setting.moveIndex), true)) - 1;
    if (alert.when === 'still') {
      const during = periodsOf(setting).map((minute) => isWholeDay(alert) || isWithin(alert, minute));
      return { id, when: 'still', tracker: ofEvents(), wait: alert.minutes * MINUTE, during };
    }
    if (alert.when === 'happens')
      return { id, when: 'happens', tracker: ofEvents(), gap: minutesBetweenAlerts(plan, alert) * MINUTE };
    const { tracker } = valueAt(routines, alert.routine);
    if (alert.when === 'lasts') return { id, when: 'lasts', tracker, wait: alert.minutes * MINUTE };
    const isBeforeStrike = isJudgedBeforeStrike(plan, alert);
    return { id, when: 'not-by', tracker, period: setting.strikes.indexOf(minuteOf(alert.time)), isBeforeStrike };
  }

  return {
    timeZone: timeZoneOf(plan),
    places,
    start: places.indexOf(setting.start.place),
    strikes: [...setting.strikes],
    sensors: sensors.map((sensor) => watchedSensor(setting, places, sensor)),
    quiet: (5 + Math.max(0, ...sensors.map(({ polledEvery = 0 }) => polledEvery))) * SECOND,
    alerts: alerts.map(watch),
    routines: [...routines.values()],
    trackers,
  };
}

const timeZoneOf = (plan: Plan): string => plan.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone;

/** A minute of each period. */
const periodsOf = ({ strikes, minuteIn }: Setting): number[] => range(Math.max(1, strikes.length)).map(minuteIn);

function watchedSensor(setting: Setting, places: PlaceId[], sensor: Sensor): WatchedSensor {
  const { plan } = setting;
  const seenBy = (one: Sensor) =>
    places.map((place) =>
      !watchesArea(one) ? 0 : covers(plan, one, place) ? 1 : glimpsesOf(plan, one, place).length > 0 ? -1 : 0,
    );
  const sees = seenBy(sensor);
  const beside = plan.sensors.flatMap((other, at) =>
    seenBy(other).some((sight, place) => sight !== 0 && sees[place] !== 0) ? at : [],
  );
  const isBeyond = (other: Sensor) => seenBy(other).some((sight, place) => sight !== 0 && sees[place] !== 1);
  const senses = !watchesArea(sensor) ? 'opens' : showsLevel(sensor) ? 'stays' : 'moves';
  return {
    id: sensor.id,
    senses,
    hold: ((sensor.clearsAfter ?? USUAL_HOLD_SECONDS) + (sensor.polledEvery ?? 0)) * SECOND,
    sees,
    beside,
    inside: beside.filter((at) => plan.sensors[at] === sensor || !isBeyond(plan.sensors[at]!)),
    awake: periodsOf(setting).map((minute) => isAwake(sensor, minute)),
  };
}

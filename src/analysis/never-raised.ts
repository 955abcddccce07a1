import { successor } from '../automata/dfa.ts';
import { obtain } from '../collections/caches.ts';
import { namesOf } from '../plan/names.ts';
import type { Alert, Plan } from '../plan/plan.ts';
import { automatonOf } from '../plan/routines/compile-routine.ts';
import { conditionOfAlert } from '../plan/wishes.ts';
import { type Setting, settingOf, type Whereabouts } from '../sensing/setting.ts';
import { formatMinutes, isWholeDay, minuteOf, minutesUntil } from '../text/times.ts';

/** Where she is and when, with whether the alert's routine is true. */
interface Moment extends Whereabouts {
  state: number;
  isTrue: boolean;
  afterMove: Moment[];
  afterStrike: Moment[];
}

/** Why the clock keeps a sound alert from ever being raised, as a sentence, or null if it does not. */
export function whyNeverRaised(plan: Plan, alert: Alert): string | null {
  if (alert.when === 'happens') return null;
  if (alert.when === 'still') {
    const isTooShort = !isWholeDay(alert) && minutesUntil(minuteOf(alert.from), minuteOf(alert.to)) < alert.minutes;
    return isTooShort
      ? `From ${alert.from} to ${alert.to} is less than ${formatMinutes(alert.minutes)}, so this alert can never be raised.`
      : null;
  }
  const setting = settingOf({ ...plan, sensors: [] }, [], [alert]);
  const moments = momentsOf(setting, alert);
  const routine = `“${namesOf(plan).routine(alert.routine)}”`;
  if (alert.when === 'not-by') {
    const due = moments.filter(({ period }) => setting.strikes[period] === minuteOf(alert.time));
    const isAlwaysTrue = due.every(({ isTrue, afterStrike }) => isTrue && afterStrike.every((next) => next.isTrue));
    return isAlwaysTrue ? `${routine} is always true at ${alert.time}, so this alert can never be raised.` : null;
  }
  const canLast =
    setting.strikes.length === 0 ||
    setting.strikes.some((_, first) => lastsFrom(setting, moments, first, alert.minutes));
  return canLast
    ? null
    : `${routine} is never true for ${formatMinutes(alert.minutes)} on end, so this alert can never be raised.`;
}

function momentsOf({ plan, moveIndex, start, movesFrom }: Setting, alert: Alert): Moment[] {
  const { dfa, alphabet } = automatonOf(plan, conditionOfAlert(alert), 'plain', moveIndex);
  const moments = new Map<string, Moment>();
  const momentAt = (here: Whereabouts, state: number) =>
    obtain(
      moments,
      `${state} ${here.period} ${here.place}`,
      (): Moment => ({ ...here, state, isTrue: dfa.accepting[state] === true, afterMove: [], afterStrike: [] }),
    );
  momentAt(start, 0);
  for (const moment of moments.values()) {
    for (const [move, next] of movesFrom(moment)) {
      const onward = move.action?.kind === 'strike' ? moment.afterStrike : moment.afterMove;
      onward.push(momentAt(next, successor(dfa, moment.state, alphabet.letterOf(move))));
    }
  }
  return [...moments.values()];
}

/** Whether the routine can be true from the beginning of one period, without a break, for so many minutes. */
function lastsFrom({ strikes }: Setting, moments: Moment[], first: number, minutes: number): boolean {
  let holding = new Set(moments.filter(({ period, isTrue }) => period === first && isTrue));
  for (let [period, lasted] = [first, 0]; holding.size > 0; period = (period + 1) % strikes.length) {
    lasted += minutesUntil(strikes.at(period - 1)!, strikes[period]!);
    if (lasted >= minutes) return true;
    for (const moment of holding) for (const next of moment.afterMove) if (next.isTrue) holding.add(next);
    holding = new Set([...holding].flatMap(({ afterStrike }) => afterStrike.filter(({ isTrue }) => isTrue)));
  }
  return false;
}

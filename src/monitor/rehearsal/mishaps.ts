import { groupBy, sumOf } from '../../collections/lists.ts';
import { itemWithId } from '../../plan/ids.ts';
import { namesOf, residentOf } from '../../plan/names.ts';
import type { Plan } from '../../plan/plan.ts';
import { describeWish } from '../../plan/wishes.ts';
import { formatMinutes } from '../../text/times.ts';
import { capitalised, countOf, listOf } from '../../text/words.ts';
import { formatMoment, MINUTE, type Stretch } from '../wall-clock.ts';
import type { Call, Score } from './truth.ts';

/** Something that the proof assumes will not happen. A missed report is the sensor's next one from that time. */
export type Mishap = Stretch &
  ({ kind: 'missed-report' | 'flat-battery'; sensor: string } | { kind: 'visitor' | 'hurry' });

export function describeMishap(plan: Plan, mishap: Mishap): string {
  if (!('sensor' in mishap))
    return mishap.kind === 'visitor' ? 'A visitor' : `${capitalised(residentOf(plan))} hurries`;
  const sensor = namesOf(plan).sensor(mishap.sensor);
  return mishap.kind === 'flat-battery' ? `${sensor} has a flat battery` : `${sensor} misses a report`;
}

/** What one mishap spoils, over and above what goes wrong without any. */
export interface Harm extends Pick<Score, 'slips' | 'missed' | 'needless'> {
  mishap: Mishap;
}

export function harmOf(mishap: Mishap, score: Score, usual: Score): Harm {
  const isNew = (known: Call[]) => (call: Call) =>
    !known.some(({ time, alert }) => time === call.time && alert === call.alert);
  return {
    mishap,
    slips: score.slips.filter(
      ({ routine, kind, from, to }) =>
        !usual.slips.some((it) => it.routine === routine && it.kind === kind && it.from < to && from < it.to),
    ),
    missed: score.missed.filter(isNew(usual.missed)),
    needless: score.needless.filter(isNew(usual.needless)),
  };
}

const lengthOf = (milliseconds: number) => formatMinutes(Math.max(1, Math.round(milliseconds / MINUTE)));

/** What went wrong, and how soon it came right, as sentences. `end` is the end of the rehearsal. */
export function describeHarm(plan: Plan, harm: Harm, end: number, timeZone: string): string[] {
  const { mishap, slips, missed, needless } = harm;
  if (mishap.from >= end) return ['It makes no report after that time, so none was missed.'];
  const answers = [...groupBy(slips, ({ routine }) => routine)].map(([routine, own]) => {
    const lengths = [...groupBy(own, ({ kind }) => kind)].map(
      ([kind, all]) => `${kind} for ${lengthOf(sumOf(all, ({ from, to }) => to - from))}`,
    );
    return `“${namesOf(plan).routine(routine)}” was ${listOf(lengths)}.`;
  });
  const alerts = (calls: Call[], what: string) =>
    [...groupBy(calls, ({ alert }) => alert)].map(([id, own]) => {
      const when = own.length > 1 ? countOf(own.length, 'time') : `on ${formatMoment(own[0]!.time, timeZone)}`;
      return `“${describeWish(plan, itemWithId(plan.alerts ?? [], id))}” was ${what} ${when}.`;
    });
  const faults = [...answers, ...alerts(missed, 'missed'), ...alerts(needless, 'raised with no cause')];
  if (faults.length === 0) return ['Nothing went wrong this time. At another time, something might.'];

  const last = Math.max(...slips.map(({ to }) => to), ...[...missed, ...needless].map(({ time }) => time));
  if (last >= end) return [...faults, 'It had not come right by the end of the week.'];
  const delay = last > mishap.to ? `${lengthOf(last - mishap.to)} after the mishap` : 'before the mishap was over';
  return [...faults, `All was right again after ${formatMoment(last, timeZone)}, ${delay}.`];
}

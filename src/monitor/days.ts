import { fromAbsolute, toCalendarDate } from '@internationalized/date';
import { firstIndexWhere, groupBy } from '../collections/lists.ts';
import { formatMinutes } from '../text/times.ts';
import type { Raised } from './alarms.ts';
import type { Program } from './program.ts';
import type { Replay } from './replay.ts';
import { MINUTE, type Stretch } from './wall-clock.ts';

/** What a carer would have learned on one day, or on the part of it that the log covers. */
export interface DaySummary extends Stretch {
  /** For each must-know's routine: for how many milliseconds it had each answer. */
  routines: { id: string; yes: number; unsure: number }[];
  alerts: Raised[];
}

function daysIn({ from, to }: Stretch, timeZone: string): Stretch[] {
  const days: Stretch[] = [];
  let [start, date] = [from, toCalendarDate(fromAbsolute(from, timeZone))];
  do {
    date = date.add({ days: 1 });
    const end = Math.min(to, date.toDate(timeZone).getTime());
    days.push({ from: start, to: end });
    start = end;
  } while (start < to);
  return days;
}

export function summariseDays(program: Program, { changes, alerts }: Replay, whole: Stretch): DaySummary[] {
  const changesOf = groupBy(changes, ({ routine }) => routine);
  const days = daysIn(whole, program.timeZone);
  const alertsOn = groupBy(alerts, ({ time }) => firstIndexWhere(days, ({ from }) => from > time) - 1);
  const shown = program.routines.filter(({ isForCarer }) => isForCarer);
  return days.map(({ from, to }, day) => {
    const routines = shown.map(({ id }) => {
      const own = changesOf.get(id) ?? [];
      const spent = { yes: 0, no: 0, unsure: 0 };
      for (let at = Math.max(0, firstIndexWhere(own, ({ time }) => time > from) - 1); at < own.length; at++) {
        const { time, answer } = own[at]!;
        if (time >= to) break;
        spent[answer] += Math.min(to, own[at + 1]?.time ?? to) - Math.max(from, time);
      }
      return { id, yes: spent.yes, unsure: spent.unsure };
    });
    return { from, to, routines, alerts: alertsOn.get(day) ?? [] };
  });
}

/** "yes for 2 hours, unsure for 5 minutes", or "no". */
export function formatSpent({ yes, unsure }: DaySummary['routines'][number]): string {
  const said = (answer: string, time: number) =>
    time > 0 ? `${answer} for ${time < MINUTE ? 'under a minute' : formatMinutes(Math.round(time / MINUTE))}` : [];
  return [said('yes', yes), said('unsure', unsure)].flat().join(', ') || 'no';
}

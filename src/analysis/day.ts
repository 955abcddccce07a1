import { namesOf } from '../plan/names.ts';
import { keepsHours, type Plan } from '../plan/plan.ts';
import { sensorsOf } from '../plan/selection.ts';
import {
  enabledWishes,
  groupOf,
  isAlert,
  isSecret,
  routinesOfWish,
  type Wish,
  type WishGroup,
  windowsOfWish,
} from '../plan/wishes.ts';
import { isolated } from '../text/direction.ts';
import { MINUTES_A_DAY, minuteOf, type Time, type TimeWindow } from '../text/times.ts';

/** One line of the day strip. Positions are fractions of the day, from midnight. */
export interface DayRow {
  id: string;
  kind: WishGroup | 'sensor';
  label: string;
  /** The same times in words, such as "23:00–06:00". */
  times: string;
  spans: { start: number; end: number }[];
  /** When an alert is due. */
  due?: number;
}

const positionOf = (time: Time) => minuteOf(time) / MINUTES_A_DAY;

/** A window that passes midnight is two spans. */
function spansOf({ from, to }: TimeWindow): DayRow['spans'] {
  const [start, end] = [positionOf(from), positionOf(to) || 1];
  return start < end
    ? [{ start, end }]
    : [
        { start: 0, end },
        { start, end: 1 },
      ];
}

const inWords = ({ from, to }: TimeWindow) => `${from}–${to}`;

/** Short, and without the times that its row shows anyway. */
function labelOf(plan: Plan, wish: Wish): string {
  const routines = routinesOfWish(wish).map(namesOf(plan).routine).join(', ');
  return isolated(wish.name.trim().replace(/ between \d+:\d\d and \d+:\d\d$/, '')) || routines || 'No movement';
}

function wishRow(plan: Plan, wish: Wish): DayRow[] {
  const windows = [...new Map(windowsOfWish(plan, wish).map((window) => [inWords(window), window])).values()];
  const due = isAlert(wish) && wish.when === 'not-by' ? wish.time : undefined;
  if (windows.length === 0 && due === undefined) return [];
  const isSaid = due === undefined || windows.some(({ to }) => to === due);
  return [
    {
      id: `wish ${wish.id}`,
      kind: groupOf(wish),
      label: labelOf(plan, wish),
      times: [...windows.map(inWords), ...(isSaid ? [] : [`by ${due}`])].join(', '),
      spans: windows.flatMap(spansOf),
      ...(due !== undefined && { due: positionOf(due) }),
    },
  ];
}

/** A row for each switched-on wish that names a time, and for each of these sensors that keeps hours. */
export function dayRows(plan: Plan, sensors: readonly string[]): DayRow[] {
  const sensorRows = sensorsOf(plan, sensors)
    .filter(keepsHours)
    .map(({ id, hours }): DayRow => {
      const label = namesOf(plan).sensor(id);
      return { id: `sensor ${id}`, kind: 'sensor', label, times: `on ${inWords(hours)}`, spans: spansOf(hours) };
    });
  const wishes = enabledWishes(plan).toSorted((a, b) => Number(isSecret(a)) - Number(isSecret(b)));
  return [...wishes.flatMap((wish) => wishRow(plan, wish)), ...sensorRows];
}

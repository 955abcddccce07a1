import { FIRST_MINUTE, movesAndActionsOf } from '../plan/actions.ts';
import { itemWithId } from '../plan/ids.ts';
import { indexMoves, type MoveIndex } from '../plan/move-index.ts';
import type { Move } from '../plan/moves.ts';
import { type Alert, keepsHours, type PlaceId, type Plan, watchesDoor } from '../plan/plan.ts';
import type { Condition } from '../plan/routines/condition.ts';
import { allMentionsOf } from '../plan/routines/mentions.ts';
import { isFromShop, type Report } from '../plan/sensor-kinds.ts';
import { startOf } from '../plan/start.ts';
import { conditionOfAlert } from '../plan/wishes.ts';
import { InputError } from '../text/input-error.ts';
import { minuteOf, minutesUntil } from '../text/times.ts';
import { isAwake, sharpestReports } from './observers.ts';

/** Each distinct time makes one more copy of the home for the solver. */
const MAX_TIMES = 96;

/** Where she is, and in which of the periods that the clock's strikes cut the day into. Period 0 holds 04:00. */
export interface Whereabouts {
  place: PlaceId;
  period: number;
}

/** What some questions are asked of: all that can happen in the home that a sensor or a question notices. */
export interface Setting {
  plan: Plan;
  alerts: readonly Alert[];
  moveIndex: MoveIndex;
  start: Whereabouts;
  /** The minute at which each period ends. Without a clock there is none, and one period. */
  strikes: readonly number[];
  /** Whether any question is about moving about. */
  stirs: boolean;
  /** Only the paper's sensors, and nothing but moves from place to place. */
  isAsInThePaper: boolean;
  /** A minute that lies in a period. */
  minuteIn(period: number): number;
  /** All that can happen next, with where each leads. */
  movesFrom(here: Whereabouts): [Move, Whereabouts][];
  /** What the sharpest observer gets of a move, from the sensors that are awake. */
  seen(move: Move, period: number): Report[];
}

/** Throws an `InputError` with no start, or with too many distinct times. */
export function settingOf(plan: Plan, conditions: readonly Condition[], alerts: readonly Alert[] = []): Setting {
  const start = startOf(plan);
  const { windows, opened, stirs } = allMentionsOf(plan, {
    kind: 'and',
    parts: [...conditions, ...alerts.map(conditionOfAlert)],
  });
  const strikes = strikesOf([
    ...windows.flatMap(({ from, to }) => [from, to]),
    ...alerts.flatMap((alert) => (alert.when === 'not-by' ? alert.time : [])),
    ...plan.sensors.filter(keepsHours).flatMap(({ hours }) => [hours.from, hours.to]),
  ]);
  const contacts = plan.sensors.filter(watchesDoor).filter(isFromShop);
  const repertoire = {
    strikes,
    stirs,
    opened: new Set([...opened, ...contacts.map(({ door }) => door)]),
    openedInPassing: new Set(opened),
  };
  const moveIndex = indexMoves(plan, movesAndActionsOf(plan, repertoire));
  const reports = sharpestReports(plan, moveIndex, plan.sensors);
  const minuteIn = (period: number) => strikes[period - 1] ?? FIRST_MINUTE;
  return {
    plan,
    alerts,
    moveIndex,
    start: { place: start, period: 0 },
    strikes,
    stirs,
    isAsInThePaper: strikes.length === 0 && !stirs && opened.length === 0 && !plan.sensors.some(isFromShop),
    minuteIn,
    movesFrom: ({ place, period }) =>
      moveIndex.movesFrom(place).flatMap((move): [Move, Whereabouts][] => {
        if (move.action?.kind !== 'strike') return [[move, { place: move.to, period }]];
        return move.action.minute === strikes[period] ? [[move, { place, period: (period + 1) % strikes.length }]] : [];
      }),
    seen: (move, period) =>
      (reports.get(move.id) ?? []).filter(({ sensor }) => isAwake(itemWithId(plan.sensors, sensor), minuteIn(period))),
  };
}

/** The sensors whose hours begin as one period gives way to another. */
export const wakingSensors = ({ plan, minuteIn }: Setting, before: number, after: number) =>
  before === after
    ? []
    : plan.sensors.filter((one) => isAwake(one, minuteIn(after)) && !isAwake(one, minuteIn(before)));

function strikesOf(times: readonly string[]): number[] {
  const minutes = [...new Set(times.map(minuteOf))];
  if (minutes.length > MAX_TIMES) {
    throw new InputError(
      `The wishes and the sensors’ hours name ${minutes.length} different times of day, and the limit is ${MAX_TIMES}.`,
    );
  }
  return minutes.sort((a, b) => minutesUntil(FIRST_MINUTE, a) - minutesUntil(FIRST_MINUTE, b));
}

import { timeAt } from '../text/times.ts';
import { byId } from './ids.ts';
import { type Action, isOutdoors, type Move, movesOf, placesOf } from './moves.ts';
import type { Door, DoorHabit, PlaceId, Plan } from './plan.ts';

/** Every walk begins at 04:00. */
export const FIRST_MINUTE = 4 * 60;

export const leadsOutdoors = (plan: Plan, { from, to }: Door): boolean =>
  isOutdoors(plan, from) || isOutdoors(plan, to);

/** Null for an opening or stairs, which cannot be opened. */
export const habitOf = (plan: Plan, door: Door): DoorHabit | null =>
  door.kind !== 'door' ? null : (door.habit ?? (leadsOutdoors(plan, door) ? 'kept-shut' : 'may-stand-open'));

/** The door that a move is sure to open, if any. */
export function doorOpenedBy(plan: Plan, { door, action, opening }: Move): string | null {
  if (action?.kind === 'open') return action.door;
  const passed = door === null ? undefined : byId(plan.doors).get(door);
  const habit = passed && habitOf(plan, passed);
  return habit && (habit !== 'may-stand-open' || opening) ? door : null;
}

/** The same pass, on which she opens a door that might have stood open. */
export const withOpening = (move: Move): Move => ({ ...move, id: `${move.id}:opening`, opening: true });

export function actionAt(place: PlaceId, action: Action): Move {
  const detail = 'door' in action ? action.door : 'minute' in action ? timeAt(action.minute) : '';
  return { id: JSON.stringify([action.kind, place, detail]), from: place, to: place, door: null, action };
}

/** What a walk can hold besides going from place to place. Only what some sensor or routine notices is worth having. */
export interface Repertoire {
  /** The minutes of the day at which the clock strikes. */
  strikes: readonly number[];
  /** Doors that can be opened with no pass, if their habit allows it. */
  opened: ReadonlySet<string>;
  /** Doors of which it matters whether a pass opens them. */
  openedInPassing: ReadonlySet<string>;
  stirs: boolean;
}

/** The moves from place to place, and then all else in the repertoire. */
export function movesAndActionsOf(plan: Plan, { strikes, opened, openedInPassing, stirs }: Repertoire): Move[] {
  const moves = movesOf(plan);
  const habits = new Map<string | null, DoorHabit | null>(plan.doors.map((door) => [door.id, habitOf(plan, door)]));
  return [
    ...moves,
    ...moves
      .filter(({ door }) => habits.get(door) === 'may-stand-open' && openedInPassing.has(door ?? ''))
      .map(withOpening),
    ...plan.doors
      .filter(({ id }) => opened.has(id) && habits.get(id) && habits.get(id) !== 'only-to-pass')
      .flatMap(({ id: door, from, to }) => [from, to].map((place) => actionAt(place, { kind: 'open', door }))),
    ...placesOf(plan).flatMap((place) => [
      ...(stirs ? [actionAt(place, { kind: 'stir' })] : []),
      ...strikes.map((minute) => actionAt(place, { kind: 'strike', minute })),
    ]),
  ];
}

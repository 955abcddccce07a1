import type { Machine } from '../../automata/dfa.ts';
import type { MoveIndex } from '../move-index.ts';
import type { Move } from '../moves.ts';
import type { PlaceId } from '../plan.ts';
import type { Breadth } from './condition.ts';

export type Places = ReadonlySet<PlaceId>;

/** Reads a walk move by move. It may begin anywhere, since a window opens wherever she is. */
export interface WalkMachine<State extends number | string = number | string>
  extends Omit<Machine<State, Move>, 'start'> {
  startAt(place: PlaceId): State;
}

/** How one condition reads a walk: at the level of rooms, except for the zones that it names. */
export interface Reading extends Pick<MoveIndex, 'isIn' | 'doorOpenedBy'> {
  breadth: Breadth;
  isZone(place: PlaceId): boolean;
  /** False for an action in place, and for a move into or out of a zone that the condition does not name. */
  sees(move: Move): boolean;
  /** Whether the move goes into one of these places from beyond it. */
  enters(move: Move, places: Places): boolean;
}

export function readingOf({ isIn, roomOf, doorOpenedBy }: MoveIndex, named: Places, breadth: Breadth): Reading {
  const isZone = (place: PlaceId) => roomOf(place) !== place;
  return {
    breadth,
    isIn,
    isZone,
    doorOpenedBy,
    sees: ({ from, to, door, action }) => !action && (door !== null || named.has(isZone(to) ? to : from)),
    enters: ({ to, door, action }, places) => !action && places.has(to) && (door !== null || isZone(to)),
  };
}

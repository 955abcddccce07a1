import type { MoveIndex } from '../move-index.ts';
import type { Move } from '../moves.ts';
import type { PlaceId } from '../plan.ts';

export type Places = ReadonlySet<PlaceId>;

/** How one condition reads a walk: at the level of rooms, except for the zones that it names. */
export interface Reading {
  start: PlaceId;
  isIn: MoveIndex['isIn'];
  /** False for a move into or out of a zone that the condition does not name. */
  sees(move: Move): boolean;
  /** Whether the move goes into one of these places from beyond it. */
  enters(move: Move, places: Places): boolean;
  /** As `enters`, but stepping out of a named zone also arrives in its room. */
  arrives(move: Move, places: Places): boolean;
}

export function readingOf(moveIndex: MoveIndex, start: PlaceId, named: Places): Reading {
  const { isIn, roomOf } = moveIndex;
  const zoneOf = (move: Move) => (roomOf(move.to) === move.to ? move.from : move.to);
  const sees = (move: Move) => move.door !== null || named.has(zoneOf(move));
  return {
    start,
    isIn,
    sees,
    enters: (move, places) => places.has(move.to) && (move.door !== null || zoneOf(move) === move.to),
    arrives: (move, places) => places.has(move.to) && sees(move),
  };
}

import { append, groupBy } from '../collections/lists.ts';
import { doorOpenedBy } from './actions.ts';
import { type Move, movesOf } from './moves.ts';
import type { PlaceId, Plan } from './plan.ts';

/** A plan's places and moves, indexed so that the work for one routine or sensor follows the size of what it names. */
export interface MoveIndex {
  moves: Move[];
  /** Moves of one sort differ only in the places and doors that they touch. */
  sortOf(move: Move): string;
  bySort: ReadonlyMap<string, Move[]>;
  /** The room of a zone; any other place is its own. */
  roomOf(place: PlaceId): PlaceId;
  /** Whether a place is one of these, or a zone of one. */
  isIn(place: PlaceId, places: ReadonlySet<PlaceId>): boolean;
  movesFrom(place: PlaceId): Move[];
  /** The moves into, out of and within a place. For a room, these include its zones' moves. */
  movesTouching(place: PlaceId): Move[];
  /** The moves that go through a door or open it. */
  movesAt(door: string): Move[];
  doorOpenedBy(move: Move): string | null;
}

export function indexMoves(plan: Plan, moves = movesOf(plan)): MoveIndex {
  const rooms = new Map(plan.zones.map((zone) => [zone.id, zone.room]));
  const roomOf = (place: PlaceId) => rooms.get(place) ?? place;
  const [touching, atDoor] = [new Map<PlaceId, Move[]>(), new Map<string, Move[]>()];
  for (const move of moves) {
    for (const place of new Set([move.from, move.to, roomOf(move.to)])) append(touching, place, move);
    const door = move.action?.kind === 'open' ? move.action.door : move.door;
    if (door !== null) append(atDoor, door, move);
  }
  const exits = groupBy(moves, ({ from }) => from);

  function sortOf({ to, door, action }: Move): string {
    if (!action) return door === null ? 'zone' : 'door';
    return action.kind === 'strike' ? `strike ${action.minute} ${rooms.has(to)}` : action.kind;
  }

  return {
    moves,
    sortOf,
    bySort: groupBy(moves, sortOf),
    roomOf,
    isIn: (place, places) => places.has(place) || places.has(roomOf(place)),
    movesFrom: (place) => exits.get(place) ?? [],
    movesTouching: (place) => touching.get(place) ?? [],
    movesAt: (door) => atDoor.get(door) ?? [],
    doorOpenedBy: (move) => doorOpenedBy(plan, move),
  };
}

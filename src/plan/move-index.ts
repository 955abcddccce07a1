import { type Move, movesOf, placesOf } from './moves.ts';
import type { PlaceId, Plan } from './plan.ts';

/** A plan's places and moves, indexed so that the work for one routine or sensor follows the size of what it names. */
export interface MoveIndex {
  moves: Move[];
  /** The moves between zones and their rooms. */
  zoneMoves: Move[];
  /** The room of a zone; any other place is its own. */
  roomOf(place: PlaceId): PlaceId;
  /** Whether a place is one of these, or a zone of one. */
  isIn(place: PlaceId, places: ReadonlySet<PlaceId>): boolean;
  /** The moves into and out of a place. For a room, these include its zones' moves. */
  movesTouching(place: PlaceId): Move[];
  movesThrough(door: string): Move[];
}

export function indexMoves(plan: Plan): MoveIndex {
  const moves = movesOf(plan);
  const rooms = new Map(plan.zones.map((zone) => [zone.id, zone.room]));
  const touching = new Map(placesOf(plan).map((place): [PlaceId, Move[]] => [place, []]));
  const through = new Map(plan.doors.map((door): [string, Move[]] => [door.id, []]));
  for (const move of moves) {
    for (const place of [move.from, move.to]) touching.get(place)?.push(move);
    if (move.door !== null) through.get(move.door)?.push(move);
  }
  const roomOf = (place: PlaceId) => rooms.get(place) ?? place;
  return {
    moves,
    zoneMoves: moves.filter((move) => move.door === null),
    roomOf,
    isIn: (place, places) => places.has(place) || places.has(roomOf(place)),
    movesTouching: (place) => touching.get(place) ?? [],
    movesThrough: (door) => through.get(door) ?? [],
  };
}

import { groupBy } from '../../collections/lists.ts';
import type { MoveIndex } from '../move-index.ts';
import type { Move } from '../moves.ts';
import type { Mentions } from './mentions.ts';

/** Moves that a routine cannot tell apart. Its automaton has one letter for all of them. */
export interface Letter {
  example: Move;
  size: number;
  /** Made on demand: most of a big plan's moves are one letter, which is written as "else" and never listed. */
  moves(): Move[];
}

export function alphabetFor(moveIndex: MoveIndex, mentions: Mentions): Letter[] {
  const [places, doors] = [new Set(mentions.places), new Set<string | null>(mentions.doors)];
  const near = new Set([
    ...[...places].flatMap(moveIndex.movesTouching),
    ...mentions.doors.flatMap(moveIndex.movesThrough),
  ]);
  const placeKey = (place: string) => [place, moveIndex.roomOf(place)].map((id) => (places.has(id) ? id : null));

  const alike = groupBy(near, ({ from, to, door }) =>
    JSON.stringify([placeKey(from), placeKey(to), doors.has(door) ? door : door === null]),
  );
  const letters = [...alike.values()].map(
    (moves): Letter => ({ example: moves[0]!, size: moves.length, moves: () => moves }),
  );

  const farZoneMoves = moveIndex.zoneMoves.length - [...near].filter((move) => move.door === null).length;
  const farDoorMoves = moveIndex.moves.length - near.size - farZoneMoves;
  const far = (pool: Move[], size: number, isKind: (move: Move) => boolean): Letter[] => {
    const belongs = (move: Move) => isKind(move) && !near.has(move);
    return size === 0 ? [] : [{ example: pool.find(belongs)!, size, moves: () => pool.filter(belongs) }];
  };
  return [
    ...letters,
    ...far(moveIndex.moves, farDoorMoves, (move) => move.door !== null),
    ...far(moveIndex.zoneMoves, farZoneMoves, () => true),
  ];
}

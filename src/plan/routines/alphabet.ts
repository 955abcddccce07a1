import { valueAt } from '../../collections/caches.ts';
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

export interface Alphabet {
  letters: Letter[];
  /** The position of a move's letter. */
  letterOf(move: Move): number;
}

export function alphabetFor(moveIndex: MoveIndex, mentions: Pick<Mentions, 'places' | 'doors'>): Alphabet {
  const { movesTouching, movesAt, roomOf, sortOf, bySort, doorOpenedBy } = moveIndex;
  const [places, doors] = [new Set(mentions.places), new Set<string | null>(mentions.doors)];
  const near = new Set([...[...places].flatMap(movesTouching), ...mentions.doors.flatMap(movesAt)]);
  const placeKey = (place: string) => [place, roomOf(place)].map((id) => (places.has(id) ? id : null));
  const doorKey = (door: string | null) => (doors.has(door) ? door : null);
  const alike = groupBy(near, (move) =>
    JSON.stringify([
      placeKey(move.from),
      placeKey(move.to),
      sortOf(move),
      doorKey(move.door),
      doorKey(doorOpenedBy(move)),
    ]),
  );

  const letters: Letter[] = [];
  const [nearLetters, farLetters] = [new Map<string, number>(), new Map<string, number>()];
  for (const moves of alike.values()) {
    for (const move of moves) nearLetters.set(move.id, letters.length);
    letters.push({ example: moves[0]!, size: moves.length, moves: () => moves });
  }
  const nearBySort = groupBy(near, sortOf);
  const isFar = (move: Move) => !near.has(move);
  for (const [sort, pool] of bySort) {
    const example = pool.find(isFar);
    if (!example) continue;
    farLetters.set(sort, letters.length);
    letters.push({ example, size: pool.length - (nearBySort.get(sort)?.length ?? 0), moves: () => pool.filter(isFar) });
  }
  return { letters, letterOf: (move) => nearLetters.get(move.id) ?? valueAt(farLetters, sortOf(move)) };
}

import { type Segment, segmentAround } from '../../plan/geometry/segments.ts';
import { rightOf } from '../../plan/geometry/vectors.ts';
import { DOOR, FIXED, WINDOW } from '../drafting/vocabulary.ts';
import type { Piece } from './home.ts';

/** A `likely` door is taken and an `unlikely` one left out. Both are put up for review. */
export type Passage = 'door' | 'likely' | 'unlikely' | 'window';

export function passageOf({ words, width, height, elevation, isVisible }: Piece): Passage {
  const isDoorSized = elevation <= 0.2 && height >= 1.7 && width >= 0.45;
  if (FIXED.test(words) || width < 0.3) return 'window';
  if (isDoorSized && isVisible) return WINDOW.test(words) ? 'likely' : 'door';
  return (elevation <= 0.6 && height >= 1.5) || (DOOR.test(words) && elevation < 1.7) ? 'unlikely' : 'window';
}

export const doorsAmong = (fittings: Piece[]): Piece[] =>
  fittings.filter((piece) => passageOf(piece) === 'door' || passageOf(piece) === 'likely');

export const spanOf = ({ at, front, width }: Piece): Segment => segmentAround(at, rightOf(front), width);

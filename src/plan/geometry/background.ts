import type { Background, Point } from '../plan.ts';
import { boxAround, cornersOf } from './boxes.ts';
import { minus, plus, rightOf, scaled } from './vectors.ts';

/** A point turned clockwise about another. */
export function turnedAbout(point: Point, pivot: Point, degrees: number): Point {
  const [arm, angle] = [minus(point, pivot), (degrees * Math.PI) / 180];
  return plus(plus(pivot, scaled(arm, Math.cos(angle))), rightOf(arm), Math.sin(angle));
}

export const outlineOfBackground = ({ centre, width, height, rotation }: Background): Point[] =>
  cornersOf(boxAround(centre, width, height)).map((corner) => turnedAbout(corner, centre, rotation));

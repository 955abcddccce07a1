import { roundedLength } from '../../text/lengths.ts';
import type { Point } from '../plan.ts';

/** Things this close, in metres, count as touching. */
export const TOUCHING = 0.02;

export const plus = (a: Point, b: Point, times = 1): Point => ({ x: a.x + b.x * times, y: a.y + b.y * times });
export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const scaled = ({ x, y }: Point, factor: number): Point => ({ x: x * factor, y: y * factor });
export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
export const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;
export const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
export const touches = (a: Point, b: Point): boolean => distance(a, b) <= TOUCHING;
export const between = (a: Point, b: Point, share = 0.5): Point => plus(a, minus(b, a), share);

/** A quarter turn clockwise on screen: the right-hand side of someone who faces along the vector. */
export const rightOf = ({ x, y }: Point): Point => ({ x: -y, y: x });

/** A point turned clockwise about another. */
export function turnedAbout(point: Point, pivot: Point, degrees: number): Point {
  const [arm, angle] = [minus(point, pivot), (degrees * Math.PI) / 180];
  return plus(plus(pivot, scaled(arm, Math.cos(angle))), rightOf(arm), Math.sin(angle));
}

/** The unit vector from one point towards another; along x if they coincide. */
export function direction(from: Point, to: Point): Point {
  const length = distance(from, to);
  return length === 0 ? { x: 1, y: 0 } : scaled(minus(to, from), 1 / length);
}

export const rounded = ({ x, y }: Point): Point => ({ x: roundedLength(x), y: roundedLength(y) });

import type { Background, Point } from '../plan.ts';
import type { Segment } from './segments.ts';
import { turnedAbout } from './vectors.ts';

/** An upright rectangle on a floor. */
export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

export function boxOf(points: Iterable<Point>): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const { x, y } of points) {
    box.minX = Math.min(box.minX, x);
    box.minY = Math.min(box.minY, y);
    box.maxX = Math.max(box.maxX, x);
    box.maxY = Math.max(box.maxY, y);
  }
  return box;
}

export const boxOfSegment = ({ a, b }: Segment): Box => boxOf([a, b]);

export const boxAround = ({ x, y }: Point, width: number, height = width): Box => ({
  minX: x - width / 2,
  minY: y - height / 2,
  maxX: x + width / 2,
  maxY: y + height / 2,
});

export const widthOf = (box: Box): number => box.maxX - box.minX;
export const heightOf = (box: Box): number => box.maxY - box.minY;
export const shortSideOf = (box: Box): number => Math.min(widthOf(box), heightOf(box));
export const centreOf = (box: Box): Point => ({ x: (box.minX + box.maxX) / 2, y: (box.minY + box.maxY) / 2 });
export const grown = (box: Box, by: number): Box =>
  boxAround(centreOf(box), widthOf(box) + 2 * by, heightOf(box) + 2 * by);

/** Clockwise from the top left. */
export const cornersOf = ({ minX, minY, maxX, maxY }: Box): Point[] => [
  { x: minX, y: minY },
  { x: maxX, y: minY },
  { x: maxX, y: maxY },
  { x: minX, y: maxY },
];

/** Whether the boxes overlap once one has grown by `margin`, which may be negative. */
export const boxesMeet = (a: Box, b: Box, margin = 0): boolean =>
  a.minX < b.maxX + margin && b.minX < a.maxX + margin && a.minY < b.maxY + margin && b.minY < a.maxY + margin;

export const boxHolds = (box: Box, { x, y }: Point): boolean =>
  x >= box.minX && x <= box.maxX && y >= box.minY && y <= box.maxY;

export function boxMeetsSegment(box: Box, { a, b }: Segment): boolean {
  if (Math.max(a.x, b.x) <= box.minX || Math.min(a.x, b.x) >= box.maxX) return false;
  if (Math.max(a.y, b.y) <= box.minY || Math.min(a.y, b.y) >= box.maxY) return false;
  const sides = cornersOf(box).map(({ x, y }) => (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x));
  return Math.min(...sides) < 0 && Math.max(...sides) > 0;
}

export const outlineOfBackground = ({ centre, width, height, rotation }: Background): Point[] =>
  cornersOf(boxAround(centre, width, height)).map((corner) => turnedAbout(corner, centre, rotation));

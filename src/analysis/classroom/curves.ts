import { between, direction, distance, plus } from '../../plan/geometry/vectors.ts';
import type { Point } from '../../plan/plan.ts';
import { type Caption, CORNER } from './figure.ts';

/** A smooth curve through the points, as a figure holds it. */
export function curveThrough(points: readonly Point[]): Point[] {
  const headings = points.map((point, at) => direction(points[at - 1] ?? point, points[at + 1] ?? point));
  return points.flatMap((point, at) => {
    const before = points[at - 1];
    if (!before) return [point];
    const reach = distance(before, point) / 3;
    return [plus(before, headings[at - 1]!, reach), plus(point, headings[at]!, -reach), point];
  });
}

/** Where the line from a node's middle to a point outside crosses its rounded border. */
export function borderTowards({ at, width, height }: Caption, target: Point): Point {
  const isInside = ({ x, y }: Point) =>
    Math.hypot(
      Math.max(Math.abs(x - at.x) - width / 2 + CORNER, 0),
      Math.max(Math.abs(y - at.y) - height / 2 + CORNER, 0),
    ) <
    CORNER + 1;
  let [inner, outer] = [at, target];
  while (distance(inner, outer) > 0.2) {
    const middle = between(inner, outer);
    if (isInside(middle)) inner = middle;
    else outer = middle;
  }
  return outer;
}

export const LOOP_HEIGHT = 26;

/** A loop that stands on top of a node. */
export function loopOn(node: Caption): Point[] {
  const top = plus(node.at, { x: 0, y: -node.height / 2 });
  const foot = (x: number) => borderTowards(node, plus(top, { x, y: -4 }));
  const rise = (-LOOP_HEIGHT * 4) / 3;
  return [foot(-11), plus(top, { x: -26, y: rise }), plus(top, { x: 26, y: rise }), foot(11)];
}

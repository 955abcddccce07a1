import { between, direction, distance, plus, rightOf } from '../../plan/geometry/vectors.ts';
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

const SAMPLES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

/** Some points on each piece of a curve, by de Casteljau's construction. */
export function pointsAlong(curve: readonly Point[]): Point[] {
  const pointAt = (controls: Point[], share: number): Point =>
    controls.length === 1
      ? controls[0]!
      : pointAt(
          controls.slice(1).map((next, at) => between(controls[at]!, next, share)),
          share,
        );
  const pieces = Array.from({ length: (curve.length - 1) / 3 }, (_, piece) => curve.slice(3 * piece, 3 * piece + 4));
  return pieces.flatMap((controls) => SAMPLES.map((share) => pointAt(controls, share)));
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

/** How far a node's border lies from its middle, upward or to the right. */
export const reachOf = ({ width, height }: Omit<Caption, 'at'>, { x }: Point): number => (x ? width : height) / 2;

/** A loop that stands out from a node along the unit vector `away`. */
export function loopOn(node: Caption, away: Point): Point[] {
  const base = plus(node.at, away, reachOf(node, away));
  const at = (across: number, out: number) => plus(plus(base, rightOf(away), across), away, out);
  const rise = (LOOP_HEIGHT * 4) / 3;
  return [borderTowards(node, at(-11, 4)), at(-26, rise), at(26, rise), borderTowards(node, at(11, 4))];
}

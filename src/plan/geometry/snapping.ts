import { lowest } from '../../collections/lists.ts';
import { INCH } from '../../text/length-units.ts';
import type { Plan, Point } from '../plan.ts';
import { edgesOf, type Polygon } from './polygons.ts';
import { closestOn, directionOf, distanceTo, type Segment } from './segments.ts';
import { cross, distance, dot, minus, plus, rightOf, rounded } from './vectors.ts';

/** What there is to snap to. Lengths are in metres. */
export interface Magnets {
  outlines: readonly Polygon[];
  grid: number;
  reach: number;
}

export interface Snap {
  at: Point;
  /** Lines that show what it snapped to. */
  guides: Segment[];
}

const GRID_STEPS: Record<Plan['units'], number[]> = {
  metric: [0.01, 0.05, 0.1, 0.25, 0.5, 1, 2, 5, 10, 50],
  imperial: [1, 3, 6, 12, 24, 60, 120, 600, 2400].map((inches) => inches * INCH),
};

/** The finest round step that is at least `least` metres. */
export const gridStep = (units: Plan['units'], least: number): number =>
  GRID_STEPS[units].find((step) => step >= least) ?? GRID_STEPS[units].at(-1)!;

const onGrid = (value: number, grid: number) => Math.round(value / grid) * grid;

/** Snaps to a corner, a wall, a right angle with the line so far, lines through corners, or the grid, in that order. */
export function snapPoint(point: Point, magnets: Magnets, drawn: readonly Point[] = []): Snap {
  const { outlines, grid, reach } = magnets;
  const corners = [...drawn, ...outlines.flat()];
  const corner = lowest(corners, (other) => distance(other, point), reach);
  if (corner) return { at: rounded(corner), guides: [] };

  const aligned = snapShift([point], { x: 0, y: 0 }, { ...magnets, outlines: [corners] });
  const free = plus(point, aligned.at);
  const walls = outlines.flatMap((outline) => edgesOf(outline));
  const wall = lowest(walls, (edge) => distanceTo(edge, point), reach);
  if (wall) return { at: rounded(closestOn(wall, free)), guides: [wall, ...aligned.guides] };

  const [previous, last] = [drawn.at(-2), drawn.at(-1)];
  if (previous && last && previous.x !== last.x && previous.y !== last.y) {
    const square = rightOf(directionOf({ a: previous, b: last }));
    const offSquare = (other: Point) => Math.abs(cross(square, minus(other, last)));
    if (offSquare(point) <= reach && offSquare(free) > 1e-6) {
      const at = rounded(plus(last, square, onGrid(dot(minus(point, last), square), grid)));
      return { at, guides: [{ a: plus(last, square, -1), b: plus(last, square) }] };
    }
  }
  return { at: rounded(free), guides: aligned.guides };
}

/** Adjusts a shift so that on each axis a moving corner lines up with a still one, or the first with the grid. */
export function snapShift(moving: readonly Point[], shift: Point, { outlines, grid, reach }: Magnets): Snap {
  const still = outlines.flat();
  const align = (axis: 'x' | 'y') => {
    const matches = moving.flatMap((corner) => {
      const at = plus(corner, shift);
      const gap = (other: Point) => Math.abs(other[axis] - at[axis]);
      // Of corners on the same line, the closest gives the shortest guide.
      const score = (other: Point) => (gap(other) > reach ? Infinity : gap(other) + distance(other, at) * 1e-4);
      const other = lowest(still, score);
      return other ? [{ corner, other, score: score(other) }] : [];
    });
    const match = lowest(matches, ({ score }) => score);
    const first = moving[0]?.[axis] ?? 0;
    return { match, by: match ? match.other[axis] - match.corner[axis] : onGrid(first + shift[axis], grid) - first };
  };
  const [across, down] = [align('x'), align('y')];
  const at = { x: across.by, y: down.by };
  const guides = [across, down].flatMap(({ match }) => (match ? [{ a: match.other, b: plus(match.corner, at) }] : []));
  return { at, guides };
}

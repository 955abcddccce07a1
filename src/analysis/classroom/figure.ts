import { BASELINE_DROP } from '../../drawing/shapes.ts';
import { LINE_HEIGHT } from '../../drawing/typesetting.ts';
import { type Box, centreOf } from '../../plan/geometry/boxes.ts';
import { direction, plus, rightOf } from '../../plan/geometry/vectors.ts';
import type { Point } from '../../plan/plan.ts';
import { clamp } from '../../text/numbers.ts';
import type { Link } from './graph.ts';

/** In pixels, as is all of a figure. */
export const NODE_TEXT = 17;
export const LINK_TEXT = 16;
export const CORNER = 18;
/** Between the two borders of an accepting state. */
export const RING = 4;

export interface Caption {
  at: Point;
  lines: string[];
  width: number;
  height: number;
}

export interface FigureLink extends Link {
  /** A start, then three points for each cubic Bézier piece. */
  curve: Point[];
  caption: Caption;
}

/** A graph laid out, with parallel arcs merged. Its nodes are in the graph's order. */
export interface Figure {
  box: Box;
  nodes: Caption[];
  links: FigureLink[];
  /** The arrow that marks the start. */
  entry: Point[] | null;
}

const pair = ({ x, y }: Point) => `${x.toFixed(1)} ${y.toFixed(1)}`;

export const pathOf = ([first, ...rest]: readonly Point[]): string => `M${pair(first!)}C${rest.map(pair).join(' ')}`;

/** The outline of the head at the end of a curve. */
export function arrowOf(curve: readonly Point[]): string {
  const tip = curve.at(-1)!;
  const along = direction(curve.at(-2)!, tip);
  const base = plus(tip, along, -10);
  const barbs = [4.5, -4.5].map((aside) => pair(plus(base, rightOf(along), aside)));
  return `M${pair(plus(tip, along))}L${barbs.join(' ')}Z`;
}

/** Each line of a caption, with the height of its baseline. */
export const baselinesOf = ({ at, lines }: Caption, size: number): { line: string; y: number }[] =>
  lines.map((line, row) => ({
    line,
    y: at.y + (row - (lines.length - 1) / 2) * size * LINE_HEIGHT + size * BASELINE_DROP,
  }));

export const frameOf = ({ at, width, height }: Caption, inset = 0) => ({
  x: at.x - width / 2 + inset,
  y: at.y - height / 2 + inset,
  width: width - 2 * inset,
  height: height - 2 * inset,
  rx: CORNER - inset,
});

/** The scale at which a link's label is 11 pixels high. */
const LEAST_SCALE = 11 / LINK_TEXT;

/** The whole figure if it can be read in this many pixels, or else as much as can, around one node. */
export function legiblePart({ box, nodes }: Figure, node: number | null, room: { width: number; height: number }): Box {
  const span = (least: number, most: number, centre: number, pixels: number) => {
    const length = pixels / LEAST_SCALE;
    if (length >= most - least) return [least, most] as const;
    const from = clamp(centre - length / 2, least, most - length);
    return [from, from + length] as const;
  };
  const { x, y } = nodes[node ?? 0]?.at ?? centreOf(box);
  const [minX, maxX] = span(box.minX, box.maxX, x, room.width);
  const [minY, maxY] = span(box.minY, box.maxY, y, room.height);
  return { minX, minY, maxX, maxY };
}

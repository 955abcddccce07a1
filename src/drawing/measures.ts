import { areaOf, edgesOf, innermostPoint, outwardFrom, type Polygon } from '../plan/geometry/polygons.ts';
import { directionOf, lengthOf, middleOf, type Segment } from '../plan/geometry/segments.ts';
import { plus, rightOf } from '../plan/geometry/vectors.ts';
import type { Point } from '../plan/plan.ts';
import { formatArea, formatLength } from '../text/lengths.ts';
import type { Ink } from './palette.ts';
import { disc, type Shape, strokes } from './shapes.ts';
import { textWidth } from './typesetting.ts';
import type { View } from './view.ts';

const TYPE = 11;
const TAG_HEIGHT = 18;

export function tagShapes(at: Point, text: string, scale: number, fill: Ink = 'blue'): Shape[] {
  const ends = [-1, 1].map((x) => plus(at, { x, y: 0 }, (textWidth(text, TYPE) - 6) / 2 / scale));
  return [
    strokes([ends], { stroke: fill, width: TAG_HEIGHT, round: true }),
    { kind: 'text', at, text, size: TYPE, fill: 'onAccent' },
  ];
}

/** A wall's length, beside it, unless the wall is too short on screen to carry it. */
export function lengthShapes({ plan, scale }: View, wall: Segment, side = rightOf(directionOf(wall))): Shape[] {
  if (lengthOf(wall) * scale < 28) return [];
  const text = formatLength(lengthOf(wall), plan.units);
  const away = 11 + (Math.abs(side.x) * (textWidth(text, TYPE) + 12) + Math.abs(side.y) * TAG_HEIGHT) / 2;
  return tagShapes(plus(middleOf(wall), side, away / scale), text, scale);
}

/** The length of each wall; a rectangle needs only two. */
export function dimensionShapes(view: View, polygon: Polygon): Shape[] {
  const edges = edgesOf(polygon);
  const repeats = (i: number) =>
    edges.length === 4 && i >= 2 && Math.abs(lengthOf(edges[i]!) - lengthOf(edges[i - 2]!)) < 0.005;
  return edges.flatMap((edge, i) => (repeats(i) ? [] : lengthShapes(view, edge, outwardFrom(polygon, edge))));
}

export function areaShapes({ plan, scale }: View, polygon: Polygon): Shape[] {
  const { at, clearance } = innermostPoint(polygon);
  if (clearance * scale < 16) return [];
  return tagShapes(plus(at, { x: 0, y: 0.6 }, clearance), formatArea(areaOf(polygon), plan.units), scale, 'muted');
}

export const handleShapes = (corners: readonly Point[]): Shape[] =>
  corners.map((corner) => disc(corner, 5, { fill: 'floor', stroke: 'blue', width: 2 }));

export const guideShapes = (guides: readonly Segment[]): Shape[] => [
  strokes(
    guides.map(({ a, b }) => [a, b]),
    { stroke: 'guide', width: 1.25, dash: [4, 3] },
  ),
  ...guides.map(({ a }) => disc(a, 2.5, { fill: 'guide' })),
];

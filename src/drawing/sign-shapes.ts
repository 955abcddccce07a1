import { type Box, centreOf, heightOf, shortSideOf, widthOf } from '../plan/geometry/boxes.ts';
import { plus } from '../plan/geometry/vectors.ts';
import type { Label } from './arrange.ts';
import type { Ink } from './palette.ts';
import { type Shape, strokes } from './shapes.ts';
import { OUTSIDE_TYPE } from './signage.ts';
import { LINE_HEIGHT } from './typesetting.ts';

export function labelShapes(
  { at, lines, size, upright }: Label,
  fill: Ink,
  halo: Ink | undefined,
  scale: number,
): Shape[] {
  return lines.map((text, i) => {
    const down = ((i - (lines.length - 1) / 2) * size * LINE_HEIGHT) / scale;
    return { kind: 'text', at: plus(at, { x: 0, y: down }), text, size, fill, halo, upright };
  });
}

export function outsideShapes(box: Box, fill: Ink, scale: number): Shape[] {
  const [at, upright] = [centreOf(box), heightOf(box) > widthOf(box)];
  const half = (widthOf(box) - heightOf(box)) / 2;
  const ends = [-half, half].map((by) => plus(at, upright ? { x: 0, y: by } : { x: by, y: 0 }));
  const width = shortSideOf(box) * scale;
  return [
    strokes([ends], { stroke: 'thin', width: width + 2, round: true }),
    strokes([ends], { stroke: fill, width, round: true }),
    { kind: 'text', at, text: 'Outside', size: OUTSIDE_TYPE, fill: 'ink', upright },
  ];
}

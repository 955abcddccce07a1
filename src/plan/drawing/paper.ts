import type { Box } from '../geometry/boxes.ts';
import { gridStep } from '../geometry/snapping.ts';
import type { Plan, Point } from '../plan.ts';
import { type Shape, strokes } from './shapes.ts';

/** Pixels. */
const CLOSEST_DOTS = 20;
const DOT = 1.6;

/** Dots on the grid within a box. Each row is one dashed line, which is far cheaper to paint than its dots. */
export function paperShapes(box: Box, units: Plan['units'], scale: number): Shape[] {
  const pitch = gridStep(units, CLOSEST_DOTS / scale);
  const firstX = Math.floor(box.minX / pitch) * pitch - DOT / 2 / scale;
  const rows: Point[][] = [];
  for (let row = Math.floor(box.minY / pitch); row * pitch <= box.maxY; row++) {
    rows.push([
      { x: firstX, y: row * pitch },
      { x: box.maxX, y: row * pitch },
    ]);
  }
  return rows.map((row) => strokes([row], { stroke: 'grid', width: DOT, dash: [DOT, pitch * scale - DOT] }));
}

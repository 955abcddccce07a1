import { edgesOf, type Polygon } from '../geometry/polygons.ts';
import { memory } from '../geometry/remember.ts';
import { type Segment, without } from '../geometry/segments.ts';
import { touches } from '../geometry/vectors.ts';
import type { Shade } from '../marks.ts';
import type { Point, Room } from '../plan.ts';
import type { Ink } from './palette.ts';
import { area, type Path, type Shape } from './shapes.ts';

const SHADES: Record<Shade, { fill: Ink; over?: Pick<Path, 'fill' | 'pattern'> }> = {
  known: { fill: 'tealFloor' },
  private: { fill: 'plumFloor', over: { fill: 'plumPattern', pattern: 'hatch' } },
  partly: { fill: 'amberFloor', over: { fill: 'amberPattern', pattern: 'dots' } },
  possible: { fill: 'blueFloor' },
};

export function groundOf(shade: Shade | undefined, outdoor: boolean): Ink {
  if (outdoor && shade === 'known') return 'tealGarden';
  return shade ? SHADES[shade].fill : outdoor ? 'garden' : 'floor';
}

export function groundShapes(polygon: Polygon, shade: Shade | undefined, outdoor: boolean): Shape[] {
  const over = shade && SHADES[shade].over;
  return [area(polygon, { fill: groundOf(shade, outdoor) }), ...(over ? [area(polygon, over)] : [])];
}

const recall = memory<Point[][]>();

/** A room's outline as unbroken runs between the gaps, so that the corners within a run are mitred. */
export const wallRuns = (room: Room, gaps: readonly Segment[]): Point[][] =>
  recall(room, gaps, () => {
    const runs: Point[][] = [];
    for (const { a, b } of edgesOf(room.polygon).flatMap((edge) => without(edge, gaps))) {
      const run = runs.at(-1);
      if (run && touches(run.at(-1)!, a)) run.push(b);
      else runs.push([a, b]);
    }
    const [first, last] = [runs[0], runs.at(-1)];
    if (!first || !last || !touches(last.at(-1)!, first[0]!)) return runs;
    return first === last ? [[...first, first[1]!]] : [[...last, ...first.slice(1)], ...runs.slice(1, -1)];
  });

import type { Polygon } from '../geometry/polygons.ts';
import type { Shade } from '../marks.ts';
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

import { InputError } from '../../text/input-error.ts';
import { areaOf, crossesItself, type Polygon, tidied } from '../geometry/polygons.ts';
import type { Point } from '../plan.ts';

/** In square metres. */
const SMALLEST_AREA = 0.04;
/** In metres from the origin. */
const FARTHEST = 5000;

/** The outline as it is stored, if it is one that a room or a zone may have. */
export function checkedOutline(polygon: Polygon): Point[] {
  if (!polygon.every(({ x, y }) => Math.abs(x) <= FARTHEST && Math.abs(y) <= FARTHEST)) {
    throw new InputError(`A plan reaches at most ${FARTHEST / 1000} km from its centre.`);
  }
  const outline = tidied(polygon);
  if (outline.length > 3 && crossesItself(outline)) throw new InputError('Walls cannot cross each other.');
  if (outline.length < 3 || areaOf(outline) < SMALLEST_AREA) throw new InputError('That is too small to stand in.');
  return outline;
}

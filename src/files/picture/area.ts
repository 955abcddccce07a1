import { lowest } from '../../collections/lists.ts';
import { boxHolds, grown } from '../../plan/geometry/boxes.ts';
import { areaOf, contains } from '../../plan/geometry/polygons.ts';
import { directionOf, lengthOf, middleOf } from '../../plan/geometry/segments.ts';
import { plus, rightOf } from '../../plan/geometry/vectors.ts';
import type { Point } from '../../plan/plan.ts';
import { dilated, maskOf, opposite, patchesOf, reachesEdge } from './raster.ts';
import type { Reading } from './reading.ts';
import { onSheet, type Sheet } from './sheet.ts';
import { type Divide, isOpenAir, outlineOf, type Space, USUAL_DOOR } from './spaces.ts';
import { type Frame, frameOf, signOf, type TracedRoom, type TracedWay } from './tracing.ts';

/** One enclosed area of a picture, along the faces of its walls. */
export interface TracedArea extends Frame, TracedRoom {
  /** `beyond` is a point on the way's other side, or null for the open air. */
  ways: (Omit<TracedWay, 'sides'> & { beyond: Point | null })[];
}

/** The area round a spot, given as for `onSheet`, or null if nothing encloses it. */
export function areaAt({ sheet, layouts }: Reading, spot: Point): TracedArea | null {
  const point = onSheet(sheet, spot);
  for (const { door, spaces, divides } of layouts) {
    const around = spaces.filter(({ polygon }) => contains(polygon, point));
    const space = lowest(around, ({ polygon }) => areaOf(polygon));
    if (!space) continue;
    const { frame, scale, inMetres } = frameOf(sheet, door);
    const ways = divides.flatMap((divide) => {
      const sign = signOf(divide, door);
      if (!sign || !divide.sides.includes(space)) return [];
      const beyond = pointBeyond(divide, space, door);
      return {
        sign,
        at: inMetres(middleOf(divide)),
        width: lengthOf(divide) * scale,
        beyond: beyond && inMetres(beyond),
      };
    });
    return { ...frame, polygon: space.polygon.map(inMetres), outdoor: isOpenAir(space), ways };
  }
  const door = layouts[0]?.door ?? USUAL_DOOR;
  const { frame, inMetres } = frameOf(sheet, door);
  const polygon = inkedRound(sheet, point, door);
  return polygon && { ...frame, polygon: polygon.map(inMetres), outdoor: false, ways: [] };
}

function pointBeyond(divide: Divide, space: Space, door: number): Point | null {
  const far = divide.sides[0] === space ? 1 : 0;
  const reach = divide.thickness / 2 + door / 3;
  return divide.sides[far] ? plus(middleOf(divide), rightOf(directionOf(divide)), far ? reach : -reach) : null;
}

/** What any lines at all enclose, once breaks in them are closed: first the smallest, and last those as wide as a door. */
function inkedRound(sheet: Sheet, point: Point, door: number): Point[] | null {
  for (const reach of [0.03, 0.15, 0.35, 0.7].map((share) => Math.round(share * door))) {
    const free = patchesOf(opposite(dilated(sheet.ink, reach)));
    const cells = free.patches.filter((cell) => !reachesEdge(cell, sheet) && boxHolds(grown(cell.box, reach), point));
    for (const cell of cells.sort((a, b) => a.area - b.area)) {
      const own = maskOf(free, (other) => other === cell);
      const whole = patchesOf(dilated(own, reach));
      const polygon = whole.patches[0]!.area > 0.4 * door ** 2 ? outlineOf(whole, whole.patches[0]!, door) : [];
      if (polygon.length >= 3 && contains(polygon, point)) return polygon;
    }
  }
  return null;
}

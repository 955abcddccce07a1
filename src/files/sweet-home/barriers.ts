import { boxAround, boxOfSegment } from '../../plan/geometry/boxes.ts';
import { indexed } from '../../plan/geometry/nearby.ts';
import {
  closestOn,
  crosses,
  directionOf,
  distanceTo,
  middleOf,
  type Segment,
  segmentAround,
  without,
} from '../../plan/geometry/segments.ts';
import { plus } from '../../plan/geometry/vectors.ts';
import { areParallel, shadowOn } from '../drafting/outlines.ts';
import { doorsAmong, spanOf } from './fittings.ts';
import type { Contents, HomeWall } from './home.ts';

/** In metres. A lower wall is a kerb or a step. */
const LOWEST_BARRIER = 0.35;
/** How far from a room's edge the face of its wall may be. */
const REACH = 0.4;
/** The least gap that is meant as a way. */
export const NARROWEST_OPENING = 0.55;

/** Whatever stands between two places: walls, and doors and windows, which may stand in a gap between walls. */
export const barriersIn = ({ walls, fittings }: Contents): HomeWall[] => [
  ...walls.filter(({ height }) => height >= LOWEST_BARRIER),
  ...fittings
    .filter(({ elevation, width, isVisible }) => isVisible && elevation < 1.5 && width > 0.01)
    .map((piece) => ({ ...spanOf(piece), thickness: 0.1, height: piece.height, isCurved: false })),
];

/** Finds the parts of a room's edge along which none of these barriers stands. */
export function gapsAmong(barriers: HomeWall[]): <Edge extends Segment>(edge: Edge) => Edge[] {
  const near = indexed(barriers, boxOfSegment);
  return (edge) => {
    const along = (offset: number) => plus(edge.a, directionOf(edge), offset);
    const blocked = near(boxOfSegment(edge), REACH + 1).flatMap((barrier): Segment[] => {
      const [begin, end] = shadowOn(edge, barrier);
      const part = { a: along(begin), b: along(end) };
      const isBeside = distanceTo(barrier, middleOf(part)) <= barrier.thickness / 2 + REACH;
      return end > begin && isBeside && areParallel(edge, barrier, 30) ? [part] : [];
    });
    return without(edge, blocked).map((part) => ({ ...edge, ...part }));
  };
}

/** Tells whether a straight step goes through a wall or a railing, anywhere but at a door. */
export function blockedAmong({ walls, fittings }: Contents): (step: Segment) => boolean {
  const wallsNear = indexed(
    walls.filter(({ height }) => height >= LOWEST_BARRIER),
    boxOfSegment,
  );
  const doorsNear = indexed(doorsAmong(fittings), ({ at }) => boxAround(at, 0));
  const solidPartsOf = (wall: HomeWall) => {
    const doors = doorsNear(boxOfSegment(wall), REACH).filter(({ at }) => distanceTo(wall, at) <= REACH);
    return without(
      wall,
      doors.map(({ at, width }) => segmentAround(closestOn(wall, at), directionOf(wall), width)),
    );
  };
  return (step) =>
    wallsNear(boxOfSegment(step))
      .flatMap(solidPartsOf)
      .some((part) => crosses(part, step));
}

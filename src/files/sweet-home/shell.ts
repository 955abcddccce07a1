// What walls and rooms enclose between them.

import { boxAround } from '../../plan/geometry/boxes.ts';
import { indexed } from '../../plan/geometry/nearby.ts';
import { boundsOf, contains, type Polygon } from '../../plan/geometry/polygons.ts';
import { directionOf } from '../../plan/geometry/segments.ts';
import { plus, rightOf } from '../../plan/geometry/vectors.ts';
import type { Point } from '../../plan/plan.ts';
import { inflated, withoutSlivers } from '../drafting/outlines.ts';
import { barriersIn } from './barriers.ts';
import type { Contents, HomeWall } from './home.ts';

/** In metres. Nobody stands in less, and gaps in the walls up to this wide still enclose a space. */
export const NARROWEST = 0.4;

type Rooms = readonly { polygon: Polygon }[];

const sealed = (contents: Contents, rooms: Rooms) =>
  inflated([...barriersIn(contents).map(bodyOf), ...rooms.map(({ polygon }) => polygon)], NARROWEST / 2);

/** The enclosed spaces that are no room, and are wide enough to stand in. */
export const enclosedBy = (contents: Contents, rooms: Rooms): Point[][] =>
  sealed(contents, rooms)
    .holes.flatMap((hole) => inflated([hole], NARROWEST / 2).pieces)
    .flatMap((hole) => withoutSlivers(hole, NARROWEST));

/** Whether a point is beyond the building, and not in a room, a wall, or any alcove or cupboard that those enclose. */
export type IsOpenAir = (point: Point) => boolean;

export function openAirAround(contents: Contents, rooms: Rooms): IsOpenAir {
  const outlines = sealed(contents, rooms).pieces.flatMap((piece) => inflated([piece], -NARROWEST / 2).pieces);
  const near = indexed(outlines, boundsOf);
  return (point) => !near(boxAround(point, 0)).some((outline) => contains(outline, point));
}

function bodyOf(wall: HomeWall): Point[] {
  const [across, half] = [rightOf(directionOf(wall)), wall.thickness / 2];
  const { a, b } = wall;
  return [plus(a, across, -half), plus(b, across, -half), plus(b, across, half), plus(a, across, half)];
}

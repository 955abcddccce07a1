import { sumOf } from '../../collections/lists.ts';
import { boxAround } from '../../plan/geometry/boxes.ts';
import { intersection } from '../../plan/geometry/clipping.ts';
import { indexed } from '../../plan/geometry/nearby.ts';
import {
  areaOf,
  boundsOf,
  contains,
  distanceToOutline,
  innermostPoint,
  type Polygon,
} from '../../plan/geometry/polygons.ts';
import { directionOf } from '../../plan/geometry/segments.ts';
import { plus, rightOf } from '../../plan/geometry/vectors.ts';
import type { Point } from '../../plan/plan.ts';
import { quoted } from '../../text/words.ts';
import type { Finding } from '../drafting/finding.ts';
import { inflated, untangled, withoutSlivers } from '../drafting/outlines.ts';
import { ROOF } from '../drafting/vocabulary.ts';
import { barriersIn, doorsAmong } from './fittings.ts';
import type { HomeRoom, HomeWall } from './home.ts';
import type { Storey } from './storeys.ts';

/** A room in the making. Its outline is simple, clockwise and frozen. */
export interface Space {
  name: string;
  polygon: Point[];
  /** Why it needs a look, if it does. */
  guess?: 'undrawn' | 'trimmed';
}

/** In square metres. Anything smaller is a room only if it has a door. */
const SMALLEST = { drawn: 1, undrawn: 2 };
/** In metres. Nobody stands in less, and gaps in the walls up to this wide still enclose a space. */
export const NARROWEST = 0.4;
const DOOR_REACH = 0.35;

export const leftOut = (storey: Storey, { name, polygon }: Pick<Space, 'name' | 'polygon'>, why: string): Finding => ({
  floor: storey.id,
  at: innermostPoint(polygon).at,
  doubt: `${name ? quoted(name) : 'An area here'} was left out, as ${why}. Draw it if someone can go there.`,
});

/** The places of a floor where someone can be: its rooms, and the spaces that its walls enclose with no room drawn. */
export function spacesOn(storey: Storey, findings: Finding[]): Space[] {
  const doorsNear = indexed(doorsAmong(storey.fittings), ({ at }) => boxAround(at, 0));
  const hasDoor = (polygon: Polygon) =>
    doorsNear(boundsOf(polygon), DOOR_REACH).some(({ at }) => distanceToOutline(polygon, at) <= DOOR_REACH);
  const isRoomy = (polygon: Polygon, least: number) =>
    innermostPoint(polygon).clearance >= NARROWEST / 2 && (areaOf(polygon) >= least || hasDoor(polygon));

  const rooms = storey.rooms.flatMap((room) => untangled(room.polygon).map((polygon) => ({ ...room, polygon })));
  const showsFloors = rooms.some(({ hasFloor }) => hasFloor);
  const spaces: Space[] = [];
  const floorless: HomeRoom[] = [];
  for (const room of rooms) {
    if (ROOF.test(room.name) && !hasDoor(room.polygon)) findings.push(leftOut(storey, room, 'it seems to be a roof'));
    else if (showsFloors && !room.hasFloor) floorless.push(room);
    else if (isRoomy(room.polygon, SMALLEST.drawn)) spaces.push({ name: room.name, polygon: room.polygon });
    else findings.push(leftOut(storey, room, 'it seems too small to be a room'));
  }

  const floorlessNear = indexed(floorless, ({ polygon }) => boundsOf(polygon));
  for (const polygon of enclosedBy(storey, spaces).filter((hole) => isRoomy(hole, SMALLEST.undrawn))) {
    const over = floorlessNear(boundsOf(polygon)).find((room) => contains(room.polygon, innermostPoint(polygon).at));
    if (!over || hasDoor(polygon)) spaces.push({ name: over?.name ?? '', polygon, guess: 'undrawn' });
  }

  const spacesNear = indexed(spaces, ({ polygon }) => boundsOf(polygon));
  for (const room of floorless) {
    const covered = spacesNear(boundsOf(room.polygon)).flatMap(({ polygon }) => intersection(polygon, room.polygon));
    if (sumOf(covered, areaOf) < areaOf(room.polygon) * 0.8) findings.push(leftOut(storey, room, 'it has no floor'));
  }
  return spaces;
}

function enclosedBy(storey: Storey, spaces: Space[]): Point[][] {
  const solids = [...barriersIn(storey).map(bodyOf), ...spaces.map(({ polygon }) => polygon)];
  return inflated(solids, NARROWEST / 2)
    .holes.flatMap((hole) => inflated([hole], NARROWEST / 2).pieces)
    .flatMap((hole) => withoutSlivers(hole, NARROWEST));
}

function bodyOf(wall: HomeWall): Point[] {
  const [across, half] = [rightOf(directionOf(wall)), wall.thickness / 2];
  const { a, b } = wall;
  return [plus(a, across, -half), plus(b, across, -half), plus(b, across, half), plus(a, across, half)];
}

import { sumOf } from '../../collections/lists.ts';
import { boxAround } from '../../plan/geometry/boxes.ts';
import { intersection } from '../../plan/geometry/clipping.ts';
import { indexed } from '../../plan/geometry/nearby.ts';
import {
  areaOf,
  boundsOf,
  contains,
  distanceToOutline,
  edgesOf,
  innermostPoint,
  outwardFrom,
  type Polygon,
} from '../../plan/geometry/polygons.ts';
import { lengthOf, middleOf } from '../../plan/geometry/segments.ts';
import { plus } from '../../plan/geometry/vectors.ts';
import type { Point } from '../../plan/plan.ts';
import { quoted } from '../../text/words.ts';
import type { Finding } from '../drafting/finding.ts';
import { untangled } from '../drafting/outlines.ts';
import { ROOF } from '../drafting/vocabulary.ts';
import { barriersIn, gapsAmong, NARROWEST_OPENING } from './barriers.ts';
import { doorsAmong } from './fittings.ts';
import type { HomeRoom } from './home.ts';
import { enclosedBy, NARROWEST } from './shell.ts';
import type { Storey } from './storeys.ts';

/** A room in the making. Its outline is simple, clockwise and frozen. */
export interface Space {
  name: string;
  polygon: Point[];
  /** Why it needs a look, if it does. */
  guess?: 'undrawn' | 'trimmed';
}

/** In square metres. Anything smaller is a room only if it has a door, or is the way between two. */
const SMALLEST = { drawn: 1, undrawn: 2 };
/** In metres. */
const DOOR_REACH = 0.35;

export const leftOut = (storey: Storey, { name, polygon }: Pick<Space, 'name' | 'polygon'>, why: string): Finding => ({
  floor: storey.id,
  at: innermostPoint(polygon).at,
  doubt: `${name ? quoted(name) : 'An area here'} was left out, as ${why}. Draw it if someone can go there.`,
});

/** The places of a floor where someone can be: its rooms, and the spaces that its walls enclose with no room drawn. */
export function spacesOn(storey: Storey, findings: Finding[]): Space[] {
  const rooms = storey.rooms.flatMap((room) => untangled(room.polygon).map((polygon) => ({ ...room, polygon })));
  const doorsNear = indexed(doorsAmong(storey.fittings), ({ at }) => boxAround(at, 0));
  const hasDoor = (polygon: Polygon) =>
    doorsNear(boundsOf(polygon), DOOR_REACH).some(({ at }) => distanceToOutline(polygon, at) <= DOOR_REACH);
  const roomsNear = indexed(
    rooms.filter(({ hasFloor }) => hasFloor),
    ({ polygon }) => boundsOf(polygon),
  );
  const gapsIn = gapsAmong(barriersIn(storey));
  const isPassage = (polygon: Polygon) => {
    const beyond = edgesOf(polygon)
      .flatMap(gapsIn)
      .filter((gap) => lengthOf(gap) >= NARROWEST_OPENING)
      .map((gap) => plus(middleOf(gap), outwardFrom(polygon, gap), DOOR_REACH))
      .flatMap((spot) => roomsNear(boxAround(spot, 0)).find((room) => contains(room.polygon, spot)) ?? []);
    return new Set(beyond).size > 1;
  };
  const isRoomy = (polygon: Polygon, least: number) =>
    innermostPoint(polygon).clearance >= NARROWEST / 2 &&
    (areaOf(polygon) >= least || hasDoor(polygon) || isPassage(polygon));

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

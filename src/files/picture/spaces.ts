import { lowest, range } from '../../collections/lists.ts';
import { heightOf, widthOf } from '../../plan/geometry/boxes.ts';
import { areaOf, edgesOf, innermostPoint, outwardFrom } from '../../plan/geometry/polygons.ts';
import { crosses, directionOf, lengthOf } from '../../plan/geometry/segments.ts';
import { between, plus, rightOf } from '../../plan/geometry/vectors.ts';
import type { Point } from '../../plan/plan.ts';
import type { Gap } from './gaps.ts';
import {
  blank,
  closed,
  contoursOf,
  dilated,
  either,
  type Mask,
  maskOf,
  opened,
  opposite,
  type Patch,
  type Patches,
  partsTouching,
  patchesOf,
  reachesEdge,
  under,
} from './raster.ts';
import { SHEET, type Sheet } from './sheet.ts';
import { straightened } from './straighten.ts';
import type { Walls } from './walls.ts';

// Lengths here are counted in doors' widths, which are much the same in every home.

/** An area that walls, doors and windows enclose: a room, a cupboard, or perhaps just the box round a caption. */
export interface Space {
  /** Along the faces of its walls. */
  polygon: Point[];
  /** The share of its outline that has only a line between it and the open air. */
  exposure: number;
}

/** A gap that divides two spaces, or one from the open air. */
export interface Divide extends Gap {
  sides: (Space | undefined)[];
  /** One side is no space, and no open air either: only a nook, too small to count. */
  isBlind: boolean;
}

export interface Layout {
  /** The usual width of a door, in pixels. */
  door: number;
  spaces: Space[];
  divides: Divide[];
}

/** Pixels: the width of a door on the sheet of an ordinary flat. */
export const USUAL_DOOR = SHEET / 12;

export function layoutOf(sheet: Sheet, walls: Walls, gaps: Gap[]): Layout {
  const door = doorWidthOf(gaps);
  const likely = likelyGaps(gaps, door);
  const firm = likely.filter((gap) => certaintyOf(gap, door) > CERTAINTY.faint || gap.isLined);
  const outside = outsideOf(sheet, withGapsShut(walls, firm), door);
  const dividedBy = (shut: Gap[]): Layout => {
    const barriers = withGapsShut(walls, shut);
    const floor = patchesOf(opened(opposite(either(barriers, outside)), 0.3 * door));
    const spaces = floor.patches.map((patch) => {
      const polygon = patch.area > 0.4 * door ** 2 ? outlineOf(floor, patch, door) : [];
      return polygon.length < 3 ? undefined : { polygon, exposure: exposureOf(polygon, barriers, outside, door) };
    });
    const divides = shut.map((gap) => {
      const sides = [-1, 1].map((way) => spaces[labelBeside(gap, way, floor, walls, door) - 1]);
      const isBlind = sides.some((side, i) => !side && !reachesAir(gap, i ? 1 : -1, walls, outside, door));
      return { ...gap, sides, isBlind };
    });
    return { door, spaces: spaces.filter((space) => space !== undefined), divides };
  };
  const draft = dividedBy(likely);
  return dividedBy(draft.divides.filter((divide) => holdsUp(divide, draft)));
}

/** The middle width of the single doors, or failing those of the bare gaps between two ends of walls. */
function doorWidthOf(gaps: Gap[]): number {
  const plausible = gaps.filter((gap) => lengthOf(gap) > SHEET / 30 && lengthOf(gap) < SHEET / 6);
  const doors = plausible.filter((gap) => gap.swing === lengthOf(gap) && gap.ends >= 2);
  const bare = plausible.filter(({ ends, isLined, swing }) => ends === 4 && !isLined && !swing);
  const widths = (doors.length >= 2 ? doors : [...doors, ...bare]).map(lengthOf).sort((a, b) => a - b);
  return widths[widths.length >> 1] ?? USUAL_DOOR;
}

export const hasSwing = ({ swing = 0 }: Gap, door: number): boolean => swing > 0.45 * door && swing < 1.7 * door;

const CERTAINTY = { none: 0, faint: 1, fair: 2, framed: 3, swung: 4 };

function certaintyOf(gap: Gap, door: number): number {
  const { ends, isLined } = gap;
  const width = lengthOf(gap) / door;
  if (hasSwing(gap, door) && (ends >= 2 || width > 0.75)) return CERTAINTY.swung;
  if (ends < 2) return CERTAINTY.none;
  if (width < 0.4 || (isLined && ends === 4) || (isLined && ends === 3 && width > 1.5)) return CERTAINTY.framed;
  if (width < (ends === 4 ? 2.4 : 1.5)) return CERTAINTY.fair;
  return ends === 4 || (isLined && width < 4) ? CERTAINTY.faint : CERTAINTY.none;
}

/** The gaps that may divide spaces. Of two that cross, the surer stays. */
function likelyGaps(gaps: Gap[], door: number): Gap[] {
  const rank = (gap: Gap) => certaintyOf(gap, door) + gap.ends / 10;
  const kept: Gap[] = [];
  for (const gap of gaps.toSorted((a, b) => rank(b) - rank(a) || lengthOf(a) - lengthOf(b)))
    if (certaintyOf(gap, door) && !kept.some((other) => crosses(gap, other))) kept.push(gap);
  return kept;
}

export const isOpenAir = ({ exposure }: Space): boolean => exposure > 0.35;

/** Whether a gap still looks like a division, now that the spaces on its sides are known. */
function holdsUp(divide: Divide, { door, divides }: Layout): boolean {
  const [first, second] = divide.sides;
  const certainty = certaintyOf(divide, door);
  if (first && first === second) return false;
  if (certainty >= CERTAINTY.framed) return true;
  const isWide = ({ polygon }: Space) =>
    innermostPoint(polygon).clearance > Math.max(1.3 * door, 0.55 * lengthOf(divide));
  const indoors = divide.sides.filter((space) => space && !isOpenAir(space));
  if (certainty === CERTAINTY.faint) return indoors.length === 1 && (divide.isLined || isWide(indoors[0]!));
  if (!first || !second || indoors.length === 1) return true;
  // A hall is full of corners that face each other, but a room or a dead end is entered through a narrowing.
  const isDeadEnd = (space: Space) =>
    !divides.some((other) => other !== divide && other.sides.includes(space) && hasSwing(other, door));
  return [first, second].some((space) => isWide(space) || (isDeadEnd(space) && divide.ends === 4));
}

function withGapsShut(walls: Walls, gaps: Gap[]): Mask {
  const { width, height } = walls;
  const data = walls.data.slice();
  for (const gap of gaps) {
    const along = directionOf(gap);
    for (let u = -2, end = lengthOf(gap) + 2; u <= end; u += 0.5)
      for (let v = 0.5 - gap.thickness / 2; v < gap.thickness / 2; v += 0.5) {
        const x = gap.a.x + along.x * u - along.y * v;
        const y = gap.a.y + along.y * u + along.x * v;
        if (x >= 0 && y >= 0 && x < width && y < height) data[Math.floor(y) * width + Math.floor(x)] = 1;
      }
  }
  return { width, height, data };
}

/** What can be reached from the edge of the sheet. Any line that is tied to a wall stops it, as a window does. */
function outsideOf(sheet: Sheet, barriers: Mask, door: number): Mask {
  const tied = partsTouching(dilated(either(sheet.ink, barriers), 1), barriers);
  const reach = Math.min(door / 8, SHEET / 60);
  const free = patchesOf(opposite(dilated(tied, reach)));
  const isAtEdge = (patch: Patch) => reachesEdge(patch, sheet);
  return dilated(maskOf(free, isAtEdge), reach + 2);
}

/** Where along a gap its sides are looked at. An arrow or a door's leaf may stand in the middle. */
const LOOKOUTS = [0.5, 0.2, 0.8];

/** The spots straight ahead on one side of a gap, for some pixels or up to the first wall. */
function spotsAhead(gap: Gap, way: number, share: number, pixels: number, walls: Mask): Point[] {
  const [from, across] = [between(gap.a, gap.b, share), rightOf(directionOf(gap))];
  const spots = range(Math.ceil(pixels) - 1).map((i) => plus(from, across, way * (i + 1)));
  const wall = spots.findIndex((spot) => under(walls, spot));
  return wall < 0 ? spots : spots.slice(0, wall);
}

/** The patch of floor on one side of a gap, or 0. */
const labelBeside = (gap: Gap, way: number, floor: Patches, walls: Mask, door: number): number =>
  LOOKOUTS.flatMap((share) => spotsAhead(gap, way, share, (gap.thickness + door) / 2, walls))
    .map((spot) => under(floor, spot))
    .find(Boolean) ?? 0;

/** Whether no wall stands straight ahead on one side of a gap, before the open air or for some steps. */
function reachesAir(gap: Gap, way: number, walls: Mask, outside: Mask, door: number): boolean {
  const steps = Math.ceil(2.5 * door);
  return LOOKOUTS.map((share) => spotsAhead(gap, way, share, steps, walls)).some(
    (spots) => spots.length === steps - 1 || spots.some((spot) => under(outside, spot)),
  );
}

/** The tidy outline of a patch of floor, which takes in stubs of wall and whatever stands in it. */
export function outlineOf(floor: Patches, { label, box }: Patch, door: number): Point[] {
  const margin = Math.ceil(door / 2);
  const own = blank({ width: widthOf(box) + 2 * margin, height: heightOf(box) + 2 * margin });
  const corner = { x: box.minX - margin, y: box.minY - margin };
  for (let y = box.minY; y < box.maxY; y++)
    for (let x = box.minX; x < box.maxX; x++)
      if (floor.data[y * floor.width + x] === label) own.data[(y - corner.y) * own.width + x - corner.x] = 1;
  const contour = lowest(contoursOf(closed(own, 0.4 * door)), (one) => -areaOf(one))!;
  return straightened(contour, door / 4).map((point) => plus(point, corner));
}

function exposureOf(polygon: Point[], barriers: Mask, outside: Mask, door: number): number {
  let [exposed, all] = [0, 0];
  for (const edge of edgesOf(polygon)) {
    const [outward, count] = [outwardFrom(polygon, edge), Math.ceil(lengthOf(edge) / 4)];
    for (let i = 0; i < count; i++, all++) {
      const beyond = (by: number) => plus(between(edge.a, edge.b, (i + 0.5) / count), outward, by);
      let by = -2;
      while (by < door / 4 && !under(barriers, beyond(by))) by++;
      if (by >= door / 4 && under(outside, beyond(by))) exposed++;
    }
  }
  return exposed / all;
}

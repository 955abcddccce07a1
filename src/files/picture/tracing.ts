import { overlaps } from '../../plan/geometry/clipping.ts';
import { areaOf, innermostPoint } from '../../plan/geometry/polygons.ts';
import { lengthOf, middleOf } from '../../plan/geometry/segments.ts';
import { minus, scaled } from '../../plan/geometry/vectors.ts';
import type { Point } from '../../plan/plan.ts';
import { closeGaps } from '../drafting/close-gaps.ts';
import { freePartsOf, untangled } from '../drafting/outlines.ts';
import { bridged, seamsBetween } from './seams.ts';
import type { Sheet } from './sheet.ts';
import { type Divide, hasSwing, isOpenAir, type Layout, type Space } from './spaces.ts';

/** In metres: the width of a door inside a home, from which the scale is guessed. */
export const DOOR = 0.76;

/** Points in a frame are in metres from the picture's middle, once it is turned so that the walls are level. */
export interface Frame {
  /** Of the whole picture. */
  width: number;
  /** How far the drawing is turned in the picture, in degrees clockwise. */
  slant: number;
}

/** What a picture shows. */
export interface Tracing extends Frame {
  rooms: TracedRoom[];
  ways: TracedWay[];
}

export interface TracedRoom {
  polygon: Point[];
  outdoor: boolean;
}

export interface TracedWay {
  /** Indexes of rooms. One cut in parts has several, and Outside has none. */
  sides: number[][];
  at: Point;
  width: number;
  /** What is drawn there: a door's swing, a bare gap, lines that may as well be a window, or a gap that seems too narrow. */
  sign: 'swing' | 'gap' | 'lines' | 'slit';
}

export const isSure = ({ sign }: Pick<TracedWay, 'sign'>): boolean => sign === 'swing' || sign === 'gap';

export function signOf(divide: Divide, door: number): TracedWay['sign'] | undefined {
  const width = lengthOf(divide) / door;
  if (divide.isBlind) return undefined;
  if (hasSwing(divide, door)) return 'swing';
  if (width < 0.55) return width > 0.3 && !divide.isLined && divide.sides.every(Boolean) ? 'slit' : undefined;
  return divide.isLined ? 'lines' : 'gap';
}

/** In squares of a door's width. */
const LARGEST_DOORSTEP = 6;

/**
 * Leaves out cupboards, unless they lead somewhere, and whatever is drawn outside that has no way in. If no door opens
 * onto nothing, a small area outside one is taken for the doorstep or a caption, and so for Outside.
 */
function roomsAmong({ door, spaces, divides }: Layout): Space[] {
  const sizeOf = ({ polygon }: Space) => areaOf(polygon) / door ** 2;
  const isLarge = (space: Space) => sizeOf(space) >= 2 && innermostPoint(space.polygon).clearance >= 0.5 * door;
  const isIndoors = (space?: Space) => space && isLarge(space) && !isOpenAir(space);
  const passable = divides.filter((divide) => (signOf(divide, door) ?? 'slit') !== 'slit');
  const hasFrontDoor = passable.some((way) => hasSwing(way, door) && way.sides.includes(undefined));
  return spaces.filter((space) => {
    const ways = passable.filter((divide) => divide.sides.includes(space));
    const beyond = ({ sides }: Divide) => sides.find((side) => side !== space);
    if (isOpenAir(space)) {
      const isWayIn = (way: Divide) => isIndoors(beyond(way)) && (hasSwing(way, door) || lengthOf(way) > 2 * door);
      return isLarge(space) && sizeOf(space) >= (hasFrontDoor ? 3 : LARGEST_DOORSTEP) && ways.some(isWayIn);
    }
    const reached = ways.filter((way) => (beyond(way) ? isLarge(beyond(way)!) : hasSwing(way, door))).map(beyond);
    return isLarge(space) || new Set(reached).size >= 2;
  });
}

/** The frame in which a door of this many pixels has its usual width. Points come to it in whole centimetres. */
export function frameOf({ middle, span, slant }: Sheet, door: number) {
  const scale = DOOR / door;
  const inMetres = (point: Point): Point => {
    const { x, y } = scaled(minus(point, middle), 100 * scale);
    return { x: Math.round(x) / 100, y: Math.round(y) / 100 };
  };
  return { frame: { width: span * scale, slant }, scale, inMetres };
}

export function tracingOf(sheet: Sheet, layout: Layout): Tracing {
  const { frame, scale, inMetres } = frameOf(sheet, layout.door);
  const drawn = roomsAmong(layout).flatMap((space) =>
    untangled(space.polygon.map(inMetres)).map((polygon) => ({ space, polygon })),
  );
  const rooms: typeof drawn = [];
  for (const { space, polygon } of closeGaps(drawn, []).sort((a, b) => areaOf(a.polygon) - areaOf(b.polygon))) {
    const taken = rooms.map((room) => room.polygon).filter((other) => overlaps(other, polygon));
    const parts = freePartsOf(polygon, taken);
    rooms.push(...parts.filter((part) => areaOf(part) > 0.3).map((part) => ({ space, polygon: part })));
  }
  rooms.reverse();

  const indexesOf = (side?: Space) => [...rooms.keys()].filter((i) => rooms[i]!.space === side);
  const isCupboard = (side?: Space) => side && !isOpenAir(side) && indexesOf(side).length === 0;
  const ways = layout.divides.flatMap((divide) => {
    const [sign, sides] = [signOf(divide, layout.door), divide.sides.map(indexesOf)];
    if (!sign || divide.sides.some(isCupboard) || divide.sides[0] === divide.sides[1] || sides.flat().length === 0)
      return [];
    return [{ sides, at: inMetres(middleOf(divide)), width: lengthOf(divide) * scale, sign, divide }];
  });
  let outlines = rooms.map(({ polygon }) => polygon);
  for (const { sides, divide } of ways)
    outlines = bridged(outlines, sides, { a: inMetres(divide.a), b: inMetres(divide.b) });
  return {
    ...frame,
    rooms: rooms.map(({ space }, i) => ({ polygon: outlines[i]!, outdoor: isOpenAir(space) })),
    ways: [
      ...ways.map(({ divide, ...way }) => way),
      ...layout.spaces.flatMap((space) => waysAmong(indexesOf(space), outlines)),
    ],
  };
}

/** A space that surrounds another is cut in parts, and no wall stands between those. */
const waysAmong = (parts: number[], outlines: Point[][]): TracedWay[] =>
  parts.flatMap((part, i) =>
    parts
      .slice(0, i)
      .flatMap((other) =>
        seamsBetween(outlines[part]!, outlines[other]!).map(
          (seam): TracedWay => ({ sides: [[part], [other]], at: middleOf(seam), width: lengthOf(seam), sign: 'gap' }),
        ),
      ),
  );

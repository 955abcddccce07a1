import { groupBy, sumOf } from '../../collections/lists.ts';
import { overlaps } from '../../plan/geometry/clipping.ts';
import { NARROWEST_DOOR } from '../../plan/geometry/doorways.ts';
import { areaOf, edgesOf, innermostPoint } from '../../plan/geometry/polygons.ts';
import { lengthOf, middleOf, sharedPart } from '../../plan/geometry/segments.ts';
import { minus, scaled } from '../../plan/geometry/vectors.ts';
import type { Point } from '../../plan/plan.ts';
import { Pacer } from '../../solver/pacer.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import { closeGaps } from '../drafting/close-gaps.ts';
import { remnantsOf, untangled, withoutSlivers } from '../drafting/outlines.ts';
import { gapsIn } from './gaps.ts';
import { type Grey, histogramOf } from './raster.ts';
import { SHEET, type Sheet, sheetOf } from './sheet.ts';
import { type Divide, hasSwing, isOpenAir, type Layout, layoutOf, type Space } from './spaces.ts';
import { areThin, likelyWalls, type Walls } from './walls.ts';

/** In metres: the width of a door inside a home, from which the scale is guessed. */
const DOOR = 0.76;
/** In square metres. What is smaller may be no more than a door's swing, taken for walls. */
const SMALLEST_ROOM = 1.5;
/** The merit at which no other style of wall is tried. */
const CONVINCING = 6;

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
  /** What is drawn there: a door's swing, a bare gap, or lines that may as well be a window. */
  sign: 'swing' | 'gap' | 'lines';
}

/** All that was worked out about a picture. */
export interface Reading {
  sheet: Sheet;
  /** Null if the picture seems to be no floor plan. */
  tracing: Tracing | null;
  /** The layout that was traced, or else each that was tried. */
  layouts: Layout[];
}

/** Tries each way of drawing walls, and keeps what is most like a home. Null if nothing large is drawn at all. */
export async function readingOf(picture: Grey, { signal, onShare }: RunOptions = {}): Promise<Reading | null> {
  const pacer = new Pacer(signal);
  const reach = (share: number) => {
    onShare?.(share);
    return pacer.checkpoint();
  };
  await reach(0.1);
  const sheet = sheetOf(picture);
  if (!sheet) return null;
  const tried: Layout[] = [];
  let best: { tracing: Tracing; layout: Layout; merit: number } | undefined;
  await reach(0.25);
  for (const walls of likelyWalls(sheet)) {
    // The first style is most often the last.
    const done = (stage: number) => reach(1 - 0.75 * 0.7 ** (2 * tried.length + stage));
    await done(1);
    const gaps = gapsIn(sheet, walls);
    await done(2);
    const layout = layoutOf(sheet, walls, gaps);
    tried.push(layout);
    const tracing = tracingOf(sheet, layout);
    if (!isPlan(tracing, layout, walls)) continue;
    const merit = meritOf(tracing, layout) * (areThin(walls) ? 0.7 : 1);
    if (best && merit <= 1.2 * best.merit + 0.5) continue;
    best = { tracing, layout, merit };
    if (merit >= CONVINCING) break;
  }
  return { sheet, tracing: best?.tracing ?? null, layouts: best ? [best.layout] : tried };
}

/**
 * How much a tracing is like a home: 2 for each pair of rooms with a door between them, and a half for a bare gap.
 * It is less where many more gaps had to be shut than a home has doors and windows.
 */
function meritOf({ rooms, ways }: Tracing, { divides }: Layout): number {
  const isRoomy = (side: number[]) => sumOf(side, (i) => areaOf(rooms[i]!.polygon)) > SMALLEST_ROOM;
  const inner = ways.filter(({ sides, sign }) => sign !== 'lines' && sides.every(isRoomy));
  const pairs = groupBy(inner, ({ sides }) => sides.flat().sort().join());
  const joins = sumOf([...pairs.values()], (between) => (between.some(({ sign }) => sign === 'swing') ? 2 : 0.5));
  return joins * Math.min(1, (5 * rooms.length) / divides.length);
}

/** Rooms fill a good part of a plan and far more than its walls do, have straight sides, and are entered somehow. The cells of a table are not. */
function isPlan({ rooms, ways }: Tracing, { door }: Layout, walls: Walls): boolean {
  const edges = rooms.flatMap(({ polygon }) => edgesOf(polygon));
  const square = edges.filter(({ a, b }) => a.x === b.x || a.y === b.y);
  const floor = sumOf(rooms, ({ polygon }) => areaOf(polygon)) * (door / DOOR) ** 2;
  const entrances = ways.filter(({ sign }) => sign !== 'lines');
  return (
    floor > Math.max(0.15 * SHEET ** 2, 2 * histogramOf(walls)[1]!) &&
    sumOf(square, lengthOf) > 0.5 * sumOf(edges, lengthOf) &&
    entrances.length >= rooms.length / 3
  );
}

export function signOf(divide: Divide, door: number): TracedWay['sign'] | undefined {
  const width = lengthOf(divide) / door;
  if (divide.isBlind) return undefined;
  if (hasSwing(divide, door)) return 'swing';
  if (width < 0.55) return undefined;
  return divide.isLined ? 'lines' : 'gap';
}

/** Leaves out cupboards, unless they lead somewhere, and whatever is drawn outside that has no way in. */
function roomsAmong({ door, spaces, divides }: Layout): Space[] {
  const sizeOf = ({ polygon }: Space) => areaOf(polygon) / door ** 2;
  const isLarge = (space: Space) => sizeOf(space) >= 2 && innermostPoint(space.polygon).clearance >= 0.5 * door;
  const isIndoors = (space?: Space) => space && isLarge(space) && !isOpenAir(space);
  return spaces.filter((space) => {
    const ways = divides.filter((divide) => divide.sides.includes(space) && signOf(divide, door));
    const beyond = ({ sides }: Divide) => sides.find((side) => side !== space);
    if (isOpenAir(space)) {
      const isWayIn = (way: Divide) => isIndoors(beyond(way)) && (hasSwing(way, door) || lengthOf(way) > 2 * door);
      return isLarge(space) && sizeOf(space) >= 3 && ways.some(isWayIn);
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

function tracingOf(sheet: Sheet, layout: Layout): Tracing {
  const { frame, scale, inMetres } = frameOf(sheet, layout.door);
  const drawn = roomsAmong(layout).flatMap((space) =>
    untangled(space.polygon.map(inMetres)).map((polygon) => ({ space, polygon })),
  );
  const rooms: typeof drawn = [];
  for (const { space, polygon } of closeGaps(drawn, []).sort((a, b) => areaOf(a.polygon) - areaOf(b.polygon))) {
    const taken = rooms.map((room) => room.polygon).filter((other) => overlaps(other, polygon));
    const parts = remnantsOf(polygon, taken).flatMap((part) => withoutSlivers(part, 0.2));
    rooms.push(...parts.filter((part) => areaOf(part) > 0.3).map((part) => ({ space, polygon: part })));
  }
  rooms.reverse();

  const indexesOf = (side?: Space) => [...rooms.keys()].filter((i) => rooms[i]!.space === side);
  const isCupboard = (side?: Space) => side && !isOpenAir(side) && indexesOf(side).length === 0;
  const ways = layout.divides.flatMap((divide): TracedWay[] => {
    const [sign, sides] = [signOf(divide, layout.door), divide.sides.map(indexesOf)];
    if (!sign || divide.sides.some(isCupboard) || divide.sides[0] === divide.sides[1] || sides.flat().length === 0)
      return [];
    return [{ sides, at: inMetres(middleOf(divide)), width: lengthOf(divide) * scale, sign }];
  });
  return {
    ...frame,
    rooms: rooms.map(({ space, polygon }) => ({ polygon, outdoor: isOpenAir(space) })),
    ways: [...ways, ...layout.spaces.flatMap((space) => seamsAmong(indexesOf(space), rooms))],
  };
}

/** A space that surrounds another is cut in parts, and no wall stands between those. */
function seamsAmong(parts: number[], rooms: { polygon: Point[] }[]): TracedWay[] {
  const edgesAt = (index: number) => edgesOf(rooms[index]!.polygon);
  return parts.flatMap((part, i) =>
    parts.slice(0, i).flatMap((other) =>
      edgesAt(part)
        .flatMap((edge) => edgesAt(other).flatMap((facing) => sharedPart(edge, facing) ?? []))
        .filter((seam) => lengthOf(seam) >= NARROWEST_DOOR)
        .map(
          (seam): TracedWay => ({ sides: [[part], [other]], at: middleOf(seam), width: lengthOf(seam), sign: 'gap' }),
        ),
    ),
  );
}

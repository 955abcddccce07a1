import { groupBy, sumOf } from '../../collections/lists.ts';
import { areaOf, edgesOf } from '../../plan/geometry/polygons.ts';
import { lengthOf } from '../../plan/geometry/segments.ts';
import { Pacer } from '../../solver/pacer.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import { gapsIn } from './gaps.ts';
import { type Grey, histogramOf } from './raster.ts';
import { SHEET, type Sheet, sheetOf } from './sheet.ts';
import { type Layout, layoutOf } from './spaces.ts';
import { DOOR, isSure, type Tracing, tracingOf } from './tracing.ts';
import { areThin, likelyWalls, type Walls } from './walls.ts';

/** In square metres. What is smaller may be no more than a door's swing, taken for walls. */
const SMALLEST_ROOM = 1.5;
/** The merit at which no other style of wall is tried. */
const CONVINCING = 6;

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
  const inner = ways.filter((way) => isSure(way) && way.sides.every(isRoomy));
  const pairs = groupBy(inner, ({ sides }) => sides.flat().sort().join());
  const joins = sumOf([...pairs.values()], (between) => (between.some(({ sign }) => sign === 'swing') ? 2 : 0.5));
  return joins * Math.min(1, (5 * rooms.length) / divides.length);
}

/** Rooms fill a good part of a plan and far more than its walls do, have straight sides, and are entered somehow. The cells of a table are not. */
function isPlan({ rooms, ways }: Tracing, { door }: Layout, walls: Walls): boolean {
  const edges = rooms.flatMap(({ polygon }) => edgesOf(polygon));
  const square = edges.filter(({ a, b }) => a.x === b.x || a.y === b.y);
  const floor = sumOf(rooms, ({ polygon }) => areaOf(polygon)) * (door / DOOR) ** 2;
  return (
    floor > Math.max(0.15 * SHEET ** 2, 2 * histogramOf(walls)[1]!) &&
    sumOf(square, lengthOf) > 0.5 * sumOf(edges, lengthOf) &&
    ways.filter(isSure).length >= rooms.length / 3
  );
}

import {
  type Box,
  boxAround,
  boxesMeet,
  boxMeetsSegment,
  centreOf,
  cornersOf,
  grown,
  heightOf,
  shortSideOf,
  widthOf,
} from '../plan/geometry/boxes.ts';
import { A_HAIR, boundsOf, contains, edgeIndexOf, innermostPoint, type Polygon } from '../plan/geometry/polygons.ts';
import { plus } from '../plan/geometry/vectors.ts';
import type { Point } from '../plan/plan.ts';
import { clamp } from '../text/numbers.ts';
import { LINE_HEIGHT, type Setting, SMALLEST_TYPE, settingsOf, shortenings } from './typesetting.ts';

export interface Label extends Setting {
  at: Point;
  upright: boolean;
}

export interface Arrangement {
  /** Null when not even a shortened name fits. */
  label: Label | null;
  markers: Point[];
}

export interface Furnishing {
  polygon: Polygon;
  name: string;
  typeSize: number;
  /** How many sensor markers need a place. */
  markers: number;
  /** What must stay uncovered. */
  obstacles: Box[];
  /** Where a person stands, which is left free if it can be. */
  standing: Box;
}

/** Pixels. */
const GAP = 4;
const STEPS = 8;

export const markerRadius = (scale: number): number => clamp(2.5 + scale * 0.27, 4, 14);
export const wallWidth = (scale: number): number => clamp(scale * 0.13, 1.5, 14);

/** Offsets in steps from the best place for a label, nearest first, and up or down before sideways. */
const OFFSETS = Array.from({ length: (2 * STEPS + 1) ** 2 }, (_, i) => ({
  x: (i % (2 * STEPS + 1)) - STEPS,
  y: Math.floor(i / (2 * STEPS + 1)) - STEPS,
})).sort((a, b) => Math.hypot(a.x * 1.5, a.y) - Math.hypot(b.x * 1.5, b.y));

/** The first point of a grid over a box that is in no barred box and passes a test, working outward from `best`. */
function searchFrom(best: Point, box: Box, barred: Box[], passes: (spot: Point) => boolean): Point | undefined {
  const { minX, minY, maxX, maxY } = box;
  if (barred.some((it) => it.minX < minX && it.maxX > maxX && it.minY < minY && it.maxY > maxY)) return undefined;
  const across = (maxX - minX) / STEPS;
  const down = (maxY - minY) / STEPS;
  const first = { x: clamp(best.x, minX, maxX), y: clamp(best.y, minY, maxY) };
  for (const offset of OFFSETS) {
    const x = first.x + offset.x * across;
    const y = first.y + offset.y * down;
    if (x >= minX && x <= maxX && y >= minY && y <= maxY && !isBarred(x, y, barred) && passes({ x, y }))
      return { x, y };
  }
  return undefined;
}

function isBarred(x: number, y: number, barred: Box[]): boolean {
  for (const { minX, minY, maxX, maxY } of barred) if (x > minX && x < maxX && y > minY && y < maxY) return true;
  return false;
}

/** A name for a zone that is too small to hold it: just below the zone or above, wherever its room has space. */
export function captionFor(zone: Polygon, name: string, room: Polygon, obstacles: Box[], scale: number) {
  const setting = settingsOf(name, SMALLEST_TYPE)[0]!;
  const [around, within] = [boundsOf(zone), grown(boundsOf(room), -wallWidth(scale) / scale)];
  const [width, height] = [setting.width / scale, setting.height / scale];
  const x = clamp(centreOf(around).x, within.minX + width / 2, within.maxX - width / 2);
  const reach = Math.max(heightOf(around) / 2, markerRadius(scale) / scale) + height / 2 + 2 / scale;
  const box = [reach, -reach]
    .map((down) => boxAround({ x, y: centreOf(around).y + down }, width, height))
    .find(
      (it) =>
        cornersOf(it).every((corner) => contains(room, corner)) && !obstacles.some((other) => boxesMeet(it, other)),
    );
  return box && { box, label: { ...setting, at: centreOf(box), upright: false } satisfies Label };
}

/** Finds room in a polygon for its name with its markers beneath it, or apart if they do not fit together. */
export function arrange(furnishing: Furnishing, scale: number): Arrangement {
  const { polygon, name, typeSize, markers, obstacles, standing } = furnishing;
  const bounds = boundsOf(polygon);
  const edgesNear = edgeIndexOf(polygon);
  const innermost = innermostPoint(polygon);
  const best = plus(innermost.at, { x: 0, y: -0.3 }, innermost.clearance);
  const pitch = markerRadius(scale) * 2 + GAP;
  const margin = wallWidth(scale) + 2;

  const place = (width: number, height: number, avoided: Box[]) => {
    const [across, down] = [(width + margin) / scale, (height + margin) / scale];
    const middles = boxAround(centreOf(bounds), widthOf(bounds) - across, heightOf(bounds) - down);
    if (widthOf(middles) < 0 || heightOf(middles) < 0) return undefined;
    const barred = avoided.map((box) =>
      boxAround(centreOf(box), widthOf(box) + width / scale, heightOf(box) + height / scale),
    );
    return searchFrom(best, middles, barred, (spot) => {
      const padded = boxAround(spot, across - A_HAIR, down - A_HAIR);
      return !edgesNear(padded).some((edge) => boxMeetsSegment(padded, edge)) && contains(polygon, spot);
    });
  };
  /** The markers in a row about `middle`, and those beyond `columns` in further rows beneath. */
  const row = (middle: Point, columns = markers) =>
    Array.from({ length: markers }, (_, i) =>
      plus(middle, { x: (i % columns) - (columns - 1) / 2, y: Math.floor(i / columns) }, pitch / scale),
    );

  const shortSide = shortSideOf(bounds) * scale;
  if (shortSide < SMALLEST_TYPE * LINE_HEIGHT + margin) return { label: null, markers: row(innermost.at) };

  const whole = settingsOf(name, typeSize);
  for (const rows of markers > 2 ? [1, 2] : [1]) {
    const columns = Math.ceil(markers / rows);
    const below = markers > 0 ? rows * pitch + GAP / 2 : 0;
    for (const setting of whole) {
      const at = place(Math.max(setting.width, columns * pitch), setting.height + below, [standing, ...obstacles]);
      if (!at) continue;
      const label = { ...setting, at: plus(at, { x: 0, y: -below / 2 / scale }), upright: false };
      const firstRow = plus(at, { x: 0, y: (setting.height + GAP - (rows - 1) * pitch) / 2 / scale });
      return { label, markers: row(firstRow, columns) };
    }
  }

  const options = [
    ...whole.map((setting) => ({ ...setting, upright: false })),
    ...whole.filter(({ lines }) => lines.length === 1).map((setting) => ({ ...setting, upright: true })),
    ...shortenings(name).map((setting) => ({ ...setting, upright: false })),
  ];
  for (const avoided of [[standing, ...obstacles], obstacles]) {
    for (const option of avoided === obstacles ? options : options.slice(0, whole.length)) {
      const [width, height] = option.upright ? [option.height, option.width] : [option.width, option.height];
      const at = place(width, height, avoided);
      if (!at) continue;
      const box = boxAround(at, width / scale, height / scale);
      const beside = (others: Box[]) => place(markers * pitch - GAP, pitch - GAP, [box, ...others]);
      const middle = markers === 0 ? at : (beside(avoided) ?? beside(obstacles) ?? beside([]));
      if (middle) return { label: { ...option, at }, markers: row(middle) };
    }
  }
  return { label: null, markers: row(innermost.at) };
}

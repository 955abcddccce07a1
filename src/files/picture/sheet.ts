import { lowest, range } from '../../collections/lists.ts';
import { type Box, boxHolds, boxOf, centreOf, cornersOf, grown, heightOf, widthOf } from '../../plan/geometry/boxes.ts';
import { minus, plus, scaled, turnedAbout } from '../../plan/geometry/vectors.ts';
import type { Point } from '../../plan/plan.ts';
import {
  blank,
  blendAt,
  contoursOf,
  darkerThan,
  dilated,
  extremes,
  type Grey,
  histogramOf,
  type Mask,
  maskOf,
  type Patch,
  patchesOf,
  quantileOf,
  rasterOf,
  shrunk,
} from './raster.ts';

/** Pixels: the side of a square as large as the drawing on a sheet. Every drawing is brought to this size. */
export const SHEET = 800;
/** Pixels along the longer side of the copy in which the drawing is sought. */
const PREVIEW = 700;
/** How much darker than its surroundings a line is, of 255. */
const FAINTEST_LINE = 22;
const DARK = 150;
const ORIGIN = { x: 0, y: 0 };

/** The drawing alone: evenly lit, dark on white, level, and of a standard size. */
export interface Sheet extends Grey {
  /** Everything that is drawn, however faintly. */
  ink: Mask;
  /** How far the drawing is turned in the picture, in degrees clockwise. */
  slant: number;
  /** The middle of the whole picture, and its width, on the sheet. */
  middle: Point;
  span: number;
}

export function sheetOf(picture: Grey): Sheet | null {
  const factor = Math.ceil(Math.max(picture.width, picture.height) / PREVIEW);
  const small = shrunk(picture, factor);
  const whiten = lightingOf(small);
  const preview = rasterOf(small, (i) => whiten(small.data[i]!, i % small.width, i / small.width));
  const drawing = drawingIn(inkOf(preview, 2));
  const slant = slantOf(preview, drawing);
  const tight = boxOf(contoursOf(drawing).flatMap((contour) => contour.map((at) => turnedAbout(at, ORIGIN, -slant))));
  const size = Math.sqrt(widthOf(tight) * heightOf(tight));
  if (!(size >= 40) || Math.max(widthOf(tight), heightOf(tight)) > 4 * size) return null;

  const box = grown(tight, size / 20);
  const zoom = SHEET / size;
  const step = Math.max(1, Math.round(factor / zoom));
  const source = shrunk(picture, step);
  const grey = blank({ width: Math.ceil(widthOf(box) * zoom), height: Math.ceil(heightOf(box) * zoom) });
  const across = turnedAbout({ x: 1 / zoom, y: 0 }, ORIGIN, slant);
  for (let row = 0; row < grey.height; row++) {
    let { x, y } = turnedAbout({ x: box.minX + 0.5 / zoom, y: box.minY + (row + 0.5) / zoom }, ORIGIN, slant);
    for (let column = 0; column < grey.width; column++, x += across.x, y += across.y) {
      const isInside = x >= 0 && y >= 0 && x < small.width && y < small.height;
      grey.data[row * grey.width + column] = isInside
        ? whiten(blendAt(source, (x * factor) / step, (y * factor) / step), x, y)
        : 255;
    }
  }
  const centre = turnedAbout(scaled({ x: picture.width, y: picture.height }, 0.5 / factor), ORIGIN, -slant);
  const middle = scaled(minus(centre, { x: box.minX, y: box.minY }), zoom);
  return { ...grey, ink: inkOf(grey, 3), slant, middle, span: (picture.width * zoom) / factor };
}

/** Where a spot of the picture lies on its sheet. It is given from the picture's middle, in shares of its width. */
export const onSheet = ({ slant, middle, span }: Sheet, spot: Point): Point =>
  plus(middle, turnedAbout(spot, ORIGIN, -slant), span);

/** Gives what a grey at a spot would be on white paper in even light. Pale lines on a dark ground are turned dark. */
function lightingOf(grey: Grey): (value: number, x: number, y: number) => number {
  const histogram = histogramOf(grey);
  const [dark, middle, light] = [0.01, 0.5, 0.99].map((share) => quantileOf(histogram, share)) as number[];
  const isNegative = middle! < 128 && light! - middle! > 3 * (middle! - dark!);
  const cell = Math.ceil(Math.max(grey.width, grey.height) / 100);
  const positive = isNegative ? rasterOf(grey, (i) => 255 - grey.data[i]!) : grey;
  const paper = extremes(extremes(shrunk(positive, cell), 12, Math.max), 12, Math.min);
  return (value, x, y) =>
    Math.min(255, (255 * ((isNegative ? 255 - value : value) + 1)) / (blendAt(paper, x / cell, y / cell) + 1));
}

/** What is dark, and what is darker than the picture at `reach` beside it: a line, or the rim of a tint. */
function inkOf(grey: Grey, reach: number): Mask {
  const { data } = grey;
  const ink = darkerThan(grey, DARK);
  const down = reach * grey.width;
  const isLine = (i: number, step: number) => Math.max(data[i - step]!, data[i + step]!) - data[i]! > FAINTEST_LINE;
  for (let i = down + reach; i < data.length - down - reach; i++) {
    if (data[i]! >= 255 - FAINTEST_LINE) continue;
    if (isLine(i, reach) || isLine(i, down)) ink.data[i] = 1;
  }
  return ink;
}

/** The large shapes of a page, without its captions, compass and frame. */
function drawingIn(ink: Mask): Mask {
  const all = patchesOf(dilated(ink, 1));
  const sizeOf = ({ box }: Patch) => Math.sqrt(widthOf(box) * heightOf(box));
  const holds = (outer: Box, inner: Box) => cornersOf(inner).every((corner) => boxHolds(outer, corner));
  const large = all.patches.filter((patch) => sizeOf(patch) > Math.min(ink.width, ink.height) / 12);
  const isFrame = (patch: Patch) =>
    widthOf(patch.box) * heightOf(patch.box) > 0.5 * ink.data.length &&
    large.some(
      (other) =>
        other !== patch &&
        holds(patch.box, other.box) &&
        (sizeOf(other) > 0.45 * sizeOf(patch) || other.area > 0.7 * patch.area),
    );
  const shapes = large.filter((patch) => !isFrame(patch));
  const main = lowest(shapes, (patch) => -sizeOf(patch) * patch.area);
  return maskOf(all, (patch) => shapes.includes(patch) && sizeOf(patch) > 0.3 * sizeOf(main!));
}

/** The turn at which the drawing's edges line up best in rows and columns. A slight one is put down to chance. */
function slantOf(grey: Grey, drawing: Mask): number {
  const { width, height, data } = grey;
  const middle = centreOf({ minX: 0, minY: 0, maxX: width, maxY: height });
  const edges: (Point & { weight: number })[] = [];
  for (let i = width; i < data.length; i++) {
    const weight = drawing.data[i] ? Math.abs(data[i]! - data[i - 1]!) + Math.abs(data[i]! - data[i - width]!) : 0;
    // The offset within the pixel keeps the grid itself from seeming to line up.
    const [x, y] = [(i % width) + ((i * 0.618) % 1), Math.floor(i / width) + ((i * 0.755) % 1)];
    if (weight > 2 * FAINTEST_LINE) edges.push({ x: x - middle.x, y: y - middle.y, weight });
  }
  const stride = Math.ceil(edges.length / 15_000);
  const sample = edges.filter((_, i) => i % stride === 0);
  const reach = width + height;
  const blurAt = (degrees: number) => {
    const { x: cos, y: sin } = turnedAbout({ x: 1, y: 0 }, ORIGIN, degrees);
    const lines = new Float32Array(2 * reach);
    for (const { x, y, weight } of sample) {
      lines[Math.floor(x * cos + y * sin + reach / 2)]! += weight;
      lines[Math.floor(y * cos - x * sin + reach * 1.5)]! += weight;
    }
    return -lines.reduce((sum, weight) => sum + weight * weight, 0);
  };
  const bestOf = (from: number, step: number, count: number) =>
    lowest(
      range(count).map((i) => from + i * step),
      blurAt,
    )!;
  const best = bestOf(bestOf(-45, 1, 90) - 1, 0.1, 21);
  return Math.abs(best) < 0.35 ? 0 : best;
}

import type { Box } from '../../plan/geometry/boxes.ts';
import type { Point } from '../../plan/plan.ts';

/** A number for each pixel, row by row. The pixel in column 0 and row 0 covers the square from (0, 0) to (1, 1). */
export interface Raster<Data = Uint8Array> {
  width: number;
  height: number;
  data: Data;
}

/** From 0 for black to 255 for white. */
export type Grey = Raster;
/** 1 or 0. */
export type Mask = Raster;
/** Four numbers for each pixel: red, green, blue and opacity. */
export type Colours = Raster<Uint8Array | Uint8ClampedArray>;

type Size = Pick<Raster, 'width' | 'height'>;

export const blank = ({ width, height }: Size): Raster => ({ width, height, data: new Uint8Array(width * height) });

export function rasterOf(size: Size, valueAt: (index: number) => number | boolean): Raster {
  const raster = blank(size);
  const { data } = raster;
  for (let i = 0; i < data.length; i++) data[i] = +valueAt(i);
  return raster;
}

/** With white behind what is transparent. */
export function greyOf(colours: Colours): Grey {
  const [grey, { data }] = [blank(colours), colours];
  for (let i = 0, at = 0; i < grey.data.length; i++, at += 4) {
    const light = (77 * data[at]! + 150 * data[at + 1]! + 29 * data[at + 2]!) >> 8;
    grey.data[i] = 255 - ((255 - light) * data[at + 3]!) / 255;
  }
  return grey;
}

/** The value under a point, and 0 beyond the edge. */
export const under = ({ width, height, data }: Raster<ArrayLike<number>>, { x, y }: Point): number =>
  x >= 0 && y >= 0 && x < width && y < height ? data[Math.floor(y) * width + Math.floor(x)]! : 0;

/** The value between pixels. Beyond the edge, the edge goes on. */
export function blendAt({ width, height, data }: Grey, x: number, y: number): number {
  const u = Math.max(0, Math.min(width - 1, x - 0.5));
  const v = Math.max(0, Math.min(height - 1, y - 0.5));
  const right = u - (u | 0);
  const down = v - (v | 0);
  const at = (v | 0) * width + (u | 0);
  const next = right > 0 ? 1 : 0;
  const below = down > 0 ? width : 0;
  const top = data[at]! * (1 - right) + data[at + next]! * right;
  return top * (1 - down) + (data[at + below]! * (1 - right) + data[at + below + next]! * right) * down;
}

/** Each block of `factor` by `factor` pixels becomes one, of their mean. */
export function shrunk(grey: Grey, factor: number): Grey {
  if (factor <= 1) return grey;
  const small = blank({ width: Math.ceil(grey.width / factor), height: Math.ceil(grey.height / factor) });
  for (let y = 0; y < small.height; y++) {
    const bottom = Math.min(grey.height, (y + 1) * factor);
    for (let x = 0; x < small.width; x++) {
      const right = Math.min(grey.width, (x + 1) * factor);
      let sum = 0;
      for (let v = y * factor; v < bottom; v++)
        for (let u = x * factor; u < right; u++) sum += grey.data[v * grey.width + u]!;
      small.data[y * small.width + x] = sum / ((bottom - y * factor) * (right - x * factor));
    }
  }
  return small;
}

/** Sets `value` wherever the square that reaches this far from a pixel holds it. */
function spread({ width, height, data }: Mask, reach: number, value: 0 | 1): Mask {
  const far = Math.round(reach);
  const result = new Uint8Array(data.length).fill(1 - value);
  // For each column, the last row that the value reaches so far.
  const reached = new Int32Array(width).fill(-1);
  for (let y = 0; y < height + far; y++) {
    for (let x = 0, at = y * width; y < height && x < width; x++) {
      if (data[at + x] !== value) continue;
      const first = x;
      while (x < width && data[at + x] === value) x++;
      reached.fill(y + far, Math.max(0, first - far), x + far);
    }
    const row = y - far;
    for (let x = 0, at = row * width; row >= 0 && x < width; x++) if (reached[x]! >= row) result[at + x] = value;
  }
  return { width, height, data: result };
}

export const dilated = (mask: Mask, reach: number): Mask => spread(mask, reach, 1);

/** Without what is thinner than a square of this side. */
export const opened = (mask: Mask, side: number): Mask => dilated(spread(mask, (side - 1) / 2, 0), (side - 1) / 2);

/** With gaps filled that are narrower than a square of this side. */
export const closed = (mask: Mask, side: number): Mask => spread(dilated(mask, (side - 1) / 2), (side - 1) / 2, 0);

export function either(first: Mask, { data }: Mask): Mask {
  const mask = { ...blank(first), data: first.data.slice() };
  for (let i = 0; i < data.length; i++) mask.data[i]! |= data[i]!;
  return mask;
}

export const darkerThan = (grey: Grey, level: number): Mask => {
  const mask = blank(grey);
  for (let i = 0; i < grey.data.length; i++) mask.data[i] = grey.data[i]! < level ? 1 : 0;
  return mask;
};

export const opposite = (mask: Mask): Mask => darkerThan(mask, 1);

/** The lightest or darkest value in the square that reaches this far from each pixel. It is for small rasters. */
export function extremes(grey: Grey, reach: number, pick: (a: number, b: number) => number): Grey {
  const { width, height } = grey;
  const along = ({ data }: Grey, step: number, length: number) =>
    rasterOf(grey, (i) => {
      const place = Math.floor(i / step) % length;
      let value = data[i]!;
      for (let other = Math.max(0, place - reach); other <= Math.min(length - 1, place + reach); other++)
        value = pick(value, data[i + (other - place) * step]!);
      return value;
    });
  return along(along(grey, 1, width), width, height);
}

export interface Patch {
  label: number;
  area: number;
  box: Box;
}

/** The connected parts of a mask. Pixels hold the label of their patch, from 1, and patch `n` is at index `n - 1`. */
export interface Patches extends Raster<Int32Array> {
  patches: Patch[];
}

export function patchesOf({ width, height, data: mask }: Mask): Patches {
  const data = new Int32Array(mask.length);
  const patches: Patch[] = [];
  const isNew = (at: number) => mask[at] === 1 && data[at] === 0;
  for (let seed = mask.indexOf(1); seed >= 0 && seed < mask.length; seed++) {
    if (!isNew(seed)) continue;
    const box = { minX: width, minY: Math.floor(seed / width), maxX: 0, maxY: 0 };
    const patch = { label: patches.length + 1, area: 0, box };
    patches.push(patch);
    // Fills a whole run of a row at a time, and notes where new runs touch it above and below.
    for (const waiting = [seed]; waiting.length > 0; ) {
      let first = waiting.pop()!;
      if (data[first]) continue;
      const row = first - (first % width);
      let end = first;
      while (first > row && mask[first - 1]) first--;
      while (end < row + width && mask[end]) end++;
      data.fill(patch.label, first, end);
      patch.area += end - first;
      box.minX = Math.min(box.minX, first - row);
      box.maxX = Math.max(box.maxX, end - row);
      box.maxY = Math.max(box.maxY, row / width + 1);
      for (let step = row > 0 ? -width : width; step <= width && row + step < mask.length; step += 2 * width)
        for (let at = first; at < end; at++)
          if (isNew(at + step) && (at === first || !mask[at + step - 1])) waiting.push(at + step);
    }
  }
  return { width, height, data, patches };
}

export const reachesEdge = ({ box }: Patch, { width, height }: Size): boolean =>
  box.minX === 0 || box.minY === 0 || box.maxX === width || box.maxY === height;

export function maskOf(all: Patches, isKept: (patch: Patch) => boolean): Mask {
  const kept = Uint8Array.from([false, ...all.patches.map(isKept)], Number);
  const mask = blank(all);
  for (let i = 0; i < all.data.length; i++) mask.data[i] = kept[all.data[i]!]!;
  return mask;
}

/** For each label, how many of its pixels lie in the mask. */
export function countsIn({ data, patches }: Patches, mask: Mask): Int32Array {
  const counts = new Int32Array(patches.length + 1);
  for (let i = 0; i < data.length; i++) counts[data[i]!]! += mask.data[i]!;
  return counts;
}

/** The connected parts of a mask that share a pixel with another. */
export function partsTouching(mask: Mask, other: Mask): Mask {
  const parts = patchesOf(mask);
  const shared = countsIn(parts, other);
  return maskOf(parts, ({ label }) => shared[label]! > 0);
}

/** For each pixel of a mask, the length of its unbroken run along the row, and along the column. */
export function runsOf({ width, height, data }: Mask): [Uint16Array, Uint16Array] {
  const along = (lines: number, length: number, lineStep: number, step: number) => {
    const runs = new Uint16Array(data.length);
    for (let line = 0; line < lines; line++) {
      for (let i = 0, run = 0, at = line * lineStep; i <= length; i++, at += step) {
        if (i < length && data[at]) run++;
        else for (const whole = run; run > 0; run--) runs[at - run * step] = whole;
      }
    }
    return runs;
  };
  return [along(height, width, width, 1), along(width, height, 1, width)];
}

/** The index at which the running total of a histogram reaches this share of the whole. */
export function quantileOf(histogram: Float64Array, share: number): number {
  let left = share * histogram.reduce((sum, count) => sum + count, 0);
  return histogram.findIndex((count) => {
    left -= count;
    return left <= 0;
  });
}

export function histogramOf({ data }: Grey, within?: Mask): Float64Array {
  const histogram = new Float64Array(256);
  for (let i = 0; i < data.length; i++) if (!within || within.data[i]) histogram[data[i]!]!++;
  return histogram;
}

/** The borders of a mask, from corner to corner of its pixels. The mask is on the right, so holes run anticlockwise. */
export function contoursOf(mask: Mask): Point[][] {
  const { width, height, data } = mask;
  const isOn = (x: number, y: number) => x >= 0 && y >= 0 && x < width && y < height && data[y * width + x] === 1;
  const isTopTraced = new Uint8Array(data.length);
  const contours: Point[][] = [];
  for (let start = 0; start < data.length; start++) {
    if (!data[start] || isTopTraced[start] || data[start - width]) continue;
    const contour: Point[] = [];
    let [x, y, dx, dy] = [start % width, Math.floor(start / width), 1, 0];
    do {
      if (dx === 1) isTopTraced[y * width + x] = 1;
      x += dx;
      y += dy;
      const isRightOn = isOn(x + (dx - dy - 1) / 2, y + (dy + dx - 1) / 2);
      if (isRightOn && !isOn(x + (dx + dy - 1) / 2, y + (dy - dx - 1) / 2)) continue;
      [dx, dy] = isRightOn ? [dy, -dx] : [-dy, dx];
      contour.push({ x, y });
    } while (dx !== 1 || y * width + x !== start);
    contours.push(contour);
  }
  return contours;
}

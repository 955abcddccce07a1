import { sumOf } from '../../collections/lists.ts';
import { heightOf, widthOf } from '../../plan/geometry/boxes.ts';
import { clamp } from '../../text/numbers.ts';
import {
  countsIn,
  darkerThan,
  dilated,
  either,
  histogramOf,
  type Mask,
  maskOf,
  opened,
  opposite,
  type Patch,
  partsTouching,
  patchesOf,
  quantileOf,
  rasterOf,
  runsOf,
} from './raster.ts';
import { SHEET, type Sheet } from './sheet.ts';

export interface Walls extends Mask {
  /** Of a wall between two rooms, in pixels. */
  thickness: number;
}

/** Thin strokes may be no more than the two faces of a wall, or its hatching. */
export const areThin = ({ thickness }: Walls): boolean => thickness <= SHEET / 200;

/** Neither a mere speck nor a flood of ink. */
function isPlausible(walls: Walls): boolean {
  const area = histogramOf(walls)[1]!;
  return area >= 2 * SHEET * walls.thickness && area <= 0.4 * SHEET ** 2;
}

/** With this share of ink, as from patterned floors or a photo of something else, only long, solid walls stand out. */
const BUSY = 1 / 3;

/** The walls of a sheet by each style of drawing, the likeliest first. */
export function* likelyWalls(sheet: Sheet): Generator<Walls> {
  if (histogramOf(sheet.ink)[1]! > BUSY * SHEET ** 2) {
    const walls = solidWalls(sheet);
    if (isPlausible(walls) && sumOf([...thicknessesOf(walls)], Number) > histogramOf(walls)[1]! / 2) yield walls;
    return;
  }
  const thin: Walls[] = [];
  for (const wallsOf of [solidWalls, shadedWalls, outlinedWalls]) {
    const walls = wallsOf(sheet);
    if (!isPlausible(walls)) continue;
    if (areThin(walls)) thin.push(walls);
    else yield walls;
  }
  yield* thin;
  yield ruledWalls(sheet);
}

/** Pixels. A stroke this long is no letter or arrow. */
const LONG = SHEET / 9;
/** A stroke this thick is no mere line. */
const THICK = SHEET / 140;

/** The palest grey, of 255, that may be a wall's filling. */
const SHADE = 205;

/** Strokes of the darkest tone that are thicker than the lines of doors and furniture. */
function solidWalls(sheet: Sheet): Walls {
  const darkest = quantileOf(histogramOf(sheet, opened(sheet.ink, THICK)), 0.2);
  const dark = darkerThan(sheet, darkest + (255 - darkest) * 0.42);
  return thickPartsOf(sheet, dark, 3);
}

/** Bands of grey or of colour, which may be paler than the lettering. */
function shadedWalls(sheet: Sheet): Walls {
  return thickPartsOf(sheet, opened(darkerThan(sheet, SHADE), THICK), THICK);
}

/** Pairs of lines, with or without hatching between them: whatever is too narrow to be a room is filled in. */
function outlinedWalls(sheet: Sheet): Walls {
  const blanks = opposite(sheet.ink);
  const cells = patchesOf(blanks);
  const roomIn = countsIn(cells, opened(blanks, SHEET / 28));
  const narrow = maskOf(cells, ({ label }) => roomIn[label] === 0);
  const filled = opened(either(sheet.ink, narrow), THICK);
  return thickPartsOf(sheet, filled, THICK);
}

/** Single lines, told from the rest only by being level or upright, and longer than a door. */
function ruledWalls(sheet: Sheet): Walls {
  const [across, down] = runsOf(sheet.ink);
  const longerThan = (length: number) => rasterOf(sheet, (i) => Math.max(across[i]!, down[i]!) > length);
  const lines = dilated(longerThan(LONG), 2);
  return { ...lines, thickness: Math.max(THICK, quantileOf(thicknessesOf(lines), 0.5)) };
}

/** How many pixels of a mask lie in strokes of each thickness. Only long strokes count, which leaves out lettering. */
function thicknessesOf(mask: Mask): Float64Array {
  const [across, down] = runsOf(mask);
  const histogram = new Float64Array(SHEET / 10);
  for (let i = 0; i < across.length; i++) {
    const thin = Math.min(across[i]!, down[i]!);
    if (Math.max(across[i]!, down[i]!) > LONG / 2 && thin < histogram.length) histogram[thin]!++;
  }
  return histogram;
}

/** Measures the thinner walls of a mask, and drops all that is much thinner still. */
function thickPartsOf(sheet: Sheet, mask: Mask, thinnest: number): Walls {
  const areas = thicknessesOf(mask);
  const usual = quantileOf(areas, 0.5);
  const lengths = areas.map((area, thickness) => (thickness > 0.3 * usual ? area / thickness : 0));
  const thickness = clamp(quantileOf(lengths, 0.2), thinnest, SHEET / 66);
  return { ...withoutStrays(sheet, opened(mask, 0.6 * thickness), thickness), thickness };
}

/** Without letters, arrows and marks. What is small stays if it is stout and lines tie it to a wall, like a mullion. */
function withoutStrays(sheet: Sheet, mask: Mask, thickness: number): Mask {
  const pieces = patchesOf(mask);
  const lengthOf = ({ box }: Patch) => Math.max(widthOf(box), heightOf(box));
  const long = maskOf(pieces, (piece) => lengthOf(piece) > LONG);
  const tied = countsIn(pieces, partsTouching(either(mask, sheet.ink), long));
  const stout = countsIn(pieces, opened(mask, 0.9 * thickness));
  return maskOf(pieces, (piece) => {
    const { label, area, box } = piece;
    const isStout = stout[label]! > 0.6 * area;
    if (lengthOf(piece) > LONG) return true;
    if (tied[label]) return isStout || lengthOf(piece) > 4 * thickness;
    return isStout && lengthOf(piece) > 3 * thickness && area > 0.75 * widthOf(box) * heightOf(box);
  });
}

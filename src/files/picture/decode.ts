// PNG and JPEG under Node. In the page, the browser unpacks pictures.

import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import type { PlanImage } from '../../plan/plan.ts';
import { InputError } from '../../text/input-error.ts';
import { LIMITS, LONGEST_PICTURE_SIDE } from '../limits.ts';
import { type Colours, type Grey, greyOf } from './raster.ts';

type Bytes = PlanImage['bytes'];

interface Header {
  width: number;
  height: number;
  /** As Exif numbers them: 1 is upright, and from 5 to 8 the sides are swapped. */
  orientation: number;
}

/** A picture as it is seen, and as a plan keeps it. One that is sideways or large is saved anew, upright and cut down. */
export function decodePicture(bytes: Bytes, type: 'image/png' | 'image/jpeg'): { grey: Grey; image: PlanImage } {
  const isPng = type === 'image/png';
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { width, height, orientation } = unlessDamaged(() => (isPng ? pngHeader : jpegHeader)(view));
  if (width * height > LIMITS.picturePixels) {
    const most = LIMITS.picturePixels / 1e6;
    throw new InputError(
      `The picture is ${width} by ${height} pixels, and the limit is ${most} million. Scale it down.`,
    );
  }
  const colours = unlessDamaged(() => (isPng ? unpackPng : unpackJpeg)(bytes));
  const factor = Math.ceil(Math.max(width, height) / LONGEST_PICTURE_SIDE);
  if (factor === 1 && orientation === 1 && bytes.length <= LIMITS.allPicturesBytes)
    return { grey: greyOf(colours), image: { type, bytes } };
  const shown = upright(shrunkOnWhite(colours, factor), orientation);
  return { grey: greyOf(shown), image: { type: 'image/jpeg', bytes: new Uint8Array(jpeg.encode(shown, 85).data) } };
}

function unlessDamaged<Size extends { width: number; height: number }>(read: () => Size): Size {
  try {
    const result = read();
    if (result.width > 0 && result.height > 0) return result;
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  throw new InputError('The picture is damaged or cut short. Open it in another program, and save it again.');
}

/** Some programs write after a PNG's last chunk, which viewers pass over. */
function unpackPng(bytes: Bytes): Colours {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return PNG.sync.read(file.subarray(0, file.indexOf('IEND\xae\x42\x60\x82', 0, 'latin1') + 8));
}

const unpackJpeg = (bytes: Bytes): Colours => jpeg.decode(bytes, { useTArray: true, maxMemoryUsageInMB: 2000 });

const [EXIF_IN_PNG, EXIF_IN_JPEG] = [0x65584966, 0x45786966];

function pngHeader(view: DataView): Header {
  const header = { width: view.getUint32(16), height: view.getUint32(20), orientation: 1 };
  for (let at = 8; at + 8 < view.byteLength; at += view.getUint32(at) + 12)
    if (view.getUint32(at + 4) === EXIF_IN_PNG) header.orientation = orientationAt(view, at + 8);
  return header;
}

/** Walks the segments as far as the first that starts a frame. */
function jpegHeader(view: DataView): Header {
  let orientation = 1;
  for (let at = 2; ; at += 2 + view.getUint16(at + 2)) {
    while (view.getUint8(at) !== 0xff || view.getUint8(at + 1) === 0xff) at++;
    const marker = view.getUint8(at + 1);
    if (marker === 0xe1 && view.getUint32(at + 4) === EXIF_IN_JPEG) orientation = orientationAt(view, at + 10);
    if (marker >= 0xc0 && marker <= 0xc2)
      return { width: view.getUint16(at + 7), height: view.getUint16(at + 5), orientation };
    if (marker === 0xc3 || (marker >= 0xc9 && marker <= 0xcb))
      throw new InputError('This JPEG is of a rare kind, lossless or arithmetic. Save it again as a PNG.');
  }
}

/** Reads the first directory of an Exif block. One that is damaged says nothing. */
function orientationAt(view: DataView, start: number): number {
  try {
    const isLittle = view.getUint8(start) === 0x49;
    const directory = start + view.getUint32(start + 4, isLittle);
    for (let left = view.getUint16(directory, isLittle), at = directory + 2; left > 0; left--, at += 12) {
      const value = view.getUint16(at + 8, isLittle);
      if (view.getUint16(at, isLittle) === 0x112 && value >= 1 && value <= 8) return value;
    }
  } catch {
    // It points beyond the file.
  }
  return 1;
}

/** Each block of `factor` by `factor` pixels becomes one, with white behind what is transparent. */
function shrunkOnWhite(colours: Colours, factor: number): Colours {
  const [width, height] = [Math.ceil(colours.width / factor), Math.ceil(colours.height / factor)];
  const sums = new Float32Array(4 * width * height);
  for (let y = 0, from = 0; y < colours.height; y++) {
    for (let x = 0; x < colours.width; x++, from += 4) {
      const [to, cover] = [
        4 * (Math.floor(y / factor) * width + Math.floor(x / factor)),
        colours.data[from + 3]! / 255,
      ];
      for (let channel = 0; channel < 3; channel++)
        sums[to + channel]! += (255 - colours.data[from + channel]!) * cover;
      sums[to + 3]!++;
    }
  }
  const data = new Uint8Array(sums.length).fill(255);
  for (let i = 0; i < data.length; i++) if (i % 4 < 3) data[i] = 255.5 - sums[i]! / sums[i | 3]!;
  return { width, height, data };
}

function upright(stored: Colours, orientation: number): Colours {
  const isSwapped = orientation >= 5;
  const [flipsRows, flipsColumns] = [[3, 4, 6, 7].includes(orientation), [2, 3, 7, 8].includes(orientation)];
  const [width, height] = isSwapped ? [stored.height, stored.width] : [stored.width, stored.height];
  const [from, to] = [new Uint32Array(stored.data.buffer), new Uint32Array(width * height)];
  for (let row = 0; row < stored.height; row++) {
    const v = flipsRows ? stored.height - 1 - row : row;
    for (let column = 0; column < stored.width; column++) {
      const u = flipsColumns ? stored.width - 1 - column : column;
      to[isSwapped ? u * width + v : v * width + u] = from[row * stored.width + column]!;
    }
  }
  return { width, height, data: new Uint8Array(to.buffer) };
}

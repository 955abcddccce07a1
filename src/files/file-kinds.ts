// What a file is, if it is not text: an archive, or a drawing that is read as a picture or told how to become one.

import { InputError } from '../text/input-error.ts';

const ZIP_OPENING = 'PK\x03\x04';
const OPENING_BYTES = 1024;

/** How each kind of drawing begins, as Latin-1. */
const OPENINGS = {
  PNG: /^\x89PNG/,
  JPEG: /^\xff\xd8\xff/,
  PDF: /^[^{]{0,1000}%PDF-/,
  GIF: /^GIF8[79]a/,
  WebP: /^RIFF.{4}WEBP/s,
  AVIF: /^.{4}ftypavi/s,
  HEIC: /^.{4}ftyp(hei|hev|m[is]f1)/s,
  BMP: /^BM.{4}\0{4}/s,
  TIFF: /^(II\*\0|MM\0\*)/,
  SVG: /^(\xef\xbb\xbf)?\s*(<[?!][^>]*>\s*)*<svg[\s>]/,
  DXF: /^(\xef\xbb\xbf)?\s*(999\s[^\n]*\n?[^\n]*\n\s*)?0\s+SECTION\s|^AutoCAD Binary DXF/,
  DWG: /^AC10\d\d/,
  IFC: /^(\xef\xbb\xbf)?\s*ISO-10303-21/,
};

const BITMAPS = ['PNG', 'JPEG', 'GIF', 'WebP', 'AVIF', 'HEIC', 'BMP', 'TIFF'];

/** Formats that are known only by their names. Several are zip archives, as a Sweet Home 3D file is. */
const ENDING =
  /\.(svgz?|dxf|dw[gf]x?|dgn|ifc(zip|xml)?|rvt|skp|pl[an]|vsdx?|vwx|odg|eps|ai|psd|3ds|3dm|obj|fbx|dae|stl|glb|usdz|fcstd|docx?|pptx?)$/i;

export const firstBytesOf = async (file: Blob): Promise<Uint8Array> =>
  new Uint8Array(await file.slice(0, OPENING_BYTES).arrayBuffer());

const openingOf = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, OPENING_BYTES));

const formatOpeningWith = (opening: string) =>
  Object.entries(OPENINGS).find(([, pattern]) => pattern.test(opening))?.[0];

/** Whether a file opens as a zip archive does, and so may be from Sweet Home 3D. */
export const isZip = async (file: Blob): Promise<boolean> => (await file.slice(0, 4).text()) === ZIP_OPENING;

/** What a file is, such as "a picture", if its first bytes show that it is no text. */
export function otherKindOf(bytes: Uint8Array): string | undefined {
  const opening = openingOf(bytes);
  if (opening.startsWith(ZIP_OPENING)) return 'a zip archive';
  if (opening.startsWith('%PDF')) return 'a PDF document';
  return BITMAPS.includes(formatOpeningWith(opening) ?? '') ? 'a picture' : undefined;
}

/** The usual name of a file's format, such as "PNG" or "DXF", if it is a picture or another program's drawing. */
export async function drawingFormatOf(file: Blob, name: string): Promise<string | undefined> {
  const opening = openingOf(await firstBytesOf(file));
  const isJson = /^(\xef\xbb\xbf)?\s*\{/.test(opening);
  return formatOpeningWith(opening) ?? (isJson ? undefined : ENDING.exec(name)?.[1]?.toUpperCase());
}

/** `accepted` says what would be read in its place. */
export const adviceOn = (format: string, accepted: string): string =>
  `${format} files are not read. Save or export the floor plan as ${accepted}, or take a screenshot of it, and ` +
  'Discreet will find the rooms in that picture.';

/** What a browser may be able to draw. */
const DRAWABLE = [...BITMAPS, 'PDF', 'SVG'];

export function refuseUnlessDrawable(format: string): void {
  if (!DRAWABLE.includes(format)) throw new InputError(adviceOn(format, 'a PNG, JPEG or PDF'));
}

export const NO_FLOOR_PLAN = 'No floor plan was found in this picture.';

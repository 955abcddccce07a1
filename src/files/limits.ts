import type { Plan } from '../plan/plan.ts';
import { InputError } from '../text/input-error.ts';

const MEGABYTE = 1024 * 1024;

/** The most that a file may hold. Anything larger is refused before it is worked on. */
export const LIMITS = {
  jsonBytes: 50 * MEGABYTE,
  /** Lists and objects in one file. Each takes far more memory than its two characters. */
  jsonBrackets: 3_000_000,
  /** What a share link may unpack to. */
  linkBytes: 20 * MEGABYTE,
  /** An image or a PDF to trace over. */
  pictureBytes: 100 * MEGABYTE,
  /** Of a picture that the command line unpacks. A browser has limits of its own. */
  picturePixels: 50_000_000,
  /** All of a plan's pictures, which grow by a third in its file. */
  allPicturesBytes: 25 * MEGABYTE,
  zipEntries: 50_000,
  sweetHomeBytes: 300 * MEGABYTE,
  /** What its Home.xml, or an older file's Home, may unpack to. */
  homeXmlBytes: 20 * MEGABYTE,
  /** The fields and items in an older file's Home. */
  oldHomeValues: 2_000_000,
  /** Of a Sweet Home 3D file: the corners of its rooms, its walls (an arc counts as several), doors and windows. */
  homeParts: 100_000,
  sheetBytes: 4 * MEGABYTE,
  handInBytes: 2 * MEGABYTE,
  /** The files in one zip archive of hand-ins, and what they may unpack to. */
  zippedHandIns: 5_000,
  zippedHandInBytes: 100 * MEGABYTE,
  questions: 50,
  /** Of a student. */
  nameLetters: 200,
  logBytes: 150 * MEGABYTE,
  logRows: 2_000_000,
  logYears: 10,
  xmlTags: 300_000,
  levels: 200,
  rooms: 5_000,
  /** Of one room or zone. */
  corners: 2_000,
  /** How far from the origin anything may lie. */
  metres: 1_000_000,
  /** A sensor's clearing time: a day. An alert's wait: four weeks. */
  seconds: 86_400,
  minutes: 40_320,
  vertices: 200_000,
  sensors: 5_000,
  itineraryStates: 20_000,
  /** Keeps the sum of every sensor's weight an exact integer. */
  cost: 1_000_000,
} as const;

/** Pixels of a picture as a plan keeps it. It is enough to trace by, and keeps a saved plan small. */
export const LONGEST_PICTURE_SIDE = 2400;

export const inMegabytes = (bytes: number): string => `${Math.ceil(bytes / MEGABYTE).toLocaleString('en')} MB`;

/** Refuses a file by its size, so that a huge one need not be read at all. */
export function refuseLargerThan(limit: number, size: number): void {
  if (size > limit) throw new InputError(`The file is ${inMegabytes(size)}, and the limit is ${inMegabytes(limit)}.`);
}

/** Refuses a list that is too long, before its items are looked at. Anything else passes. */
export function refuseMoreThan(limit: number, items: unknown, plural: string, owner: string): void {
  if (!Array.isArray(items) || items.length <= limit) return;
  const [count, most] = [items.length, limit].map((number) => number.toLocaleString('en'));
  throw new InputError(`${owner} has ${count} ${plural}, and the limit is ${most}.`);
}

/** Refuses an edit whose result could be saved but not opened again. */
export function refuseOutgrownPlan({ rooms, zones, sensors }: Plan): void {
  const owner = 'After that the plan';
  refuseMoreThan(LIMITS.rooms, rooms, 'rooms', owner);
  refuseMoreThan(LIMITS.sensors, sensors, 'sensors', owner);
  for (const { polygon } of [...rooms, ...zones])
    refuseMoreThan(LIMITS.corners, polygon, 'corners in one shape', owner);
}

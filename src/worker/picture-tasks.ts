import { areaAt, type TracedArea } from '../files/picture/area.ts';
import { greyOf } from '../files/picture/raster.ts';
import { type Reading, readingOf } from '../files/picture/reading.ts';
import type { Tracing } from '../files/picture/tracing.ts';
import type { PlanImage, Point } from '../plan/plan.ts';
import type { RunOptions } from '../solver/prepared.ts';

/** Clicks on one picture come in runs. It is known by its checksum, since ids repeat from plan to plan. */
let last: { checksum: string; reading: Reading | null } | undefined;

async function read({ bytes, type }: PlanImage, run: RunOptions): Promise<Reading | null> {
  const checksum = `${bytes.length} ${bytes.reduce((sum, byte) => (Math.imul(sum, 31) + byte) | 0, 0)}`;
  if (last?.checksum === checksum) return last.reading;
  const bitmap = await createImageBitmap(new Blob([bytes], { type }));
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d', { willReadFrequently: true })!;
  context.drawImage(bitmap, 0, 0);
  const grey = greyOf(context.getImageData(0, 0, bitmap.width, bitmap.height));
  bitmap.close();
  last = { checksum, reading: await readingOf(grey, run) };
  return last.reading;
}

export const traceRooms = async (image: PlanImage, run: RunOptions): Promise<Tracing | null> =>
  (await read(image, run))?.tracing ?? null;

export async function traceArea(image: PlanImage, spot: Point, run: RunOptions): Promise<TracedArea | null> {
  const reading = await read(image, run);
  return reading && areaAt(reading, spot);
}

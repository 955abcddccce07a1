import { type MarkBook, markBookOf, type ReadFile } from '../../analysis/exercises/mark-book.ts';
import type { Sheet } from '../../analysis/exercises/sheet.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import { InputError } from '../../text/input-error.ts';
import { isZip } from '../file-kinds.ts';
import { inMegabytes, LIMITS, refuseLargerThan, refuseMoreThan } from '../limits.ts';
import type { ZippedFile } from '../zip.ts';
import { readHandInFile } from './hand-in-file.ts';

/** A hand-in or a zip archive of them, which is opened only when its turn comes. */
export interface HandedFile {
  name: string;
  open(): Blob | Promise<Blob>;
}

/** A course's site zips the hand-ins, and a student may have zipped her own. */
const DEEPEST_ZIP = 2;
/** What a system adds to an archive unasked. */
const HIDDEN = /(^|\/)(__MACOSX\/|(\._[^/]*|\.DS_Store|Thumbs\.db)$)/;
const UNOPENED = 'The file could not be read. It may be a folder, or have been moved.';

/** What is left for an archive, and for those within it. */
interface Allowance {
  bytes: number;
  files: number;
}

/** A file that cannot be read gets a row that says why, and stops nothing. */
export async function markFiles(sheet: Sheet, files: readonly HandedFile[], run: RunOptions): Promise<MarkBook> {
  const read: ReadFile[] = [];
  for (const file of files) {
    run.signal?.throwIfAborted();
    read.push(...(await rowsOf(file, 0, { bytes: LIMITS.zippedHandInBytes, files: LIMITS.zippedHandIns })));
  }
  return markBookOf(sheet, read, run);
}

async function rowsOf({ name, open }: HandedFile, depth: number, left: Allowance): Promise<ReadFile[]> {
  try {
    const blob = await open();
    if (depth < DEEPEST_ZIP && (await isZip(blob))) return await rowsOfZip(name, blob, depth, left);
    return [{ file: name, value: await readHandInFile(blob) }];
  } catch (error) {
    return [{ file: name, refusal: error instanceof InputError ? error.message : UNOPENED }];
  }
}

async function rowsOfZip(name: string, zip: Blob, depth: number, left: Allowance): Promise<ReadFile[]> {
  const { filesInZip } = await import('../zip.ts');
  const files: ZippedFile[] = [];
  for await (const file of filesInZip(zip)) if (!HIDDEN.test(file.name)) files.push(file);
  if (files.length === 0) throw new InputError('The zip archive holds no files.');
  if (files.some((file) => file.name === '[Content_Types].xml' || file.name === 'mimetype'))
    throw new InputError('The file is an office document, not a hand-in.');
  refuseMoreThan(left.files, files, 'files', 'The zip archive');
  left.files -= files.length;
  const rows: ReadFile[] = [];
  for (const file of files)
    rows.push(...(await rowsOf({ name: `${name}/${file.name}`, open: () => unpacked(file, left) }, depth + 1, left)));
  return rows;
}

async function unpacked({ size, unpack }: ZippedFile, left: Allowance): Promise<Blob> {
  refuseLargerThan(LIMITS.handInBytes, size);
  if (size > left.bytes)
    throw new InputError(`Its archive unpacks to over ${inMegabytes(LIMITS.zippedHandInBytes)}, which is the limit.`);
  left.bytes -= size;
  return new Blob([await unpack()]);
}

import { type MarkBook, markBookOf, type ReadFile } from '../../analysis/exercises/mark-book.ts';
import type { Sheet } from '../../analysis/exercises/sheet.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import { InputError } from '../../text/input-error.ts';
import { readHandInFile } from './hand-in-file.ts';

/** A file to be marked, which is opened only when its turn comes. */
export interface HandedFile {
  name: string;
  open(): Blob | Promise<Blob>;
}

/** A file that cannot be read gets a row that says why, and stops nothing. */
export async function markFiles(sheet: Sheet, files: readonly HandedFile[], run: RunOptions): Promise<MarkBook> {
  const read: ReadFile[] = [];
  for (const { name, open } of files) {
    try {
      read.push({ file: name, value: await readHandInFile(await open()) });
    } catch (error) {
      const refusal =
        error instanceof InputError
          ? error.message
          : 'The file could not be read. It may be a folder, or have been moved.';
      read.push({ file: name, refusal });
    }
  }
  return markBookOf(sheet, read, run);
}

import { readdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { forPrograms, type MarkBook, type QuestionMark } from '../analysis/exercises/mark-book.ts';
import { SOLVER_IS_OPEN } from '../analysis/exercises/sheet.ts';
import { markFiles } from '../files/exercises/mark-files.ts';
import { writeMarks } from '../files/exercises/marks-csv.ts';
import { readSheetFile } from '../files/exercises/sheet-file.ts';
import { LIMITS } from '../files/limits.ts';
import { InputError } from '../text/input-error.ts';
import { countOf } from '../text/words.ts';
import { blobAt } from './input.ts';
import { EXIT, printCsv, printJson, printLines, printMessage, printWarnings } from './terminal.ts';

export async function markCommand(
  sheetPath: string,
  paths: string[],
  flags: { json?: boolean; csv?: boolean },
): Promise<number> {
  const sheet = await readSheetFile(await blobAt(sheetPath, LIMITS.sheetBytes));
  const names = (await Promise.all(paths.map(filesAt))).flat().filter((path) => resolve(path) !== resolve(sheetPath));
  if (names.length === 0) throw new InputError('There are no hand-ins to mark.');
  const book = await markFiles(
    sheet,
    names.map((name) => ({ name, open: () => blobAt(name, LIMITS.zippedHandInBytes) })),
    {},
  );

  if (flags.json) printJson(forPrograms(book));
  else if (flags.csv) printCsv(writeMarks(book));
  else printLines(tableLines(book));
  printWarnings(book.warnings);
  for (const { file, notes } of book.handIns) for (const note of notes) printMessage(`${file}: ${note}`);

  if (book.handIns.some(({ status }) => status === 'unreadable' || status === 'other-sheet')) return EXIT.badInput;
  return book.handIns.some(({ marks }) => marks.some(({ points }) => points === null)) ? EXIT.stopped : EXIT.success;
}

/** A folder stands for the files in it at any depth, as a course's site unpacks them, less the hidden ones. */
async function filesAt(path: string): Promise<string[]> {
  const entries = await readdir(path, { withFileTypes: true }).catch(() => null);
  if (!entries) return [path];
  const shown = entries.filter(({ name }) => !name.startsWith('.')).sort((a, b) => (a.name < b.name ? -1 : 1));
  const within = shown.map((entry) =>
    entry.isDirectory() ? filesAt(join(path, entry.name)) : [join(path, entry.name)],
  );
  return (await Promise.all(within)).flat();
}

function tableLines({ title, questions, outOf, handIns }: MarkBook): string[] {
  const cellOf = ({ outcome, points }: QuestionMark) => (outcome === 'blank' ? '-' : `${points ?? '?'}`);
  const row = (cells: (string | number)[], name: string) =>
    `${cells.map((cell) => `${cell}`.padStart(6)).join('')}  ${name}`;
  const marked = handIns.filter(({ status }) => status === 'marked');
  return [
    `${title}: ${marked.length} of ${countOf(handIns.length, 'file')} marked, out of ${outOf}.`,
    '',
    row([...questions.map((_, at) => `Q${at + 1}`), 'Total'], 'Student'),
    ...marked.map(({ marks, total, student }) => row([...marks.map(cellOf), total!], student!)),
    '',
    SOLVER_IS_OPEN,
  ];
}

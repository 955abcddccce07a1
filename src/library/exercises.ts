import { forPrograms, type MarkBook } from '../analysis/exercises/mark-book.ts';
import { ofQuestion, poseSheet, solutionOf } from '../analysis/exercises/marking.ts';
import type { GivenAnswer, Sheet } from '../analysis/exercises/sheet.ts';
import { markFiles } from '../files/exercises/mark-files.ts';
import { readSheetFile } from '../files/exercises/sheet-file.ts';
import { withoutIsolates } from '../text/direction.ts';

export type { HandIn } from '../analysis/exercises/sheet.ts';
export { writeHandIn } from '../files/exercises/hand-in-file.ts';
export { writeMarks } from '../files/exercises/marks-csv.ts';
export { writeSheet } from '../files/exercises/sheet-file.ts';
export type { MarkBook, Sheet };

type Content = Uint8Array | string;

export interface MarkOptions {
  signal?: AbortSignal;
  /** From 0 to 1. */
  onProgress?(share: number): void;
}

export interface SolvedQuestion {
  prompt: string;
  solution: string[];
  /** The solution, as a hand-in holds it. */
  answer: GivenAnswer;
}

const blobOf = (content: Content) => new Blob([content as Uint8Array<ArrayBuffer> | string]);

/** Reads the content of a sheet's file. Throws an `InputError` that names what is wrong. */
export const readSheet = (content: Content): Promise<Sheet> => readSheetFile(blobOf(content));

/** Marks the content of some hand-ins. One that cannot be read gets a row that says why. */
export async function mark(
  sheet: Sheet,
  handIns: readonly { name: string; content: Content }[],
  { signal, onProgress }: MarkOptions = {},
): Promise<MarkBook> {
  const files = handIns.map(({ name, content }) => ({ name, open: () => blobOf(content) }));
  return forPrograms(await markFiles(sheet, files, { signal, onShare: onProgress }));
}

/** One right answer to each question, in the variants that this student gets. */
export async function solveSheet(
  sheet: Sheet,
  student: string,
  { signal }: Pick<MarkOptions, 'signal'> = {},
): Promise<SolvedQuestion[]> {
  const solved: SolvedQuestion[] = [];
  for (const [at, posed] of (await poseSheet(sheet, student, { signal })).entries()) {
    const { answer, lines } = await ofQuestion(at, solutionOf(posed, { signal }));
    solved.push({
      prompt: withoutIsolates(posed.prompt),
      solution: lines.map(withoutIsolates),
      answer: { id: sheet.questions[at]!.id, asked: posed.asked, ...answer },
    });
  }
  return solved;
}

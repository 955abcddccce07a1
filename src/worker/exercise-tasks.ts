import type { Source } from '../analysis/classroom/subject.ts';
import { pose, solutionOf } from '../analysis/exercises/marking.ts';
import type { Question, Sheet } from '../analysis/exercises/sheet.ts';
import { markFiles } from '../files/exercises/mark-files.ts';
import type { RunOptions } from '../solver/prepared.ts';

export { markAnswer, poseSheet } from '../analysis/exercises/marking.ts';
export { paperCopies } from '../analysis/exercises/paper-copy.ts';
export { readHandInFile } from '../files/exercises/hand-in-file.ts';
export { packSheet, readSheetFile, unpackSheet } from '../files/exercises/sheet-file.ts';

/** A question with its solution, for the teacher. Of a variant it gives one example. */
export async function previewQuestion(question: Question, source: Source | null, run: RunOptions) {
  const posed = await pose(question, source, '', run);
  return { posed, solution: (await solutionOf(posed, run)).lines };
}

export const markHandIns = (sheet: Sheet, files: File[], run: RunOptions) =>
  markFiles(
    sheet,
    files.map((file) => ({ name: file.name, open: () => file })),
    run,
  );

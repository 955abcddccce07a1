import type { MarkBook } from '../../analysis/exercises/mark-book.ts';
import { withoutIsolates } from '../../text/direction.ts';
import { keptAsText, writeCsv } from '../csv.ts';

/** One row for each file. A cell is empty where nothing was marked. */
export const writeMarks = ({ questions, outOf, handIns }: MarkBook): string =>
  writeCsv([
    ['Student', ...questions.map((_, at) => `Q${at + 1}`), 'Total', 'Out of', 'Status', 'File', 'Notes'],
    ...handIns.map(({ student, marks, total, status, file, notes }) => [
      keptAsText(withoutIsolates(student ?? '')),
      ...questions.map((_, at) => marks[at]?.points ?? ''),
      total ?? '',
      outOf,
      status,
      file,
      withoutIsolates(notes.join(' ')),
    ]),
  ]);

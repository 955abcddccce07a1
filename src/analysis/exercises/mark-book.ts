import { obtain } from '../../collections/caches.ts';
import { groupBy, isAlike } from '../../collections/lists.ts';
import { SolverMemory } from '../../solver/memory.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import { isolated, withoutIsolates } from '../../text/direction.ts';
import type { Tried } from '../../text/input-error.ts';
import { unknownFieldWarnings } from '../../text/unknown-fields.ts';
import { countOf, listOf, quoted } from '../../text/words.ts';
import { type Mark, markAnswer, type Posed, poseSheet } from './marking.ts';
import { type HandIn, hasVariants, type Sheet, sheetWarnings, studentKey, totalOf } from './sheet.ts';

export interface QuestionMark extends Mark {
  id: string;
  /** Null while it is unmarked. */
  points: number | null;
}

export interface MarkedFile {
  file: string;
  /** Null if the file could not be read. */
  student: string | null;
  status: 'marked' | 'duplicate' | 'other-sheet' | 'unreadable';
  /** One for each question, in a file that was marked. */
  marks: QuestionMark[];
  total: number | null;
  notes: string[];
}

export interface MarkBook {
  title: string;
  questions: { id: string; points: number }[];
  outOf: number;
  /** Marked ones first, by name. */
  handIns: MarkedFile[];
  warnings: string[];
}

export type ReadFile = { file: string } & Tried<HandIn>;

const BY_NAME = new Intl.Collator('en', { numeric: true });
const CHANGED = 'It answers an earlier form of this question, or the variant of another name.';

/** Files from a course's site differ only at the end of a long path. */
const fileNamed = (path: string) => `"${isolated(path)}"`;

/** Works every mark out from the answers. Throws an `InputError` only for a fault in the sheet. */
export async function markBookOf(sheet: Sheet, files: readonly ReadFile[], given: RunOptions): Promise<MarkBook> {
  const run = { memory: new SolverMemory(), ...given };
  const copies = new Map([['', Promise.resolve(await poseSheet(sheet, '', run))]]);
  const copyFor = (student: string) =>
    obtain(copies, hasVariants(sheet) ? studentKey(student) : '', () => poseSheet(sheet, student, run));

  const handIns: MarkedFile[] = [];
  const marked: { handIn: HandIn; row: MarkedFile }[] = [];
  for (const { file, value: handIn, refusal } of files) {
    run.onShare?.(handIns.length / files.length);
    const passOver = (status: MarkedFile['status'], note: string) =>
      handIns.push({ file, student: handIn?.student ?? null, status, marks: [], total: null, notes: [note] });
    const namesakes = marked.filter(
      (other) => handIn && studentKey(other.handIn.student) === studentKey(handIn.student),
    );
    const original = namesakes.find((other) => isAlike(other.handIn.answers, handIn?.answers));
    if (!handIn) passOver('unreadable', refusal);
    else if (handIn.sheet.id !== sheet.id) passOver('other-sheet', otherSheetNote(handIn.sheet.title, sheet));
    else if (original) passOver('duplicate', `It is a duplicate of ${fileNamed(original.row.file)}.`);
    else {
      const row = { file, ...(await markHandIn(sheet, await copyFor(handIn.student), handIn, run)) };
      for (const other of namesakes.slice(0, 1)) {
        row.notes.push(namesakeNote(other.row.file, other.handIn, handIn));
        other.row.notes.push(namesakeNote(file, handIn, other.handIn));
      }
      marked.push({ handIn, row });
      handIns.push(row);
    }
  }
  const isAside = ({ status }: MarkedFile) => Number(status !== 'marked');
  return {
    title: sheet.title,
    questions: sheet.questions.map(({ id, points }) => ({ id, points })),
    outOf: totalOf(sheet.questions),
    handIns: handIns.sort(
      (a, b) => isAside(a) - isAside(b) || BY_NAME.compare(a.student ?? a.file, b.student ?? b.file),
    ),
    warnings: sheetWarnings(sheet),
  };
}

const otherSheetNote = (title: string, sheet: Sheet) =>
  `It is for another sheet, ${title === sheet.title ? 'also ' : ''}called ${quoted(title)}.`;

function namesakeNote(file: string, other: HandIn, own: HandIn): string {
  const gap = Date.parse(other.savedAt ?? '') - Date.parse(own.savedAt ?? '');
  const when = gap ? `, and says that it was saved ${gap > 0 ? 'later' : 'earlier'}` : '';
  return `The same name is on ${fileNamed(file)}, which has other answers${when}.`;
}

async function markHandIn(
  sheet: Sheet,
  copy: Posed[],
  handIn: HandIn,
  run: RunOptions,
): Promise<Omit<MarkedFile, 'file'>> {
  const marks: QuestionMark[] = [];
  for (const [at, { id, points }] of sheet.questions.entries()) {
    const answer = handIn.answers.find((given) => given.id === id);
    const isStale = answer && answer.asked !== copy[at]!.asked;
    const mark: Mark = isStale ? { outcome: 'unmarked', reason: CHANGED } : await markAnswer(copy[at]!, answer, run);
    marks.push({ id, ...mark, points: mark.outcome === 'unmarked' ? null : mark.outcome === 'right' ? points : 0 });
  }
  const strays = handIn.answers.filter(({ id }) => !marks.some((mark) => mark.id === id));
  const unmarked = [...marks.entries()].filter(([, { outcome }]) => outcome === 'unmarked');
  const notes = [
    ...[...groupBy(unmarked, ([, { reason }]) => reason)].map(
      ([reason, some]) => `Not marked: ${listOf(some.map(([at]) => `Q${at + 1}`))}. ${reason}`,
    ),
    ...(strays.length > 0 ? [`It answers ${countOf(strays.length, 'question')} that the sheet does not have.`] : []),
    ...unknownFieldWarnings(handIn),
  ];
  return { student: handIn.student, status: 'marked', marks, total: totalOf(marks), notes };
}

/** The book without the marks that keep right-to-left names in order on a page. */
export const forPrograms = (book: MarkBook): MarkBook => JSON.parse(withoutIsolates(JSON.stringify(book)));

import * as z from 'zod/mini';
import type { Source } from '../../analysis/classroom/subject.ts';
import { DIFFICULTIES, type Difficulty, KIND_NAMES, type Kind, type Sheet } from '../../analysis/exercises/sheet.ts';
import { InputError, tried } from '../../text/input-error.ts';
import { quoted } from '../../text/words.ts';
import { parseJsonBlob } from '../json.ts';
import { LIMITS, refuseLargerThan, refuseMoreThan } from '../limits.ts';
import { latestVersion, migrated, SHEET_MIGRATIONS, versionsOf } from '../migrations.ts';
import { readPlan, versioned } from '../plan-file.ts';
import { costSchema, PROBLEM_FORMAT, readProblem, versionedProblem } from '../problem-file.ts';
import { pack, unpack } from '../share-link.ts';
import { unknownFieldsSchema, validatedWhole } from '../unknown-fields.ts';
import { lookupOf } from '../validation.ts';
import { refuseOtherFormat, SHEET_FORMAT } from './formats.ts';

const id = z.string().check(z.minLength(1));
const ids = z.array(id);
const always = { id, points: z._default(costSchema, 1), note: z._default(z.string(), '') };
const onSubject = { ...always, subject: id };

const question = z.discriminatedUnion('kind', [
  z.object({ ...onSubject, kind: z.literal('walk'), sensors: ids, signature: z.array(ids.check(z.minLength(1))) }),
  z.object({ ...onSubject, kind: z.literal('confuse'), sensors: ids, a: id, b: id }),
  z.object({ ...onSubject, kind: z.literal('sensors'), constraints: ids, smallest: z._default(z.boolean(), false) }),
  z.object({ ...onSubject, kind: z.literal('automaton'), routine: id, sensors: z.optional(ids) }),
  z.object({ ...always, kind: z.literal('inclusion'), a: z.string(), b: z.string() }),
  z.object({
    ...always,
    kind: z.literal('variant'),
    of: z.enum(Object.keys(KIND_NAMES) as Kind[]),
    difficulty: z.enum(Object.keys(DIFFICULTIES) as Difficulty[]),
    seed: z.int().check(z.gte(0)),
  }),
]);

export const sheetSchema = z.object({
  format: z.literal(SHEET_FORMAT),
  version: z.literal(versionsOf(SHEET_MIGRATIONS)),
  id,
  title: z.string(),
  hints: z._default(z.boolean(), true),
  questions: z.array(question),
  /** Each `file` is a plan file or a problem file, whole. */
  subjects: z._default(z.array(z.object({ id, file: z.record(z.string(), z.unknown()) })), []),
  unknownFields: unknownFieldsSchema,
});

/** Reads the parsed JSON of a sheet of any version, or throws an `InputError`. */
export function readSheet(stored: unknown): Sheet {
  refuseOtherFormat(stored, SHEET_FORMAT);
  const value = migrated(stored, SHEET_MIGRATIONS, 'sheet');
  refuseMoreThan(LIMITS.questions, value.questions, 'questions', 'This sheet');
  refuseMoreThan(LIMITS.questions, value.subjects, 'subjects', 'This sheet');
  const { format: _format, version: _version, subjects, ...sheet } = validatedWhole(sheetSchema, value, 'sheet');
  lookupOf(sheet.questions, 'question');
  const needSubject = lookupOf(subjects, 'subject');
  for (const asked of sheet.questions)
    if ('subject' in asked) needSubject(asked.subject, `The question ${quoted(asked.id)}`);
  return { ...sheet, subjects: subjects.map(({ id, file }) => ({ id, source: readSubject(id, file) })) };
}

function readSubject(id: string, file: Record<string, unknown>): Source {
  const { value, refusal } = tried(() => (file.format === PROBLEM_FORMAT ? readProblem(file) : readPlan(file).plan));
  if (!value) throw new InputError(`The sheet’s subject ${quoted(id)} cannot be read. ${refusal}`);
  return value;
}

export const readSheetFile = async (file: Blob): Promise<Sheet> =>
  readSheet(await parseJsonBlob(file, LIMITS.sheetBytes));

const versionedSheet = ({ subjects, ...sheet }: Sheet) => ({
  format: SHEET_FORMAT,
  version: latestVersion(SHEET_MIGRATIONS),
  ...sheet,
  subjects: subjects.map(({ id, source }) => ({
    id,
    file: 'world' in source ? versionedProblem(source) : versioned(source),
  })),
});

/** Refuses a sheet that could not be read again. */
export function writeSheet(sheet: Sheet): string {
  refuseMoreThan(LIMITS.questions, sheet.questions, 'questions', 'The sheet');
  const text = `${JSON.stringify(versionedSheet(sheet))}\n`;
  refuseLargerThan(LIMITS.sheetBytes, new Blob([text]).size);
  return text;
}

export const packSheet = (sheet: Sheet): Promise<string> => pack(versionedSheet(sheet));

export const unpackSheet = async (packed: string): Promise<Sheet> => readSheet(await unpack(packed));

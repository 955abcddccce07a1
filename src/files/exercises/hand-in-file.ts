import * as z from 'zod/mini';
import { type HandIn, studentKey } from '../../analysis/exercises/sheet.ts';
import { parseJsonBlob } from '../json.ts';
import { LIMITS, refuseMoreThan } from '../limits.ts';
import { HAND_IN_MIGRATIONS, latestVersion, migrated, versionsOf } from '../migrations.ts';
import { unknownFieldsSchema, validatedWhole } from '../unknown-fields.ts';
import { lookupOf } from '../validation.ts';
import { HAND_IN_FORMAT, refuseOtherFormat } from './formats.ts';

const id = z.string().check(z.minLength(1));

const answerSchema = z.object({
  id,
  asked: z.string(),
  walks: z.optional(z.array(z.array(id))),
  sensors: z.optional(z.array(id)),
  impossible: z.optional(z.boolean()),
  automaton: z.optional(z.string()),
  included: z.optional(z.boolean()),
  word: z.optional(z.string()),
});

export const handInSchema = z.object({
  format: z.literal(HAND_IN_FORMAT),
  version: z.literal(versionsOf(HAND_IN_MIGRATIONS)),
  sheet: z.object({ id, title: z.string() }),
  student: z.string().check(
    z.maxLength(LIMITS.nameLetters),
    z.refine((name) => studentKey(name) !== '', 'must not be empty'),
  ),
  savedAt: z.optional(z.string()),
  answers: z.array(answerSchema),
  unknownFields: unknownFieldsSchema,
});

/** Reads the parsed JSON of a hand-in of any version, or throws an `InputError`. */
export function readHandIn(stored: unknown): HandIn {
  refuseOtherFormat(stored, HAND_IN_FORMAT);
  const value = migrated(stored, HAND_IN_MIGRATIONS, 'hand-in');
  refuseMoreThan(LIMITS.questions, value.answers, 'answers', 'This hand-in');
  const { format: _format, version: _version, ...handIn } = validatedWhole(handInSchema, value, 'hand-in');
  lookupOf(handIn.answers, 'answer');
  return handIn;
}

export const readHandInFile = async (file: Blob): Promise<HandIn> =>
  readHandIn(await parseJsonBlob(file, LIMITS.handInBytes));

export const writeHandIn = (handIn: HandIn): string =>
  `${JSON.stringify({ format: HAND_IN_FORMAT, version: latestVersion(HAND_IN_MIGRATIONS), ...handIn })}\n`;

import type { PlanDocument } from '../plan/plan.ts';
import type { Problem } from '../solver/problem.ts';
import { InputError } from '../text/input-error.ts';
import { HAND_IN_FORMAT, SHEET_FORMAT } from './exercises/formats.ts';
import { parseJsonBlob, parseJsonFile } from './json.ts';
import { LIMITS } from './limits.ts';
import { readPlan } from './plan-file.ts';
import { PLAN_FORMAT } from './plan-schema.ts';
import { PROBLEM_FORMAT, readProblem } from './problem-file.ts';
import { isObject } from './validation.ts';

export type AnyFile = ({ kind: 'plan' } & PlanDocument) | { kind: 'problem'; problem: Problem };

/** Reads a plan or a problem, whichever the bytes say they are, or throws an `InputError`. */
export const readAnyFile = (bytes: Uint8Array): AnyFile => readEither(parseJsonFile(bytes));

/** As `readAnyFile`, but a huge file is refused before it is read. */
export const readAnyBlob = async (file: Blob): Promise<AnyFile> =>
  readEither(await parseJsonBlob(file, LIMITS.jsonBytes));

function readEither(value: unknown): AnyFile {
  const format = isObject(value) ? value.format : undefined;
  if (format === PLAN_FORMAT) return { kind: 'plan', ...readPlan(value) };
  if (format === PROBLEM_FORMAT) return { kind: 'problem', problem: readProblem(value) };
  if (format === SHEET_FORMAT || format === HAND_IN_FORMAT)
    throw new InputError(
      'This is an exercise sheet or a hand-in. Open it in Classroom, under Exercises, or give it to "discreet mark".',
    );
  throw new InputError(`This is not a Discreet file: its "format" must be "${PLAN_FORMAT}" or "${PROBLEM_FORMAT}".`);
}

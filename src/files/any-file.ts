import type { PlanDocument } from '../plan/plan.ts';
import type { Problem } from '../solver/problem.ts';
import { InputError } from '../text/input-error.ts';
import { parseJsonFile } from './json.ts';
import { LIMITS, refuseLargerThan } from './limits.ts';
import { readPlan } from './plan-file.ts';
import { PLAN_FORMAT } from './plan-schema.ts';
import { PROBLEM_FORMAT, readProblem } from './problem-file.ts';
import { isObject } from './validation.ts';

export type AnyFile = ({ kind: 'plan' } & PlanDocument) | { kind: 'problem'; problem: Problem };

/** As `readAnyFile`, but a huge file is refused before it is read. */
export async function readAnyBlob(file: Blob): Promise<AnyFile> {
  refuseLargerThan(LIMITS.jsonBytes, file.size);
  return readAnyFile(new Uint8Array(await file.arrayBuffer()));
}

/** Reads a plan or a problem, whichever the bytes say they are, or throws an `InputError`. */
export function readAnyFile(bytes: Uint8Array): AnyFile {
  const value = parseJsonFile(bytes);
  const format = isObject(value) ? value.format : undefined;
  if (format === PLAN_FORMAT) return { kind: 'plan', ...readPlan(value) };
  if (format === PROBLEM_FORMAT) return { kind: 'problem', problem: readProblem(value) };
  if (format === 'discreet-sheet' || format === 'discreet-hand-in')
    throw new InputError(
      'This is an exercise sheet or a hand-in. Open it in Classroom, under Exercises, or give it to "discreet mark".',
    );
  throw new InputError(`This is not a Discreet file: its "format" must be "${PLAN_FORMAT}" or "${PROBLEM_FORMAT}".`);
}

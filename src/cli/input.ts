import { createReadStream, openAsBlob } from 'node:fs';
import { access, constants, stat } from 'node:fs/promises';
import { arrayBuffer } from 'node:stream/consumers';
import { type Context, contextOfPlan, contextOfProblem } from '../analysis/context.ts';
import { type Leaning, leaningsOf } from '../analysis/leanings.ts';
import { type AnyFile, readAnyBlob } from '../files/any-file.ts';
import { adviceOn, drawingFormatOf, isZip } from '../files/file-kinds.ts';
import { LIMITS } from '../files/limits.ts';
import type { Goal, Plan } from '../plan/plan.ts';
import { InputError } from '../text/input-error.ts';

/** Flags that override a plan's saved goal, and the time allowed. */
export interface GoalFlags {
  maxSensors?: number | 'none';
  spare?: number;
  prefer?: Goal['prefer'];
  timeLimit?: number;
}

export interface Input {
  context: Context;
  /** Null for a problem file. */
  plan: Plan | null;
  /** When the file had been parsed, by `performance.now()`. */
  parsedAt: number;
  /** In seconds from then. */
  timeLimit?: number;
}

const IMPORT_ZIP_FIRST =
  'The file is a zip archive. If it is from Sweet Home 3D, import it first: discreet import FILE.sh3d > plan.json';

const IMPORT_PICTURE_FIRST =
  'The file is a picture, not a Discreet file. If it is a floor plan, import it first: discreet import FILE > plan.json';

const READ_FAILURES = new Map([
  ['ENOENT', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission was denied'],
]);

/** A file whose bytes are read as they are needed. A pipe is read at once, up to one byte past `limit`. */
export async function blobAt(path: string, limit: number): Promise<Blob> {
  try {
    await access(path, constants.R_OK);
    if ((await stat(path)).isFile()) return await openAsBlob(path);
    return new Blob([await arrayBuffer(createReadStream(path, { end: limit }))]);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read ${path}: ${READ_FAILURES.get(code) ?? message}.`);
  }
}

export async function readFileAt(path: string): Promise<AnyFile> {
  const blob = await blobAt(path, LIMITS.jsonBytes);
  const format = await drawingFormatOf(blob, path);
  if (format === 'PNG' || format === 'JPEG') throw new InputError(IMPORT_PICTURE_FIRST);
  if (format) throw new InputError(`${adviceOn(format, 'a PNG or JPEG')} The command is: discreet import FILE`);
  if (await isZip(blob)) throw new InputError(IMPORT_ZIP_FIRST);
  return readAnyBlob(blob);
}

export async function openInput(path: string, flags: GoalFlags): Promise<Input> {
  const file = await readFileAt(path);
  const parsedAt = performance.now();
  const run = { timeLimit: flags.timeLimit };
  const overridden = (goal: Goal): Goal => ({
    ...goal,
    prefer: flags.prefer ?? goal.prefer,
    maxSensors: flags.maxSensors === 'none' ? null : (flags.maxSensors ?? goal.maxSensors),
    spares: flags.spare ?? goal.spares,
  });
  if (file.kind === 'plan') {
    const plan = { ...file.plan, goal: overridden(file.plan.goal) };
    return { plan, context: contextOfPlan(plan, run), parsedAt, timeLimit: flags.timeLimit };
  }
  const goal = overridden({ prefer: 'cheapest', maxSensors: null, spares: 0 });
  const sensors = file.problem.sensors.map((sensor) => (goal.prefer === 'fewest' ? { ...sensor, cost: 1 } : sensor));
  return {
    plan: null,
    context: contextOfProblem({ ...file.problem, sensors }, goal, run),
    parsedAt,
    timeLimit: flags.timeLimit,
  };
}

/** What the promises of a plan's selection lean on, found in the time that is left. */
export async function leaningsFor(
  { plan, parsedAt, timeLimit }: Input,
  selection: readonly string[],
): Promise<Leaning[]> {
  const left = timeLimit && Math.max(0, timeLimit - (performance.now() - parsedAt) / 1000);
  return plan ? leaningsOf(plan, selection, { timeLimit: left }) : [];
}

import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { type Study, studyPlan, studyProblem } from '../analysis/study.ts';
import { readAnyFile } from '../files/any-file.ts';
import { refuseOversizedJson } from '../files/json.ts';
import { LIMITS } from '../files/limits.ts';
import { InputError } from '../plan/input-error.ts';
import type { Goal, Plan } from '../plan/plan.ts';

/** Flags that override a plan's saved goal, and the time allowed. */
export interface GoalFlags {
  maxSensors?: number | 'none';
  spare?: number;
  prefer?: Goal['prefer'];
  timeLimit?: number;
}

export interface Input {
  study: Study;
  /** Null for a problem file. */
  plan: Plan | null;
  /** When the file had been parsed, by `performance.now()`. */
  parsedAt: number;
}

const READ_FAILURES = new Map([
  ['ENOENT', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission was denied'],
]);

async function readBytes(path: string): Promise<Uint8Array> {
  try {
    refuseOversizedJson((await stat(path)).size);
    // A pipe has no size, so reading stops one byte past the limit.
    return await buffer(createReadStream(path, { end: LIMITS.jsonBytes }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read ${path}: ${READ_FAILURES.get(code) ?? message}.`);
  }
}

export async function openInput(path: string, flags: GoalFlags): Promise<Input> {
  const file = readAnyFile(await readBytes(path));
  const parsedAt = performance.now();
  const work = { timeLimit: flags.timeLimit };
  const overridden = (goal: Goal): Goal => ({
    prefer: flags.prefer ?? goal.prefer,
    maxSensors: flags.maxSensors === 'none' ? null : (flags.maxSensors ?? goal.maxSensors),
    spares: flags.spare ?? goal.spares,
  });
  if (file.kind === 'plan') {
    const plan = { ...file.plan, goal: overridden(file.plan.goal) };
    return { plan, study: studyPlan(plan, work), parsedAt };
  }
  const goal = overridden({ prefer: 'cheapest', maxSensors: null, spares: 0 });
  const sensors = file.problem.sensors.map((sensor) => (goal.prefer === 'fewest' ? { ...sensor, cost: 1 } : sensor));
  return { plan: null, study: studyProblem({ ...file.problem, sensors }, goal, work), parsedAt };
}

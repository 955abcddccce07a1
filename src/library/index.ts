// What the package exports. Programs depend on all of it: add to it, and change or remove nothing.

import { contextOfPlan, contextOfProblem } from '../analysis/context.ts';
import { warningsOf } from '../analysis/warnings.ts';
import { type AnyFile, readAnyFile } from '../files/any-file.ts';
import { readProblem, versionedProblem } from '../files/problem-file.ts';
import { lookupOf } from '../files/validation.ts';
import type { Plan } from '../plan/plan.ts';
import { learn } from '../solver/learn/learn.ts';
import type { Problem, ProblemSensor } from '../solver/problem.ts';
import { check as checkConstraint, type Witness } from '../solver/questions.ts';
import type { Demands, SearchProgress, SearchResult } from '../solver/result.ts';
import { withoutIsolates } from '../text/direction.ts';
import { InputError } from '../text/input-error.ts';

export { writeProblem } from '../files/problem-file.ts';
export type { Constraint, Edge, Itinerary, Transition, World } from '../solver/problem.ts';
export { unknownFieldWarnings } from '../text/unknown-fields.ts';
export * from './exercises.ts';
export * from './monitor.ts';
export { type ImportedPicture, importPicture, type PictureOptions } from './picture.ts';
export type { AnyFile, Plan, Problem, ProblemSensor, SearchProgress, Witness };
export { InputError };

/** A problem as a file may hold it, with a sensor's cost and use left to their defaults. */
export type ProblemInput = Omit<Problem, 'sensors'> & {
  sensors: (Pick<ProblemSensor, 'id' | 'events'> & Partial<ProblemSensor>)[];
};

export interface CheckOptions extends Pick<Demands, 'spares'> {
  /** In seconds. */
  timeLimit?: number;
  signal?: AbortSignal;
}

export interface SolveOptions extends CheckOptions, Demands {
  onProgress?(progress: SearchProgress): void;
}

/** `warnings` name a file's unknown fields, unreachable vertices, and constraints that hold or fail whatever the sensors. */
export type Solution = SearchResult & { warnings: string[] };

export interface Verdict {
  id: string;
  /** Null if the check stopped at a limit. */
  holds: boolean | null;
  witness?: Witness;
}

/** Reads the content of a plan file or a problem file. Throws an `InputError` that names what is wrong. */
export const read = (content: Uint8Array | string): AnyFile =>
  readAnyFile(typeof content === 'string' ? new TextEncoder().encode(content) : content);

/** The problem that a plan stands for. Throws an `InputError` if it has no start, or a broken requirement. */
export const compile = (plan: Plan): Problem => contextOfPlan(plan, {}).prepared.whole;

function contextOf(problem: ProblemInput, { maxSensors, spares, timeLimit, signal }: SolveOptions) {
  for (const [name, count] of Object.entries({ maxSensors: maxSensors ?? 0, spares: spares ?? 0 })) {
    if (!Number.isInteger(count) || count < 0) throw new InputError(`"${name}" must be a whole number, 0 or more.`);
  }
  return contextOfProblem(readProblem(versionedProblem(problem)), { maxSensors, spares }, { timeLimit, signal });
}

/** Finds the best selection, proves that there is none, or says that it stopped. */
export async function solve(problem: ProblemInput, options: SolveOptions = {}): Promise<Solution> {
  const context = contextOf(problem, options);
  const warnings = (await warningsOf(context)).lines.map(withoutIsolates);
  return { ...(await learn(context.prepared, { ...context.demands, onProgress: options.onProgress })), warnings };
}

/** Judges each constraint under exactly these sensors, whatever their `use`. */
export async function check(problem: ProblemInput, sensors: string[], options: CheckOptions = {}): Promise<Verdict[]> {
  const { prepared } = contextOf(problem, options);
  const needSensor = lookupOf(prepared.whole.sensors, 'sensor');
  for (const sensor of sensors) needSensor(sensor, 'The selection');
  const verdicts: Verdict[] = [];
  for (const constraint of prepared.problem.constraints) {
    const result = await checkConstraint(prepared, constraint, sensors, options.spares);
    verdicts.push({
      id: constraint.id,
      holds: result.holds,
      ...(result.holds === false && { witness: result.witness }),
    });
  }
  return verdicts;
}

import { answerPlan, listAlternatives, pricePrivacy } from '../analysis/answer-plan.ts';
import { explainConflict } from '../analysis/conflict.ts';
import { contextOfPlan } from '../analysis/context.ts';
import { knowledgeOf } from '../analysis/explain/knowledge.ts';
import { followDay } from '../analysis/explain/phone.ts';
import { explainPromise } from '../analysis/explain/promise.ts';
import { wishCurve } from '../analysis/explain/wish-curve.ts';
import { leaningsOf, withoutCountingOffer } from '../analysis/leanings.ts';
import { compareWithReal } from '../analysis/real-sensors.ts';
import { explainSensors } from '../analysis/reasons.ts';
import { sampleWalks } from '../analysis/samples.ts';
import { judgeSelection } from '../analysis/verdicts.ts';
import { type AnyFile, readAnyBlob } from '../files/any-file.ts';
import { drawingFormatOf, isZip, refuseUnlessDrawable } from '../files/file-kinds.ts';
import { writeProblem } from '../files/problem-file.ts';
import { packPlan, unpackPlan } from '../files/share-link.ts';
import type { Plan } from '../plan/plan.ts';
import type { RunOptions } from '../solver/prepared.ts';

const compileToText = (plan: Plan, run: RunOptions) => writeProblem(contextOfPlan(plan, run).prepared.whole);

/** A picture is left to the page, which draws it and then asks for its rooms. */
async function readFile(file: File): Promise<AnyFile | { kind: 'picture' }> {
  const format = await drawingFormatOf(file, file.name);
  if (format) {
    refuseUnlessDrawable(format);
    return { kind: 'picture' };
  }
  if (!(await isZip(file)) && !/\.sh3[dx]$/i.test(file.name)) return readAnyBlob(file);
  const { importSweetHome } = await import('../files/sweet-home/import-home.ts');
  return { kind: 'plan', ...(await importSweetHome(file)) };
}

/** The tasks of a module that is fetched when the first of them is asked for. */
const onDemand =
  <Tasks extends Record<keyof Tasks, (...parameters: never[]) => unknown>>(load: () => Promise<Tasks>) =>
  <Name extends keyof Tasks>(name: Name) =>
  async (...parameters: Parameters<Tasks[Name]>): Promise<Awaited<ReturnType<Tasks[Name]>>> =>
    Reflect.apply((await load())[name], undefined, parameters) as Awaited<ReturnType<Tasks[Name]>>;

const classroom = onDemand(() => import('./classroom-tasks.ts'));
const exercises = onDemand(() => import('./exercise-tasks.ts'));
const install = onDemand(() => import('./install-tasks.ts'));
const pictures = onDemand(() => import('./picture-tasks.ts'));
const rehearsal = onDemand(() => import('../monitor/rehearsal/rehearse.ts'));
const replay = onDemand(() => import('./replay-task.ts'));
const sight = onDemand(() => import('../plan/sight/best-aim.ts'));

/** Everything that the page can ask of the worker. Each takes plain data, and then may take the `RunOptions` that it runs under. */
export const TASKS = {
  answerPlan,
  compareWithReal,
  compileToText,
  explainConflict,
  explainPromise,
  explainSensors,
  followDay,
  judgeSelection,
  knowledgeOf,
  leaningsOf,
  listAlternatives,
  packPlan,
  pricePrivacy,
  readFile,
  sampleWalks,
  unpackPlan,
  wishCurve,
  withoutCountingOffer,
  bestAims: sight('bestAims'),
  checkTrial: install('checkTrial'),
  exportPackage: install('exportPackage'),
  rehearse: rehearsal('rehearse'),
  replayForPage: replay('replayForPage'),
  traceArea: pictures('traceArea'),
  traceRooms: pictures('traceRooms'),
  decideInclusion: classroom('decideInclusion'),
  exampleWalks: classroom('exampleWalks'),
  exportGraph: classroom('exportGraph'),
  judgeAttempt: classroom('judgeAttempt'),
  latticeOf: classroom('latticeOf'),
  layOut: classroom('layOut'),
  layOutTightly: classroom('layOutTightly'),
  outlineOf: classroom('outlineOf'),
  readJflapFile: classroom('readJflapFile'),
  routineGraphs: classroom('routineGraphs'),
  runGrid: classroom('runGrid'),
  solveProblem: classroom('solveProblem'),
  testConstraint: classroom('testConstraint'),
  testWhole: classroom('testWhole'),
  traceLearn: classroom('traceLearn'),
  tracePaper: classroom('tracePaper'),
  watchGrid: classroom('watchGrid'),
  wholeRoutineGraphs: classroom('wholeRoutineGraphs'),
  markAnswer: exercises('markAnswer'),
  markHandIns: exercises('markHandIns'),
  packSheet: exercises('packSheet'),
  paperCopies: exercises('paperCopies'),
  poseSheet: exercises('poseSheet'),
  previewQuestion: exercises('previewQuestion'),
  readHandInFile: exercises('readHandInFile'),
  readSheetFile: exercises('readSheetFile'),
  unpackSheet: exercises('unpackSheet'),
};

export type TaskName = keyof typeof TASKS;

type WithoutRunOptions<All> = All extends [...infer Rest, infer Last]
  ? 'memory' extends keyof Last
    ? Rest
    : All
  : All;

export type TaskArguments<Name extends TaskName> = WithoutRunOptions<Parameters<(typeof TASKS)[Name]>> & unknown[];

export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

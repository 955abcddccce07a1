import { listAlternatives } from '../analysis/alternatives.ts';
import { answerPlan } from '../analysis/answer-plan.ts';
import { explainConflict } from '../analysis/conflict.ts';
import { knowledgeOf } from '../analysis/explain/knowledge.ts';
import { observeWalk } from '../analysis/explain/observe.ts';
import { explainPromise } from '../analysis/explain/promise.ts';
import { wishCurve } from '../analysis/explain/wish-curve.ts';
import { pricePrivacy } from '../analysis/privacy-price.ts';
import { explainSensors } from '../analysis/reasons.ts';
import { sampleWalks } from '../analysis/samples.ts';
import { judgeSelection } from '../analysis/verdicts.ts';
import type { Work } from '../analysis/work.ts';
import { readAnyFile } from '../files/any-file.ts';
import { refuseOversizedJson } from '../files/json.ts';

async function readFile(file: Blob, _work: Work) {
  refuseOversizedJson(file.size);
  return readAnyFile(new Uint8Array(await file.arrayBuffer()));
}

/** Everything that the page can ask of the worker. Each takes plain data, and then the `Work` that it runs under. */
export const TASKS = {
  answerPlan,
  explainConflict,
  explainPromise,
  explainSensors,
  judgeSelection,
  knowledgeOf,
  listAlternatives,
  observeWalk,
  pricePrivacy,
  readFile,
  sampleWalks,
  wishCurve,
};

export type TaskName = keyof typeof TASKS;

export type TaskArguments<Name extends TaskName> =
  Required<Parameters<(typeof TASKS)[Name]>> extends [...infer Arguments, Work] ? Arguments : never;

export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

import { isPrivacy, type Plan } from '../plan/plan.ts';
import { compilePlan } from '../sensing/compile.ts';
import { equallyGood } from '../solver/learn/alternatives.ts';
import { learn } from '../solver/learn/learn.ts';
import { Stopped, unlessStopped } from '../solver/pacer.ts';
import type { RunOptions } from '../solver/prepared.ts';
import { InputError, tried } from '../text/input-error.ts';
import { brokenCautions, type Caution, cautionsOf } from './cautions.ts';
import { contextOfCompiled, contextOfPlan } from './context.ts';

export type Outcome =
  /** The plan cannot be solved as it stands: it has no start, say, or a broken requirement. */
  | { status: 'unready'; message: string }
  | { status: 'optimal'; selection: string[] }
  | { status: 'infeasible' }
  /** `selection` meets every requirement, but is not proven best. `lowerBound` is a count or a price, like the goal. */
  | { status: 'stopped'; selection: string[] | null; lowerBound: number; message: string };

export type Answer = Outcome & { cautions: Caution[] };

/** The best selection under the plan's goal: the one it has picked, if that is still among the best. */
export async function answerPlan(plan: Plan, run: RunOptions): Promise<Answer> {
  const { value: compiled, refusal } = tried(() => compilePlan(plan));
  if (!compiled) return { status: 'unready', message: refusal, cautions: [] };
  const context = contextOfCompiled(plan, run, compiled);
  const found = await unlessStopped(cautionsOf(context));
  const broken = brokenCautions(plan, compiled);
  const cautions = found instanceof Stopped ? broken : [...broken, ...found];
  if (broken[0]) return { status: 'unready', message: `${broken[0].message} Mend it or switch it off.`, cautions };
  // Without the cautions, a selection could seem to keep a promise that means nothing.
  if (found instanceof Stopped)
    return { status: 'stopped', selection: null, lowerBound: 0, message: found.message, cautions };

  const result = await learn(context.prepared, {
    ...context.demands,
    preferred: plan.picked,
    onProgress: run.onProgress,
  });
  if (result.status === 'optimal') return { status: 'optimal', selection: result.selection, cautions };
  if (result.status === 'infeasible') return { status: 'infeasible', cautions };
  const { best, lowerBound, message } = result;
  return { status: 'stopped', selection: best?.selection ?? null, lowerBound, message, cautions };
}

/** The sensors of the plan's answer. Throws an `InputError` that says why if it has none. */
export async function selectionOf(plan: Plan, run: RunOptions = {}): Promise<string[]> {
  const answer = await answerPlan(plan, run);
  if (answer.status === 'optimal') return answer.selection;
  const why = answer.status === 'infeasible' ? 'No set of sensors keeps all of its wishes.' : answer.message;
  throw new InputError(`The plan has no answer. ${why} Mend the plan, or name the sensors to use.`);
}

/** The equally good selections, in a stable order. They include the answer. */
export interface Alternatives {
  selections: string[][];
  complete: boolean;
}

export async function listAlternatives(plan: Plan, run: RunOptions): Promise<Alternatives> {
  const { prepared, demands } = contextOfPlan(plan, run);
  const result = await learn(prepared, { ...demands, preferred: plan.picked });
  if (result.status !== 'optimal') return { selections: [], complete: result.status === 'infeasible' };
  return equallyGood(prepared, demands, result.selection);
}

export interface PrivacyPrice {
  requirement: string;
  /** The best selection with that requirement dropped, or null if there is still none. */
  without: string[] | null;
}

/** One entry for each privacy requirement that is switched on, except where the search stopped at a limit. */
export async function pricePrivacy(plan: Plan, run: RunOptions): Promise<PrivacyPrice[]> {
  const { prepared, demands, requirementOf } = contextOfPlan(plan, run);
  const prices: PrivacyPrice[] = [];
  for (const { id: requirement, kind, enabled } of plan.requirements) {
    if (!enabled || !isPrivacy(kind)) continue;
    const constraints = prepared.problem.constraints.filter(({ id }) => requirementOf(id) !== requirement);
    const result = await learn(prepared.variant({ constraints }), { ...demands, preferred: plan.picked });
    if (result.status !== 'stopped')
      prices.push({ requirement, without: result.status === 'optimal' ? result.selection : null });
  }
  return prices;
}

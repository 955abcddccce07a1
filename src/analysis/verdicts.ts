import type { Plan } from '../plan/plan.ts';
import { Stopped, unlessStopped } from '../solver/pacer.ts';
import type { RunOptions } from '../solver/prepared.ts';
import { firstFailure } from '../solver/questions.ts';
import { constraintsIn, contextOfCompiled } from './context.ts';
import { type Failure, failureOf } from './failure.ts';

/** One requirement's result under a selection. `holds` is null if the check stopped at its budget. */
export interface Verdict {
  requirement: string;
  holds: boolean | null;
  failure?: Failure;
}

/**
 * Judges exactly these sensors, whatever their `use`, with the goal's spares. Requirements that are switched off or
 * broken get no verdict. One that holds may still be meaningless: the answer's cautions say so.
 */
export async function judgeSelection(plan: Plan, selection: readonly string[], run: RunOptions): Promise<Verdict[]> {
  const context = contextOfCompiled(plan, run);
  const verdicts: Verdict[] = [];
  for (const { id: requirement } of plan.requirements) {
    const constraints = constraintsIn(context, [requirement]);
    if (!constraints.length) continue;
    const failed = await unlessStopped(firstFailure(context.prepared, constraints, selection, plan.goal.spares));
    if (failed instanceof Stopped) verdicts.push({ requirement, holds: null });
    else if (failed) verdicts.push({ requirement, holds: false, failure: failureOf(context, failed, selection) });
    else verdicts.push({ requirement, holds: true });
  }
  return verdicts;
}

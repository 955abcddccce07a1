import type { Plan } from '../plan/plan.ts';
import { enabledWishes } from '../plan/wishes.ts';
import { compilePlan } from '../sensing/compile.ts';
import { Stopped, unlessStopped } from '../solver/pacer.ts';
import type { RunOptions } from '../solver/prepared.ts';
import { firstFailure } from '../solver/questions.ts';
import type { Answer } from './answer-plan.ts';
import { brokenCautions, type Caution, cautionsOf, isHopeless } from './cautions.ts';
import { constraintsIn, contextOfCompiled } from './context.ts';
import { type Failure, failureOf } from './failure.ts';

/** What is known of one wish under one selection. `holds` is null if that was not settled. */
export interface Verdict {
  id: string;
  holds: boolean | null;
  cautions: Caution[];
  failure?: Failure;
}

const cautionsAbout = (id: string, cautions: Caution[]) => cautions.filter(({ requirement }) => requirement === id);

/** Judges exactly these sensors, whatever their `use`, with the goal's spares, against all that is switched on. */
export async function judgeSelection(plan: Plan, selection: readonly string[], run: RunOptions): Promise<Verdict[]> {
  const compiled = compilePlan(plan);
  const context = contextOfCompiled(plan, run, compiled);
  const found = await unlessStopped(cautionsOf(context));
  const all = [...brokenCautions(plan, compiled), ...(found instanceof Stopped ? [] : found)];
  const verdicts: Verdict[] = [];
  for (const { id } of enabledWishes(plan)) {
    const known = { id, cautions: cautionsAbout(id, all) };
    const constraints = constraintsIn(context, [id]);
    const failed = await unlessStopped(firstFailure(context.prepared, constraints, selection, plan.goal.spares));
    if (failed instanceof Stopped) verdicts.push({ ...known, holds: null });
    else if (failed) verdicts.push({ ...known, holds: false, failure: failureOf(context, failed, selection) });
    // Without its cautions, a requirement could seem to hold that means nothing.
    else verdicts.push({ ...known, holds: constraints.length > 0 && !(found instanceof Stopped) ? true : null });
  }
  return verdicts;
}

/** What the solver's answer says of each requirement. `colliding` are those of its conflict, once that is known. */
export function verdictsIn(plan: Plan, answer: Answer, colliding: readonly string[] = []): Verdict[] {
  const isMet = 'selection' in answer && answer.selection !== null;
  return enabledWishes(plan).map(({ id }) => {
    const cautions = cautionsAbout(id, answer.cautions);
    const fails = colliding.includes(id) || cautions.some(isHopeless);
    return { id, cautions, holds: isMet || (fails ? false : null) };
  });
}

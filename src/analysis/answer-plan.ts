import { compilePlan } from '../plan/compile.ts';
import { byId } from '../plan/ids.ts';
import { tried } from '../plan/input-error.ts';
import type { Plan } from '../plan/plan.ts';
import { learn } from '../solver/learn/learn.ts';
import { Stopped, unlessStopped } from '../solver/pacer.ts';
import type { Answer } from './answer.ts';
import { type Caution, cautionsOf } from './cautions.ts';
import { studyCompiled } from './study.ts';
import type { Work } from './work.ts';

/** The best selection under the plan's goal: the one it has picked, if that is still among the best. */
export async function answerPlan(plan: Plan, work: Work): Promise<Answer> {
  const { value: compiled, refusal } = tried(() => compilePlan(plan));
  if (!compiled) return { status: 'unready', message: refusal, cautions: [] };
  const study = studyCompiled(plan, work, compiled);
  const found = await unlessStopped(cautionsOf(study));
  const broken = compiled.broken.map(
    (fault): Caution => ({
      ...fault,
      kind: 'broken',
      routines: byId(plan.requirements).get(fault.requirement)!.routines,
    }),
  );
  const cautions = found instanceof Stopped ? broken : [...broken, ...found];
  if (broken[0]) return { status: 'unready', message: `${broken[0].message} Mend it or switch it off.`, cautions };
  // Without the cautions, a selection could seem to keep a promise that means nothing.
  if (found instanceof Stopped)
    return { status: 'stopped', selection: null, lowerBound: 0, message: found.message, cautions };

  const result = await learn(study.prepared, { ...study.demands, preferred: plan.picked, onProgress: work.onProgress });
  if (result.status === 'optimal') return { status: 'optimal', selection: result.selection, cautions };
  if (result.status === 'infeasible') return { status: 'infeasible', cautions };
  const { best, lowerBound, message } = result;
  return { status: 'stopped', selection: best?.selection ?? null, lowerBound, message, cautions };
}

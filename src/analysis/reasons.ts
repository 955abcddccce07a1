import type { Plan } from '../plan/plan.ts';
import { isAlert, wishWithId } from '../plan/wishes.ts';
import { Stopped, unlessStopped } from '../solver/pacer.ts';
import type { RunOptions } from '../solver/prepared.ts';
import type { Constraint, ProblemSensor } from '../solver/problem.ts';
import { firstFailure } from '../solver/questions.ts';
import { listOf } from '../text/words.ts';
import { type Context, contextOfPlan } from './context.ts';
import { type Failure, failureOf, sideName } from './failure.ts';

/** Why a sensor is in the selection or out of it. */
export interface Reason {
  sensor: string;
  /** `unknown` if working it out stopped at a limit. */
  kind: 'needed' | 'backup' | 'installed' | 'reveals' | 'ruled-out' | 'not-needed' | 'unknown';
  /** A few words to follow the sensor's name, such as "would reveal Midnight snack". */
  text: string;
  failure?: Failure;
}

/** Why each of the plan's sensors is in or out of a selection that meets every requirement. */
export async function explainSensors(plan: Plan, selection: readonly string[], run: RunOptions): Promise<Reason[]> {
  return reasonsFor(contextOfPlan(plan, run), selection);
}

export async function reasonsFor(context: Context, selection: readonly string[]): Promise<Reason[]> {
  const chosen = new Set(selection);
  const reasons: Reason[] = [];
  for (const sensor of context.prepared.problem.sensors) {
    const reason = await unlessStopped((chosen.has(sensor.id) ? whyIn : whyOut)(context, sensor, selection));
    const unknown = { kind: 'unknown', text: 'too hard to explain within the limits' } as const;
    reasons.push({ sensor: sensor.id, ...(reason instanceof Stopped ? unknown : reason) });
  }
  return reasons;
}

type Why = Omit<Reason, 'sensor'>;

const NOT_NEEDED: Why = { kind: 'not-needed', text: 'not needed' };

const ofKind = ({ prepared }: Context, kind: Constraint['kind']) =>
  prepared.constraints.filter((constraint) => constraint.kind === kind);

async function whyIn(context: Context, { id, use }: ProblemSensor, selection: readonly string[]): Promise<Why> {
  if (use === 'always') return { kind: 'installed', text: 'already installed' };
  const rest = selection.filter((sensor) => sensor !== id);
  const failed = await firstFailure(context.prepared, ofKind(context, 'discriminate'), rest, context.demands.spares);
  if (!failed) return NOT_NEEDED;
  const failure = failureOf(context, failed, rest, `without ${context.names.sensor(id)}`);
  const { constraint, dead } = failed;
  if (dead.length) return { kind: 'backup', text: `backs up ${listOf(dead.map(context.names.sensor))}`, failure };
  const wish = context.plan && wishWithId(context.plan, failure.requirement);
  // A wish with words of its own is better known by them than by its routines.
  const hasOwnWords = wish && (isAlert(wish) || (wish.kind === 'recognise' && wish.name.trim() !== ''));
  const text = hasOwnWords
    ? `is needed for “${context.names.requirement(failure.requirement)}”`
    : `tells ${sideName(context, constraint.a)} from ${sideName(context, constraint.b)}`;
  return { kind: 'needed', text, failure };
}

async function whyOut(context: Context, { id, use }: ProblemSensor, selection: readonly string[]): Promise<Why> {
  if (use === 'never') return { kind: 'ruled-out', text: 'ruled out' };
  const more = [...selection, id];
  const failed = await firstFailure(context.prepared, ofKind(context, 'conflate'), more);
  if (!failed) return NOT_NEEDED;
  const failure = failureOf(context, failed, more, `with ${context.names.sensor(id)} added`);
  return { kind: 'reveals', text: `would reveal ${sideName(context, failed.constraint.a)}`, failure };
}

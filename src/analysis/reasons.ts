import type { Plan } from '../plan/plan.ts';
import { listOf } from '../plan/words.ts';
import { Stopped, unlessStopped } from '../solver/pacer.ts';
import type { Constraint, ProblemSensor } from '../solver/problem.ts';
import { firstFailure } from '../solver/questions.ts';
import { type Failure, failureOf, sideName } from './failure.ts';
import { type Study, studyPlan } from './study.ts';
import type { Work } from './work.ts';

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
export async function explainSensors(plan: Plan, selection: readonly string[], work: Work): Promise<Reason[]> {
  return reasonsFor(studyPlan(plan, work), selection);
}

export async function reasonsFor(study: Study, selection: readonly string[]): Promise<Reason[]> {
  const chosen = new Set(selection);
  const reasons: Reason[] = [];
  for (const sensor of study.prepared.problem.sensors) {
    const reason = await unlessStopped((chosen.has(sensor.id) ? whyIn : whyOut)(study, sensor, selection));
    const unknown = { kind: 'unknown', text: 'too hard to explain within the limits' } as const;
    reasons.push({ sensor: sensor.id, ...(reason instanceof Stopped ? unknown : reason) });
  }
  return reasons;
}

type Why = Omit<Reason, 'sensor'>;

const NOT_NEEDED: Why = { kind: 'not-needed', text: 'not needed' };

const ofKind = ({ prepared }: Study, kind: Constraint['kind']) =>
  prepared.constraints.filter((constraint) => constraint.kind === kind);

async function whyIn(study: Study, { id, use }: ProblemSensor, selection: readonly string[]): Promise<Why> {
  if (use === 'always') return { kind: 'installed', text: 'already installed' };
  const rest = selection.filter((sensor) => sensor !== id);
  const failed = await firstFailure(study.prepared, ofKind(study, 'discriminate'), rest, study.demands.spares);
  if (!failed) return NOT_NEEDED;
  const failure = failureOf(study, failed, rest, `without ${study.names.sensor(id)}`);
  const { constraint, dead } = failed;
  return dead.length
    ? { kind: 'backup', text: `backs up ${listOf(dead.map(study.names.sensor))}`, failure }
    : { kind: 'needed', text: `tells ${sideName(study, constraint.a)} from ${sideName(study, constraint.b)}`, failure };
}

async function whyOut(study: Study, { id, use }: ProblemSensor, selection: readonly string[]): Promise<Why> {
  if (use === 'never') return { kind: 'ruled-out', text: 'ruled out' };
  const more = [...selection, id];
  const failed = await firstFailure(study.prepared, ofKind(study, 'conflate'), more);
  if (!failed) return NOT_NEEDED;
  const failure = failureOf(study, failed, more, `with ${study.names.sensor(id)} added`);
  return { kind: 'reveals', text: `would reveal ${sideName(study, failed.constraint.a)}`, failure };
}

import type { CautionCause } from './memory.ts';
import { Observer } from './observer.ts';
import type { Prepared, PreparedConstraint } from './prepared.ts';
import { allSeeingLabels } from './signature.ts';

export interface ConstraintCaution {
  constraint: PreparedConstraint;
  cause: CautionCause;
}

/** The constraints that hold or fail for a reason that has nothing to do with sensors. May throw `Stopped`. */
export async function constraintCautions(prepared: Prepared): Promise<ConstraintCaution[]> {
  const observer = new Observer(prepared, allSeeingLabels(prepared.world));
  const cautioned: ConstraintCaution[] = [];
  for (const constraint of prepared.constraints) {
    const { known } = constraint;
    if (known.cause === undefined) known.cause = await causeOf(prepared, observer, constraint);
    if (known.cause) cautioned.push({ constraint, cause: known.cause });
  }
  return cautioned;
}

async function causeOf(
  prepared: Prepared,
  allSeeing: Observer,
  constraint: PreparedConstraint,
): Promise<CautionCause | null> {
  await prepared.pacer.checkpoint();
  const empty: ('a' | 'b')[] = [];
  for (const side of ['a', 'b'] as const)
    if (!(await prepared.product(constraint[side])).accepting.includes(1)) empty.push(side);
  if (constraint.kind === 'discriminate') {
    if (empty.length) return { kind: 'no-walk', sides: empty };
    const counterexample = await allSeeing.counterexample(constraint);
    return counterexample && { kind: 'shared-walk', walk: counterexample().a };
  }
  if (empty.includes('a')) return { kind: 'no-walk', sides: ['a'] };
  if (empty.length) return { kind: 'cover-has-no-walk' };
  return (await allSeeing.counterexample(constraint)) ? null : { kind: 'cover-includes-secret' };
}

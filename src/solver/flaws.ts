import type { Flaw } from './memory.ts';
import { Observer } from './observer.ts';
import type { Prepared, PreparedConstraint } from './prepared.ts';
import { allSeeingLabels } from './signature.ts';

export interface FlawedConstraint {
  constraint: PreparedConstraint;
  flaw: Flaw;
}

/** The constraints that hold or fail for a reason that has nothing to do with sensors. May throw `Stopped`. */
export async function flawsOf(prepared: Prepared): Promise<FlawedConstraint[]> {
  const observer = new Observer(prepared, allSeeingLabels(prepared.world));
  const flawed: FlawedConstraint[] = [];
  for (const constraint of prepared.constraints) {
    const { known } = constraint;
    if (known.flaw === undefined) known.flaw = await flawOf(prepared, observer, constraint);
    if (known.flaw) flawed.push({ constraint, flaw: known.flaw });
  }
  return flawed;
}

async function flawOf(prepared: Prepared, allSeeing: Observer, constraint: PreparedConstraint): Promise<Flaw | null> {
  await prepared.pacer.breathe();
  const empty: ('a' | 'b')[] = [];
  for (const side of ['a', 'b'] as const)
    if (!(await prepared.product(constraint[side])).accepting.includes(1)) empty.push(side);
  if (constraint.kind === 'discriminate') {
    if (empty.length) return { kind: 'no-walk', sides: empty };
    const violation = await allSeeing.violation(constraint);
    return violation && { kind: 'shared-walk', walk: violation().a };
  }
  if (empty.includes('a')) return { kind: 'no-walk', sides: ['a'] };
  if (empty.length) return { kind: 'cover-has-no-walk' };
  return (await allSeeing.violation(constraint)) ? null : { kind: 'cover-includes-secret' };
}

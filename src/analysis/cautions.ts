import type { Walk } from '../plan/moves.ts';
import type { Plan } from '../plan/plan.ts';
import { routinesOfWish, wishWithId } from '../plan/wishes.ts';
import type { compilePlan } from '../sensing/compile.ts';
import { type ConstraintCaution, constraintCautions } from '../solver/cautions.ts';
import { type Context, routineName } from './context.ts';
import { whyNeverRaised } from './never-raised.ts';

/** Why a requirement must show no tick, whatever the sensors. */
export interface Caution {
  requirement: string;
  kind: 'broken' | 'no-walk' | 'cover-has-no-walk' | 'cover-includes-secret' | 'shared-walk' | 'never-raised';
  /** A whole sentence for the user. */
  message: string;
  routines: string[];
  /** For `shared-walk`, a shortest walk that follows both routines. */
  walk?: Walk;
}

/** Whether the requirement fails whatever the sensors. Under the other cautions it holds, and means nothing. */
export const isHopeless = ({ kind }: Caution): boolean => kind === 'cover-has-no-walk' || kind === 'shared-walk';

export const brokenCautions = (plan: Plan, { broken }: ReturnType<typeof compilePlan>): Caution[] =>
  broken.map((fault) => ({
    ...fault,
    kind: 'broken',
    routines: routinesOfWish(wishWithId(plan, fault.requirement)),
  }));

/** What makes requirements meaningless or hopeless, whatever the sensors. May throw `Stopped`. */
export async function cautionsOf(context: Context): Promise<Caution[]> {
  const causes = await constraintCautions(context.prepared);
  const meaningful = meaningfulRequirements(context, causes);
  const cautions = causes.flatMap((cautioned) => cautionsFor(context, cautioned, meaningful));
  cautions.push(...neverRaised(context, meaningful));
  return [...new Map(cautions.map((caution) => [`${caution.requirement}\n${caution.message}`, caution])).values()];
}

function neverRaised({ plan }: Context, meaningful: Set<string>): Caution[] {
  if (!plan?.alerts) return [];
  return plan.alerts.flatMap((alert) => {
    const message = meaningful.has(alert.id) ? whyNeverRaised(plan, alert) : null;
    return message ? { requirement: alert.id, kind: 'never-raised', message, routines: routinesOfWish(alert) } : [];
  });
}

/** The requirements with some constraint that is not met whatever the sensors. */
export function meaningfulRequirements({ prepared, requirementOf }: Context, causes: ConstraintCaution[]): Set<string> {
  const alwaysMet = causes.filter(({ cause }) => cause.kind === 'no-walk' || cause.kind === 'cover-includes-secret');
  const hollow = new Set(alwaysMet.map(({ constraint }) => constraint));
  return new Set(
    prepared.constraints.filter((constraint) => !hollow.has(constraint)).map(({ id }) => requirementOf(id)),
  );
}

function cautionsFor(context: Context, { constraint, cause }: ConstraintCaution, meaningful: Set<string>): Caution[] {
  const requirement = context.requirementOf(constraint.id);
  const it = meaningful.has(requirement) ? 'that part of this' : 'this';
  const ids = { a: constraint.a.itinerary.id, b: constraint.b.itinerary.id };
  const [a, b] = [ids.a, ids.b].map((id) => `“${routineName(context, id)}”`);
  const caution = (message: string, ...itineraries: string[]): Caution => {
    const routines = itineraries.map((id) => context.routineOf(id).routine);
    return { requirement, kind: cause.kind, message, routines };
  };
  const isEmpty = (id: string) =>
    `${context.routineOf(id).opposite ? 'Every' : 'No'} walk follows “${routineName(context, id)}”`;

  switch (cause.kind) {
    case 'no-walk':
      return cause.sides.map((side) => caution(`${isEmpty(ids[side])}, so meeting ${it} means nothing.`, ids[side]));
    case 'cover-has-no-walk': {
      const consequence = context.routineOf(ids.b).opposite ? 'it is always certain' : `it cannot hide ${a}`;
      return [caution(`${isEmpty(ids.b)}, so ${consequence}.`, ids.b)];
    }
    case 'cover-includes-secret':
      return [caution(`Every walk that follows ${a} also follows ${b}, so ${it} hides nothing.`, ids.a, ids.b)];
    case 'shared-walk': {
      const message = `One walk follows both ${a} and ${b}, so no sensors can tell them apart.`;
      return [{ ...caution(message, ids.a, ids.b), walk: context.walkOf(context.prepared.edgeIds(cause.walk)) }];
    }
  }
}

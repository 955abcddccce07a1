import type { Plan } from '../plan/plan.ts';
import { isKeptFromCarer, wishWithId } from '../plan/wishes.ts';
import { canBeMet, minimalConflict } from '../solver/learn/conflict.ts';
import { learn } from '../solver/learn/learn.ts';
import { Stopped, unlessStopped } from '../solver/pacer.ts';
import type { RunOptions } from '../solver/prepared.ts';
import { firstFailure } from '../solver/questions.ts';
import { InputError } from '../text/input-error.ts';
import { countOf, listOf } from '../text/words.ts';
import { type Caution, cautionsOf, isHopeless } from './cautions.ts';
import { type Context, constraintsIn, contextOfPlan } from './context.ts';
import { type Failure, failureOf } from './failure.ts';
import { type WayOut, waysOutOf } from './ways-out/ways-out.ts';

export interface Conflict {
  /** They cannot be met together, and can once any one is dropped. Empty when installed sensors exceed the cap. */
  requirements: string[];
  /** False if a limit was reached before `requirements` was narrowed all the way. The message says so too. */
  minimal: boolean;
  /** What collides, in whole sentences. */
  message: string;
  /** Set when the routines themselves are at fault, and no sensors could help. */
  cause?: Caution;
  /** On a shop's sensors or with a clock: the walks that show why. */
  failure?: Failure;
  waysOut: WayOut[];
}

type Collision = Omit<Conflict, 'waysOut'>;

/** For a plan whose answer is `infeasible`; any other is refused with an `InputError`. */
export async function explainConflict(plan: Plan, run: RunOptions): Promise<Conflict> {
  const context = contextOfPlan(plan, run);
  const result = await learn(context.prepared, context.demands);
  if (result.status === 'stopped') throw new InputError(result.message);
  if (result.status === 'optimal') throw new InputError('These requirements can all be met.');
  const collision = await collisionIn(context);
  return { ...collision, waysOut: await waysOutOf(plan, context, collision) };
}

/** Which requirements of an infeasible problem collide, in words. */
export async function collisionIn(context: Context): Promise<Collision> {
  const { prepared, demands, names } = context;
  const { groups: requirements, minimal } = await minimalConflict(
    prepared,
    demands,
    context.requirementOf,
    context.keeping,
  );
  if (!requirements.length) {
    const installed = prepared.problem.sensors.filter(({ use }) => use === 'always').length;
    const excess = `${countOf(installed, 'sensor is', 'sensors are')} already installed`;
    return { requirements, minimal, message: `${excess}, and the limit is ${demands.maxSensors}.` };
  }
  const named = listOf(requirements.map((id) => `“${names.requirement(id)}”`));
  const cause = await causeAmong(context, requirements);
  if (cause) {
    const { requirement } = cause;
    const message = `The sensors are not the trouble with “${names.requirement(requirement)}”. ${cause.message}`;
    return { requirements: [requirement], minimal: true, message, cause };
  }
  const subject = [named, `both ${named}`][requirements.length - 1] ?? `all of ${named}`;
  const terms = await unlessStopped(bindingTerms(context, requirements));
  const { cap, spares } = terms instanceof Stopped ? { cap: demands.maxSensors, spares: demands.spares } : terms;
  const sets = typeof cap === 'number' ? `at most ${countOf(cap, 'sensor')}` : 'the available sensors';
  const despite = spares ? `, and still work with ${countOf(spares, 'sensor')} dead` : '';
  const doubt = minimal ? '' : ' Fewer of them may collide: the search stopped at a limit.';
  const message = `No set of ${sets} can meet ${subject}${despite}.${doubt}`;
  const failure = await unlessStopped(tellingFailure(context, requirements));
  if (!failure || failure instanceof Stopped) return { requirements, minimal, message };
  return { requirements, minimal, failure, message: `${message} ${failure.cause ?? gistOf(context, failure)}`.trim() };
}

/** What gives a secret away, for a reader who has not been shown its walk. */
function gistOf({ plan, names }: Context, { requirement, walks: [secret, twin], sensors }: Failure): string {
  if (!plan || !secret || twin) return '';
  if (isKeptFromCarer(wishWithId(plan, requirement))) return `What the carer is told would give “${secret.name}” away.`;
  return sensors.length > 0
    ? `What must be known takes ${listOf(sensors.map(names.sensor))}, and that would give “${secret.name}” away.`
    : '';
}

/** A must-know that fails with every sensor allowed; or else a secret that the best set for the must-knows gives away. */
async function tellingFailure(context: Context, requirements: string[]): Promise<Failure | null> {
  const { plan, prepared, demands, names } = context;
  if (!plan || !context.hasBranches) return null;
  const constraints = constraintsIn(context, requirements);
  const mustKnows = constraints.filter(({ kind }) => kind === 'discriminate');
  const allowed = plan.sensors.filter(({ use }) => use !== 'never').map(({ id }) => id);
  const unknown = await firstFailure(prepared, mustKnows, allowed);
  if (unknown) return failureOf(context, unknown, allowed, 'with every sensor that is allowed');
  const best = await learn(
    context.keeping([...new Set(mustKnows.map(({ id }) => context.requirementOf(id)))]),
    demands,
  );
  const exposed = best.status === 'optimal' && (await firstFailure(prepared, constraints, best.selection));
  if (!exposed) return null;
  const supposing = best.selection.length > 0 ? `with ${listOf(best.selection.map(names.sensor))}` : undefined;
  return failureOf(context, exposed, best.selection, supposing);
}

async function causeAmong(context: Context, requirements: string[]): Promise<Caution | undefined> {
  const cautions = await unlessStopped(cautionsOf(context));
  if (cautions instanceof Stopped) return undefined;
  return cautions.find((caution) => isHopeless(caution) && requirements.includes(caution.requirement));
}

/** The cap and the spares, each only if the requirements would not collide without it. */
async function bindingTerms(context: Context, requirements: string[]) {
  const { prepared, demands } = context;
  const constraints = constraintsIn(context, requirements);
  const capped = typeof demands.maxSensors === 'number';
  const cap = capped && (await canBeMet(prepared, { spares: demands.spares }, constraints)) ? demands.maxSensors : null;
  const spares = demands.spares && (await canBeMet(prepared, { maxSensors: cap }, constraints)) ? demands.spares : 0;
  return { cap, spares };
}

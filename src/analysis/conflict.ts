import { produce } from 'immer';
import { excludeOverlap, putRequirement } from '../plan/edits/requirements.ts';
import { itemWithId } from '../plan/ids.ts';
import { namesOf } from '../plan/names.ts';
import type { Plan } from '../plan/plan.ts';
import { keepingWishes } from '../plan/wishes.ts';
import { compilePlan } from '../sensing/compile.ts';
import { constraintCautions } from '../solver/cautions.ts';
import { canBeMet, minimalConflict } from '../solver/learn/conflict.ts';
import { learn } from '../solver/learn/learn.ts';
import { Stopped, unlessStopped } from '../solver/pacer.ts';
import type { RunOptions } from '../solver/prepared.ts';
import { InputError } from '../text/input-error.ts';
import { countOf, listOf } from '../text/words.ts';
import { type Caution, cautionsOf, isHopeless } from './cautions.ts';
import { type Context, constraintsIn, contextOfPlan } from './context.ts';
import { type Idea, type WayOut, waysOutOf } from './ways-out.ts';

export interface Conflict {
  /** They cannot be met together, and can once any one is dropped. Empty when installed sensors exceed the cap. */
  requirements: string[];
  /** False if a limit was reached before `requirements` was narrowed all the way. The message says so too. */
  minimal: boolean;
  /** What collides, in whole sentences. */
  message: string;
  /** Set when the routines themselves are at fault, and no sensors could help. */
  cause?: Caution;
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
  return { ...collision, waysOut: await waysOutOfCollision(plan, context, collision) };
}

export async function waysOutOfCollision(plan: Plan, context: Context, { requirements, cause }: Collision) {
  const ideas: Idea[] = [];
  for (const [action, recipe] of cause ? restatements(plan, cause) : []) {
    const edited = produce(plan, recipe);
    const wishes = { routines: edited.routines, requirements: edited.requirements };
    if (!(await isHollow(edited, context, requirements))) ideas.push({ action, remedy: { kind: 'restate', wishes } });
  }
  return waysOutOf(plan, context, requirements, ideas);
}

/** Other ways to put a requirement that no sensors can meet, each with its edit. */
function restatements(plan: Plan, cause: Caution): [string, (draft: Plan) => void][] {
  const named = (id: string) => namesOf(plan).routine(id);
  const requirement = itemWithId(plan.requirements, cause.requirement);
  if (cause.kind === 'shared-walk') {
    const [first = '', second = ''] = cause.routines;
    const narrowing = (kept: string, other: string): [string, (draft: Plan) => void] => [
      `Use “${named(kept)} but not ${named(other)}”`,
      (draft) => excludeOverlap(draft, requirement.id, kept, other),
    ];
    return first === second ? [] : [narrowing(first, second), narrowing(second, first)];
  }
  if (requirement.kind === 'never-certain') return [];
  const secrets = requirement.routines.filter((id) => !cause.routines.includes(id));
  return secrets.map((secret) => [
    `Ask only that “${named(secret)}” is never certain`,
    (draft) => putRequirement(draft, { ...requirement, kind: 'never-certain', routines: [secret] }),
  ]);
}

/** Whether a restatement would be met only by meaning nothing, as "A but not B" is when every A is a B. */
async function isHollow(edited: Plan, { prepared }: Context, ids: string[]): Promise<boolean> {
  const { problem, broken } = compilePlan(keepingWishes(edited, ({ id }) => ids.includes(id)));
  const found = await unlessStopped(constraintCautions(prepared.variant(problem)));
  return broken.length > 0 || found instanceof Stopped || found.some(({ cause }) => cause.kind !== 'shared-walk');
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
  return { requirements, minimal, message: `No set of ${sets} can meet ${subject}${despite}.${doubt}` };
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

// Ways out that ask for something else, near to what was asked.

import { produce } from 'immer';
import { excludeOverlap, putWish } from '../../plan/edits/requirements.ts';
import { freeId, itemWithId } from '../../plan/ids.ts';
import { freeName, namesOf } from '../../plan/names.ts';
import type { Plan } from '../../plan/plan.ts';
import type { Condition } from '../../plan/routines/condition.ts';
import { mentionsOf } from '../../plan/routines/mentions.ts';
import { describeCondition } from '../../plan/routines/sentences.ts';
import { isFromShop } from '../../plan/sensor-kinds.ts';
import {
  describeWish,
  isAlert,
  isKeptFromCarer,
  isSecret,
  routinesOfWish,
  type Wish,
  wishesOf,
  wishWithId,
} from '../../plan/wishes.ts';
import { constraintCautions } from '../../solver/cautions.ts';
import { withoutIsolates } from '../../text/direction.ts';
import { listOf } from '../../text/words.ts';
import type { Caution } from '../cautions.ts';
import type { Idea, Remedy } from './remedy.ts';
import { after, isMeetable, type Scope } from './scope.ts';

/** `plan` is the whole plan, since a restatement replaces all its wishes. */
function restating(plan: Plan, recipe: (draft: Plan) => void): Remedy {
  const { routines, requirements, alerts } = produce(plan, recipe);
  return { kind: 'restate', wishes: { routines, requirements, ...(alerts && { alerts }) } };
}

/** The scope of one conflict, once the plan's wishes have been restated. */
function restated(whole: Scope, conflict: readonly Wish[], remedy: Remedy): Scope | null {
  const others = wishesOf(whole.plan).filter((wish) => !conflict.some(({ id }) => id === wish.id));
  const drops = others.map(({ id }): Remedy => ({ kind: 'drop', requirement: id }));
  return after(whole, { kind: 'several', remedies: [remedy, ...drops] });
}

/** For a requirement that no sensors can meet. One that would be met only by meaning nothing is left out. */
export async function otherWordings(whole: Scope, conflict: readonly Wish[], cause: Caution): Promise<Idea[]> {
  const ideas: Idea[] = [];
  for (const [action, recipe] of restatements(whole.plan, cause)) {
    const remedy = restating(whole.plan, recipe);
    const scope = restated(whole, conflict, remedy);
    const cautions = scope && (await constraintCautions(scope.prepared));
    if (cautions?.every(({ cause }) => cause.kind === 'shared-walk')) ideas.push({ action, remedy });
  }
  return ideas;
}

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
    (draft) => putWish(draft, { ...requirement, kind: 'never-certain', routines: [secret] }),
  ]);
}

export async function fromCarerOnly(whole: Scope, conflict: readonly Wish[]): Promise<Idea[]> {
  const ideas: Idea[] = [];
  for (const wish of conflict.filter((one) => isSecret(one) && !isKeptFromCarer(one))) {
    const remedy = restating(whole.plan, (draft) => {
      itemWithId(draft.requirements, wish.id).from = 'carer';
    });
    if (!(await isMeetable(restated(whole, conflict, remedy)))) continue;
    const action = `For “${describeWish(whole.plan, wish)}”, keep it from the carer only`;
    ideas.push({ remedy, action, note: 'Whoever can log in to the hub, and read every report, could still tell.' });
  }
  return ideas;
}

/** What a motion sensor can show of being in a place, or of coming into it. */
function asMovement(condition: Condition): Condition | null {
  if (condition.kind === 'ends-in' || condition.kind === 'enters')
    return { kind: 'moves-about-in', places: condition.places };
  const part = condition.kind === 'during' && asMovement(condition.part);
  return part ? { ...condition, part } : null;
}

/** "Moved about in the kitchen", for "is in the kitchen". The routine that was asked about is kept beside it. */
export async function nearestWish(whole: Scope, conflict: readonly Wish[]): Promise<Idea[]> {
  const { plan } = whole;
  const ideas: Idea[] = [];
  if (!plan.sensors.some(isFromShop)) return ideas;
  for (const wish of conflict.filter((one) => (isAlert(one) ? one.when !== 'lasts' : one.kind === 'recognise'))) {
    const [asked] = routinesOfWish(wish);
    const condition = asked === undefined ? null : asMovement(itemWithId(plan.routines, asked).condition);
    if (asked === undefined || !condition) continue;
    const places = listOf(mentionsOf(condition).places.map(namesOf(plan).place), 'or');
    const name = freeName(withoutIsolates(`Moved about in ${places}`), plan.routines);
    const id = freeId(`${asked}-movement`, plan.routines);
    const remedy = restating(plan, (draft) => {
      draft.routines.push({ id, name, condition });
      Object.assign(wishWithId(draft, wish.id), { name: '' }, isAlert(wish) ? { routine: id } : { routines: [id] });
    });
    if (!(await isMeetable(restated(whole, conflict, remedy)))) continue;
    const action = `Ask for “${describeCondition(plan, condition)}” in place of “${namesOf(plan).routine(asked)}”`;
    ideas.push({ remedy, action, note: 'That shows that there has been movement, and not where anyone is now.' });
  }
  return ideas;
}

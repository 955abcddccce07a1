import { isAlike, removeFrom } from '../../collections/lists.ts';
import { withoutIsolates } from '../../text/direction.ts';
import { InputError } from '../../text/input-error.ts';
import { byId, newId } from '../ids.ts';
import { namesOf } from '../names.ts';
import type { Plan, RequirementKind } from '../plan.ts';
import { type Made, PRIVATE_ROOM } from '../ready-made.ts';
import { blanksFault, type Filled, guessed, madeBy, readyMadeOf } from '../ready-made-sentences.ts';
import { following, opposite } from '../routines/logic.ts';
import { mentionsOf } from '../routines/mentions.ts';
import { isAlert, routinesOfWish, type Wish, wishesOf } from '../wishes.ts';
import { existing } from './draft.ts';
import { addRoutine } from './routines.ts';

export function addRequirement(plan: Plan, kind: RequirementKind, routines: string[], name = ''): string {
  const id = newId('requirement');
  plan.requirements.push({ id, name: withoutIsolates(name), kind, routines, enabled: true });
  return id;
}

/** Replaces the wish that has this one's id, or else adds it. */
export function putWish(plan: Plan, wish: Wish): void {
  if (isAlert(wish)) plan.alerts ??= [];
  const wishes: Wish[] = (isAlert(wish) && plan.alerts) || plan.requirements;
  const index = wishes.findIndex(({ id }) => id === wish.id);
  wishes[index < 0 ? wishes.length : index] = wish;
}

/** The wishes and the other routines that name a routine themselves. */
const usersOf = (plan: Plan, routine: string): { id: string }[] => [
  ...wishesOf(plan).filter((wish) => routinesOfWish(wish).includes(routine)),
  ...plan.routines.filter(({ condition }) => mentionsOf(condition).routines.includes(routine)),
];

/** The routines that a ready-made wish made for itself: nothing else uses them, and nobody has renamed them. */
function ownRoutinesOf(plan: Plan, wish: Wish): string[] {
  const filled = readyMadeOf(plan, wish);
  const made = filled ? madeBy(plan, filled).routines : [];
  return routinesOfWish(wish).filter((id, at) => {
    const name = byId(plan.routines).get(id)?.name ?? '';
    return [name, name.replace(/ \d+$/, '')].includes(made[at]?.name ?? '…') && usersOf(plan, id).length === 1;
  });
}

/** The routines that it made for itself go with it. */
export function deleteWish(plan: Plan, id: string): void {
  const own = ownRoutinesOf(plan, existing(wishesOf(plan), id));
  removeFrom(plan.routines, (routine) => own.includes(routine.id));
  for (const wishes of [plan.requirements, plan.alerts ?? []]) removeFrom<Wish>(wishes, (wish) => wish.id === id);
}

/** A routine that says the same under the same name is used again. */
function routineFor(plan: Plan, { name, condition }: Made['routines'][number]): string {
  const same = plan.routines.find((routine) => routine.name === name && isAlike(routine.condition, condition));
  return same?.id ?? addRoutine(plan, name, condition);
}

function putMade(plan: Plan, { name, terms, routines: wanted }: Made, replaced?: Wish): string {
  const filled = replaced && readyMadeOf(plan, replaced);
  const isNamedByHand = replaced && replaced.name !== (filled ? madeBy(plan, filled).name : '');
  const base = {
    id: replaced?.id ?? newId('when' in terms ? 'alert' : 'requirement'),
    name: isNamedByHand ? replaced.name : name,
    enabled: replaced?.enabled ?? true,
  };
  const own = replaced ? ownRoutinesOf(plan, replaced) : [];
  const former = replaced ? routinesOfWish(replaced) : [];
  const isAsWanted = (at: number) =>
    isAlike(byId(plan.routines).get(former[at] ?? '')?.condition, wanted[at]?.condition);
  const kept = former.map((id, at) => (isAsWanted(at) ? id : undefined));
  removeFrom(plan.routines, ({ id }) => own.includes(id) && !kept.includes(id));
  const routines = wanted.map((routine, at) => kept[at] ?? routineFor(plan, routine));
  if ('kind' in terms) putWish(plan, { ...base, ...terms, routines });
  else
    putWish(plan, terms.when === 'still' ? { ...base, ...terms } : { ...base, ...terms, routine: routines[0] ?? '' });
  return base.id;
}

/** Adds a ready-made wish and its routines, perhaps in place of another. Each private room gets a wish of its own. */
export function putReadyMade(plan: Plan, { readyMade, blanks }: Filled, replaced?: Wish): string[] {
  const fault = blanksFault(plan, { readyMade, blanks });
  if (fault) throw new InputError(fault);
  const each = readyMade === PRIVATE_ROOM ? blanks.places.map((place) => ({ ...blanks, places: [place] })) : [blanks];
  return each.map((one, at) =>
    putMade(plan, madeBy(plan, { readyMade, blanks: one }), at === 0 ? replaced : undefined),
  );
}

/** In one requirement, replaces `routine` with a new "`routine` but not `other`", so that the two share no walk. */
export function excludeOverlap(plan: Plan, requirementId: string, routine: string, other: string): void {
  const names = namesOf(plan);
  const narrowed = addRoutine(plan, `${names.routine(routine)} but not ${names.routine(other)}`, {
    kind: 'and',
    parts: [following(routine), opposite(following(other))],
  });
  const { routines } = existing(plan.requirements, requirementId);
  routines[routines.indexOf(routine)] = narrowed;
}

/** Asks that neither being in these places nor having been there is ever certain. */
export function keepPrivate(plan: Plan, places: string[]): string[] {
  const { readyMade, blanks } = guessed(plan, PRIVATE_ROOM);
  return putReadyMade(plan, { readyMade, blanks: { ...blanks, places } });
}

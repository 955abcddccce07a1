import { isolated } from '../text/direction.ts';
import { formatMinutes, isWholeDay, type TimeWindow } from '../text/times.ts';
import { itemWithId } from './ids.ts';
import { namesOf } from './names.ts';
import { type Alert, isPrivacy, type Plan, type Requirement } from './plan.ts';
import { readyMadeOf, sentenceOf } from './ready-made-sentences.ts';
import { describeRequirement, requirementFault } from './requirements.ts';
import type { Condition } from './routines/condition.ts';
import { conditionFault } from './routines/faults.ts';
import { following, followingAny } from './routines/logic.ts';
import { allMentionsOf } from './routines/mentions.ts';

/** Anything that is asked of the sensors. Each has a verdict and a place in conflicts, under an id of its own. */
export type Wish = Requirement | Alert;

export const isAlert = (wish: Wish): wish is Alert => 'when' in wish;

export const isSecret = (wish: Wish): boolean => !isAlert(wish) && isPrivacy(wish.kind);

export const isKeptFromCarer = (wish: Wish): boolean => isSecret(wish) && !isAlert(wish) && wish.from === 'carer';

/** Such an alert is about something that happens between two moments. The others are about a routine's answer. */
export const looksForEvent = ({ when }: Pick<Alert, 'when'>): boolean => when === 'happens' || when === 'still';

export type WishGroup = 'alert' | 'must-know' | 'secret';

export const groupOf = (wish: Wish): WishGroup => (isAlert(wish) ? 'alert' : isSecret(wish) ? 'secret' : 'must-know');

export const wishesOf = (plan: Plan): Wish[] => [...plan.requirements, ...(plan.alerts ?? [])];

export const wishWithId = (plan: Plan, id: string): Wish => itemWithId(wishesOf(plan), id);

export const enabledWishes = (plan: Plan): Wish[] => wishesOf(plan).filter(({ enabled }) => enabled);

export const routinesOfWish = (wish: Wish): string[] =>
  !isAlert(wish) ? wish.routines : wish.when === 'still' ? [] : [wish.routine];

/** The routines that a secret hides. A cover story is not one of them. */
export const hiddenRoutines = (wish: Wish): string[] =>
  isAlert(wish) || !isSecret(wish) ? [] : wish.routines.slice(0, wish.kind === 'look-like' ? 1 : undefined);

/** The plan with every wish switched off that fails the test. */
export function keepingWishes(plan: Plan, isKept: (wish: Wish) => boolean): Plan {
  const sifted = <Kind extends Wish>(wishes: Kind[]) =>
    wishes.map((wish) => (isKept(wish) ? wish : { ...wish, enabled: false }));
  return { ...plan, requirements: sifted(plan.requirements), ...(plan.alerts && { alerts: sifted(plan.alerts) }) };
}

/** An alert of this kind, which keeps what it can of another. */
export function alertOfKind(when: Alert['when'], other: Alert | Pick<Alert, 'id' | 'name' | 'enabled'>): Alert {
  const base = { id: other.id, name: other.name, enabled: other.enabled };
  const routine = 'routine' in other ? other.routine : '';
  switch (when) {
    case 'happens':
      return { ...base, when, routine };
    case 'not-by':
      return { ...base, when, routine, time: '10:00' };
    case 'lasts':
      return { ...base, when, routine, minutes: 45 };
    case 'still':
      return { ...base, when, places: [], minutes: 240, from: '08:00', to: '22:00' };
  }
}

/** What an alert watches for. */
export function conditionOfAlert(alert: Alert): Condition {
  if (alert.when !== 'still') return following(alert.routine);
  const part: Condition = { kind: 'moves-about-in', places: alert.places };
  return isWholeDay(alert) ? part : { kind: 'during', from: alert.from, to: alert.to, which: 'latest', part };
}

/** Why a wish is broken, as a sentence, or null. */
export function wishFault(plan: Plan, wish: Wish): string | null {
  if (!isAlert(wish)) return requirementFault(plan, wish);
  if (wish.when !== 'still') return requirementFault(plan, { kind: 'recognise', routines: [wish.routine] });
  const fault = conditionFault(plan, conditionOfAlert(wish));
  return fault && `It ${fault}.`;
}

/** One condition that names all that a wish does. */
export const conditionOfWish = (wish: Wish): Condition =>
  isAlert(wish) ? conditionOfAlert(wish) : followingAny(wish.routines);

export const windowsOfWish = (plan: Plan, wish: Wish): TimeWindow[] =>
  allMentionsOf(plan, conditionOfWish(wish)).windows;

/** When an alert is raised, to follow "if": "an outer door opens between 23:00 and 06:00". */
function alertCircumstance(plan: Plan, alert: Alert): string {
  const filled = readyMadeOf(plan, alert);
  if (filled) return sentenceOf(plan, filled);
  if (alert.when === 'still') return 'there is no movement in …';
  const routine = `“${namesOf(plan).routine(alert.routine)}”`;
  if (alert.when === 'happens') return `${routine} happens`;
  return alert.when === 'lasts'
    ? `${routine} goes on for ${formatMinutes(alert.minutes)}`
    : `${routine} is not true at ${alert.time}`;
}

export const alertSentence = (plan: Plan, alert: Alert): string => `Alert if ${alertCircumstance(plan, alert)}`;

/** A wish's name, or else its sentence. */
export const describeWish = (plan: Plan, wish: Wish): string =>
  isAlert(wish) ? isolated(wish.name.trim()) || alertSentence(plan, wish) : describeRequirement(plan, wish);

import { isolated } from '../text/direction.ts';
import { isWholeDay } from '../text/times.ts';
import { listOf } from '../text/words.ts';
import { namesOf } from './names.ts';
import { type Alert, isPrivacy, type Plan, type Requirement } from './plan.ts';
import { describeRequirement, requirementFault } from './requirements.ts';
import type { Condition } from './routines/condition.ts';
import { conditionFault } from './routines/faults.ts';

/** Anything that is asked of the sensors. Each has a verdict and a place in conflicts, under an id of its own. */
export type Wish = Requirement | Alert;

export const isAlert = (wish: Wish): wish is Alert => 'when' in wish;

export const isSecret = (wish: Wish): boolean => !isAlert(wish) && isPrivacy(wish.kind);

export const isKeptFromCarer = (wish: Wish): boolean => isSecret(wish) && !isAlert(wish) && wish.from === 'carer';

export const wishesOf = (plan: Plan): Wish[] => [...plan.requirements, ...(plan.alerts ?? [])];

export const enabledWishes = (plan: Plan): Wish[] => wishesOf(plan).filter(({ enabled }) => enabled);

export const routinesOfWish = (wish: Wish): string[] =>
  !isAlert(wish) ? wish.routines : wish.when === 'still' ? [] : [wish.routine];

/** The plan with every wish switched off that fails the test. */
export function keepingWishes(plan: Plan, isKept: (wish: Wish) => boolean): Plan {
  const sifted = <Kind extends Wish>(wishes: Kind[]) =>
    wishes.map((wish) => (isKept(wish) ? wish : { ...wish, enabled: false }));
  return { ...plan, requirements: sifted(plan.requirements), ...(plan.alerts && { alerts: sifted(plan.alerts) }) };
}

/** What an alert watches for. */
export function conditionOfAlert(alert: Alert): Condition {
  if (alert.when !== 'still') return { kind: 'routine', routine: alert.routine };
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

/** When an alert is raised, in words. */
function alertSentence(plan: Plan, alert: Alert): string {
  const { routine, place } = namesOf(plan);
  switch (alert.when) {
    case 'happens':
      return `Alert: ${routine(alert.routine)}`;
    case 'not-by':
      return `Alert unless, by ${alert.time}: ${routine(alert.routine)}`;
    case 'lasts':
      return `Alert after ${alert.minutes} minutes: ${routine(alert.routine)}`;
    case 'still': {
      const hours = isWholeDay(alert) ? '' : `, between ${alert.from} and ${alert.to}`;
      return `Alert after ${alert.minutes} minutes with no movement in ${listOf(alert.places.map(place), 'or')}${hours}`;
    }
  }
}

/** A wish's name, or else its sentence. */
export const describeWish = (plan: Plan, wish: Wish): string =>
  isAlert(wish) ? isolated(wish.name.trim()) || alertSentence(plan, wish) : describeRequirement(plan, wish);

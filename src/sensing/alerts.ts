import { successor, tabulate } from '../automata/dfa.ts';
import { FIRST_MINUTE } from '../plan/actions.ts';
import type { MoveIndex } from '../plan/move-index.ts';
import type { Move } from '../plan/moves.ts';
import type { Alert, Plan } from '../plan/plan.ts';
import { automatonOf, type RoutineAutomaton } from '../plan/routines/compile-routine.ts';
import type { SimpleCondition } from '../plan/routines/condition.ts';
import { unwrapped } from '../plan/routines/logic.ts';
import { eventTest } from '../plan/routines/machines.ts';
import { allMentionsOf } from '../plan/routines/mentions.ts';
import { readingOf } from '../plan/routines/reading.ts';
import { conditionOfAlert } from '../plan/wishes.ts';
import { isWithin, minuteOf, type TimeWindow } from '../text/times.ts';

/** An automaton, and which of its steps are the event that an alert looks for. */
export interface Occurrences extends RoutineAutomaton {
  occurs(state: number, letter: number): boolean;
}

/** The event and the window of a sound alert that is raised, or put off, by every such event in that window. */
export function eventInWindow(plan: Plan, alert: Alert): { event: SimpleCondition; window: TimeWindow } | null {
  if (alert.when === 'still') return { event: { kind: 'moves-about-in', places: alert.places }, window: alert };
  const window = unwrapped(plan, conditionOfAlert(alert));
  if (alert.when !== 'happens' || window.kind !== 'during') return null;
  const event = unwrapped(plan, window.part);
  return event.kind === 'enters' || event.kind === 'moves-about-in' || event.kind === 'opens-door'
    ? { event, window }
    : null;
}

/** The least time between two raisings of a `happens` alert. An event that can come again and again is told once. */
export const minutesBetweenAlerts = (plan: Plan, alert: Alert): number => (eventInWindow(plan, alert) ? 10 : 0);

/** For a `happens` or a `still` alert. Throws an `InputError` if what it watches is faulty. */
export function occurrencesOf(plan: Plan, alert: Alert, moveIndex: MoveIndex): Occurrences {
  const { dfa, alphabet } = automatonOf(plan, conditionOfAlert(alert), 'plain', moveIndex);
  const repeated = eventInWindow(plan, alert);
  if (!repeated) {
    const turnsTrue = (state: number, letter: number) =>
      !dfa.accepting[state] && dfa.accepting[successor(dfa, state, letter)] === true;
    return { dfa, alphabet, occurs: turnsTrue };
  }
  const { event, window } = repeated;
  const examples = alphabet.letters.map(({ example }) => example);
  const isEvent = examples.map(eventTest(event, readingOf(moveIndex, new Set(), 'plain')));
  const isOpen = {
    start: Number(isWithin(window, FIRST_MINUTE)),
    step: (open: number, { action }: Move) =>
      action?.kind === 'strike' ? Number(isWithin(window, action.minute)) : open,
    accepts: (open: number) => open === 1,
  };
  const hours = tabulate(isOpen, examples, 2);
  return {
    dfa: hours,
    alphabet,
    occurs: (state, letter) => hours.accepting[state] === true && isEvent[letter] === true,
  };
}

/**
 * A `not-by` alert is judged once its strike has closed any window that ends then. But if one of its windows opens on
 * that strike, it is judged just before, since nothing can have happened in the new window yet.
 */
export const isJudgedBeforeStrike = (plan: Plan, alert: Alert & { when: 'not-by' }): boolean =>
  allMentionsOf(plan, conditionOfAlert(alert)).windows.some(({ from }) => minuteOf(from) === minuteOf(alert.time));

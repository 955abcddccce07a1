import { useMemo } from 'react';
import { create } from 'zustand';
import type { Chosen } from '../analysis/agreement.ts';
import type { Answer } from '../analysis/answer-plan.ts';
import type { Reason } from '../analysis/reasons.ts';
import { type Standings, standingsOf, statedWishes, withOnlyMet } from '../analysis/standings.ts';
import { type Verdict, verdictsIn } from '../analysis/verdicts.ts';
import type { Plan } from '../plan/plan.ts';
import { sensorsOf } from '../plan/selection.ts';
import { selectionIn, useAnswer, useAnswerStore, useQuestion } from './answer-store.ts';
import { onPlanOpened } from './plan-store.ts';
import { type TaskState, useTask } from './use-task.ts';

// Every view, print and export takes its sensors from here, so that all speak of the same set.

/** `ownSet` holds the sensors that the user is trying in place of the answer. */
export const useOwnSet = create<{ ownSet: string[] | null }>(() => ({ ownSet: null }));

export const tryOwnSet = (ownSet: string[] | null): void => useOwnSet.setState({ ownSet });

onPlanOpened(() => tryOwnSet(null));

/** The user's own set if there is one, less any sensor since deleted, and else the answer's. */
export function chosenIn(plan: Plan, answer: Answer | null, ownSet: string[] | null): Chosen | null {
  if (ownSet) return { selection: sensorsOf(plan, ownSet).map(({ id }) => id), by: 'user' };
  const selection = selectionIn(answer);
  return selection && { selection, by: answer?.status === 'optimal' ? 'solver' : 'unproven' };
}

export function useChosen(): Chosen | null {
  const plan = useQuestion();
  const ownSet = useOwnSet((state) => state.ownSet);
  // An own set owes nothing to the answer, and must not be judged again when one comes.
  const answer = useAnswerStore(({ solve }) => (!ownSet && solve.phase === 'answered' ? solve.answer : null));
  return useMemo(() => chosenIn(plan, answer, ownSet), [plan, answer, ownSet]);
}

export interface Judgement {
  plan: Plan;
  chosen: Chosen | null;
  standings: Standings;
  /** False until the standings of a chosen set are all in. */
  isComplete: boolean;
  error?: string;
}

/** How each wish of a plan stands with some sensors, given their verdicts. */
export function useStandings(plan: Plan, selection: string[] | null, verdicts: Verdict[] | undefined) {
  const wishes = useMemo(() => statedWishes(plan), [plan]);
  const { value: leanings = null, error } = useTask('leaningsOf', selection && [plan, selection], { canWait: true });
  const standings = useMemo(() => standingsOf(wishes, verdicts, leanings), [wishes, verdicts, leanings]);
  return { standings, isComplete: !!verdicts && !!leanings, error };
}

/** How each wish stands with the chosen sensors. `colliding` are the requirements of the answer's conflict. */
export function useJudgement(colliding?: readonly string[]): Judgement {
  const plan = useQuestion();
  const answer = useAnswer();
  const chosen = useChosen();
  const isOwn = chosen?.by === 'user';
  const judged = useTask('judgeSelection', isOwn ? [plan, chosen.selection] : null);
  const answered = useMemo(
    () => (answer && !isOwn ? verdictsIn(plan, answer, colliding) : undefined),
    [plan, answer, isOwn, colliding],
  );
  const { error, ...stood } = useStandings(plan, chosen?.selection ?? null, answered ?? judged.value);
  return { plan, chosen, ...stood, error: judged.error ?? error };
}

/** Why each sensor is in the chosen set or out of it. */
export function useReasons({ plan, chosen, standings, isComplete }: Judgement): TaskState<Reason[]> {
  const met = useMemo(() => withOnlyMet(plan, standings), [plan, standings]);
  return useTask('explainSensors', chosen && isComplete ? [met, chosen.selection] : null);
}

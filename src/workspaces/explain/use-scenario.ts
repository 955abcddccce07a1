import { useMemo } from 'react';
import type { Knowledge } from '../../analysis/explain/certainty.ts';
import type { Standings } from '../../analysis/standings.ts';
import type { Marks } from '../../drawing/marks.ts';
import { selectionIn, useAnswer, useQuestion } from '../../store/answer-store.ts';
import { chosenIn, useChosen } from '../../store/chosen-store.ts';
import { type TaskState, useTask } from '../../store/use-task.ts';
import { type Choice, useExplain } from './explain-store.ts';

import { knowledgeMarks, promisedMarks, type Scenario, withChoice } from './scenario.ts';

/** The open plan with its chosen sensors, once it has some. */
export function useChosenScenario(): Scenario | null {
  const plan = useQuestion();
  const chosen = useChosen();
  return useMemo(() => chosen && { plan, selection: chosen.selection }, [plan, chosen]);
}

/** A scenario with what its sensors can tell. */
export interface Shown extends Scenario {
  knowledge: TaskState<Knowledge>;
}

export function useShown(scenario: Scenario | null): Shown | null {
  const { value, error } = useTask('knowledgeOf', scenario && [scenario.plan, scenario.selection]);
  return useMemo(() => scenario && { ...scenario, knowledge: { value, error } }, [scenario, value, error]);
}

/** Shades what is promised, unless the user has asked to see what the sensors can tell. */
export function useMarks(shown: Shown | null, standings: Standings): Marks | undefined {
  const shadedBy = useExplain((state) => state.shadedBy);
  return useMemo(() => {
    if (!shown) return undefined;
    return shadedBy === 'promised' || shown.plan.copyFor
      ? promisedMarks(shown, standings)
      : knowledgeMarks(shown, shown.knowledge.value, shadedBy);
  }, [shown, standings, shadedBy]);
}

/** What a choice leads to. With null, that is the open plan with its chosen sensors. */
export function useChoice(choice: Choice | null) {
  const question = useQuestion();
  const [own, ownChosen] = [useAnswer(), useChosen()];
  const picked = selectionIn(own);
  const plan = useMemo(
    () => (choice ? withChoice({ ...question, picked }, choice) : question),
    [question, picked, choice],
  );
  const tried = useTask('answerPlan', choice && [plan]);
  const triedChosen = useMemo(() => chosenIn(plan, tried.value ?? null, null), [plan, tried.value]);
  const chosen = choice ? triedChosen : ownChosen;
  // The solver's answer says nothing of the user's own set.
  const answer = choice ? (tried.value ?? null) : chosen?.by === 'user' ? null : own;
  const shown = useShown(useMemo(() => chosen && { plan, selection: chosen.selection }, [plan, chosen]));
  return { plan, answer, error: tried.error, chosen, shown };
}

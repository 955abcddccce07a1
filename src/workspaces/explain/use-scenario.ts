import { useMemo } from 'react';
import type { Knowledge } from '../../analysis/explain/certainty.ts';
import type { Marks } from '../../drawing/marks.ts';
import { selectionIn, useAnswer, useQuestion } from '../../store/answer-store.ts';
import { type TaskState, useTask } from '../../store/use-task.ts';
import { type Choice, useExplain } from './explain-store.ts';
import { knowledgeMarks, type Scenario, withChoice } from './scenario.ts';

/** The open plan with its answer, once it has one with sensors. */
export function useAnswered(): Scenario | null {
  const plan = useQuestion();
  const selection = selectionIn(useAnswer());
  return useMemo(() => selection && { plan, selection }, [plan, selection]);
}

/** A scenario with what it shows, and the marks that shade the plan by that. */
export interface Shown extends Scenario {
  knowledge: TaskState<Knowledge>;
  marks: Marks;
}

export function useShown(scenario: Scenario | null): Shown | null {
  const { value, error } = useTask('knowledgeOf', scenario && [scenario.plan, scenario.selection]);
  const question = useExplain((state) => state.shadedBy);
  return useMemo(
    () => scenario && { ...scenario, knowledge: { value, error }, marks: knowledgeMarks(scenario, value, question) },
    [scenario, value, error, question],
  );
}

/** What a choice leads to. With null, that is the open plan's own answer. */
export function useChoice(choice: Choice | null) {
  const question = useQuestion();
  const own = useAnswer();
  const picked = selectionIn(own);
  const plan = useMemo(
    () => (choice ? withChoice({ ...question, picked }, choice) : question),
    [question, picked, choice],
  );
  const tried = useTask('answerPlan', choice && [plan]);
  const answer = choice ? (tried.value ?? null) : own;
  const selection = selectionIn(answer);
  const shown = useShown(useMemo(() => selection && { plan, selection }, [plan, selection]));
  return { plan, answer, error: tried.error, shown };
}

import { produce } from 'immer';
import { useState } from 'react';
import type { Answer } from '../../analysis/answer-plan.ts';
import type { Plan } from '../../plan/plan.ts';
import { describeSelection } from '../../plan/selection.ts';
import { useQuestion } from '../../store/answer-store.ts';
import { notify } from '../../store/notices.ts';
import { edit, type Recipe } from '../../store/plan-store.ts';
import { useTask } from '../../store/use-task.ts';
import { ChoiceButton } from '../../ui/Button.tsx';

function outcomeOf(plan: Plan, answer: Answer | undefined): string {
  if (answer?.status === 'optimal') return `Discreet’s best set then has ${describeSelection(plan, answer.selection)}.`;
  return answer?.status === 'infeasible' ? 'It collides with another wish, so you would then have to choose.' : '';
}

/** A further wish, with what it would lead to. It is made for the plan that is open when it first appears. */
export function Offer({ label, recipe, onDone }: { label: string; recipe: Recipe; onDone?(): void }) {
  const question = useQuestion();
  const [changed] = useState(() => produce(question, (draft) => void recipe(draft)));
  const answer = useTask('answerPlan', [changed]).value;

  function accept() {
    if (edit(recipe)) notify('The wish is now part of the plan. Undo takes it out again.');
    onDone?.();
  }

  return (
    <ChoiceButton title={label} detail={`Adds a wish to the plan. ${outcomeOf(changed, answer)}`} onPress={accept} />
  );
}

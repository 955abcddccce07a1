import type { Conflict } from '../../../analysis/conflict.ts';
import { rulesOf } from '../../../analysis/provisos.ts';
import { applyRemedy } from '../../../analysis/ways-out/remedy.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { edit } from '../../../store/plan-store.ts';
import type { TaskState } from '../../../store/use-task.ts';
import { Button, ChoiceButton } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { editRoutine, showFailure } from '../design-store.ts';
import { PanelSection } from '../PanelSection.tsx';

/** Which wishes collide, and the ways out. */
export function ConflictPanel({ value: conflict, error }: TaskState<Conflict>) {
  const question = useQuestion();
  if (error) return <Callout>The conflict could not be worked out. {error}</Callout>;
  if (!conflict) return <p className="muted">Finding which wishes collide…</p>;
  const { failure } = conflict;
  return (
    <>
      <Callout>
        {conflict.message}
        {failure && (
          <Button variant="link" aria-label="Show me the conflict" onPress={() => showFailure(failure)}>
            Show me
          </Button>
        )}
      </Callout>
      <PanelSection title="Ways out">
        {rulesOf(question, conflict.cause?.routines ?? []).map(({ id, name, rule }) => (
          <ChoiceButton
            key={id}
            title={`Change “${name}”`}
            detail={`Its rule is now: ${rule}.`}
            onPress={() => editRoutine(id)}
          />
        ))}
        {conflict.waysOut.map(({ remedy, action, result }) => (
          <ChoiceButton
            key={action}
            title={action}
            detail={result}
            onPress={() => edit((plan) => Object.assign(plan, applyRemedy(plan, remedy)))}
          />
        ))}
      </PanelSection>
    </>
  );
}

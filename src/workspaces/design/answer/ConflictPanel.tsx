import type { Conflict } from '../../../analysis/conflict.ts';
import { applyRemedy } from '../../../analysis/remedy.ts';
import { edit } from '../../../store/plan-store.ts';
import type { TaskState } from '../../../store/use-task.ts';
import { ChoiceButton } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { PanelSection } from '../PanelSection.tsx';

export function ConflictPanel({ value: conflict, error }: TaskState<Conflict>) {
  if (error) return <Callout>The conflict could not be worked out. {error}</Callout>;
  if (!conflict) return <p className="muted">Finding which wishes collide…</p>;
  return (
    <>
      <Callout>{conflict.message}</Callout>
      <PanelSection title="Ways out">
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

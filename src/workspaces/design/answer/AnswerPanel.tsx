import { useState } from 'react';
import type { Conflict } from '../../../analysis/conflict.ts';
import type { Reason } from '../../../analysis/reasons.ts';
import { installedIn } from '../../../plan/selection.ts';
import { selectionIn, shownIn, useAnswer, useAnswerStore, useQuestion } from '../../../store/answer-store.ts';
import type { TaskState } from '../../../store/use-task.ts';
import { Assumptions } from '../../../ui/Assumptions.tsx';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { SolveStatus } from '../../../ui/SolveStatus.tsx';
import { tryOwnSet } from '../design-store.ts';
import { Alternatives } from './Alternatives.tsx';
import { ConflictPanel } from './ConflictPanel.tsx';
import { GoalSettings } from './GoalSettings.tsx';
import { Headline } from './Headline.tsx';
import { PlanWarnings } from './PlanWarnings.tsx';
import { SensorLists } from './SensorLists.tsx';
import { ShoppingDialog } from './ShoppingDialog.tsx';
import './answer.css';

export function AnswerPanel({ reasons, conflict }: { reasons: TaskState<Reason[]>; conflict: TaskState<Conflict> }) {
  const plan = useQuestion();
  const answer = useAnswer();
  const shown = useAnswerStore(({ solve }) => shownIn(solve));
  const [isShopping, setShopping] = useState(false);

  const [selection, shownSelection] = [selectionIn(answer), selectionIn(shown)];
  const hasWishes = plan.requirements.some(({ enabled }) => enabled);
  return (
    <>
      <div className="answer" aria-busy={shown !== answer}>
        <div className="answer-head" role="status">
          {shown ? <Headline plan={plan} answer={shown} /> : <SolveStatus />}
        </div>
        {answer?.status === 'optimal' && hasWishes && <Alternatives selection={answer.selection} />}
      </div>
      <PlanWarnings />
      {answer?.status === 'infeasible' && <ConflictPanel {...conflict} />}
      {shownSelection && (hasWishes || shownSelection.length > 0) && (
        <div className="answer stack" aria-busy={shown !== answer}>
          <SensorLists selection={shownSelection} reasons={reasons.value} />
        </div>
      )}
      {reasons.error && <Callout>The reasons could not be worked out. {reasons.error}</Callout>}
      <div className="row">
        <Button
          isDisabled={!hasWishes || plan.start === null}
          onPress={() => tryOwnSet(selection ?? installedIn(plan))}
        >
          Try my own set
        </Button>
        <Button isDisabled={!selection?.length} onPress={() => setShopping(true)}>
          Shopping list
        </Button>
      </div>
      <div>
        <GoalSettings />
        <Assumptions plan={plan} />
      </div>
      {isShopping && selection && (
        <ShoppingDialog selection={selection} reasons={reasons.value} onClose={() => setShopping(false)} />
      )}
    </>
  );
}

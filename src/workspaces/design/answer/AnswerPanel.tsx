import type { Conflict } from '../../../analysis/conflict.ts';
import type { Reason } from '../../../analysis/reasons.ts';
import { isSameSet } from '../../../collections/lists.ts';
import { installedIn } from '../../../plan/selection.ts';
import { enabledWishes } from '../../../plan/wishes.ts';
import { selectionIn, shownIn, useAnswer, useAnswerStore, useQuestion } from '../../../store/answer-store.ts';
import { type Judgement, tryOwnSet } from '../../../store/chosen-store.ts';
import { edit } from '../../../store/plan-store.ts';
import { type TaskState, useTask } from '../../../store/use-task.ts';
import { Assumptions } from '../../../ui/Assumptions.tsx';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { CountingOffer } from '../../../ui/CountingOffer.tsx';
import { SolveStatus } from '../../../ui/SolveStatus.tsx';
import { Stepper } from '../../../ui/Stepper.tsx';
import { ConflictPanel } from './ConflictPanel.tsx';
import { GoalSettings } from './GoalSettings.tsx';
import { Headline } from './Headline.tsx';
import { AimWarnings, PlaceAllButton } from './Placing.tsx';
import { PlanWarnings } from './PlanWarnings.tsx';
import { RealSensors } from './RealSensors.tsx';
import { SensorLists } from './SensorLists.tsx';
import { ShoppingButton } from './ShoppingList.tsx';
import './answer.css';

interface AnswerPanelProps {
  judgement: Judgement;
  reasons: TaskState<Reason[]>;
  conflict: TaskState<Conflict>;
}

export function AnswerPanel({ judgement, reasons, conflict }: AnswerPanelProps) {
  const plan = useQuestion();
  const answer = useAnswer();
  const shown = useAnswerStore(({ solve }) => shownIn(solve));
  const [selection, shownSelection] = [selectionIn(answer), selectionIn(shown)];
  const hasWishes = enabledWishes(plan).length > 0;
  return (
    <>
      <div className="answer" aria-busy={shown !== answer}>
        <div className="answer-head" role="status">
          {shown ? <Headline plan={plan} answer={shown} standings={judgement.standings} /> : <SolveStatus />}
        </div>
        {shown?.status === 'optimal' && hasWishes && <Alternatives selection={selection} />}
      </div>
      <PlanWarnings />
      {shownSelection && <AimWarnings selection={shownSelection} />}
      {judgement.error && <Callout>What the promises rest on could not be worked out. {judgement.error}</Callout>}
      <CountingOffer standings={[...judgement.standings.values()]} />
      {answer?.status === 'infeasible' && <ConflictPanel {...conflict} />}
      {shownSelection && (hasWishes || shownSelection.length > 0) && (
        <SensorLists selection={shownSelection} reasons={reasons.value} />
      )}
      {reasons.error && <Callout>The reasons could not be worked out. {reasons.error}</Callout>}
      <div className="row">
        <Button
          isDisabled={!hasWishes || plan.start === null}
          onPress={() => tryOwnSet(selection ?? installedIn(plan))}
        >
          Try my own set
        </Button>
        <ShoppingButton judgement={judgement} reasons={reasons.value} />
        {shownSelection && <PlaceAllButton selection={shownSelection} />}
      </div>
      <RealSensors />
      <div>
        <GoalSettings />
        <Assumptions plan={plan} />
      </div>
    </>
  );
}

/** Steps through the equally good selections. The one shown is saved with the plan. */
function Alternatives({ selection }: { selection: string[] | null }) {
  const plan = useQuestion();
  const { value } = useTask('listAlternatives', selection && [plan], { canWait: true });
  // The line keeps its height while it is empty, so that the lists below do not jump.
  if (!value || !selection?.length) return <p className="alternatives" />;
  const isShown = (other: string[]) => isSameSet(other, selection);
  const sets = value.selections.some(isShown) ? value.selections : [selection, ...value.selections];
  if (sets.length === 1) {
    const alone =
      plan.goal.prefer === 'cheapest' ? 'No other set is as good.' : `No other set of ${selection.length} does.`;
    return <p className="alternatives muted">{value.complete ? alone : 'Other sets may be as good.'}</p>;
  }
  const pick = (index: number) => edit((draft) => Object.assign(draft, { picked: sets[index] }));
  return (
    <div className="alternatives muted">
      {value.complete ? sets.length : `At least ${sets.length}`} sets are as good.
      <Stepper noun="set" index={sets.findIndex(isShown)} count={sets.length} onChange={pick} />
    </div>
  );
}

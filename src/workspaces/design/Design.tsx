import { byId } from '../../plan/ids.ts';
import { useAnswer, useQuestion } from '../../store/answer-store.ts';
import { useJudgement, useReasons } from '../../store/chosen-store.ts';
import { usePlanStore } from '../../store/plan-store.ts';
import { navigate } from '../../store/route.ts';
import { useTask } from '../../store/use-task.ts';
import { Button } from '../../ui/Button.tsx';
import { Disclosure } from '../../ui/Disclosure.tsx';
import { AnswerPanel } from './answer/AnswerPanel.tsx';
import { OwnSetPanel } from './answer/OwnSetPanel.tsx';
import { useDesign } from './design-store.ts';
import { Inspector } from './editor/Inspector.tsx';
import { Outline } from './editor/Outline.tsx';
import { Pets } from './editor/Pets.tsx';
import { MarkedPlan } from './MarkedPlan.tsx';
import { ReviewPanel } from './review/ReviewPanel.tsx';
import { useReview } from './review/review-store.ts';
import { RoutineEditor } from './routines/RoutineEditor.tsx';
import { RoutineList } from './routines/RoutineList.tsx';
import { TheDay } from './wishes/TheDay.tsx';
import { Wishes } from './wishes/Wishes.tsx';
import './design.css';

export function Design() {
  const plan = useQuestion();
  const story = usePlanStore((state) => state.plan.story);
  const answer = useAnswer();
  const conflict = useTask('explainConflict', answer?.status === 'infeasible' ? [plan] : null);
  const judgement = useJudgement(conflict.value?.requirements);
  const reasons = useReasons(judgement);
  const editedId = useDesign((state) => (state.isEditingRoutine ? state.selectedRoutine : null));
  const edited = editedId === null ? undefined : byId(plan.routines).get(editedId);
  const isReviewing = useReview((state) => state.isOpen);
  const ownSet = judgement.chosen?.by === 'user' ? judgement.chosen.selection : undefined;
  return (
    <div className="design" data-reviewing={(isReviewing && !edited) || undefined}>
      <aside className="side-panel design-wishes" aria-label="Requirements and routines">
        {edited ? (
          <RoutineEditor key={edited.id} routine={edited} />
        ) : isReviewing ? (
          <>
            <ReviewPanel />
            <Outline />
          </>
        ) : (
          <>
            <Wishes judgement={judgement} />
            <TheDay judgement={judgement} />
            <RoutineList />
            <Pets />
            <Outline />
            {story && (
              <Disclosure title="The story" startsOpen>
                <p className="story muted small">{story}</p>
              </Disclosure>
            )}
          </>
        )}
      </aside>
      <MarkedPlan reasons={reasons.value} ownSet={ownSet} />
      <Inspector />
      <aside className="side-panel design-answer" aria-label="Answer">
        {ownSet ? (
          <OwnSetPanel selection={ownSet} judgement={judgement} reasons={reasons.value} />
        ) : (
          <AnswerPanel judgement={judgement} reasons={reasons} conflict={conflict} />
        )}
        <Button variant="link" className="story-link" onPress={() => navigate('explain', 'story')}>
          New here? Follow Myra’s story
        </Button>
      </aside>
    </div>
  );
}

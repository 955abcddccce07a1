import { isSameSet } from '../../../collections/lists.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { notify } from '../../../store/notices.ts';
import { edit } from '../../../store/plan-store.ts';
import { Button } from '../../../ui/Button.tsx';
import { ExplainPage } from '../ExplainPage.tsx';
import { choose, useExplain } from '../explain-store.ts';
import { useChoice } from '../use-scenario.ts';
import { Budget } from './Budget.tsx';
import { Outcome } from './Outcome.tsx';
import { PrivacyChart } from './PrivacyChart.tsx';
import { WishSwitches } from './WishSwitches.tsx';
import './trade-offs.css';

export function TradeOffs() {
  const plan = useQuestion();
  const choice = useExplain((state) => state.choice);
  const tried = useChoice(choice);
  const inPlan = plan.requirements.filter(({ enabled }) => enabled).map(({ id }) => id);
  const wishes = choice?.wishes ?? inPlan;
  const isChanged = choice !== null && !isSameSet(wishes, inPlan);

  function keep() {
    const { requirements } = tried.plan;
    edit((draft) => Object.assign(draft, { requirements, picked: tried.shown?.selection ?? null }));
    notify('This choice is now the plan. Undo brings the other back.');
  }

  return (
    <ExplainPage
      shown={tried.shown}
      supposing={isChanged ? 'With the choice that you are trying. The plan has not changed.' : undefined}
    >
      <h2>What does each wish cost?</h2>
      <div className="cards trade-offs">
        <section className="card" aria-label="Wishes">
          <WishSwitches wishes={wishes} cautions={tried.answer?.cautions ?? []} />
          {isChanged && (
            <div className="row">
              <Button variant="primary" isDisabled={!tried.answer} onPress={keep}>
                Keep this choice
              </Button>
              <Button onPress={() => choose(null)}>Back to the plan</Button>
            </div>
          )}
        </section>
        <Outcome tried={tried} wishes={wishes} />
        <PrivacyChart wishes={wishes} />
        <Budget wishes={wishes} />
      </div>
    </ExplainPage>
  );
}

import { useMemo } from 'react';
import { verdictsIn } from '../../../analysis/verdicts.ts';
import { isSameSet } from '../../../collections/lists.ts';
import { selectionIn, useQuestion } from '../../../store/answer-store.ts';
import { tryOwnSet, useJudgement, useStandings } from '../../../store/chosen-store.ts';
import { notify } from '../../../store/notices.ts';
import { edit } from '../../../store/plan-store.ts';
import { Button } from '../../../ui/Button.tsx';
import { ExplainPage } from '../ExplainPage.tsx';
import { choose, useExplain } from '../explain-store.ts';
import { useChoice } from '../scenario.ts';
import { Budget } from './Budget.tsx';
import { Outcome } from './Outcome.tsx';
import { PrivacyChart } from './PrivacyChart.tsx';
import './trade-offs.css';
import { type Standing, type Standings, whyNotPromised } from '../../../analysis/standings.ts';
import { valueAt } from '../../../collections/caches.ts';
import { toggled } from '../../../collections/lists.ts';
import { isPrivacy } from '../../../plan/plan.ts';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Paged } from '../../../ui/Paged.tsx';
import { Rules } from '../../../ui/Rules.tsx';

export function TradeOffs() {
  const plan = useQuestion();
  const choice = useExplain((state) => state.choice);
  const tried = useChoice(choice);
  const inPlan = plan.requirements.filter(({ enabled }) => enabled).map(({ id }) => id);
  const wishes = choice?.wishes ?? inPlan;
  const judgement = useJudgement();
  const isChanged =
    choice !== null &&
    (!isSameSet(wishes, inPlan) || !isSameSet(tried.chosen?.selection ?? [], judgement.chosen?.selection ?? []));
  const answer = choice && tried.answer;
  const verdicts = useMemo(() => (answer ? verdictsIn(tried.plan, answer) : undefined), [tried.plan, answer]);
  const { standings } = useStandings(tried.plan, selectionIn(answer), verdicts);

  function keep() {
    const { requirements } = tried.plan;
    edit((draft) => Object.assign(draft, { requirements, picked: tried.shown?.selection ?? null }));
    tryOwnSet(null);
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
          <WishSwitches wishes={wishes} standings={choice ? standings : judgement.standings} />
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

const SIDES = [
  { title: 'Must know', isPrivate: false },
  { title: 'Must stay private', isPrivate: true },
];

function WishSwitches({ wishes, standings }: { wishes: string[]; standings: Standings }) {
  const plan = useQuestion();
  return SIDES.map(({ title, isPrivate }) => {
    const requirements = plan.requirements.filter(({ kind }) => isPrivacy(kind) === isPrivate);
    return (
      <div key={title} className="stack">
        <h3 className={isPrivate ? 'tone-private' : 'tone-known'}>{title}</h3>
        {requirements.length === 0 && <p className="muted">None yet. Add one in Design.</p>}
        <Paged items={requirements}>
          {(page) =>
            page.map((it) => (
              <Checkbox
                key={it.id}
                checked={wishes.includes(it.id)}
                onChange={() => choose({ wishes: toggled(wishes, it.id) })}
              >
                <WishWords standing={valueAt(standings, it.id)} />
              </Checkbox>
            ))
          }
        </Paged>
      </div>
    );
  });
}

function WishWords({ standing }: { standing: Standing }) {
  const isAmiss = standing.status === 'fails' || standing.cautions.length > 0;
  return (
    <>
      {standing.title} {isAmiss && <span className="wish-amiss tone-warning small">{whyNotPromised(standing)}</span>}
      <Rules wish={standing} />
    </>
  );
}

import { useMemo } from 'react';
import { requestOf, whyNoPromise } from '../../../analysis/explain/carer-words.ts';
import { fitNoOther, type JudgedWish } from '../../../analysis/explain/overview.ts';
import type { Standings } from '../../../analysis/standings.ts';
import { verdictsIn } from '../../../analysis/verdicts.ts';
import { valueAt } from '../../../collections/caches.ts';
import { isSameSet, toggled } from '../../../collections/lists.ts';
import { enabledWishes, isSecret, wishesOf } from '../../../plan/wishes.ts';
import { selectionIn, useQuestion } from '../../../store/answer-store.ts';
import { tryOwnSet, useJudgement, useStandings } from '../../../store/chosen-store.ts';
import { notify } from '../../../store/notices.ts';
import { edit } from '../../../store/plan-store.ts';
import { Button } from '../../../ui/Button.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Paged } from '../../../ui/Paged.tsx';
import { ExplainPage } from '../ExplainPage.tsx';
import { choose, useExplain } from '../explain-store.ts';
import { useChoice, useMarks } from '../use-scenario.ts';
import { WishRules } from '../WishList.tsx';
import { Budget } from './Budget.tsx';
import { Outcome } from './Outcome.tsx';
import { PrivacyChart } from './PrivacyChart.tsx';
import './trade-offs.css';

export function TradeOffs() {
  const plan = useQuestion();
  if (!plan.copyFor) return <Trading />;
  return (
    <ExplainPage shown={null}>
      <h2>The sensors have been agreed</h2>
      <p>This is a carer’s copy, so there is nothing here to weigh up. {fitNoOther(plan)}</p>
    </ExplainPage>
  );
}

function Trading() {
  const plan = useQuestion();
  const choice = useExplain((state) => state.choice);
  const tried = useChoice(choice);
  const inPlan = enabledWishes(plan).map(({ id }) => id);
  const wishes = choice?.wishes ?? inPlan;
  const judgement = useJudgement();
  const isChanged =
    choice !== null &&
    (!isSameSet(wishes, inPlan) || !isSameSet(tried.chosen?.selection ?? [], judgement.chosen?.selection ?? []));
  const answer = choice && tried.answer;
  const verdicts = useMemo(() => (answer ? verdictsIn(tried.plan, answer) : undefined), [tried.plan, answer]);
  const ofChoice = useStandings(tried.plan, selectionIn(answer), verdicts);
  const { standings } = choice ? ofChoice : judgement;
  const marks = useMarks(tried.shown, standings);

  function keep() {
    const { requirements, alerts } = tried.plan;
    edit((draft) =>
      Object.assign(draft, { requirements, picked: tried.shown?.selection ?? null }, alerts && { alerts }),
    );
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
          <WishSwitches wishes={wishes} standings={standings} />
          {isChanged && (
            <div className="row">
              <Button variant="primary" isDisabled={!tried.answer} onPress={keep}>
                Keep this choice
              </Button>
              <Button onPress={() => choose(null)}>Back to the plan</Button>
            </div>
          )}
        </section>
        <Outcome tried={tried} wishes={wishes} marks={marks} />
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
    const own = wishesOf(plan).filter((wish) => isSecret(wish) === isPrivate);
    return (
      <div key={title} className="stack">
        <h3 className={isPrivate ? 'tone-private' : 'tone-known'}>{title}</h3>
        {own.length === 0 && <p className="muted">None yet. Add one in Design.</p>}
        <Paged items={own}>
          {(page) =>
            page.map((it) => (
              <Checkbox
                key={it.id}
                checked={wishes.includes(it.id)}
                onChange={() => choose({ wishes: toggled(wishes, it.id) })}
              >
                <WishWords wish={it} standing={valueAt(standings, it.id)} />
              </Checkbox>
            ))
          }
        </Paged>
      </div>
    );
  });
}

function WishWords({ wish, standing }: JudgedWish) {
  const plan = useQuestion();
  const isAmiss = standing.status === 'fails' || standing.cautions.length > 0;
  return (
    <>
      {requestOf(plan, wish)}.{' '}
      {isAmiss && <span className="wish-amiss tone-warning small">{whyNoPromise(plan, wish, standing)}</span>}
      <WishRules plan={plan} wish={wish} standing={standing} isLabelled />
    </>
  );
}

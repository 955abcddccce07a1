import { useMemo } from 'react';
import { failureWords, labelOf, promiseOf, requestOf, whyNoPromise } from '../../../analysis/explain/carer-words.ts';
import type { Failure } from '../../../analysis/failure.ts';
import { valueAt } from '../../../collections/caches.ts';
import type { Plan } from '../../../plan/plan.ts';
import { enabledWishes, isKeptFromCarer, isSecret, type Wish } from '../../../plan/wishes.ts';
import { useJudgement } from '../../../store/chosen-store.ts';
import { navigate, useRoute } from '../../../store/route.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout, Pending } from '../../../ui/Callout.tsx';
import { CountingOffer } from '../../../ui/CountingOffer.tsx';
import { Stepper } from '../../../ui/Stepper.tsx';
import { ExplainPage, NoSensors } from '../ExplainPage.tsx';
import { useChosenScenario, useMarks, useShown } from '../use-scenario.ts';
import { WalkCards } from '../WalkCards.tsx';
import { WishRules } from '../WishList.tsx';
import { Evidence } from './Evidence.tsx';

export function Promises() {
  const { plan, standings, isComplete, error } = useJudgement();
  const shown = useShown(useChosenScenario());
  const marks = useMarks(shown, standings);
  const wishes = enabledWishes(plan).toSorted((a, b) => Number(isSecret(a)) - Number(isSecret(b)));
  const asked = useRoute((route) => Number(route.path[1]) - 1);
  const index = wishes[asked] ? asked : 0;
  const wish = wishes[index];
  if (!wish) {
    return (
      <ExplainPage shown={shown}>
        <h2>Nothing is promised yet</h2>
        <p>Say in Design what carers must know, and what must stay private. Each wish then gets a page here.</p>
        <div>
          <Button variant="primary" onPress={() => navigate('design')}>
            Go to Design
          </Button>
        </div>
      </ExplainPage>
    );
  }
  const standing = valueAt(standings, wish.id);
  const label = labelOf(plan, wish);
  const isKept = standing.status === 'kept';
  const isNoPromise = !isKept && (isComplete || !shown);
  return (
    <ExplainPage shown={shown}>
      <div className="explain-heading">
        <div aria-live="polite">
          {(label || isNoPromise) && (
            <p className="muted">{[label, isNoPromise && 'A wish, not a promise'].filter(Boolean).join(' · ')}</p>
          )}
          <h2>{isKept ? promiseOf(plan, wish) : requestOf(plan, wish)}</h2>
        </div>
        <Stepper
          noun="promise"
          index={index}
          count={wishes.length}
          onChange={(next) => navigate('explain', 'promises', String(next + 1))}
        />
      </div>
      <WishRules plan={plan} wish={wish} standing={standing} />
      {!plan.copyFor && <CountingOffer standings={[standing]} />}
      {!isKept && (isComplete || standing.cautions.length > 0) && (
        <Callout>
          {whyNoPromise(plan, wish, standing)} {standing.failure && failureWords(standing.failure)}
        </Callout>
      )}
      {!shown && <NoSensors />}
      {shown && !isComplete && <Pending error={error} />}
      {shown && standing.failure && <FailedWalks plan={plan} wish={wish} failure={standing.failure} />}
      {shown && isKept && (
        <Evidence key={JSON.stringify([wish, shown.selection])} shown={shown} wish={wish} marks={marks} />
      )}
    </ExplainPage>
  );
}

function FailedWalks({ plan, wish, failure: { sensors, walks } }: { plan: Plan; wish: Wish; failure: Failure }) {
  const scenario = useMemo(() => ({ plan, selection: sensors }), [plan, sensors]);
  const told = isKeptFromCarer(wish) ? 'Its alerts and answers leave no doubt.' : undefined;
  return <WalkCards scenario={scenario} walks={walks} tone="warning" told={told} />;
}

import { useMemo } from 'react';
import type { Failure } from '../../../analysis/failure.ts';
import { whyNotPromised } from '../../../analysis/standings.ts';
import { valueAt } from '../../../collections/caches.ts';
import type { Plan } from '../../../plan/plan.ts';
import { useJudgement } from '../../../store/chosen-store.ts';
import { navigate, useRoute } from '../../../store/route.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout, Pending } from '../../../ui/Callout.tsx';
import { CountingOffer } from '../../../ui/CountingOffer.tsx';
import { RequirementSentence } from '../../../ui/RequirementSentence.tsx';
import { Rules } from '../../../ui/Rules.tsx';
import { Stepper } from '../../../ui/Stepper.tsx';
import { ExplainPage, NoSensors } from '../ExplainPage.tsx';
import { useChosenScenario, useShown } from '../scenario.ts';
import { WalkCards } from '../WalkCards.tsx';
import { promiseOf } from '../words.ts';
import { Evidence } from './Evidence.tsx';

export function Promises() {
  const { plan, standings, isComplete, error } = useJudgement();
  const shown = useShown(useChosenScenario());
  const wishes = plan.requirements.filter(({ enabled }) => enabled);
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
  const isKept = standing.status === 'kept';
  const isNoPromise = !isKept && (isComplete || !shown);
  return (
    <ExplainPage shown={shown}>
      <div className="explain-heading">
        <div aria-live="polite">
          {(wish.name || isNoPromise) && (
            <p className="muted">{[wish.name, isNoPromise && 'A wish, not a promise'].filter(Boolean).join(' · ')}</p>
          )}
          <h2>{isKept ? promiseOf(plan, wish) : <RequirementSentence plan={plan} requirement={wish} />}</h2>
        </div>
        <Stepper
          noun="promise"
          index={index}
          count={wishes.length}
          onChange={(next) => navigate('explain', 'promises', String(next + 1))}
        />
      </div>
      <Rules wish={standing} />
      <CountingOffer standings={[standing]} />
      {!isKept && (isComplete || standing.cautions.length > 0) && (
        <Callout>
          {whyNotPromised(standing)} {standing.failure?.message}
        </Callout>
      )}
      {!shown && <NoSensors />}
      {shown && !isComplete && <Pending error={error} />}
      {shown && standing.failure && <FailedWalks plan={plan} failure={standing.failure} />}
      {shown && isKept && <Evidence key={JSON.stringify([wish, shown.selection])} shown={shown} wish={wish} />}
    </ExplainPage>
  );
}

function FailedWalks({ plan, failure: { sensors, walks } }: { plan: Plan; failure: Failure }) {
  const scenario = useMemo(() => ({ plan, selection: sensors }), [plan, sensors]);
  return <WalkCards scenario={scenario} walks={walks} tone="warning" />;
}

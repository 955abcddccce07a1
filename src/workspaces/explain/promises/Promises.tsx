import { useAnswer, useQuestion } from '../../../store/answer-store.ts';
import { navigate, useRoute } from '../../../store/route.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { RequirementSentence } from '../../../ui/RequirementSentence.tsx';
import { Stepper } from '../../../ui/Stepper.tsx';
import { ExplainPage } from '../ExplainPage.tsx';
import { NoSensors } from '../NoSensors.tsx';
import { useAnswered, useShown } from '../use-scenario.ts';
import { meaningsOf, promiseOf } from '../words.ts';
import { Evidence } from './Evidence.tsx';

export function Promises() {
  const plan = useQuestion();
  const answer = useAnswer();
  const shown = useShown(useAnswered());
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
  const cautions = answer?.cautions.filter(({ requirement }) => requirement === wish.id) ?? [];
  const isKept = shown !== null && cautions.length === 0;
  return (
    <ExplainPage shown={shown}>
      <div className="explain-heading">
        <div aria-live="polite">
          {(wish.name || !isKept) && (
            <p className="muted">{[wish.name, !isKept && 'A wish, not a promise'].filter(Boolean).join(' · ')}</p>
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
      <p className="muted small">{meaningsOf(plan, wish)}</p>
      {cautions.map(({ message }) => (
        <Callout key={message}>{message}</Callout>
      ))}
      {!shown && <NoSensors />}
      {isKept && <Evidence key={JSON.stringify([wish, shown.selection])} shown={shown} wish={wish} />}
    </ExplainPage>
  );
}

import { mustNotFit } from '../../../analysis/agreement.ts';
import type { Reason } from '../../../analysis/reasons.ts';
import { isPlainlyKept, type Standing, whyNotPromised } from '../../../analysis/standings.ts';
import { toggled } from '../../../collections/lists.ts';
import { namesOf, USE_NAMES } from '../../../plan/names.ts';
import { describeSelection } from '../../../plan/selection.ts';
import { type Judgement, tryOwnSet } from '../../../store/chosen-store.ts';
import { Assumptions } from '../../../ui/Assumptions.tsx';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { CountingOffer } from '../../../ui/CountingOffer.tsx';
import { Paged } from '../../../ui/Paged.tsx';
import { Rules } from '../../../ui/Rules.tsx';
import { showFailure } from '../design-store.ts';
import { PanelSection } from '../PanelSection.tsx';
import { lookOf, StandingIcon } from '../StandingIcon.tsx';
import { AimWarnings, PlaceAllButton } from './Placing.tsx';
import { PlanWarnings } from './PlanWarnings.tsx';
import { ShoppingButton } from './ShoppingList.tsx';

interface OwnSetProps {
  selection: string[];
  judgement: Judgement;
  reasons?: Reason[];
}

export function OwnSetPanel({ selection, judgement, reasons }: OwnSetProps) {
  const { plan, standings, isComplete, error } = judgement;
  const asked = [...standings.values()].filter(({ enabled }) => enabled);
  return (
    <>
      <div className="answer-head">
        <h2>My own set</h2>
        <p>
          {describeSelection(plan, selection)}. Click sensors on the plan, or tick them below. Explain, the summary and
          pictures now show this set.
        </p>
      </div>
      <div className="row">
        <Button onPress={() => tryOwnSet(null)}>Back to the best set</Button>
        <ShoppingButton judgement={judgement} reasons={reasons} />
        <PlaceAllButton selection={selection} />
      </div>
      {error && <Callout>{error}</Callout>}
      {mustNotFit(plan, selection, []).map((line) => (
        <Callout key={line}>{line}</Callout>
      ))}
      <PlanWarnings />
      <AimWarnings selection={selection} />
      <PanelSection title="How it does">
        <Paged items={asked}>
          {(page) => (
            <ul className="plain-list" aria-live="polite">
              {page.map((it) => (
                <VerdictRow key={it.id} standing={it} isComplete={isComplete} />
              ))}
            </ul>
          )}
        </Paged>
      </PanelSection>
      <CountingOffer standings={asked} />
      <PanelSection title="Sensors">
        <Paged items={plan.sensors}>
          {(page) =>
            page.map(({ id, use }) => (
              <Checkbox key={id} checked={selection.includes(id)} onChange={() => tryOwnSet(toggled(selection, id))}>
                {namesOf(plan).sensor(id)}
                {use !== 'optional' && <span className="muted small"> · {USE_NAMES[use].toLowerCase()}</span>}
              </Checkbox>
            ))
          }
        </Paged>
      </PanelSection>
      <Assumptions plan={plan} />
    </>
  );
}

function verdictWords(standing: Standing, isComplete: boolean): string | null {
  if (standing.status === 'kept') return isPlainlyKept(standing) ? 'Holds' : lookOf(standing).label;
  if (standing.status === 'undecided') return isComplete ? 'Too large to check' : 'Checking…';
  return standing.cautions.length > 0 ? whyNotPromised(standing) : 'Fails';
}

function VerdictRow({ standing, isComplete }: { standing: Standing; isComplete: boolean }) {
  const { title, failure } = standing;
  return (
    <li className="answer-row">
      <StandingIcon standing={standing} />
      <div>
        <strong>{title}</strong>
        <p className="small">{verdictWords(standing, isComplete)}</p>
        {standing.status === 'kept' && <Rules wish={standing} />}
      </div>
      {failure && (
        <Button variant="link" aria-label={`Show me how “${title}” fails`} onPress={() => showFailure(failure)}>
          Show me
        </Button>
      )}
    </li>
  );
}

import { CircleCheck, CircleDashed, CircleX, TriangleAlert } from 'lucide-react';
import type { Verdict } from '../../../analysis/verdicts.ts';
import { toggled } from '../../../collections/lists.ts';
import { namesOf, USE_NAMES } from '../../../plan/names.ts';
import type { Requirement } from '../../../plan/plan.ts';
import { describeRequirement } from '../../../plan/requirements.ts';
import { describeSelection, installedIn } from '../../../plan/selection.ts';
import { useAnswer, useQuestion } from '../../../store/answer-store.ts';
import { useTask } from '../../../store/use-task.ts';
import { listOf } from '../../../text/words.ts';
import { Assumptions } from '../../../ui/Assumptions.tsx';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Paged } from '../../../ui/Paged.tsx';
import { showFailure, tryOwnSet } from '../design-store.ts';
import { PanelSection } from '../PanelSection.tsx';
import { PlanWarnings } from './PlanWarnings.tsx';

export function OwnSetPanel({ selection }: { selection: string[] }) {
  const plan = useQuestion();
  const { value: verdicts, error } = useTask('judgeSelection', [plan, selection]);
  const requirements = plan.requirements.filter(({ enabled }) => enabled);
  const removed = installedIn(plan)
    .filter((id) => !selection.includes(id))
    .map(namesOf(plan).sensor);
  return (
    <>
      <div className="answer-head">
        <h2>My own set</h2>
        <p>{describeSelection(plan, selection)}. Click sensors on the plan, or tick them below.</p>
      </div>
      <Button onPress={() => tryOwnSet(null)}>Back to the best set</Button>
      {error && <Callout>{error}</Callout>}
      {removed.length > 0 && (
        <Callout>This supposes that you take out what is already installed: {listOf(removed)}.</Callout>
      )}
      <PlanWarnings />
      <PanelSection title="How it does">
        <Paged items={requirements}>
          {(page) => (
            <ul className="plain-list" aria-live="polite">
              {page.map((it) => (
                <VerdictRow
                  key={it.id}
                  requirement={it}
                  verdict={verdicts?.find(({ requirement }) => requirement === it.id)}
                />
              ))}
            </ul>
          )}
        </Paged>
      </PanelSection>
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

function VerdictRow({ requirement, verdict }: { requirement: Requirement; verdict?: Verdict }) {
  const words = describeRequirement(useQuestion(), requirement);
  const answer = useAnswer();
  const caution = answer?.cautions.find((it) => it.requirement === requirement.id);
  const failure = verdict?.failure;

  function look() {
    if (verdict?.holds === false) return { icon: CircleX, tone: 'tone-warning', text: 'Fails' };
    if (caution) return { icon: TriangleAlert, tone: 'tone-warning', text: caution.message };
    if (verdict?.holds) return { icon: CircleCheck, tone: 'tone-known', text: 'Holds' };
    return { icon: CircleDashed, tone: 'muted', text: verdict ? 'Too large to check' : 'Checking…' };
  }

  const { icon: Icon, tone, text } = look();
  return (
    <li className="answer-row">
      <Icon size={17} className={tone} aria-hidden />
      <div>
        <strong>{words}</strong>
        <p className="muted small">{text}</p>
      </div>
      {failure && (
        <Button variant="link" aria-label={`Show me how “${words}” fails`} onPress={() => showFailure(failure)}>
          Show me
        </Button>
      )}
    </li>
  );
}

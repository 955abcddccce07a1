import { Printer } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { type Chosen, describeChosen } from '../../analysis/agreement.ts';
import { isHopeless } from '../../analysis/cautions.ts';
import { leftOutOfCopy } from '../../analysis/explain/overview.ts';
import { leansOnCounting } from '../../analysis/standings.ts';
import { warningsAbout } from '../../plan/drawing-warnings.ts';
import { useAnswer, useQuestion } from '../../store/answer-store.ts';
import { tryOwnSet, useChosen, useJudgement } from '../../store/chosen-store.ts';
import { usePlanStore } from '../../store/plan-store.ts';
import { navigate } from '../../store/route.ts';
import { Assumptions } from '../../ui/Assumptions.tsx';
import { Button } from '../../ui/Button.tsx';
import { Callout } from '../../ui/Callout.tsx';
import { SolveStatus } from '../../ui/SolveStatus.tsx';
import { KnowledgePanel } from './knowledge/KnowledgePanel.tsx';
import type { Shown } from './use-scenario.ts';

interface ExplainPageProps {
  shown: Shown | null;
  /** Says which sensors the side panel speaks of, when they are not the chosen ones. */
  supposing?: string;
  children: ReactNode;
}

/** One tab, with what the sensors can tell beside it. */
export function ExplainPage({ shown, supposing, children }: ExplainPageProps) {
  const plan = useQuestion();
  const { chosen, standings } = useJudgement();
  return (
    <>
      <div className="explain-main">
        {!supposing && <OwnSetNote chosen={chosen} />}
        {children}
      </div>
      <aside className="explain-side" aria-label="What the sensors can tell">
        <Warnings />
        {!supposing && [...standings.values()].some(leansOnCounting) && (
          <Callout>
            Some of these answers rest on counting how often a door is used, which one missed report upsets.
          </Callout>
        )}
        {plan.copyFor ? (
          <p>{leftOutOfCopy(plan)}</p>
        ) : (
          <KnowledgePanel shown={shown} supposing={supposing} chosen={chosen} />
        )}
        <Assumptions plan={plan} />
        <div>
          <Button icon={Printer} onPress={() => navigate('explain', 'summary')}>
            Print a summary
          </Button>
        </div>
      </aside>
    </>
  );
}

/** Says so while the sensors are the user's own. */
export function OwnSetNote({ chosen }: { chosen: Chosen | null }) {
  const plan = useQuestion();
  if (chosen?.by !== 'user') return null;
  return (
    <Callout tone="info">
      <strong>{describeChosen(plan, chosen)}.</strong> You chose these in Design, in place of Discreet’s.{' '}
      <Button variant="link" className="button-in-text" onPress={() => tryOwnSet(null)}>
        Back to the best set
      </Button>
    </Callout>
  );
}

/** Says why the open plan has no sensors to show, and where to go next. */
export function NoSensors() {
  const answer = useAnswer();
  if (!answer) return <SolveStatus />;
  if (answer.status === 'optimal') return null;
  const needsMending = answer.cautions.some((caution) => isHopeless(caution) || caution.kind === 'broken');
  const isConflict = answer.status === 'infeasible' && !needsMending;
  const cause = needsMending
    ? 'One of the wishes needs mending in Design. Until then, nothing is promised.'
    : 'No set of sensors can keep all of these wishes, so nothing is promised yet.';
  return (
    <Callout>
      <p>{'message' in answer && !needsMending ? answer.message : cause}</p>
      <Button variant="link" onPress={() => (isConflict ? navigate('explain', 'trade-offs') : navigate('design'))}>
        {isConflict ? 'Choose between them' : 'Go to Design'}
      </Button>
    </Callout>
  );
}

/** What is doubtful in the open plan's drawing. */
export function Warnings() {
  const plan = usePlanStore((state) => state.settled);
  const chosen = useChosen();
  const warnings = useMemo(() => warningsAbout(plan, chosen?.selection ?? []), [plan, chosen]);
  return warnings.map((warning) => <Callout key={warning}>{warning}</Callout>);
}

import { CHOOSER_NAMES } from '../../../analysis/agreement.ts';
import { isHopeless } from '../../../analysis/cautions.ts';
import { requestOf } from '../../../analysis/explain/carer-words.ts';
import type { Marks } from '../../../drawing/marks.ts';
import { itemWithId } from '../../../plan/ids.ts';
import { namesOf } from '../../../plan/names.ts';
import type { Plan } from '../../../plan/plan.ts';
import { describeSelection } from '../../../plan/selection.ts';
import { wishesOf } from '../../../plan/wishes.ts';
import { navigate } from '../../../store/route.ts';
import { useTask } from '../../../store/use-task.ts';
import { listOf } from '../../../text/words.ts';
import { Button, ChoiceButton } from '../../../ui/Button.tsx';
import { Callout, Pending } from '../../../ui/Callout.tsx';
import { SolveStatus } from '../../../ui/SolveStatus.tsx';
import { choose, useExplain } from '../explain-store.ts';
import { HomeView } from '../HomeView.tsx';
import { KnowledgeChanges } from '../knowledge/KnowledgeChanges.tsx';
import { SensorDots } from '../SensorDots.tsx';
import { type Shown, useChoice } from '../use-scenario.ts';
import { Colliding } from '../WishList.tsx';

interface OutcomeProps {
  tried: ReturnType<typeof useChoice>;
  wishes: string[];
  marks?: Marks;
}

/** What the wishes that are switched on lead to. */
export function Outcome({ tried, wishes, marks }: OutcomeProps) {
  const { plan, answer, error, chosen, shown } = tried;
  const isTrying = useExplain((state) => state.choice !== null);
  const sensors = shown?.selection.map(namesOf(plan).sensor) ?? [];
  return (
    <section className="card outcome" aria-label="Outcome">
      <div role="status">
        {shown && <h3>{describeSelection(plan, shown.selection)}</h3>}
        {chosen && (
          <p className="muted small">
            {CHOOSER_NAMES[chosen.by]}
            {isTrying && ', for these wishes'}
          </p>
        )}
        {answer?.status === 'infeasible' && (
          <h3>{answer.cautions.some(isHopeless) ? 'A routine needs mending' : 'These wishes collide'}</h3>
        )}
        {!answer && !chosen && !error && (isTrying ? <h3>Working it out…</h3> : <SolveStatus />)}
      </div>
      {(error || (answer && 'message' in answer)) && (
        <Callout>{answer && 'message' in answer ? answer.message : error}</Callout>
      )}
      {answer?.status === 'infeasible' ? (
        <Collision plan={plan} wishes={wishes} />
      ) : (
        <div className="card-plan">
          <HomeView plan={plan} marks={marks} label={`The home, with these sensors: ${listOf(sensors) || 'none'}`} />
        </div>
      )}
      {shown && isTrying && <Comparison shown={shown} />}
    </section>
  );
}

function Comparison({ shown }: { shown: Shown }) {
  const { plan, selection } = shown;
  const earlier = useChoice(useExplain((state) => state.previousChoice)).shown;
  if (!earlier) return null;
  const beyond = (these: string[], those: string[]) =>
    listOf(these.filter((id) => !those.includes(id)).map(namesOf(plan).sensor));
  const [added, dropped] = [beyond(selection, earlier.selection), beyond(earlier.selection, selection)];
  return (
    <>
      <SensorDots
        plan={plan}
        rows={[
          { label: 'Before', selection: earlier.selection, tone: 'plain' },
          { label: 'Now', selection, tone: 'known' },
        ]}
      />
      {(added || dropped) && <p>{[added && `In: ${added}.`, dropped && `Out: ${dropped}.`].join(' ')}</p>}
      <KnowledgeChanges from={earlier} to={shown} />
    </>
  );
}

function Collision({ plan, wishes }: { plan: Plan; wishes: string[] }) {
  const { value: conflict, error } = useTask('explainConflict', [plan]);
  if (!conflict) return <Pending error={error} />;
  const request = (id: string) => requestOf(plan, itemWithId(wishesOf(plan), id));
  const drops = conflict.waysOut.flatMap(({ remedy, result }) =>
    remedy.kind === 'drop' ? [{ id: remedy.requirement, result }] : [],
  );
  return (
    <>
      <Colliding plan={plan} conflict={conflict} />
      {drops.length > 1 && <p>Which matters least?</p>}
      {drops.map(({ id, result }) => (
        <ChoiceButton
          key={id}
          title={`Give up: ${request(id)}`}
          detail={result}
          onPress={() => choose({ wishes: wishes.filter((other) => other !== id) })}
        />
      ))}
      {conflict.waysOut.length > drops.length && (
        <div>
          <Button variant="link" onPress={() => navigate('design')}>
            Design offers other ways out
          </Button>
        </div>
      )}
    </>
  );
}

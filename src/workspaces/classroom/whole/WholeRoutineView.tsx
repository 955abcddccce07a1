import { useState } from 'react';
import type { Observer } from '../../../analysis/classroom/observers.ts';
import { itemWithId } from '../../../plan/ids.ts';
import { namesOf } from '../../../plan/names.ts';
import type { Plan } from '../../../plan/plan.ts';
import { describeCondition } from '../../../plan/routines/sentences.ts';
import { useTask } from '../../../store/use-task.ts';
import { Pending } from '../../../ui/Callout.tsx';
import { Select } from '../../../ui/Select.tsx';
import { SelectionPanel } from '../automata/SelectionPanel.tsx';
import { useRouteChoice } from '../automata/use-route-choice.ts';
import { BenchPlan } from '../BenchPlan.tsx';
import type { Bench } from '../bench.ts';
import { GraphCard } from '../graph/GraphCard.tsx';
import { NothingYet, Page } from '../Page.tsx';
import { graphSlides } from '../present/slides.tsx';
import { drawnFor, SignatureCard } from './SignatureCard.tsx';
import { ObserverChoice } from './WholeWorldView.tsx';

const OF_THE_DFA = 'Reads her moves, and the times that the clock strikes.';

export function WholeRoutineView({ bench }: { bench: Bench }) {
  const { outline, sensors } = bench;
  const plan = bench.source as Plan;
  const { value: id, ...choice } = useRouteChoice(
    'routine',
    new Map(plan.routines.map(({ id }) => [id, namesOf(plan).routine(id)])),
  );
  const [observer, setObserver] = useState<Observer>('vaguest');
  const { value: graphs, error } = useTask(
    'wholeRoutineGraphs',
    id === undefined ? null : [plan, id, sensors, observer],
  );
  if (id === undefined) return <NothingYet bench={bench} missing="routines" />;
  const fewer = graphs && graphs.drawn.length < sensors.length ? ` ${drawnFor(outline, graphs.drawn)}.` : '';
  const rule = describeCondition(plan, itemWithId(plan.routines, id).condition);
  const ofSignatures = `The minimal DFA of what the ${observer} observer gets.${fewer}`;
  return (
    <Page
      title="An itinerary"
      alias="a routine"
      intro={`${rule}. A double border accepts, and a missing transition rejects.`}
      controls={<Select label="Routine" hideLabel value={id} {...choice} />}
      deck={
        graphs
          ? [
              ...graphSlides(graphs.dfa, OF_THE_DFA, bench, []),
              ...graphSlides(graphs.signature, ofSignatures, bench, []),
            ]
          : null
      }
      side={
        <>
          <BenchPlan bench={bench} walks={[]} />
          <SelectionPanel bench={bench} />
        </>
      }
    >
      {error ? (
        <Pending error={error} />
      ) : (
        <div className="boards boards-stacked">
          <GraphCard keepsLegible title="Itinerary DFA" definition={OF_THE_DFA} shown={graphs?.dfa} bench={bench} />
          <SignatureCard
            title="Signatures"
            definition={ofSignatures}
            controls={<ObserverChoice value={observer} onChange={setObserver} />}
            shown={graphs?.signature}
          />
        </div>
      )}
    </Page>
  );
}

import { useState } from 'react';
import type { Form } from '../../../analysis/classroom/automata.ts';
import type { Graph } from '../../../analysis/classroom/graph.ts';
import { signatureOf } from '../../../analysis/classroom/outline.ts';
import { runOfSignature, runOfWalk } from '../../../analysis/classroom/runs.ts';
import { useTask } from '../../../store/use-task.ts';
import { Button } from '../../../ui/Button.tsx';
import { Pending } from '../../../ui/Callout.tsx';
import { Segmented } from '../../../ui/Segmented.tsx';
import { optionsFrom, Select } from '../../../ui/Select.tsx';
import { BenchPlan } from '../BenchPlan.tsx';
import { type Bench, walkedSoFar } from '../bench.ts';
import { GraphCard } from '../graph/GraphCard.tsx';
import { NothingYet, Page, Verdict } from '../Page.tsx';
import { graphSlides } from '../present/slides.tsx';
import { WalkBuilder } from '../WalkBuilder.tsx';
import { SelectionPanel } from './SelectionPanel.tsx';
import { useRouteChoice } from './use-route-choice.ts';

const OF_THE_DFA = 'Reads any string of edges, walk or not.';
const OF_THE_PRODUCT = 'Pairs each state with a room, so it accepts only walks. Dead ends are cut.';
const FORMS: Record<Form, string> = { nfa: 'With ε', determinised: 'Determinised', minimised: 'Minimised' };
const DEFINITIONS: Record<Form, string> = {
  nfa: `The product again, with each edge replaced by what the sensors in M report. It accepts the routine’s
    signatures.`,
  determinised: 'Each state is the set of product states that the reports so far leave possible.',
  minimised: 'The fewest states for the same signatures.',
};

export function RoutineView({ bench }: { bench: Bench }) {
  const { source, outline, sensors } = bench;
  const { value: id, ...choice } = useRouteChoice('routine', outline.itineraries);
  const [form, setForm] = useState<Form>('nfa');
  const { value: graphs, error } = useTask('routineGraphs', id === undefined ? null : [source, id, sensors, form]);
  const { value: examples = [] } = useTask('exampleWalks', id === undefined ? null : [source, id]);
  if (id === undefined) return <NothingYet bench={bench} missing="routines" />;

  const walked = walkedSoFar(bench);
  const byWalk = (graph: Graph) => runOfWalk(graph, walked);
  const bySignature = (graph: Graph) => runOfSignature(graph, signatureOf(outline, walked, sensors));
  const follows = graphs && byWalk(graphs.product).accepts;
  const nextExample = examples[(examples.findIndex((walk) => `${walk}` === `${bench.walk}`) + 1) % examples.length];
  const shownWalk = bench.walk.length > 0 ? bench.walk : (examples[0] ?? []);
  return (
    <Page
      title="An itinerary"
      alias="a routine"
      intro={`From a routine’s walks to what an observer sees of them. A double border accepts, and a missing
        transition rejects.`}
      controls={<Select label="Routine" hideLabel value={id} {...choice} />}
      deck={
        graphs
          ? [
              ...graphSlides(graphs.dfa, OF_THE_DFA, bench, shownWalk),
              ...graphSlides(graphs.product, OF_THE_PRODUCT, bench, shownWalk),
              ...graphSlides(graphs.signature, DEFINITIONS[form], bench, shownWalk, form !== 'nfa'),
            ]
          : null
      }
      side={
        <>
          <BenchPlan bench={bench} />
          <SelectionPanel bench={bench} />
          <WalkBuilder bench={bench}>
            <Button variant="link" isDisabled={!nextExample} onPress={() => bench.setWalk(nextExample!)}>
              Example
            </Button>
          </WalkBuilder>
          <div role="status">
            {follows !== undefined && (
              <Verdict isGood={follows}>
                This walk {follows ? 'follows' : 'does not follow'} “{outline.itineraries.get(id)}”.
              </Verdict>
            )}
          </div>
        </>
      }
    >
      {error ? (
        <Pending error={error} />
      ) : (
        <div className="boards boards-routine">
          <GraphCard title="Itinerary DFA" definition={OF_THE_DFA} {...{ shown: graphs?.dfa, bench, runIn: byWalk }} />
          <GraphCard
            title="Product automaton"
            definition={OF_THE_PRODUCT}
            {...{ shown: graphs?.product, bench, runIn: byWalk }}
          />
          <GraphCard
            title="Signature automaton"
            definition={DEFINITIONS[form]}
            controls={<Segmented label="Form" value={form} options={optionsFrom(FORMS)} onChange={setForm} />}
            {...{ shown: graphs?.signature, bench, runIn: form === 'nfa' ? byWalk : bySignature }}
          />
        </div>
      )}
    </Page>
  );
}

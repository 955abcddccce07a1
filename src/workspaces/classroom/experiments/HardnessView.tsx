import { useMemo, useState } from 'react';
import { create } from 'zustand';
import { describeEdge, labelOf } from '../../../analysis/classroom/outline.ts';
import { PRESETS } from '../../../analysis/classroom/presets.ts';
import type { Inclusion } from '../../../analysis/classroom/reduction.ts';
import { worldGraph } from '../../../analysis/classroom/world.ts';
import { valueAt } from '../../../collections/caches.ts';
import { offerUndo } from '../../../store/notices.ts';
import { useOpenProblem } from '../../../store/open-file.ts';
import { navigate } from '../../../store/route.ts';
import { useTask } from '../../../store/use-task.ts';
import { countOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { Pending } from '../../../ui/Callout.tsx';
import { useHeld } from '../../../ui/hooks.ts';
import { ScrollBox } from '../../../ui/ScrollBox.tsx';
import { Select } from '../../../ui/Select.tsx';
import type { Pointed } from '../bench.ts';
import { GraphCard } from '../graph/GraphCard.tsx';
import { type Highlights, pointing } from '../graph/highlights.ts';
import { NfaField, NfaHelp, useNfa } from '../NfaField.tsx';
import { Page } from '../Page.tsx';
import { BigGraph } from '../present/BigGraph.tsx';
import { InclusionVerdict } from './InclusionVerdict.tsx';
import './experiments.css';

/** Kept outside the view, so that what was typed outlives a look at another tab. */
const useTyped = create(() => ({ a: PRESETS[0]!.a, b: PRESETS[0]!.b }));

const presetLike = ({ a, b }: { a: string; b: string }) => PRESETS.find((preset) => preset.a === a && preset.b === b);

function choosePreset(name: string): void {
  const typed = useTyped.getState();
  const { a, b } = PRESETS.find((preset) => preset.name === name)!;
  useTyped.setState({ a, b });
  if (!presetLike(typed)) offerUndo('The preset has replaced your own automata.', () => useTyped.setState(typed));
}

export function HardnessView() {
  const typed = useTyped();
  const [a, b] = [useNfa(typed.a), useNfa(typed.b)];
  const { value: inclusion, error } = useTask('decideInclusion', a.nfa && b.nfa ? [a.nfa, b.nfa] : null);
  const held = useHeld(inclusion);
  const world = useMemo(
    () => inclusion && worldGraph(inclusion.outline, [...inclusion.outline.sensors.keys()]),
    [inclusion],
  );
  const [pointed, point] = useState<Pointed | null>(null);
  const explore = () => {
    useOpenProblem.setState({ problem: inclusion!.problem });
    navigate('classroom', 'automata');
  };
  return (
    <Page
      title="The hardness proof"
      alias="NFA inclusion, reduced"
      intro={`Two NFAs become one world, with a sensor for each symbol. The discriminations force every sensor on,
        and then the one conflation says just that B accepts every word of A.`}
      deck={
        inclusion && world
          ? [...inclusion.automata, world].map((graph) => ({ title: graph.title, picture: <BigGraph graph={graph} /> }))
          : null
      }
      side={
        <>
          <Select
            label="Preset"
            placeholder="Your own"
            value={presetLike(typed)?.name ?? ''}
            options={PRESETS.map(({ name }) => ({ value: name, label: name }))}
            onChange={choosePreset}
          />
          <NfaField label="Automaton A" text={typed.a} refusal={a.refusal} onChange={(a) => useTyped.setState({ a })} />
          <NfaField label="Automaton B" text={typed.b} refusal={b.refusal} onChange={(b) => useTyped.setState({ b })} />
          <NfaHelp />
          <Button isDisabled={!inclusion} onPress={explore}>
            Explore the instance in Automata
          </Button>
        </>
      }
    >
      <div role="status" className="inclusion-verdict">
        {inclusion && <InclusionVerdict inclusion={inclusion} />}
        {!inclusion && (a.nfa && b.nfa ? <Pending error={error} /> : <p>Mend the automaton’s text to go on.</p>)}
      </div>
      <div className="boards boards-hardness">
        <GraphCard title="A" shown={inclusion?.automata[0]} />
        <GraphCard title="B" shown={inclusion?.automata[1]} />
        <GraphCard title="The world graph built from both" shown={world} bench={{ pointed, point }} />
        {held && <Constraints inclusion={held} isStale={!inclusion} bench={{ pointed, point }} />}
      </div>
    </Page>
  );
}

function Constraints({ inclusion, isStale, bench }: { inclusion: Inclusion; isStale: boolean } & Highlights) {
  const { problem, outline, k } = inclusion;
  const walkOf = (id: string) => problem.itineraries.find((one) => one.id === id)!.transitions.flatMap(({ on }) => on);
  const apart = problem.constraints.filter(({ kind }) => kind === 'discriminate');
  return (
    <section className="card board instance" aria-label="The constraints" aria-busy={isStale}>
      <h3>
        {countOf(apart.length, 'discrimination')}, 1 conflation, k = {k}
      </h3>
      <p className="tone-private">
        Walks that end in an accepting state of A must look like those that end in one of B.
      </p>
      <ScrollBox className="instance-table">
        <table className="table">
          <thead>
            <tr>
              <th scope="col">Tell the walk</th>
              <th scope="col">From the walk</th>
              <th scope="col">Which needs</th>
            </tr>
          </thead>
          <tbody>
            {apart.map(({ id, a, b }) => (
              <tr
                key={id}
                title={describeEdge(outline, valueAt(outline.edges, id))}
                {...pointing(bench, { places: [], moves: [id] })}
              >
                <td>{walkOf(a).join(' ')}</td>
                <td>{walkOf(b).join(' ')}</td>
                <td>{labelOf(valueAt(outline.edges, id))}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </ScrollBox>
    </section>
  );
}

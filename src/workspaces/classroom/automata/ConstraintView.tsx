import { type ComponentType, useState } from 'react';
import type { Graph } from '../../../analysis/classroom/graph.ts';
import { movesIn, signatureOf } from '../../../analysis/classroom/outline.ts';
import { inStep, runOfSignature, runOfWalk } from '../../../analysis/classroom/runs.ts';
import { valueAt } from '../../../collections/caches.ts';
import type { Constraint } from '../../../solver/problem.ts';
import { useTask } from '../../../store/use-task.ts';
import { Pending } from '../../../ui/Callout.tsx';
import { useStep } from '../../../ui/hooks.ts';
import { Segmented } from '../../../ui/Segmented.tsx';
import { optionsFrom, Select } from '../../../ui/Select.tsx';
import { BenchPlan } from '../BenchPlan.tsx';
import type { Bench } from '../bench.ts';
import { GraphCard } from '../graph/GraphCard.tsx';
import { NothingYet, Page, Verdict } from '../Page.tsx';
import { Player } from '../Player.tsx';
import { graphSlides } from '../present/slides.tsx';
import { Signature, WalkLine } from '../WalkBuilder.tsx';
import { SelectionPanel } from './SelectionPanel.tsx';
import { useRouteChoice } from './use-route-choice.ts';

export const WORDS = {
  discriminate: {
    title: 'A discrimination',
    alias: 'must know',
    intro: 'It holds when L(A) ∩ L(B) = ∅: no signature is accepted by both automata.',
    offending: 'Intersection',
    definition: 'The minimal DFA of the signatures that both accept. The constraint holds when it accepts nothing.',
    holds: 'Holds. No signature belongs to both.',
    fails: 'Fails. These two walks share a signature.',
  },
  conflate: {
    title: 'A conflation',
    alias: 'must stay private',
    intro: 'It holds when L(A) ⊆ L(B): every signature that A accepts, B accepts too.',
    offending: 'Difference',
    definition: 'The minimal DFA of the signatures that only A accepts. The constraint holds when it accepts nothing.',
    holds: 'Holds. Every signature of A is one of B.',
    fails: 'Fails. No walk of B has the signature of this walk of A.',
  },
};

export function ConstraintView({ bench, Test = Tested }: { bench: Bench; Test?: ComponentType<TestedProps> }) {
  const { constraints } = bench.outline;
  const { value: id, ...choice } = useRouteChoice(
    'constraint',
    new Map([...constraints].map(([id, { name }]) => [id, name])),
  );
  if (id === undefined) return <NothingYet bench={bench} missing="requirements" />;
  return <Test bench={bench} constraint={valueAt(constraints, id)} choice={choice} />;
}

export interface TestedProps {
  bench: Bench;
  constraint: Constraint;
  choice: Omit<ReturnType<typeof useRouteChoice>, 'value'>;
}

function Tested({ bench, constraint, choice }: TestedProps) {
  const { source, outline, sensors } = bench;
  const words = WORDS[constraint.kind];
  const [showing, setShowing] = useState<'both' | 'offending'>('both');
  const { value: test, error } = useTask('testConstraint', [source, constraint.id, sensors]);
  const witness = test?.witness;
  const heard = (walk: string[] = []) => walk.map((move) => signatureOf(outline, [move], sensors).length > 0);
  const steps = inStep(heard(witness?.a), heard(witness?.b));
  const [step, setStep] = useStep(test, steps.length - 1);
  const [i, j] = steps[step]!;
  const [a, b] = [witness?.a.slice(0, i), witness?.b?.slice(0, j)];
  const signature = signatureOf(outline, a ?? [], sensors);
  const byWalk = (walk?: string[]) => walk && ((graph: Graph) => runOfWalk(graph, walk));
  const bySignature = a && ((graph: Graph) => runOfSignature(graph, signature));
  const [nameA, nameB] = [`A: ${outline.itineraries.get(constraint.a)}`, `B: ${outline.itineraries.get(constraint.b)}`];
  const isLost = test && witness && !witness.b && bySignature!(test.b).states.size === 0;
  const walks = [
    ...(a ? [{ walk: movesIn(outline, a), tone: 'warning' as const }] : []),
    ...(b ? [{ walk: movesIn(outline, b), tone: 'plain' as const }] : []),
  ];
  const views = optionsFrom({ both: 'A and B', offending: words.offending });
  return (
    <Page
      {...{ title: words.title, alias: words.alias, intro: words.intro }}
      warnings={test?.cautions}
      controls={
        <>
          <Select label="Constraint" hideLabel value={constraint.id} {...choice} />
          <Segmented label="Automata" value={showing} options={views} onChange={setShowing} />
        </>
      }
      deck={
        test
          ? [
              ...graphSlides(test.a, words.intro, bench, witness?.a ?? []),
              ...graphSlides(test.b, words.intro, bench, witness?.b ?? witness?.a ?? [], !witness?.b),
              ...graphSlides(
                test.offending,
                `${words.definition} ${test.cautions[0] ?? (witness ? 'It fails.' : words.holds)}`,
                bench,
                [],
              ),
            ]
          : null
      }
      side={
        <>
          <BenchPlan bench={bench} walks={walks} />
          <SelectionPanel bench={bench} />
          <section className="stack" aria-label="Verdict">
            <div role="status">
              {!test && !error && <Pending />}
              {test && (witness || test.cautions.length === 0) && (
                <Verdict isGood={!witness}>{witness ? words.fails : words.holds}</Verdict>
              )}
              {test && !witness && test.cautions.length > 0 && (
                <p>It holds whatever the sensors, and so means nothing.</p>
              )}
            </div>
            {witness && (
              <>
                <div className="witness">
                  <strong>A</strong> <WalkLine outline={outline} walk={witness.a} step={i} />
                  {witness.b && (
                    <>
                      <strong>B</strong> <WalkLine outline={outline} walk={witness.b} step={j} />
                    </>
                  )}
                </div>
                <Signature symbols={signature} />
                {steps.length > 1 && <Player noun="move" at={step} last={steps.length - 1} onChange={setStep} />}
                {isLost && <p className="muted">B has no state left: it cannot give these reports.</p>}
              </>
            )}
          </section>
        </>
      }
    >
      {error && <Pending error={error} />}
      {!error && showing === 'both' && (
        <div className="boards">
          <GraphCard title={nameA} shown={test?.a} bench={bench} runIn={byWalk(a)} />
          <GraphCard title={nameB} shown={test?.b} bench={bench} runIn={byWalk(b) ?? bySignature} />
        </div>
      )}
      {!error && showing === 'offending' && (
        <div className="boards">
          <GraphCard
            title={words.offending}
            definition={words.definition}
            shown={test?.offending}
            bench={bench}
            runIn={bySignature}
          />
        </div>
      )}
    </Page>
  );
}

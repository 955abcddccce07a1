import { useState } from 'react';
import type { Graph } from '../../../analysis/classroom/graph.ts';
import { movesIn, signatureOf } from '../../../analysis/classroom/outline.ts';
import { inStep, runOfSignature, runOfWalk } from '../../../analysis/classroom/runs.ts';
import { useTask } from '../../../store/use-task.ts';
import { useStep } from '../../../ui/hooks.ts';
import { Segmented } from '../../../ui/Segmented.tsx';
import { optionsFrom } from '../../../ui/Select.tsx';
import type { Bench } from '../bench.ts';
import { GraphCard } from '../graph/GraphCard.tsx';
import { Verdict } from '../Page.tsx';
import { Player } from '../Player.tsx';
import { graphSlides } from '../present/slides.tsx';
import { Signature, WalkLine } from '../WalkBuilder.tsx';
import { ChosenConstraint, ConstraintPage, type ConstraintProps, WORDS } from './ConstraintPage.tsx';

export const ConstraintView = ({ bench }: { bench: Bench }) => <ChosenConstraint bench={bench} View={Tested} />;

function Tested({ bench, constraint }: ConstraintProps) {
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
  const trails = [
    ...(a ? [{ walk: movesIn(outline, a), tone: 'warning' as const }] : []),
    ...(b ? [{ walk: movesIn(outline, b), tone: 'plain' as const }] : []),
  ];
  const views = optionsFrom({ both: 'A and B', offending: words.offending });
  return (
    <ConstraintPage
      {...{ bench, constraint, error, trails }}
      warnings={test?.cautions}
      controls={<Segmented label="Automata" value={showing} options={views} onChange={setShowing} />}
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
      verdict={
        test &&
        (witness || test.cautions.length === 0 ? (
          <Verdict isGood={!witness}>{witness ? words.fails : words.holds}</Verdict>
        ) : (
          <p>It holds whatever the sensors, and so means nothing.</p>
        ))
      }
      witness={
        witness && (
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
        )
      }
    >
      {showing === 'both' && (
        <>
          <GraphCard title={nameA} shown={test?.a} bench={bench} runIn={byWalk(a)} />
          <GraphCard title={nameB} shown={test?.b} bench={bench} runIn={byWalk(b) ?? bySignature} />
        </>
      )}
      {showing === 'offending' && (
        <GraphCard
          title={words.offending}
          definition={words.definition}
          shown={test?.offending}
          bench={bench}
          runIn={bySignature}
        />
      )}
    </ConstraintPage>
  );
}

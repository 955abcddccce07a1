import { useMemo, useState } from 'react';
import type { Plan } from '../../../plan/plan.ts';
import { describeWalk } from '../../../plan/walks.ts';
import { useTask } from '../../../store/use-task.ts';
import { Segmented } from '../../../ui/Segmented.tsx';
import { optionsFrom } from '../../../ui/Select.tsx';
import { ChosenConstraint, ConstraintPage, type ConstraintProps, WORDS } from '../automata/ConstraintPage.tsx';
import type { Bench } from '../bench.ts';
import { Verdict } from '../Page.tsx';
import { graphSlides } from '../present/slides.tsx';
import { Signature } from '../WalkBuilder.tsx';
import { drawnFor, SignatureCard } from './SignatureCard.tsx';

const DEFINITIONS = {
  vaguest: 'The minimal DFA of what the vaguest observer gets, without the times of other wishes.',
  sharpest: 'The minimal DFA of what the sharpest observer gets, without the times of other wishes.',
  carer: 'The minimal DFA of what the carer is told, which does not depend on the sensors.',
};

const NO_SPARES = 'Here every chosen sensor works. Design also asks for spares, so its verdict may be stricter.';

export const WholeConstraintView = ({ bench }: { bench: Bench }) => <ChosenConstraint bench={bench} View={Tested} />;

function Tested({ bench, constraint }: ConstraintProps) {
  const { outline, sensors } = bench;
  const plan = bench.source as Plan;
  const words = WORDS[constraint.kind];
  const [side, setSide] = useState<'a' | 'b'>('a');
  const { value: test, error } = useTask('testWhole', [plan, constraint.id, sensors]);
  const failure = test?.failure;
  const trails = useMemo(
    () => failure?.walks.map(({ walk }, at) => ({ walk, tone: at ? ('plain' as const) : ('warning' as const) })) ?? [],
    [failure],
  );
  const isFewer = test && test.audience !== 'carer' && test.drawn.length < sensors.length;
  const fewer = isFewer ? ` ${drawnFor(outline, test.drawn)}, which gives the same verdict.` : '';
  const definition = test && DEFINITIONS[test.audience] + fewer;
  const titleOf = (one: 'a' | 'b') => `${one.toUpperCase()}: ${outline.itineraries.get(constraint[one])}`;
  return (
    <ConstraintPage
      {...{ bench, constraint, error, trails }}
      warnings={[...(test?.cautions ?? []), ...(plan.goal.spares > 0 ? [NO_SPARES] : [])]}
      deck={
        test
          ? (['a', 'b'] as const).flatMap((one) =>
              graphSlides({ ...test[one], title: titleOf(one) }, definition!, bench, []),
            )
          : null
      }
      verdict={
        test &&
        (failure || test.cautions.length === 0 ? (
          <Verdict isGood={!failure}>
            {failure ? words.fails : words.holds} {failure?.cause}
          </Verdict>
        ) : (
          <p>It holds, but heed the warning.</p>
        ))
      }
      witness={
        failure && (
          <>
            {failure.walks.map(({ walk }, at) => (
              <p key={at ? 'B' : 'A'} className="witness">
                <strong>{at ? 'B' : 'A'}</strong> {describeWalk(plan, walk)}
              </p>
            ))}
            <Signature symbols={test.signature} />
          </>
        )
      }
    >
      <SignatureCard
        title={titleOf(side)}
        definition={definition}
        controls={
          <Segmented label="Automaton" value={side} options={optionsFrom({ a: 'A', b: 'B' })} onChange={setSide} />
        }
        shown={test?.[side]}
      />
    </ConstraintPage>
  );
}

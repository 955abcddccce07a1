import { useMemo, useState } from 'react';
import type { Plan } from '../../../plan/plan.ts';
import { describeWalk } from '../../../plan/walks.ts';
import { useTask } from '../../../store/use-task.ts';
import { Pending } from '../../../ui/Callout.tsx';
import { Segmented } from '../../../ui/Segmented.tsx';
import { optionsFrom, Select } from '../../../ui/Select.tsx';
import { ConstraintView, type TestedProps, WORDS } from '../automata/ConstraintView.tsx';
import { SelectionPanel } from '../automata/SelectionPanel.tsx';
import { BenchPlan } from '../BenchPlan.tsx';
import type { Bench } from '../bench.ts';
import { Page, Verdict } from '../Page.tsx';
import { graphSlides } from '../present/slides.tsx';
import { Signature } from '../WalkBuilder.tsx';
import { drawnFor, SignatureCard } from './SignatureCard.tsx';

const DEFINITIONS = {
  vaguest: 'The minimal DFA of what the vaguest observer gets, without the times of other wishes.',
  sharpest: 'The minimal DFA of what the sharpest observer gets, without the times of other wishes.',
  carer: 'The minimal DFA of what the carer is told, which does not depend on the sensors.',
};

const NO_SPARES = 'Here every chosen sensor works. Design also asks for spares, so its verdict may be stricter.';

export const WholeConstraintView = ({ bench }: { bench: Bench }) => <ConstraintView bench={bench} Test={Tested} />;

function Tested({ bench, constraint, choice }: TestedProps) {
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
    <Page
      {...{ title: words.title, alias: words.alias, intro: words.intro }}
      warnings={[...(test?.cautions ?? []), ...(plan.goal.spares > 0 ? [NO_SPARES] : [])]}
      controls={<Select label="Constraint" hideLabel value={constraint.id} {...choice} />}
      deck={
        test
          ? (['a', 'b'] as const).flatMap((one) =>
              graphSlides({ ...test[one], title: titleOf(one) }, definition!, bench, []),
            )
          : null
      }
      side={
        <>
          <BenchPlan bench={bench} walks={trails} />
          <SelectionPanel bench={bench} />
          <section className="stack" aria-label="Verdict">
            <div role="status">
              {!test && !error && <Pending />}
              {test && (failure || test.cautions.length === 0) && (
                <Verdict isGood={!failure}>
                  {failure ? words.fails : words.holds} {failure?.cause}
                </Verdict>
              )}
              {test && !failure && test.cautions.length > 0 && <p>It holds, but heed the warning.</p>}
            </div>
            {failure?.walks.map(({ walk }, at) => (
              <p key={at ? 'B' : 'A'} className="witness">
                <strong>{at ? 'B' : 'A'}</strong> {describeWalk(plan, walk)}
              </p>
            ))}
            {failure && <Signature symbols={test.signature} />}
          </section>
        </>
      }
    >
      {error ? (
        <Pending error={error} />
      ) : (
        <div className="boards">
          <SignatureCard
            title={titleOf(side)}
            definition={definition}
            controls={
              <Segmented label="Automaton" value={side} options={optionsFrom({ a: 'A', b: 'B' })} onChange={setSide} />
            }
            shown={test?.[side]}
          />
        </div>
      )}
    </Page>
  );
}

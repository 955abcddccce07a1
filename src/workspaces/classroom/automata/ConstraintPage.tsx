import type { ComponentType, ReactNode } from 'react';
import { valueAt } from '../../../collections/caches.ts';
import type { Trail } from '../../../drawing/marks.ts';
import type { Constraint } from '../../../solver/problem.ts';
import { Pending } from '../../../ui/Callout.tsx';
import { Select } from '../../../ui/Select.tsx';
import { BenchPlan } from '../BenchPlan.tsx';
import type { Bench } from '../bench.ts';
import { NothingYet, Page } from '../Page.tsx';
import type { Deck } from '../present/Presentation.tsx';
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

export interface ConstraintProps {
  bench: Bench;
  constraint: Constraint;
}

const useConstraintChoice = ({ outline }: Bench) =>
  useRouteChoice('constraint', new Map([...outline.constraints].map(([id, { name }]) => [id, name])));

/** A view of the constraint that the address names, if there is any. */
export function ChosenConstraint({ bench, View }: { bench: Bench; View: ComponentType<ConstraintProps> }) {
  const { value: id } = useConstraintChoice(bench);
  if (id === undefined) return <NothingYet bench={bench} missing="requirements" />;
  return <View bench={bench} constraint={valueAt(bench.outline.constraints, id)} />;
}

interface ConstraintPageProps extends ConstraintProps {
  error?: string;
  warnings?: readonly string[];
  controls?: ReactNode;
  deck: Deck | null;
  /** Nothing until the constraint has been tested. */
  verdict: ReactNode;
  /** The walks that break it, for the plan and in words. */
  trails: readonly Trail[];
  witness: ReactNode;
  children: ReactNode;
}

/** One constraint's pictures, beside the sensors and the verdict. */
export function ConstraintPage(props: ConstraintPageProps) {
  const { bench, constraint, error, warnings, controls, deck, verdict, trails, witness, children } = props;
  const { title, alias, intro } = WORDS[constraint.kind];
  const choice = useConstraintChoice(bench);
  return (
    <Page
      {...{ title, alias, intro, warnings, deck }}
      controls={
        <>
          <Select label="Constraint" hideLabel {...choice} value={constraint.id} />
          {controls}
        </>
      }
      side={
        <>
          <BenchPlan bench={bench} walks={trails} />
          <SelectionPanel bench={bench} />
          <section className="stack" aria-label="Verdict">
            <div role="status">{verdict ?? (!error && <Pending />)}</div>
            {witness}
          </section>
        </>
      }
    >
      {error ? <Pending error={error} /> : <div className="boards">{children}</div>}
    </Page>
  );
}

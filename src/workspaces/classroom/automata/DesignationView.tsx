import { Eye, EyeOff } from 'lucide-react';
import { useMemo } from 'react';
import { designationGraph } from '../../../analysis/classroom/world.ts';
import { navigate } from '../../../store/route.ts';
import { Button } from '../../../ui/Button.tsx';
import type { Bench } from '../bench.ts';
import { GraphCard } from '../graph/GraphCard.tsx';
import { NothingYet, Page } from '../Page.tsx';
import { BigGraph } from '../present/BigGraph.tsx';

const INTRO = `Each itinerary is a vertex. A plain edge is a discrimination: its two ends must never give the same
  signature. A dashed arrow is a conflation: whatever signature its tail gives, its head must be able to give
  too.`;

const KINDS = [
  { kind: 'discriminate', title: 'Discriminations', alias: 'must know', icon: Eye },
  { kind: 'conflate', title: 'Conflations', alias: 'must stay private', icon: EyeOff },
];

export function DesignationView({ bench }: { bench: Bench }) {
  const { outline } = bench;
  const graph = useMemo(() => designationGraph(outline), [outline]);
  const constraints = [...[...outline.constraints.values()].entries()];
  if (constraints.length === 0) return <NothingYet bench={bench} missing="requirements" />;
  return (
    <Page
      title="The discernment designation"
      alias="the requirements"
      intro={INTRO}
      deck={[{ title: 'The discernment designation', text: INTRO, picture: <BigGraph graph={graph} /> }]}
      warnings={outline.broken}
      side={KINDS.map(({ kind, title, alias, icon }) => {
        const own = constraints.filter(([, constraint]) => constraint.kind === kind);
        return (
          <section key={kind} className="constraint-links" aria-label={title}>
            <h3>
              {title} <span className="alias">{alias}</span>
            </h3>
            {own.length === 0 && <p className="muted">None.</p>}
            {own.map(([at, { id, name }]) => (
              <Button
                key={id}
                variant="quiet"
                icon={icon}
                onPress={() => navigate('classroom', 'automata', 'constraint', `${at + 1}`)}
              >
                {name}
              </Button>
            ))}
          </section>
        );
      })}
    >
      <div className="boards">
        <GraphCard title="Designation" shown={graph} />
      </div>
    </Page>
  );
}

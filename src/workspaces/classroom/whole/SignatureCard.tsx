import { type ReactNode, useMemo } from 'react';
import type { GraphOrRefusal } from '../../../analysis/classroom/automata.ts';
import { linksOf } from '../../../analysis/classroom/graph.ts';
import { describeSet, type Outline } from '../../../analysis/classroom/outline.ts';
import { shortened } from '../../../analysis/classroom/shorten.ts';
import { GraphCard } from '../graph/GraphCard.tsx';

/** With more edges than this, whole names would leave no room for the picture. */
const MOST_WITH_NAMES = 10;

export function drawnFor(outline: Outline, sensors: string[]): string {
  const which = sensors.length > 0 ? `for ${describeSet(outline, sensors)} alone` : 'without the sensors';
  return `To be legible it is drawn ${which}`;
}

interface SignatureCardProps {
  title: string;
  definition?: string;
  controls: ReactNode;
  shown?: GraphOrRefusal;
}

export function SignatureCard({ shown, definition, ...card }: SignatureCardProps) {
  const short = useMemo(
    () => (shown && 'nodes' in shown && linksOf(shown).length > MOST_WITH_NAMES ? shortened(shown) : null),
    [shown],
  );
  const words = (
    <>
      {definition} <span className="graph-key">{short?.key}</span>
    </>
  );
  return <GraphCard {...card} keepsLegible definition={words} shown={short?.graph ?? shown} />;
}

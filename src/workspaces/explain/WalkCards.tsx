import { useMemo } from 'react';
import type { NamedWalk } from '../../analysis/failure.ts';
import type { Marks, Trail } from '../../drawing/marks.ts';
import { describeWalk } from '../../plan/walks.ts';
import { reportsOfWalk } from '../../sensing/reports.ts';
import { ReportList } from '../../ui/ReportList.tsx';
import { HomeView } from './HomeView.tsx';
import { type Scenario, sensorMarks } from './scenario.ts';

interface WalkCardsProps {
  scenario: Scenario;
  /** The chosen sensors alone, unless given. */
  marks?: Marks;
  walks: readonly NamedWalk[];
  /** The colour of the first walk. */
  tone: Trail['tone'];
  difference?: number;
  /** For a secret that is kept only from the carer: what the carer learns, which stands in place of the reports. */
  told?: string;
  playing?: boolean;
}

/** Walks played side by side, each above what the sensors report of it. */
export function WalkCards({ walks, tone, ...shared }: WalkCardsProps) {
  return (
    <div className="cards">
      {[...walks.entries()].map(([position, named]) => (
        <WalkCard key={position} {...shared} named={named} tone={position === 0 ? tone : 'plain'} />
      ))}
    </div>
  );
}

function WalkCard(props: Omit<WalkCardsProps, 'walks'> & { named: NamedWalk }) {
  const { scenario, named, tone, difference, told, playing = true } = props;
  const { plan, selection } = scenario;
  const { name, walk } = named;
  const marks = useMemo(() => props.marks ?? sensorMarks(scenario), [props.marks, scenario]);
  const trails = useMemo(() => [{ walk, tone }], [walk, tone]);
  const route = describeWalk(plan, walk);
  return (
    <div className="card">
      <div>
        <h3>{name}</h3>
        <p className="muted">{route}</p>
      </div>
      <div className="card-plan">
        <HomeView plan={plan} marks={marks} trails={trails} playing={playing} label={`${name}: ${route}`} />
      </div>
      <div className="card-reports">
        <p className="muted small">{told ? 'The carer’s phone' : 'The sensors report'}</p>
        {told ? (
          <p>{told}</p>
        ) : (
          <ReportList plan={plan} moves={reportsOfWalk(plan, walk, selection)} marked={difference} />
        )}
      </div>
    </div>
  );
}

import type { Plan } from '../../plan/plan.ts';
import { describeSelection } from '../../plan/selection.ts';

const MOST_DOTS = 20;

interface SensorDotsProps {
  plan: Plan;
  rows: { label: string; selection: string[]; tone: 'private' | 'known' | 'plain' }[];
}

/** Selections compared at a glance, with a dot for each sensor. */
export function SensorDots({ plan, rows }: SensorDotsProps) {
  const areFew = rows.every(({ selection }) => selection.length <= MOST_DOTS);
  return (
    <dl className="sensor-dots">
      {rows.map(({ label, selection, tone }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>
            {areFew && selection.map((id) => <span key={id} className={`sensor-dot tone-${tone}`} />)}
            <span>{describeSelection(plan, selection)}</span>
          </dd>
        </div>
      ))}
    </dl>
  );
}

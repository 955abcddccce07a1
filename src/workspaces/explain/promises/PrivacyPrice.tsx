import { useMemo } from 'react';
import { changesBetween } from '../../../analysis/explain/certainty.ts';
import { describeExtra } from '../../../plan/selection.ts';
import { SensorDots } from '../SensorDots.tsx';
import { useChoice } from '../use-scenario.ts';
import { describeChanges } from '../words.ts';
import type { PromiseProps } from './Evidence.tsx';

export function PrivacyPrice({ shown: { plan, selection, knowledge }, wish }: PromiseProps) {
  const choice = useMemo(() => {
    return { wishes: plan.requirements.filter(({ id, enabled }) => enabled && id !== wish.id).map(({ id }) => id) };
  }, [plan, wish]);
  const { shown: without, answer } = useChoice(choice);
  const [before, after] = [without?.knowledge.value, knowledge.value];
  return (
    <section className="card" aria-label="What this promise costs">
      <h3>What this promise costs</h3>
      {without && answer?.status === 'optimal' ? (
        <>
          <SensorDots
            plan={plan}
            rows={[
              { label: 'Without it', selection: without.selection, tone: 'plain' },
              { label: 'With it', selection, tone: 'private' },
            ]}
          />
          <p>{describeExtra(plan, selection, without.selection)}.</p>
        </>
      ) : (
        <p className="muted">{answer ? 'Its price could not be worked out.' : 'Working it out…'}</p>
      )}
      {before &&
        after &&
        describeChanges(plan, changesBetween(before.places, after.places)).map((line) => <p key={line}>{line}</p>)}
    </section>
  );
}

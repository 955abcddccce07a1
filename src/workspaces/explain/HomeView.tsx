import { useMemo } from 'react';
import { PlanView, type PlanViewProps } from '../../canvas/PlanView.tsx';
import { useQuestion } from '../../store/answer-store.ts';
import { usePlanStore } from '../../store/plan-store.ts';

/** A scenario's plan ignores edits that only move things, so this draws the open plan with the scenario's sensors. */
export function HomeView({ plan: { sensors }, ...props }: PlanViewProps) {
  const drawn = usePlanStore((state) => state.settled);
  const hasOwnSensors = sensors !== useQuestion().sensors;
  const plan = useMemo(() => (hasOwnSensors ? { ...drawn, sensors } : drawn), [drawn, sensors, hasOwnSensors]);
  return <PlanView {...props} plan={plan} />;
}

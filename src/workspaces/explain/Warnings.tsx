import { useMemo } from 'react';
import { drawingWarnings } from '../../plan/drawing-warnings.ts';
import { usePlanStore } from '../../store/plan-store.ts';
import { Callout } from '../../ui/Callout.tsx';

/** What is doubtful in the open plan's drawing. */
export function Warnings() {
  const plan = usePlanStore((state) => state.settled);
  return useMemo(() => drawingWarnings(plan), [plan]).map((warning) => <Callout key={warning}>{warning}</Callout>);
}

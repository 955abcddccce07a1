import { useMemo } from 'react';
import { caveatsOf } from '../../plan/caveats.ts';
import { usePlanStore } from '../../store/plan-store.ts';
import { Callout } from '../../ui/Callout.tsx';

/** What is doubtful in the open plan's drawing. */
export function Caveats() {
  const plan = usePlanStore((state) => state.settled);
  return useMemo(() => caveatsOf(plan), [plan]).map((caveat) => <Callout key={caveat}>{caveat}</Callout>);
}

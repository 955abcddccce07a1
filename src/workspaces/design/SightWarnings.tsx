import type { ReactNode } from 'react';
import { setDetails } from '../../plan/edits/devices.ts';
import type { Plan } from '../../plan/plan.ts';
import { type Mismatch, missedWarning, unrecordedWarning } from '../../plan/sight/mismatches.ts';
import { edit } from '../../store/plan-store.ts';
import { Button } from '../../ui/Button.tsx';
import { Callout } from '../../ui/Callout.tsx';

interface SightWarningsProps {
  plan: Plan;
  mismatch: Mismatch;
  /** A further button for each warning. */
  children?: ReactNode;
}

/** What one sensor sees amiss, with the click that takes it into the proof. */
export function SightWarnings({ plan, mismatch, children }: SightWarningsProps) {
  const { sensor, unrecorded } = mismatch;
  const [missed, seen] = [missedWarning(plan, mismatch), unrecordedWarning(plan, mismatch)];
  const glimpses = [...(sensor.glimpses ?? []), ...unrecorded];
  return (
    <>
      {missed && (
        <Callout>
          {missed}
          <div className="row">{children}</div>
        </Callout>
      )}
      {seen && (
        <Callout>
          {seen}
          <div className="row">
            <Button variant="link" onPress={() => edit((draft) => setDetails(draft, sensor.id, { glimpses }))}>
              Record as {unrecorded.length > 1 ? 'glimpses' : 'a glimpse'}
            </Button>
            {children}
          </div>
        </Callout>
      )}
    </>
  );
}

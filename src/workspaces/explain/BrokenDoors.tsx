import { brokenDoorWarning } from '../../plan/drawing-faults.ts';
import { usePlanStore } from '../../store/plan-store.ts';
import { Callout } from '../../ui/Callout.tsx';

export function BrokenDoors() {
  const warning = usePlanStore(({ settled }) => brokenDoorWarning(settled));
  return warning && <Callout>{warning}</Callout>;
}

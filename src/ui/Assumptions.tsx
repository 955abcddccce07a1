import { assumptionsOf } from '../analysis/assumptions.ts';
import type { Plan } from '../plan/plan.ts';
import { useChosen } from '../store/chosen-store.ts';
import { Disclosure } from './Disclosure.tsx';

interface AssumptionsProps {
  plan: Plan;
  /** The sensors that are being spoken of, if they are not those chosen for the open plan. */
  selection?: readonly string[] | null;
}

/** What every promise rests on. */
export function Assumptions({ plan, selection }: AssumptionsProps) {
  const chosen = useChosen();
  return (
    <Disclosure title="What this assumes">
      <ul className="bullets">
        {assumptionsOf(plan, selection === undefined ? (chosen?.selection ?? null) : selection).map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
    </Disclosure>
  );
}

import { isSameSet } from '../../../plan/lists.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { edit } from '../../../store/plan-store.ts';
import { useTask } from '../../../store/use-task.ts';
import { Stepper } from '../../../ui/Stepper.tsx';

/** Steps through the equally good selections. The one shown is saved with the plan. */
export function Alternatives({ selection }: { selection: string[] }) {
  const plan = useQuestion();
  const { value } = useTask('listAlternatives', [plan]);
  if (!value || selection.length === 0) return <p className="alternatives" />;
  const isShown = (other: string[]) => isSameSet(other, selection);
  const sets = value.selections.some(isShown) ? value.selections : [selection, ...value.selections];
  if (sets.length === 1) {
    const alone =
      plan.goal.prefer === 'cheapest' ? 'No other set is as good.' : `No other set of ${selection.length} does.`;
    return <p className="alternatives muted">{value.complete ? alone : 'Other sets may be as good.'}</p>;
  }
  const pick = (index: number) => edit((draft) => Object.assign(draft, { picked: sets[index] }));
  return (
    <div className="alternatives muted">
      {value.complete ? sets.length : `At least ${sets.length}`} sets are as good.
      <Stepper noun="set" index={sets.findIndex(isShown)} count={sets.length} onChange={pick} />
    </div>
  );
}

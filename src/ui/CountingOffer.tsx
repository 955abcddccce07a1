import { leansOnCounting, type Standing } from '../analysis/standings.ts';
import { applyRemedy } from '../analysis/ways-out/remedy.ts';
import { useQuestion } from '../store/answer-store.ts';
import { tryOwnSet } from '../store/chosen-store.ts';
import { notify } from '../store/notices.ts';
import { edit } from '../store/plan-store.ts';
import { useTask } from '../store/use-task.ts';
import { ChoiceButton } from './Button.tsx';
import { Pending } from './Callout.tsx';

/** If any of these promises leans on counting crossings, offers a set of sensors that does not. */
export function CountingOffer({ standings }: { standings: Standing[] }) {
  return standings.some(leansOnCounting) && <Offer />;
}

function Offer() {
  const { value: way, error } = useTask('withoutCountingOffer', [useQuestion()]);
  if (way === undefined) return <Pending error={error} />;
  if (way === null) return <p className="muted small">No set was found that keeps every wish without counting.</p>;
  const { remedy, selection, action, result } = way;

  function accept() {
    if (!edit((plan) => Object.assign(plan, applyRemedy(plan, remedy), { picked: selection }))) return;
    tryOwnSet(null);
    notify('The plan now counts no crossings. Undo takes that back.');
  }

  return <ChoiceButton title={action} detail={result} onPress={accept} />;
}

import { useAnswer } from '../../../store/answer-store.ts';
import { useTask } from '../../../store/use-task.ts';
import { countOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import type { Bench } from '../bench.ts';
import { SensorChips } from '../SensorChips.tsx';

/** The sensors to toggle, with the solver's answer beneath. A bare problem is named here, as it has no plan to show. */
export function SelectionPanel({ bench }: { bench: Bench }) {
  return (
    <>
      {!bench.plan && (
        <div>
          <h3>{bench.source.name || 'Unnamed problem'}</h3>
          <p className="muted">A bare problem file, with no floor plan.</p>
        </div>
      )}
      <SensorChips bench={bench}>
        <Optimum bench={bench} />
      </SensorChips>
    </>
  );
}

const WITHOUT_SELECTION = {
  infeasible: 'Infeasible: no selection meets every constraint.',
  stopped: 'The solver stopped before it had a proof.',
  unready: 'The plan cannot be solved as it stands.',
};

/** The solver's answer to the plan or to the bare problem, with a button that selects it. */
function Optimum({ bench: { source, choose } }: { bench: Bench }) {
  const ofPlan = useAnswer();
  const ofProblem = useTask('solveProblem', 'world' in source ? [source] : null);
  const answer = 'world' in source ? ofProblem.value : ofPlan;
  const [caution, ...more] = answer?.cautions ?? [];
  return (
    <div className="stack" role="status">
      {!answer && <p className="muted">{ofProblem.error ?? 'Solving…'}</p>}
      {answer?.status === 'optimal' ? (
        <p className="side-heading">
          <span>
            The best selection has <strong>{countOf(answer.selection.length, 'sensor')}</strong>.
          </span>
          <Button variant="link" onPress={() => choose(answer.selection)}>
            Select it
          </Button>
        </p>
      ) : (
        answer && <p>{WITHOUT_SELECTION[answer.status]}</p>
      )}
      {caution && (
        <Callout>
          {caution.message} {more.length > 0 && `And ${countOf(more.length, 'more warning')}.`}
        </Callout>
      )}
    </div>
  );
}

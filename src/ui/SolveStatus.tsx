import type { Progress } from '../analysis/answer.ts';
import type { Plan } from '../plan/plan.ts';
import { describeAmount, describeSelection } from '../plan/selection.ts';
import { cancelSolve, solveNow, useAnswerStore } from '../store/answer-store.ts';
import { Button } from './Button.tsx';

const HEADINGS = { solving: 'Working it out…', cancelled: 'Stopped', failed: 'No answer' };

function describeProgress(plan: Plan, { lowerBound, best }: Progress): string {
  const found = best ? `Best so far: ${describeSelection(plan, best.selection)}, not proven.` : 'No set found yet.';
  return `${found} It takes at least ${describeAmount(plan, lowerBound)}.`;
}

/** Stands in for the answer while there is none: progress and Cancel, or why it stopped and a way to go on. */
export function SolveStatus() {
  const { question, solve } = useAnswerStore();
  if (solve.phase === 'answered') return null;
  return (
    <div className="stack">
      <h2>{HEADINGS[solve.phase]}</h2>
      {solve.phase === 'solving' && <progress aria-label="Solving" />}
      {solve.phase === 'failed' ? (
        <p>{solve.message}</p>
      ) : (
        solve.progress && <p>{describeProgress(question, solve.progress)}</p>
      )}
      <div>
        {solve.phase === 'solving' ? (
          <Button onPress={cancelSolve}>Cancel</Button>
        ) : (
          <Button onPress={() => solveNow()}>Solve again</Button>
        )}
      </div>
    </div>
  );
}

import { useEffect, useState } from 'react';
import type { Plan } from '../plan/plan.ts';
import { describeAmount, describeSelection } from '../plan/selection.ts';
import type { SearchProgress } from '../solver/result.ts';
import { cancelSolve, solveNow, useAnswerStore } from '../store/answer-store.ts';
import { Button } from './Button.tsx';

const HEADINGS = { solving: 'Working it out…', cancelled: 'Stopped', failed: 'No answer' };

function describeProgress(plan: Plan, progress: SearchProgress | null): string {
  const { lowerBound = 0, best } = progress ?? {};
  const found = best ? `Best so far: ${describeSelection(plan, best.selection)}, not proven.` : 'No set found yet.';
  return lowerBound > 0 ? `${found} It takes at least ${describeAmount(plan, lowerBound)}.` : found;
}

/** Stands in for the answer while there is none: progress and Cancel, or why it stopped and a way to go on. */
export function SolveStatus() {
  const { question, solve } = useAnswerStore();
  if (solve.phase === 'answered') return null;
  return (
    <div className="stack">
      <h2>{HEADINGS[solve.phase]}</h2>
      {solve.phase === 'solving' && <Running />}
      <p>{solve.phase === 'failed' ? solve.message : describeProgress(question, solve.progress)}</p>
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

function Running() {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds((elapsed) => elapsed + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  return (
    <div className="field-with-button">
      <progress aria-label="Solving" />
      <span className="muted small" aria-hidden>
        {seconds} s
      </span>
    </div>
  );
}

import type { ReactNode } from 'react';
import { Player } from '../Player.tsx';

interface NarratedPlayerProps {
  steps: readonly unknown[];
  /** 0 is before the first step, and one past the last is the end. */
  at: number;
  onChange(at: number): void;
  /** What is happening there. */
  children: ReactNode;
}

/** Plays a recorded search, and says what each step does. */
export function NarratedPlayer({ steps, at, onChange, children }: NarratedPlayerProps) {
  return (
    <div className="card board">
      <Player noun="step" at={at} last={steps.length + 1} onChange={onChange} hasSpeeds />
      <p className="narration" role="status">
        {children}
      </p>
    </div>
  );
}

import type { ReactNode } from 'react';
import { Player } from '../Player.tsx';

interface NarratedPlayerProps<Step> {
  steps: readonly Step[];
  /** 0 is before the first step, and one past the last is the end. */
  at: number;
  onChange(at: number): void;
  opening: string;
  narrate(step: Step): string;
  ending: string;
  /** Follows the narration. */
  children?: ReactNode;
}

/** Plays a recorded search, and says what each step does. */
export function NarratedPlayer<Step>(props: NarratedPlayerProps<Step>) {
  const { steps, at, onChange, opening, narrate, ending, children } = props;
  const step = steps[at - 1];
  return (
    <div className="board">
      <Player noun="step" at={at} last={steps.length + 1} onChange={onChange} hasSpeeds />
      <p className="narration" role="status">
        {step ? narrate(step) : at ? ending : opening} {children}
      </p>
    </div>
  );
}

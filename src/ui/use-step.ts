import { useState } from 'react';

/** A position in something that can be stepped through. It goes back to `first` when that thing is replaced. */
export function useStep(through: unknown, first = 0): [number, (step: number) => void] {
  const [position, setPosition] = useState({ through, step: first });
  return [position.through === through ? position.step : first, (step) => setPosition({ through, step })];
}

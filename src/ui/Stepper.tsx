import { ChevronLeft, ChevronRight } from 'lucide-react';
import { IconButton } from './Button.tsx';

export interface StepperProps {
  /** What is stepped through, such as "walk". */
  noun: string;
  index: number;
  count: number;
  onChange(index: number): void;
}

/** Previous and next, going round at the ends. */
export function Stepper({ noun, index, count, onChange }: StepperProps) {
  if (count < 2) return null;
  return (
    <div className="stepper">
      <IconButton icon={ChevronLeft} label={`Previous ${noun}`} onPress={() => onChange((index + count - 1) % count)} />
      <span className="muted small">
        {index + 1} of {count}
      </span>
      <IconButton icon={ChevronRight} label={`Next ${noun}`} onPress={() => onChange((index + 1) % count)} />
    </div>
  );
}

import { Check } from 'lucide-react';
import type { ReactNode } from 'react';

interface StepProps {
  number: number;
  title: string;
  isDone?: boolean;
  children: ReactNode;
}

export function Step({ number, title, isDone = false, children }: StepProps) {
  return (
    <section className="card install-step" aria-label={title}>
      <h3>
        <span className="install-number" data-done={isDone}>
          {isDone ? <Check size={16} role="img" aria-label="Done:" /> : number}
        </span>
        {title}
      </h3>
      {children}
    </section>
  );
}

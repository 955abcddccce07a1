import { CircleCheck, CircleX } from 'lucide-react';
import type { ReactNode } from 'react';

export function Verdict({ isGood, children }: { isGood: boolean; children: ReactNode }) {
  const Icon = isGood ? CircleCheck : CircleX;
  return (
    <p className="verdict" data-good={isGood}>
      <Icon size={20} aria-hidden />
      <span>{children}</span>
    </p>
  );
}

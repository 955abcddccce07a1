import type { ReactNode } from 'react';
import { doubtWarning } from '../plan/words.ts';
import { usePlanStore } from '../store/plan-store.ts';
import { Callout } from './Callout.tsx';

/** Stands beside every answer for as long as the open plan has doubts from its import. */
export function UnreviewedGuesses({ children }: { children?: ReactNode }) {
  const count = usePlanStore(({ settled }) => settled.doubts.length);
  if (count === 0) return null;
  return (
    <Callout>
      {doubtWarning(count)} {children}
    </Callout>
  );
}

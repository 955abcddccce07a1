import { Check } from 'lucide-react';
import { lazy, useEffect, useRef } from 'react';
import { acceptDoubt, describeDoubt, isAboutFloor, mendDoubt } from '../../../plan/edits/doubts.ts';
import type { Doubt } from '../../../plan/plan.ts';
import { tellOfEdit } from '../../../store/editor-store.ts';
import { edit, editFor, usePlanStore } from '../../../store/plan-store.ts';
import { Button } from '../../../ui/Button.tsx';
import { lookAt, startMending, useReview } from './review-store.ts';

const FloorStep = lazy(() => import('./FloorStep.tsx'));

interface DoubtCardProps {
  doubt: Doubt;
  number: number;
  onSettled(): void;
}

export function DoubtCard({ doubt, number, onSettled }: DoubtCardProps) {
  const { id, mend, item } = doubt;
  const message = usePlanStore(({ settled }) => describeDoubt(settled, doubt));
  const current = useReview((state) => (state.current?.id === id ? state.current : null));
  const heading = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (!current) return;
    heading.current?.parentElement?.scrollIntoView({ block: 'nearest' });
    // Settling a doubt removes the button that had the focus.
    if (document.activeElement === document.body) heading.current?.focus();
  }, [current]);

  function putRight() {
    const notes = editFor((plan) => mendDoubt(plan, id));
    tellOfEdit(notes);
    if (notes) onSettled();
  }

  return (
    <article className="doubt" aria-label={`Guess ${number}`} aria-current={!!current}>
      <button ref={heading} type="button" className="doubt-text" onClick={() => lookAt(doubt)}>
        <span className="doubt-number">{number}</span>
        <span>{message}</span>
      </button>
      {isAboutFloor(doubt) && <FloorStep doubt={doubt} topic={doubt.topic} onSettled={onSettled} />}
      <div className="doubt-actions">
        <Button icon={Check} onPress={() => edit((plan) => acceptDoubt(plan, id)) && onSettled()}>
          Accept
        </Button>
        {mend && <Button onPress={putRight}>{mend.kind === 'add' ? 'Add it' : 'Remove it'}</Button>}
        {item && !mend && <Button onPress={() => startMending(doubt)}>Select it</Button>}
      </div>
    </article>
  );
}

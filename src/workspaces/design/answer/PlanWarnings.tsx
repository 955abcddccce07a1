import { useDeferredValue, useMemo } from 'react';
import { drawingFaults } from '../../../plan/drawing-faults.ts';
import { unreachableRooms } from '../../../plan/moves.ts';
import { namesOf } from '../../../plan/names.ts';
import type { ItemRef, Plan } from '../../../plan/plan.ts';
import { countOf, listOf } from '../../../plan/words.ts';
import { reveal } from '../../../store/editor-store.ts';
import { usePlanStore } from '../../../store/plan-store.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { UnreviewedGuesses } from '../../../ui/UnreviewedGuesses.tsx';
import { openReview, useReview } from '../review/review-store.ts';

const MOST_SHOWN = 3;

function unreachableWarnings(plan: Plan): { message: string; item: ItemRef }[] {
  const cutOff = unreachableRooms(plan);
  if (cutOff.length === 0) return [];
  const names = cutOff.slice(0, MOST_SHOWN).map(({ id }) => namesOf(plan).place(id));
  if (cutOff.length > MOST_SHOWN) names.push(countOf(cutOff.length - MOST_SHOWN, 'more room'));
  const message = `${listOf(names)} cannot be reached from the start. A missing door can make a promise false.`;
  return [{ message, item: { kind: 'room', id: cutOff[0]!.id } }];
}

/** What is wrong with the drawing. The answer takes the drawing at its word, so these stand beside it. */
export function PlanWarnings() {
  const plan = useDeferredValue(usePlanStore((state) => state.settled));
  const warnings = useMemo(() => [...unreachableWarnings(plan), ...drawingFaults(plan)], [plan]);
  const isReviewing = useReview((state) => state.isOpen);
  return (
    <>
      <UnreviewedGuesses>
        {!isReviewing && (
          <Button variant="link" onPress={openReview}>
            Review
          </Button>
        )}
      </UnreviewedGuesses>
      {warnings.slice(0, MOST_SHOWN).map(({ message, item }) => (
        <Callout key={item.id + message}>
          {message}
          <Button variant="link" onPress={() => reveal(item)}>
            Show
          </Button>
        </Callout>
      ))}
      {warnings.length > MOST_SHOWN && (
        <p className="muted small">And {countOf(warnings.length - MOST_SHOWN, 'more warning')}.</p>
      )}
    </>
  );
}

import { useMemo } from 'react';
import { requestOf } from '../../../analysis/explain/carer-words.ts';
import type { CurvePoint, WishCurve } from '../../../analysis/explain/wish-curve.ts';
import { isSecret, wishesOf } from '../../../plan/wishes.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { useTask } from '../../../store/use-task.ts';
import { countOf } from '../../../text/words.ts';
import { useSteady } from '../../../ui/hooks.ts';
import { choose } from '../explain-store.ts';
import { withChoice } from '../scenario.ts';

/** What a curve's figures leave out, and the limit that they keep to. */
export function CurveTerms({ curve }: { curve: WishCurve }) {
  const plan = useQuestion();
  const counted = new Set([...curve.wishes, ...curve.held]);
  const others = wishesOf(plan)
    .filter(({ id }) => !counted.has(id))
    .map((it) => `${requestOf(plan, it)}.`);
  const { maxSensors } = plan.goal;
  return (
    <>
      {others.length > 0 && (
        <p className="tone-warning small">
          Not promised here, as switched off, broken or meaningless: {others.join(' ')}
        </p>
      )}
      {maxSensors !== null && (
        <p className="tone-warning small">
          Design allows at most {countOf(maxSensors, 'sensor')}, and this keeps to that.
        </p>
      )}
    </>
  );
}

/**
 * The least cost of keeping each number of one side's wishes, while the other side stays as it is switched now.
 * The wishes traded are the plan's own, and any others that are being tried.
 */
export function useCurve(side: 'privacy' | 'must-know', wishes: string[]) {
  const question = useQuestion();
  const considered = wishesOf(question)
    .filter((wish) => wishes.includes(wish.id) || (wish.enabled && isSecret(wish) === (side === 'privacy')))
    .map(({ id }) => id);
  const steady = useSteady(considered);
  const plan = useMemo(() => withChoice(question, { wishes: steady }), [question, steady]);
  const { value: curve, error } = useTask('wishCurve', [plan, side]);

  /** Switches the wishes to those that a point keeps, and shows its sensors. */
  function pick({ kept, selection }: NonNullable<CurvePoint['best']>): void {
    choose({ wishes: [...kept, ...curve!.held], picked: selection });
  }

  return { plan, curve, error, pick };
}

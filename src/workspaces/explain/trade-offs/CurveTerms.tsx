import type { WishCurve } from '../../../analysis/explain/wish-curve.ts';
import { describeRequirement } from '../../../plan/requirements.ts';
import { countOf, listOf } from '../../../plan/words.ts';
import { useQuestion } from '../../../store/answer-store.ts';

/** What a curve's figures leave out, and the limit that they keep to. */
export function CurveTerms({ curve }: { curve: WishCurve }) {
  const plan = useQuestion();
  const counted = new Set([...curve.wishes, ...curve.held]);
  const others = plan.requirements
    .filter(({ id }) => !counted.has(id))
    .map((it) => `“${describeRequirement(plan, it)}”`);
  const { maxSensors } = plan.goal;
  return (
    <>
      {others.length > 0 && (
        <p className="tone-warning small">
          Not promised here, as switched off, broken or meaningless: {listOf(others)}.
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

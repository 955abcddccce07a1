import { describeSet } from '../../../analysis/classroom/outline.ts';
import type { Inclusion } from '../../../analysis/classroom/reduction.ts';
import { Verdict } from '../Page.tsx';

export function InclusionVerdict({ inclusion: { outline, k, selection, word } }: { inclusion: Inclusion }) {
  if (selection)
    return (
      <Verdict isGood>
        The solver selects {describeSet(outline, selection)}, within k = {k}. So <strong>L(A) ⊆ L(B)</strong>.
      </Verdict>
    );
  return (
    <Verdict isGood={false}>
      The instance is infeasible. So <strong>L(A) ⊈ L(B)</strong>: A accepts{' '}
      {word?.length ? `“${word.join(' ')}”` : 'the empty word'} and B does not.
    </Verdict>
  );
}

import { isSameSet } from '../../../collections/lists.ts';
import { describeAmount } from '../../../plan/selection.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { countOf } from '../../../text/words.ts';
import { Pending } from '../../../ui/Callout.tsx';
import { CurveTerms, useCurve } from './curve.tsx';

export function PrivacyChart({ wishes }: { wishes: string[] }) {
  const plan = useQuestion();
  const { curve, error, pick } = useCurve('privacy', wishes);
  const dearest = Math.max(...(curve?.points.map(({ best }) => best?.cost ?? 0) ?? []), 1e-9);
  const keptNow = wishes.filter((id) => curve?.wishes.includes(id));
  return (
    <section className="card" aria-label="The price of privacy">
      <h3>The price of privacy</h3>
      {!curve && <Pending error={error} />}
      {curve?.wishes.length === 0 && <p className="muted">There is no privacy wish to put a price on.</p>}
      {curve && curve.wishes.length > 0 && (
        <>
          <p className="muted">
            The least it takes to tell the carer all that is ticked, and keep this many secrets. Tap a bar to see its
            sensors.
          </p>
          <ol className="plain-list">
            {curve.points.map(({ count, best, isProven }) => (
              <li key={count}>
                <button
                  type="button"
                  className="curve-bar"
                  disabled={!best}
                  aria-pressed={best !== null && isSameSet(best.kept, keptNow)}
                  onClick={() => best && pick(best)}
                >
                  <span>{count === 0 ? 'Keep no secret' : `Keep ${countOf(count, 'secret')}`}</span>
                  <span className="curve-track">
                    {best && <span style={{ width: `${(100 * best.cost) / dearest}%` }} />}
                  </span>
                  <strong>
                    {best ? describeAmount(plan, best.cost) : isProven ? 'Impossible' : 'None found'}
                    {best && !isProven && <span className="small"> or less</span>}
                  </strong>
                </button>
              </li>
            ))}
          </ol>
          {curve.points.some(({ isProven }) => !isProven) && (
            <p className="muted small">“Or less” and “none found” are not proven: not every mix of wishes was tried.</p>
          )}
        </>
      )}
      {curve && <CurveTerms curve={curve} />}
    </section>
  );
}

import { useState } from 'react';
import { promiseOf, requestOf } from '../../../analysis/explain/carer-words.ts';
import type { Verdict } from '../../../analysis/verdicts.ts';
import { valueAt } from '../../../collections/caches.ts';
import { LIMITS } from '../../../files/limits.ts';
import { describeAmount } from '../../../plan/selection.ts';
import { wishesOf } from '../../../plan/wishes.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { useStandings } from '../../../store/chosen-store.ts';
import { parsePrice } from '../../../text/money.ts';
import { parseCount } from '../../../text/numbers.ts';
import { countOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { Pending } from '../../../ui/Callout.tsx';
import { ParsedField } from '../../../ui/ParsedField.tsx';
import { WishRules } from '../WishList.tsx';
import { CurveTerms, useCurve } from './curve.tsx';

export function Budget({ wishes }: { wishes: string[] }) {
  const { goal, currency } = useQuestion();
  const [budget, setBudget] = useState<number | null>(null);
  const isMoney = goal.prefer === 'cheapest';
  const parse = (text: string) => (isMoney ? parsePrice(text) : parseCount(text, LIMITS.sensors));
  return (
    <section className="card" aria-label="On a budget">
      <h3>On a budget</h3>
      <p className="muted">See how much carers can still know, without giving up a privacy wish.</p>
      <ParsedField
        label={isMoney ? `The most we can spend, in ${currency}` : 'The most sensors we can have'}
        inputMode={isMoney ? 'decimal' : 'numeric'}
        text={String(budget ?? '')}
        parse={(text) => (text.trim() === '' ? null : parse(text))}
        onCommit={setBudget}
      />
      <div className="stack" role="status">
        {budget !== null && <WithinBudget wishes={wishes} budget={budget} />}
      </div>
    </section>
  );
}

/** The curve itself says which wishes are kept. Only their rules and provisos are wanted besides. */
const NO_VERDICTS: Verdict[] = [];

function WithinBudget({ wishes, budget }: { wishes: string[]; budget: number }) {
  const plan = useQuestion();
  const everyWish = wishesOf(plan)
    .filter(({ id, enabled }) => enabled || wishes.includes(id))
    .map(({ id }) => id);
  const { plan: traded, curve, error, pick } = useCurve('must-know', everyWish);
  const point = curve?.points.findLast(({ best }) => best !== null && best.cost <= budget);
  const rested = useStandings(traded, point?.best?.selection ?? null, NO_VERDICTS);
  if (!curve || (point && !rested.isComplete)) return <Pending error={error ?? rested.error} />;
  if (!point?.best)
    return (
      <>
        <p>No set of sensors fits this budget and keeps the privacy wishes, even if the carer is told nothing.</p>
        <CurveTerms curve={curve} />
      </>
    );
  const { count, best } = point;
  const isMost = curve.points[count + 1]?.isProven ?? true;
  return (
    <>
      <p>
        <strong>
          {isMost ? '' : 'At least '}
          {count} of the carer’s {countOf(curve.wishes.length, 'wish', 'wishes')}
        </strong>{' '}
        can be kept, for {describeAmount(plan, best.cost)}.
      </p>
      <ul className="bullets">
        {wishesOf(traded)
          .filter(({ id }) => curve.wishes.includes(id) || curve.held.includes(id))
          .map((wish) => (
            <li key={wish.id}>
              {best.kept.includes(wish.id) || curve.held.includes(wish.id) ? (
                <>
                  {promiseOf(plan, wish)}.
                  <WishRules plan={plan} wish={wish} standing={valueAt(rested.standings, wish.id)} />
                </>
              ) : (
                <>
                  <strong>Given up.</strong> {requestOf(plan, wish)}.
                </>
              )}
            </li>
          ))}
      </ul>
      <CurveTerms curve={curve} />
      <div>
        <Button onPress={() => pick(best)}>Show this choice</Button>
      </div>
    </>
  );
}

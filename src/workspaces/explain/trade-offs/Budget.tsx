import { useState } from 'react';
import type { Verdict } from '../../../analysis/verdicts.ts';
import { LIMITS } from '../../../files/limits.ts';
import { describeAmount } from '../../../plan/selection.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { useStandings } from '../../../store/chosen-store.ts';
import { parsePrice } from '../../../text/money.ts';
import { parseCount } from '../../../text/numbers.ts';
import { countOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { Pending } from '../../../ui/Callout.tsx';
import { ParsedField } from '../../../ui/ParsedField.tsx';
import { Rules } from '../../../ui/Rules.tsx';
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
  const everyWish = plan.requirements.filter(({ id, enabled }) => enabled || wishes.includes(id)).map(({ id }) => id);
  const { plan: traded, curve, error, pick } = useCurve('must-know', everyWish);
  const point = curve?.points.findLast(({ best }) => best !== null && best.cost <= budget);
  const rested = useStandings(traded, point?.best?.selection ?? null, NO_VERDICTS);
  if (!curve || (point && !rested.isComplete)) return <Pending error={error ?? rested.error} />;
  if (!point?.best)
    return (
      <>
        <p>No set of sensors fits this budget and keeps the privacy wishes, even with every must-know given up.</p>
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
          {count} of {countOf(curve.wishes.length, 'must-know')}
        </strong>{' '}
        can be kept, for {describeAmount(plan, best.cost)}.
      </p>
      <ul className="bullets">
        {[...rested.standings.values()]
          .filter(({ id }) => curve.wishes.includes(id) || curve.held.includes(id))
          .map((wish) => {
            const isKept = best.kept.includes(wish.id) || curve.held.includes(wish.id);
            return (
              <li key={wish.id}>
                {isKept ? 'Kept' : 'Given up'}: {wish.title}
                {isKept && <Rules wish={wish} />}
              </li>
            );
          })}
      </ul>
      <CurveTerms curve={curve} />
      <div>
        <Button onPress={() => pick(best)}>Show this choice</Button>
      </div>
    </>
  );
}

import type { Answer } from '../../../analysis/answer-plan.ts';
import { isPlainlyKept, type Standings } from '../../../analysis/standings.ts';
import type { Plan } from '../../../plan/plan.ts';
import { hasPrices, priceOf } from '../../../plan/selection.ts';
import { formatMoney } from '../../../text/money.ts';
import { countOf } from '../../../text/words.ts';
import { nounsFor, wordsFor } from './headline-words.ts';

export function Headline({ plan, answer, standings }: { plan: Plan; answer: Answer; standings: Standings }) {
  const { heading, detail, tone } = wordsFor(plan, answer);
  const selection = answer.status === 'optimal' && tone === 'known' ? answer.selection : null;
  const doubtful = [...standings.values()].filter(
    (it) => it.status === 'cautioned' || (it.status === 'kept' && !isPlainlyKept(it)),
  ).length;
  return (
    <>
      <div className="answer-heading">
        <h2 className={tone && `tone-${tone}`}>{heading}</h2>
        {selection && hasPrices(plan) && <strong>{formatMoney(priceOf(plan, selection), plan.currency)}</strong>}
      </div>
      {detail && <p>{detail}</p>}
      {selection && doubtful > 0 && (
        <p className="tone-warning">
          But {countOf(doubtful, ...nounsFor(plan))} may promise less than {doubtful === 1 ? 'it seems' : 'they seem'}{' '}
          to. See the {doubtful === 1 ? 'warning beside it' : 'warnings beside them'}.
        </p>
      )}
    </>
  );
}

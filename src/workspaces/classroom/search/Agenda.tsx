import { Check, X } from 'lucide-react';
import type { PaperFrame } from '../../../analysis/classroom/frames.ts';
import type { Outline } from '../../../analysis/classroom/outline.ts';
import { valueAt } from '../../../collections/caches.ts';
import { countOf } from '../../../text/words.ts';

const ROWS_SHOWN = 10;

interface AgendaProps {
  outline: Outline;
  frame: PaperFrame;
  cache: boolean;
  adaptive: boolean;
  current: string | null;
}

/** The constraints in the order of checking. A long list shows the part where the checking is. */
export function Agenda({ outline, frame: { order, checked }, cache, adaptive, current }: AgendaProps) {
  const position = order.findIndex(({ constraint }) => constraint === current);
  const first = Math.floor(Math.max(position, 0) / ROWS_SHOWN) * ROWS_SHOWN;
  const rows = order.slice(first, first + ROWS_SHOWN);
  return (
    <section className="card board" aria-label="Constraints">
      <h3>Constraints, in the order of checking</h3>
      <table className="table agenda">
        <thead>
          <tr>
            <th scope="col">Constraint</th>
            {adaptive && <th scope="col">Votes</th>}
            {cache && <th scope="col">Cached</th>}
            <th scope="col">For M</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ constraint, weight }) => {
            const [check, { name, kind }] = [checked.get(constraint), valueAt(outline.constraints, constraint)];
            const Icon = check?.holds ? Check : X;
            return (
              <tr key={constraint} aria-current={constraint === current ? 'step' : undefined}>
                <td className={kind === 'conflate' ? 'tone-private' : undefined}>{name}</td>
                {adaptive && <td>{weight}</td>}
                {cache && <td>{['A', 'B'].filter((_, side) => check?.cached[side]).join(', ')}</td>}
                <td className={check?.holds ? 'tone-known' : 'tone-warning'}>
                  {check && <Icon size={15} aria-hidden />} {check && (check.holds ? 'holds' : 'fails')}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {rows.length < order.length && (
        <p className="muted small">
          {first + 1} to {first + rows.length} of {countOf(order.length, 'constraint')}
        </p>
      )}
    </section>
  );
}

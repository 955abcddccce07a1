import { type Entry, glossesOf } from '../../../analysis/exercises/exercise.ts';
import type { Posed } from '../../../analysis/exercises/marking.ts';
import { countOf } from '../../../text/words.ts';

export const pointsOf = (points: number): string => countOf(points, 'point');

function Entries({ entries, className }: { entries: Entry[]; className: string }) {
  return (
    <dl className={className}>
      {[...entries.entries()].map(([at, { term, text }]) => (
        <div key={at}>
          <dt>{term}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}

/** All that a question gives in words, but for its prompt. */
export function Givens({
  note,
  given: { facts, rules, key },
}: {
  note: string;
  given: Pick<Posed, 'facts' | 'rules' | 'key'>;
}) {
  const glosses = glossesOf([...facts, ...rules]);
  return (
    <>
      {note && (
        <p className="question-note" dir="auto">
          {note}
        </p>
      )}
      {facts.length + rules.length > 0 && (
        <div className="question-givens">
          {facts.length > 0 && <Entries entries={facts} className="question-facts" />}
          {rules.length > 0 && <Entries entries={rules} className="question-facts" />}
        </div>
      )}
      {glosses && <p className="muted small">{glosses}</p>}
      {key.length > 0 && (
        <Entries
          entries={[...key, { term: 'else', text: 'any that the state does not list' }]}
          className="question-key"
        />
      )}
    </>
  );
}

export function SolutionLines({ lines }: { lines: string[] }) {
  return (
    <ul className="plain-list solution" data-many={lines.length > 4 || undefined}>
      {[...lines.entries()].map(([at, line]) => (
        <li key={at}>{line}</li>
      ))}
    </ul>
  );
}

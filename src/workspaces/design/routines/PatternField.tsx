import { namesOf } from '../../../plan/names.ts';
import type { Pattern } from '../../../plan/routines/condition.ts';
import { parsePattern } from '../../../plan/routines/parse-pattern.ts';
import { PatternError } from '../../../plan/routines/pattern-tokens.ts';
import { printPattern } from '../../../plan/routines/print-pattern.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { Disclosure } from '../../../ui/Disclosure.tsx';
import { ParsedField } from '../../../ui/ParsedField.tsx';

const SYNTAX = [
  ['A, B', 'A and then B'],
  ['A | B', 'either'],
  ['any', 'any room'],
  ['any except A', 'any room but A'],
  ['A via D', 'into A by door D'],
  ['(A, B)+', 'once or more'],
  ['any*', 'any number of times'],
  ['A?', 'perhaps'],
  ['any{2,4}', 'two to four times'],
];

function pointAtFault(text: string, error: Error) {
  if (!(error instanceof PatternError)) return null;
  const { start, end } = error.span;
  return (
    <code className="pattern-fault">
      {text.slice(0, start)}
      <mark>{text.slice(start, end) || '…'}</mark>
      {text.slice(end)}
    </code>
  );
}

export function PatternField({ pattern, onChange }: { pattern: Pattern; onChange(pattern: Pattern): void }) {
  const plan = useQuestion();
  return (
    <>
      <ParsedField
        label="Pattern"
        text={printPattern(pattern, namesOf(plan))}
        parse={(text) => parsePattern(plan, text)}
        illustrate={pointAtFault}
        onCommit={onChange}
      />
      <Disclosure title="How to write one">
        <p className="small">List every room of the walk, beginning with the start. Put unusual names in quotes.</p>
        <table className="table small">
          <tbody>
            {SYNTAX.map(([example, meaning]) => (
              <tr key={example}>
                <th scope="row">
                  <code>{example}</code>
                </th>
                <td>{meaning}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Disclosure>
    </>
  );
}

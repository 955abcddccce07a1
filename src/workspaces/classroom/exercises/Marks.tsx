import { useState } from 'react';
import type { MarkBook, MarkedFile, QuestionMark } from '../../../analysis/exercises/mark-book.ts';
import { countOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { Modal } from '../../../ui/Modal.tsx';
import { ScrollBox } from '../../../ui/ScrollBox.tsx';

const OUTCOMES = {
  right: 'Right',
  wrong: 'Wrong',
  unreadable: 'Unreadable',
  blank: 'Not answered',
  unmarked: 'Not marked',
};
const STATUSES = { duplicate: 'Duplicate', 'other-sheet': 'Another sheet', unreadable: 'Unreadable' };

export function Marks({ book: { questions, outOf, handIns } }: { book: MarkBook }) {
  const [opened, setOpened] = useState<MarkedFile | null>(null);
  const marked = handIns.filter(({ status }) => status === 'marked');
  const rest = handIns.slice(marked.length);
  return (
    <>
      <p role="status">
        {marked.length} of {countOf(handIns.length, 'file')} marked.
        {marked.length > 0 && ' Choose a name to see why an answer is wrong.'}
      </p>
      {marked.length > 0 && (
        <ScrollBox className="card board marks">
          <table className="table" aria-label="Marks">
            <thead>
              <tr>
                <th scope="col">Student</th>
                {questions.map(({ id }, at) => (
                  <th key={id} scope="col" className="number">
                    Q{at + 1}
                  </th>
                ))}
                <th scope="col" className="number">
                  Out of {outOf}
                </th>
                <th scope="col">Notes</th>
              </tr>
            </thead>
            <tbody>
              {[...marked.entries()].map(([at, row]) => (
                <tr key={at}>
                  <th scope="row">
                    <Button variant="link" onPress={() => setOpened(row)}>
                      <bdi>{row.student}</bdi>
                    </Button>
                  </th>
                  {row.marks.map((mark) => (
                    <Cell key={mark.id} {...mark} />
                  ))}
                  <td className="number">
                    <strong>{row.total}</strong>
                  </td>
                  <td className="small tone-warning">{row.notes.join(' ')}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </ScrollBox>
      )}
      {rest.length > 0 && (
        <section className="card board marks" aria-label="Files that were not marked">
          <h3>Files that were not marked</h3>
          <table className="table">
            <tbody>
              {[...rest.entries()].map(([at, { file, status, notes }]) => (
                <tr key={at}>
                  <th scope="row">
                    <bdi>{file}</bdi>
                  </th>
                  <td className="tone-warning">{status !== 'marked' && STATUSES[status]}</td>
                  <td>{notes.join(' ')}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </section>
      )}
      {opened && (
        <Modal title={opened.student ?? ''} wide onClose={() => setOpened(null)}>
          <p className="muted">{opened.file}</p>
          <ol className="bullets">
            {opened.marks.map(({ id, outcome, reason }) => (
              <li key={id}>
                <strong>{OUTCOMES[outcome]}.</strong> {reason}
              </li>
            ))}
          </ol>
        </Modal>
      )}
    </>
  );
}

function Cell({ outcome, points }: QuestionMark) {
  return (
    <td className="number" data-outcome={outcome} title={OUTCOMES[outcome]}>
      {outcome === 'blank' ? '–' : (points ?? '?')}
    </td>
  );
}

import { Download, FileUp, FolderOpen } from 'lucide-react';
import { useState } from 'react';
import { create } from 'zustand';
import type { MarkBook, MarkedFile, QuestionMark } from '../../../analysis/exercises/mark-book.ts';
import { SOLVER_IS_OPEN } from '../../../analysis/exercises/sheet.ts';
import { writeMarks } from '../../../files/exercises/marks-csv.ts';
import { showingRefusal } from '../../../store/notices.ts';
import { ask } from '../../../store/solver.ts';
import { useTask } from '../../../store/use-task.ts';
import { countOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { download, pickFile, pickFiles, useDroppedFiles } from '../../../ui/device-files.ts';
import { Modal } from '../../../ui/Modal.tsx';
import { ScrollBox } from '../../../ui/ScrollBox.tsx';
import { Page } from '../Page.tsx';
import { SheetPicker } from './parts.tsx';
import { openSheetFile, receive, showSheet, useShelf } from './shelves.ts';

/** Hand-ins are never saved. They outlive a look at another tab. */
const useHandIns = create<{ files: File[] }>(() => ({ files: [] }));

const OUTCOMES = {
  right: 'Right',
  wrong: 'Wrong',
  unreadable: 'Unreadable',
  blank: 'Not answered',
  unmarked: 'Not marked',
};
const STATUSES = { duplicate: 'Duplicate', 'other-sheet': 'Another sheet', unreadable: 'Unreadable' };

/** A sheet among the files is taken only if none is open, so that a student's file cannot replace the teacher's. */
async function add(files: File[], needsSheet: boolean): Promise<void> {
  const read = needsSheet ? await Promise.all(files.map((file) => ask('readSheetFile', [file]).catch(() => null))) : [];
  const [sheet, ...rivals] = read.flatMap((one) => one ?? []);
  const isTaken = sheet && rivals.length === 0 && !showingRefusal(() => receive('set', sheet)).refusal;
  useHandIns.setState((before) => ({ files: [...before.files, ...files.filter((_, at) => !(isTaken && read[at]))] }));
}

export function MarkView() {
  const { sheets, sheet } = useShelf('set');
  const { files } = useHandIns();
  const { value: book, error, share } = useTask('markHandIns', sheet && files.length > 0 ? [sheet, files] : null);
  useDroppedFiles((dropped) => add(dropped, !sheet));
  const addButton = (
    <Button
      variant={files.length > 0 ? 'outline' : 'primary'}
      icon={FileUp}
      onPress={async () => add(await pickFiles(), !sheet)}
    >
      Add hand-ins…
    </Button>
  );
  return (
    <Page
      title="Marks"
      alias={sheet?.title}
      intro="Every mark is worked out again from the answers, on this device."
      side={
        <>
          {sheet && <SheetPicker {...{ sheets, sheet }} onChange={(id) => showSheet('set', id)} />}
          <div className="row">
            <Button
              variant="primary"
              icon={Download}
              isDisabled={!book}
              onPress={() => book && download(`${book.title}, marks`, 'csv', writeMarks(book), 'text/csv')}
            >
              Download CSV
            </Button>
            {files.length > 0 && addButton}
          </div>
          <div className="row">
            <Button icon={FolderOpen} onPress={() => pickFile().then((file) => file && openSheetFile('set', file))}>
              Open a sheet…
            </Button>
            {files.length > 0 && (
              <Button onPress={() => useHandIns.setState({ files: [] })}>
                {sheet && !book && !error ? 'Cancel' : 'Clear the table'}
              </Button>
            )}
          </div>
          <Callout tone="info">{SOLVER_IS_OPEN}</Callout>
        </>
      }
    >
      {files.length === 0 && (
        <div className="stack exercises-empty">
          <p>Drop all the hand-ins here{sheet ? '' : ', with the sheet’s own file'}.</p>
          {addButton}
        </div>
      )}
      {files.length > 0 && !sheet && (
        <Callout>Open the sheet’s file, to mark {countOf(files.length, 'hand-in')} against it.</Callout>
      )}
      {error && <Callout>{error}</Callout>}
      {files.length > 0 && sheet && !book && !error && <progress aria-label="Marking" value={share} />}
      {book && <Marks book={book} />}
    </Page>
  );
}

function Marks({ book: { questions, outOf, handIns } }: { book: MarkBook }) {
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
        <ScrollBox className="board marks">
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
        <section className="board marks" aria-label="Files that were not marked">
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

import { Download, FileUp, FolderOpen } from 'lucide-react';
import { create } from 'zustand';
import { SOLVER_IS_OPEN } from '../../../analysis/exercises/sheet.ts';
import { writeMarks } from '../../../files/exercises/marks-csv.ts';
import { showingRefusal } from '../../../store/notices.ts';
import { ask } from '../../../store/solver.ts';
import { useTask } from '../../../store/use-task.ts';
import { countOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { download, pickFiles, useDroppedFiles } from '../../../ui/device-files.ts';
import { Page } from '../Page.tsx';
import { Marks } from './Marks.tsx';
import { SheetPicker } from './SheetPicker.tsx';
import { chooseSheetToSet, receive, showSheet, useShelf } from './shelves.ts';

/** Hand-ins are never saved. They outlive a look at another tab. */
const useHandIns = create<{ files: File[] }>(() => ({ files: [] }));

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
            <Button icon={FolderOpen} onPress={chooseSheetToSet}>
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
          <p>Drop all the hand-ins here, singly or as a zip{sheet ? '' : ', with the sheet’s own file'}.</p>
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

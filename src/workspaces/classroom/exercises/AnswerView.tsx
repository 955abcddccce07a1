import { Check, Download, FolderOpen, PencilLine } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { Posed } from '../../../analysis/exercises/marking.ts';
import type { Sheet } from '../../../analysis/exercises/sheet.ts';
import { writeHandIn } from '../../../files/exercises/hand-in-file.ts';
import { notify, offerUndo, showingRefusal } from '../../../store/notices.ts';
import { navigate, useRoute } from '../../../store/route.ts';
import { ask } from '../../../store/solver.ts';
import { useTask } from '../../../store/use-task.ts';
import { countOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout, Pending } from '../../../ui/Callout.tsx';
import { download, pickFile, useDroppedFiles } from '../../../ui/device-files.ts';
import { Page } from '../Page.tsx';
import { NameForm } from './NameForm.tsx';
import { keepAnswers, useProgress } from './progress.ts';
import { QuestionPage } from './QuestionPage.tsx';
import { SheetPicker } from './SheetPicker.tsx';
import { downloadSheet, openSheetFile, receive, showSheet, useShelf } from './shelves.ts';

/** More questions than this are listed by number alone. */
const MOST_NAMED = 6;

const leaveLink = () => navigate('classroom', 'exercises', 'answer');

/** Takes a sheet, or a hand-in to go on with. */
async function openFile(file: File, sheets: Sheet[]): Promise<void> {
  const handIn = await ask('readHandInFile', [file]).catch(() => null);
  if (!handIn) {
    if (await openSheetFile('given', file)) leaveLink();
  } else if (sheets.some(({ id }) => id === handIn.sheet.id)) {
    offerUndo('The answers in that hand-in are back.', keepAnswers(handIn));
    showSheet('given', handIn.sheet.id);
    leaveLink();
  } else
    notify(`That is a hand-in. To go on with it, first open its sheet, “${handIn.sheet.title}”.`, { tone: 'warning' });
}

/** A sheet's link stays in the address, so that it outlasts a reload even where nothing can be stored. */
export function AnswerView() {
  const packed = useRoute((route) => route.path[2]);
  const { value: linked, error } = useTask('unpackSheet', packed ? [packed] : null);
  const { sheets, sheet } = useShelf('given');
  useEffect(() => void (linked && showingRefusal(() => receive('given', linked))), [linked]);
  useDroppedFiles(([file]) => openFile(file, sheets));
  const openButton = (
    <Button
      variant={sheet ? 'outline' : 'primary'}
      icon={FolderOpen}
      onPress={() => pickFile().then((file) => file && openFile(file, sheets))}
    >
      Open a sheet…
    </Button>
  );
  if (sheet && (!packed || linked?.id === sheet.id))
    return (
      <Answering key={sheet.id} sheet={sheet}>
        <SheetPicker
          {...{ sheets, sheet }}
          onChange={(id) => {
            showSheet('given', id);
            leaveLink();
          }}
        />
        <div className="row">
          {openButton}
          <Button icon={Download} onPress={() => downloadSheet(sheet)}>
            Save the sheet
          </Button>
        </div>
      </Answering>
    );
  return (
    <Page title="Answer a sheet" intro="Your answers stay in this browser until you hand them in as a file.">
      {error && <Callout>The sheet in this link was not opened. {error}</Callout>}
      {packed && !error ? (
        <Pending />
      ) : (
        <div className="stack exercises-empty">
          <p>Follow the link that your teacher sent, or drop the sheet’s file here.</p>
          {openButton}
        </div>
      )}
    </Page>
  );
}

function Answering({ sheet, children }: { sheet: Sheet; children: ReactNode }) {
  const { student, answerIn, isTicked } = useProgress(sheet);
  const { value: copy, error } = useTask('poseSheet', student ? [sheet, student] : null);
  const [wanted, setAt] = useState<number | 'cover'>(0);
  const at = wanted === 'cover' || !student ? -1 : Math.min(wanted, sheet.questions.length - 1);
  const slotOf = ({ asked }: Posed, at: number) => ({ id: sheet.questions[at]!.id, asked });
  const slots = copy?.map(slotOf) ?? [];
  const answers = slots.flatMap((slot) => answerIn(slot) ?? []);
  const handIn = () => {
    const text = writeHandIn({
      sheet: { id: sheet.id, title: sheet.title },
      student,
      savedAt: new Date().toISOString(),
      answers,
    });
    download(`${student}, ${sheet.title}`, 'hand-in.json', text, 'application/json');
    const share = `${answers.length} of ${countOf(slots.length, 'question')}`;
    notify(`The file holds your answers to ${share}. Send it to your teacher.`);
  };

  const bar = (
    <div className="sheet-bar">
      <nav className="page-list" aria-label="Questions">
        <button type="button" aria-current={at < 0 ? 'page' : undefined} onClick={() => setAt('cover')}>
          <bdi>{student}</bdi>
        </button>
        {slots.map((slot, index) => (
          <button
            key={slot.id}
            type="button"
            // biome-ignore lint/a11y/noAutofocus: a new question starts at its top, on a phone and for a keyboard
            autoFocus={index === at}
            aria-current={index === at ? 'page' : undefined}
            onClick={() => setAt(index)}
          >
            {isTicked(slot) && sheet.hints ? (
              <Check size={15} aria-label="Right:" />
            ) : (
              answerIn(slot) && <PencilLine size={15} aria-label="Answered:" />
            )}{' '}
            <span className={slots.length > MOST_NAMED ? 'visually-hidden' : undefined}>Question</span> {index + 1}
          </button>
        ))}
      </nav>
      <Button icon={Download} isDisabled={!copy} onPress={handIn}>
        Save my hand-in
      </Button>
    </div>
  );
  const [question, posed] = [sheet.questions[at], copy?.[at]];
  if (question && posed)
    return (
      <QuestionPage
        key={`${question.id} ${posed.asked}`}
        {...{ sheet, question, posed, at, bar }}
        onNext={at + 1 < slots.length ? () => setAt(at + 1) : undefined}
      />
    );
  return (
    <Page
      above={student && bar}
      title={sheet.title}
      alias={countOf(sheet.questions.length, 'question')}
      intro={`Your answers are kept in this browser as you go. When you are done, save your hand-in and send that file
        to your teacher.`}
      side={children}
    >
      {at < 0 ? <NameForm key={student} {...{ sheet, student }} onDone={() => setAt(0)} /> : <Pending error={error} />}
    </Page>
  );
}

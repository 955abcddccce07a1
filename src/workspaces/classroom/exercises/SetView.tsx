import { ArrowDown, ArrowUp, FilePlus2, FolderOpen, Pencil, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { describeLevel } from '../../../analysis/exercises/levels.ts';
import {
  DIFFICULTIES,
  type Difficulty,
  KIND_NAMES,
  type Kind,
  newSheet,
  newVariant,
  type Question,
  type Sheet,
  sourceOf,
  totalOf,
  withQuestions,
} from '../../../analysis/exercises/sheet.ts';
import { newId } from '../../../plan/ids.ts';
import { showingRefusal } from '../../../store/notices.ts';
import { useTask } from '../../../store/use-task.ts';
import { countOf } from '../../../text/words.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { Pending } from '../../../ui/Callout.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Disclosure } from '../../../ui/Disclosure.tsx';
import { pickFile, useDroppedFiles } from '../../../ui/device-files.ts';
import { TextField } from '../../../ui/ParsedField.tsx';
import { Page } from '../Page.tsx';
import { HandOut } from './HandOut.tsx';
import { PrintView } from './PrintView.tsx';
import { Givens, pointsOf, SheetPicker, SolutionLines } from './parts.tsx';
import { QuestionDialog } from './QuestionDialog.tsx';
import { discard, offerUndo, openSheetFile, shelve, showSheet, useShelf } from './shelves.ts';

const save = (sheet: Sheet) => showingRefusal(() => shelve('set', sheet)).value;

const oneOfEach = (difficulty: Difficulty): Question[] =>
  (Object.keys(KIND_NAMES) as Kind[]).map((kind) => ({
    id: newId('question'),
    points: 1,
    note: '',
    ...newVariant(kind, difficulty),
  }));

async function chooseSheet(): Promise<void> {
  const file = await pickFile();
  if (file) await openSheetFile('set', file);
}

export function SetView() {
  const [blank] = useState(newSheet);
  const { sheets, sheet = blank } = useShelf('set');
  const [editing, setEditing] = useState<Question | 'new' | null>(null);
  const [isPrinting, setPrinting] = useState(false);
  useDroppedFiles(([file]) => openSheetFile('set', file));
  const { questions } = sheet;
  if (isPrinting) return <PrintView sheet={sheet} onClose={() => setPrinting(false)} />;
  const addButton = (
    <Button variant="primary" icon={Plus} onPress={() => setEditing('new')}>
      Add a question…
    </Button>
  );
  return (
    <Page
      title={questions.length > 0 ? sheet.title : 'Set a sheet'}
      alias={
        questions.length > 0 ? `${countOf(questions.length, 'question')}, ${pointsOf(totalOf(questions))}` : undefined
      }
      intro="Students answer in their own browsers and hand in a small file. There is no server and no account."
      controls={questions.length > 0 && addButton}
      side={
        <>
          <SheetPicker {...{ sheets, sheet }} onChange={(id) => showSheet('set', id)} />
          <TextField
            key={sheet.id}
            label="Title"
            text={sheet.title}
            onCommit={(title) => save({ ...sheet, title: title || sheet.title })}
          />
          <Checkbox checked={sheet.hints} onChange={(hints) => save({ ...sheet, hints })}>
            Hints: students can check each try, and get a counterexample for a wrong one
          </Checkbox>
          {questions.length > 0 && <HandOut sheet={sheet} onPrint={() => setPrinting(true)} />}
          <div className="row sheet-commands">
            <Button variant="quiet" icon={FilePlus2} isDisabled={sheet === blank} onPress={() => save(newSheet())}>
              New sheet
            </Button>
            <Button variant="quiet" icon={FolderOpen} onPress={chooseSheet}>
              Open a sheet…
            </Button>
            <IconButton
              icon={Trash2}
              label="Delete this sheet"
              isDisabled={sheet === blank}
              onPress={() => discard('set', sheet)}
            />
          </div>
        </>
      }
    >
      {questions.length === 0 && (
        <div className="stack exercises-empty">
          <p>Ask about any plan or problem, or let Discreet make a different question for each student.</p>
          {addButton}
          <p className="muted">Or start with one question of each kind:</p>
          <div className="row">
            {Object.entries(DIFFICULTIES).map(([difficulty, name]) => (
              <Button key={name} onPress={() => save({ ...sheet, questions: oneOfEach(difficulty as Difficulty) })}>
                {name}
              </Button>
            ))}
          </div>
        </div>
      )}
      {questions.map((question, at) => (
        <QuestionCard key={question.id} {...{ sheet, question, at }} onEdit={() => setEditing(question)} />
      ))}
      {editing && (
        <QuestionDialog
          sheet={sheet}
          question={editing === 'new' ? undefined : editing}
          onClose={() => setEditing(null)}
        />
      )}
    </Page>
  );
}

function QuestionCard({
  sheet,
  question,
  at,
  onEdit,
}: {
  sheet: Sheet;
  question: Question;
  at: number;
  onEdit(): void;
}) {
  const { questions } = sheet;
  const source = sourceOf(sheet, question);
  const { value, error } = useTask('previewQuestion', [question, source]);
  const moveTo = (to: number) => save({ ...sheet, questions: questions.toSpliced(at, 1).toSpliced(to, 0, question) });
  const remove = () => {
    const undo = save(withQuestions(sheet, questions.toSpliced(at, 1)));
    if (undo) offerUndo(`Question ${at + 1} is deleted.`, undo);
  };
  const isVariant = question.kind === 'variant';
  return (
    <section className="board question-card" aria-label={`Question ${at + 1}`}>
      <header>
        <h3>
          {at + 1}. {KIND_NAMES[isVariant ? question.of : question.kind]}{' '}
          <span className="alias">{pointsOf(question.points)}</span>
        </h3>
        <div className="graph-tools">
          <IconButton icon={ArrowUp} label="Move up" isDisabled={at === 0} onPress={() => moveTo(at - 1)} />
          <IconButton
            icon={ArrowDown}
            label="Move down"
            isDisabled={at === questions.length - 1}
            onPress={() => moveTo(at + 1)}
          />
          <IconButton icon={Pencil} label="Edit" onPress={onEdit} />
          <IconButton icon={Trash2} label="Delete" onPress={remove} />
        </div>
      </header>
      {isVariant ? (
        <p>
          {DIFFICULTIES[question.difficulty]}, and different for each student.{' '}
          {describeLevel(question.of, question.difficulty)}
        </p>
      ) : (
        <p>
          {source?.name && <span className="muted">{source.name}: </span>}
          {value?.posed.prompt}
        </p>
      )}
      {value ? (
        <Disclosure title={isVariant ? 'One variant, and its solution' : 'What is given, and a solution'}>
          {isVariant && <p>{value.posed.prompt}</p>}
          <Givens note={question.note} given={value.posed} />
          <SolutionLines lines={value.solution} />
        </Disclosure>
      ) : (
        <Pending error={error} />
      )}
    </section>
  );
}

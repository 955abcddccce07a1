import { FilePlus2, FolderOpen, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import {
  DIFFICULTIES,
  type Difficulty,
  newSheet,
  oneOfEach,
  type Question,
  totalOf,
} from '../../../analysis/exercises/sheet.ts';
import { countOf } from '../../../text/words.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { useDroppedFiles } from '../../../ui/device-files.ts';
import { TextField } from '../../../ui/ParsedField.tsx';
import { Page } from '../Page.tsx';
import { HandOut } from './HandOut.tsx';
import { PrintView } from './PrintView.tsx';
import { QuestionCard } from './QuestionCard.tsx';
import { QuestionDialog } from './QuestionDialog.tsx';
import { pointsOf } from './question-parts.tsx';
import { SheetPicker } from './SheetPicker.tsx';
import { chooseSheetToSet, discard, openSheetFile, saveDraft, showSheet, useShelf } from './shelves.ts';

export function SetView() {
  const [blank, setBlank] = useState(newSheet);
  const { sheets, sheet = blank } = useShelf('set');
  // Hand-ins are tied to a sheet by its id, so an id that has been used is never that of a later blank sheet.
  if (sheets.some(({ id }) => id === blank.id)) setBlank(newSheet());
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
            onCommit={(title) => saveDraft({ ...sheet, title: title || sheet.title })}
          />
          <Checkbox checked={sheet.hints} onChange={(hints) => saveDraft({ ...sheet, hints })}>
            Hints: students can check each try, and get a counterexample for a wrong one
          </Checkbox>
          {questions.length > 0 && <HandOut sheet={sheet} onPrint={() => setPrinting(true)} />}
          <div className="row sheet-commands">
            <Button variant="quiet" icon={FilePlus2} isDisabled={sheet === blank} onPress={() => saveDraft(newSheet())}>
              New sheet
            </Button>
            <Button variant="quiet" icon={FolderOpen} onPress={chooseSheetToSet}>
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
              <Button
                key={name}
                onPress={() => saveDraft({ ...sheet, questions: oneOfEach(difficulty as Difficulty) })}
              >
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

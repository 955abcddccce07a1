import { useState } from 'react';
import { hasVariants, type Sheet, studentKey } from '../../../analysis/exercises/sheet.ts';
import { LIMITS } from '../../../files/limits.ts';
import { offerUndo } from '../../../store/notices.ts';
import { Button } from '../../../ui/Button.tsx';
import { clearWork, hasAnswers, rename, workAs } from './progress.ts';

/** `student` is the name in use, if there is one. */
export function NameForm({ sheet, student, onDone }: { sheet: Sheet; student: string; onDone(): void }) {
  const [typed, setTyped] = useState(student);
  const [work, next] = [
    { sheet, student },
    { sheet, student: typed.trim() },
  ];
  const isNamed = studentKey(typed) !== '';
  const mayBeCorrection = isNamed && hasAnswers(work) && !hasAnswers(next);
  const goOn = (isCorrection: boolean) => {
    if (isCorrection) rename(work, next.student);
    else workAs(next);
    onDone();
  };
  return (
    <form
      className="card board stack name-form"
      onSubmit={(event) => {
        event.preventDefault();
        if (!mayBeCorrection) goOn(false);
      }}
    >
      <label className="field">
        <span className="field-label">Your name, as your teacher knows it</span>
        <input
          className="field-input"
          dir="auto"
          autoComplete="name"
          maxLength={LIMITS.nameLetters}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
      </label>
      {hasVariants(sheet) && (
        <p className="muted small">
          Some questions are made from your name, so another spelling gives other questions.
        </p>
      )}
      {!sheet.hints && (
        <p className="muted small">Hints are off, so you will not be told whether an answer is right.</p>
      )}
      {mayBeCorrection ? (
        <>
          <p role="status">
            This browser has answers by <bdi>{student}</bdi>. Are they yours?
          </p>
          <div className="row">
            <Button onPress={() => goOn(true)}>Yes, correct my name</Button>
            <Button onPress={() => goOn(false)}>No, start my own</Button>
          </div>
        </>
      ) : (
        <div className="row">
          <Button type="submit" variant="primary" isDisabled={!isNamed}>
            {student ? 'Go on' : 'Start'}
          </Button>
          {student && (
            <Button onPress={() => offerUndo('The name and the answers are cleared.', clearWork(work))}>
              Clear my work from this browser
            </Button>
          )}
        </div>
      )}
    </form>
  );
}

import { type ReactNode, useEffect, useEffectEvent, useMemo, useState } from 'react';
import type { Mark, Posed } from '../../../analysis/exercises/marking.ts';
import type { Answer, Question, Sheet } from '../../../analysis/exercises/sheet.ts';
import { useTask } from '../../../store/use-task.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout, Pending } from '../../../ui/Callout.tsx';
import { useSteady } from '../../../ui/hooks.ts';
import { Page, Verdict } from '../Page.tsx';
import { AnswerFields, UNTOUCHED } from './AnswerFields.tsx';
import { keepAnswers, tick, useProgress } from './progress.ts';
import { Givens, pointsOf } from './question-parts.tsx';

interface QuestionPageProps {
  sheet: Sheet;
  question: Question;
  posed: Posed;
  at: number;
  bar: ReactNode;
  onNext?(): void;
}

export function QuestionPage({ sheet, question, posed, at, bar, onNext }: QuestionPageProps) {
  const { hints } = sheet;
  const { student, answerIn } = useProgress(sheet);
  const slot = { id: question.id, asked: posed.asked };
  const kept = answerIn(slot);
  const answer = useSteady<Answer>(kept ?? { ...UNTOUCHED[posed.ask.kind], ...slot });
  const onChange = (next: Answer) => void keepAnswers({ sheet, student, answers: [{ ...slot, ...next }] });
  const dealt = useMemo(() => ({ ask: posed.ask, source: posed.source }), [posed]);

  // With hints off, every answer is still read, so that a slip of the hand is pointed out.
  const [isChecked, setChecked] = useState(false);
  const isAsked = kept !== undefined && (!hints || isChecked);
  const { value: mark, error } = useTask('markAnswer', isAsked ? [dealt, answer] : null);
  const isRight = hints && mark?.outcome === 'right';
  const onRight = useEffectEvent(() => tick({ sheet, student }, slot));
  useEffect(() => void (isRight && onRight()), [isRight]);

  const frame = (fields: ReactNode, pictures: ReactNode) => (
    <Page
      above={bar}
      title={`${at + 1}. ${posed.prompt}`}
      alias={pointsOf(question.points)}
      side={
        <>
          {fields}
          <div className="stack answer-check">
            <div role="status">
              {mark ? <Feedback mark={mark} hints={hints} /> : isAsked && (hints || error) && <Pending error={error} />}
            </div>
            <div className="row">
              {(hints || !kept) && (
                <Button
                  variant={isRight ? 'outline' : 'primary'}
                  onPress={() => {
                    if (!kept) onChange(answer);
                    setChecked(true);
                  }}
                >
                  {hints ? 'Check my answer' : 'Keep this answer'}
                </Button>
              )}
              {onNext && (
                <Button variant={isRight || (!hints && kept) ? 'primary' : 'outline'} onPress={onNext}>
                  Next question
                </Button>
              )}
            </div>
          </div>
        </>
      }
    >
      <Givens note={question.note} given={posed} />
      <div className="boards question-boards">{pictures}</div>
    </Page>
  );
  const onEdit = (next: Answer) => {
    setChecked(false);
    onChange(next);
  };
  return <AnswerFields {...{ posed, hints, answer, frame }} onChange={onEdit} />;
}

function Feedback({ mark: { outcome, reason }, hints }: { mark: Mark; hints: boolean }) {
  if (outcome === 'unreadable') return <Callout>{reason}</Callout>;
  if (outcome === 'unmarked') return <Callout>This answer is too intricate to be marked. Try a simpler one.</Callout>;
  if (!hints) return <p className="muted">Your answer is kept.</p>;
  return (
    <Verdict isGood={outcome === 'right'}>
      <strong>{outcome === 'right' ? 'Right.' : 'Not yet.'}</strong> {reason}
    </Verdict>
  );
}

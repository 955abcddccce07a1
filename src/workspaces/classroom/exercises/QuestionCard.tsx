import { ArrowDown, ArrowUp, Pencil, Trash2 } from 'lucide-react';
import { describeLevel } from '../../../analysis/exercises/levels.ts';
import {
  DIFFICULTIES,
  KIND_NAMES,
  type Question,
  type Sheet,
  sourceOf,
  withQuestions,
} from '../../../analysis/exercises/sheet.ts';
import { useTask } from '../../../store/use-task.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { Pending } from '../../../ui/Callout.tsx';
import { Disclosure } from '../../../ui/Disclosure.tsx';
import { Givens, pointsOf, SolutionLines } from './question-parts.tsx';
import { offerQuestionBack, saveDraft } from './shelves.ts';

interface QuestionCardProps {
  sheet: Sheet;
  question: Question;
  at: number;
  onEdit(): void;
}

export function QuestionCard({ sheet, question, at, onEdit }: QuestionCardProps) {
  const { questions } = sheet;
  const source = sourceOf(sheet, question);
  const { value, error } = useTask('previewQuestion', [question, source]);
  const moveTo = (to: number) =>
    saveDraft({ ...sheet, questions: questions.toSpliced(at, 1).toSpliced(to, 0, question) });
  const remove = () => {
    if (saveDraft(withQuestions(sheet, questions.toSpliced(at, 1))))
      offerQuestionBack(`Question ${at + 1} is deleted.`, sheet, question);
  };
  const isVariant = question.kind === 'variant';
  return (
    <section className="card board question-card" aria-label={`Question ${at + 1}`}>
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

import { Check } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { Button } from '../../../ui/Button.tsx';
import { Disclosure } from '../../../ui/Disclosure.tsx';
import { PresentButton } from '../present/Presentation.tsx';
import { finish, numberOf, openLesson, useFinished, usePresenting } from './progress.ts';
import { LESSONS, type Lesson } from './syllabus.ts';

interface LessonPageProps {
  lesson: Lesson;
  /** Nothing while there is no attempt to check. */
  onCheck?(): void;
  isRight?: boolean;
  /** What the solver said of the attempt as it stands. */
  feedback?: ReactNode;
  side?: ReactNode;
  children: ReactNode;
}

export function LessonPage({ lesson, onCheck, isRight, feedback, side, children }: LessonPageProps) {
  const [finished, number] = [useFinished(), numberOf(lesson)];
  useEffect(() => {
    if (isRight) finish(lesson);
  }, [isRight, lesson]);
  return (
    <>
      <div className="classroom-main">
        <nav className="page-list" aria-label="Lessons">
          {LESSONS.map((one, at) => (
            <button
              key={one.title}
              type="button"
              aria-current={one === lesson ? 'page' : undefined}
              onClick={() => openLesson(at + 1)}
            >
              {finished.includes(one) ? (
                <Check size={15} aria-label="Finished:" />
              ) : (
                <span className="muted">{at + 1}</span>
              )}{' '}
              {one.title}
            </button>
          ))}
        </nav>
        <header className="classroom-heading">
          <h2>
            {number}. {lesson.title} <span className="alias">{lesson.section}</span>
          </h2>
          <PresentButton onPress={() => usePresenting.setState(true, true)} />
        </header>
        <div className="side-by-side">
          {lesson.paragraphs.map((paragraph) => (
            <p key={paragraph}>{paragraph}</p>
          ))}
        </div>
        {children}
      </div>
      <aside className="classroom-side" aria-label="Exercise">
        <p className="lesson-task">{lesson.task}</p>
        {side}
        <div className="stack answer-check">
          <div role="status">{feedback}</div>
          <div className="row">
            <Button variant={isRight ? 'outline' : 'primary'} isDisabled={!onCheck} onPress={onCheck}>
              Check my answer
            </Button>
            {isRight && number < LESSONS.length && (
              <Button variant="primary" onPress={() => openLesson(number + 1)}>
                Next lesson
              </Button>
            )}
          </div>
        </div>
        <Disclosure title="Hint">{lesson.hint}</Disclosure>
      </aside>
    </>
  );
}

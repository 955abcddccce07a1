import { useEffect } from 'react';
import { useRoute } from '../../../store/route.ts';
import { Presentation } from '../present/Presentation.tsx';
import { InclusionExercise } from './InclusionExercise.tsx';
import { LESSON_SLIDES } from './lesson-slides.tsx';
import { PlanExercise } from './PlanExercise.tsx';
import { numberOf, openLesson, usePresenting } from './progress.ts';
import { LESSONS } from './syllabus.ts';

/** Each lesson works on its own example, and never touches the open plan. */
export function Lessons() {
  const number = useRoute((route) => route.path[1]);
  const lesson = LESSONS[Number(number) - 1] ?? LESSONS[0]!;
  const isPresenting = usePresenting();
  const stop = (at: number) => {
    usePresenting.setState(false, true);
    openLesson(numberOf(LESSON_SLIDES[at]!.lesson));
  };
  useEffect(() => () => usePresenting.setState(false, true), []);
  return (
    <>
      {'home' in lesson ? (
        <PlanExercise key={lesson.title} lesson={lesson} />
      ) : (
        <InclusionExercise key={lesson.title} lesson={lesson} />
      )}
      {isPresenting && (
        <Presentation
          deck={LESSON_SLIDES}
          first={LESSON_SLIDES.findIndex((slide) => slide.lesson === lesson)}
          onClose={stop}
        />
      )}
    </>
  );
}

import { useRoute } from '../../../store/route.ts';
import { InclusionExercise } from './InclusionExercise.tsx';
import { PlanExercise } from './PlanExercise.tsx';
import { LESSONS } from './syllabus.ts';
import './lessons.css';

/** Each lesson works on its own example, and never touches the open plan. */
export function Lessons() {
  const number = useRoute((route) => route.path[1]);
  const lesson = LESSONS[Number(number) - 1] ?? LESSONS[0]!;
  return 'home' in lesson ? (
    <PlanExercise key={lesson.title} lesson={lesson} />
  ) : (
    <InclusionExercise key={lesson.title} lesson={lesson} />
  );
}

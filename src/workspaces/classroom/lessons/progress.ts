import { create } from 'zustand';
import { navigate } from '../../../store/route.ts';
import { keep, useKept } from '../kept.ts';
import { LESSONS, type Lesson } from './syllabus.ts';

const keyOf = ({ title }: Lesson) => `finished:${title}`;

/** The lessons that were finished in this browser. */
export function useFinished(): Lesson[] {
  const { texts } = useKept();
  return LESSONS.filter((lesson) => texts.has(keyOf(lesson)));
}

export const finish = (lesson: Lesson): void => void keep([[keyOf(lesson), 'yes']]);

/** Kept outside the pages, which come and go as a lesson loads. */
export const usePresenting = create(() => false);

export const numberOf = (lesson: Lesson): number => (LESSONS as Lesson[]).indexOf(lesson) + 1;

export const openLesson = (number: number): void => navigate('classroom', 'lessons', `${number}`);

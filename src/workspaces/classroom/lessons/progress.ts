import { create } from 'zustand';
import { navigate } from '../../../store/route.ts';
import { LESSONS, type Lesson } from './syllabus.ts';

/** The lessons that were finished since the page was loaded. */
export const useFinished = create<Lesson[]>(() => []);

export const finish = (lesson: Lesson): void => useFinished.setState((done) => [...new Set([...done, lesson])], true);

export const numberOf = (lesson: Lesson): number => (LESSONS as Lesson[]).indexOf(lesson) + 1;

export const openLesson = (number: number): void => navigate('classroom', 'lessons', `${number}`);

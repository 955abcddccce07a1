import { create } from 'zustand';
import { navigate } from '../../../store/route.ts';
import { LESSONS, type Lesson } from './syllabus.ts';

/** Each lesson has a key of its own, so that two tabs cannot undo each other's ticks. */
const keyOf = ({ title }: Lesson) => `discreet:finished:${title}`;

function wasFinished(lesson: Lesson): boolean {
  try {
    return localStorage.getItem(keyOf(lesson)) !== null;
  } catch {
    return false;
  }
}

/** The lessons that were finished in this browser. */
export const useFinished = create<Lesson[]>(() => LESSONS.filter(wasFinished));

export function finish(lesson: Lesson): void {
  useFinished.setState((done) => [...new Set([...done, lesson])], true);
  try {
    localStorage.setItem(keyOf(lesson), 'yes');
  } catch {
    // With storage blocked, the tick lasts until the page is closed.
  }
}

export const numberOf = (lesson: Lesson): number => (LESSONS as Lesson[]).indexOf(lesson) + 1;

export const openLesson = (number: number): void => navigate('classroom', 'lessons', `${number}`);

import { KIND_NAMES } from '../../src/analysis/exercises/sheet.ts';
import { mark, solveSheet, writeHandIn } from '../../src/library/exercises.ts';
import { range } from '../support/random.ts';
import { duration } from './figures.ts';

export const markingAClass = {
  name: 'marking 100 hand-ins of five hard variants',
  target: '10 s',
  async measure() {
    const questions = Object.keys(KIND_NAMES).map((of) => ({
      id: of,
      points: 1,
      note: '',
      kind: 'variant',
      of,
      difficulty: 'hard',
      seed: 1,
    }));
    const sheet = { id: 'sheet', title: '', hints: true, subjects: [], questions };
    const handIns = [];
    for (const student of range(100).map((at) => `Student ${at}`)) {
      const answers = (await solveSheet(sheet, student)).map(({ answer }) => answer);
      handIns.push({ name: student, content: writeHandIn({ sheet: { id: sheet.id, title: '' }, student, answers }) });
    }
    const start = performance.now();
    const book = await mark(sheet, handIns);
    const ms = performance.now() - start;
    return { met: ms < 10_000 && book.handIns.every(({ total }) => total === 5), result: duration(ms) };
  },
};

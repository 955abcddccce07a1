import { type GivenAnswer, type HandIn, type Sheet, studentKey } from '../../../analysis/exercises/sheet.ts';
import { hashOf } from '../../../collections/luck.ts';
import { readHandIn, writeHandIn } from '../../../files/exercises/hand-in-file.ts';
import { tried } from '../../../text/input-error.ts';
import { keep, keptText, useKept } from '../kept.ts';
import { parsedText } from './shelves.ts';

// Each answer is kept as a hand-in of its own, under its student and its question's fingerprint. So it is read and
// migrated like a file, two students can share a browser, and an answer comes back when its question does.

type Slot = Pick<GivenAnswer, 'id' | 'asked'>;
type Work = Pick<HandIn, 'sheet' | 'student'>;

const nameKey = ({ id }: Work['sheet']) => `student:${id}`;
const prefixOf = ({ sheet, student }: Work) => `work:${JSON.stringify([sheet.id, studentKey(student)])}:`;
const answerKey = (work: Work, { id, asked }: Slot) => `${prefixOf(work)}answer:${asked}:${id}`;
const tickKey = (work: Work, { id, asked }: Slot) => `${prefixOf(work)}right:${asked}:${id}`;
const entriesOf = (work: Work) => [...useKept.getState().texts].filter(([key]) => key.startsWith(prefixOf(work)));
const forgetting = (work: Work) => entriesOf(work).map(([key]) => [key, null] as const);

/** A tick belongs to one answer, and lapses when that is changed. */
const tickFor = (text = '') => `${hashOf(text)}`;

export function useProgress(sheet: Sheet) {
  const { texts } = useKept();
  const work = { sheet, student: texts.get(nameKey(sheet)) ?? '' };
  return {
    student: work.student,
    answerIn(slot: Slot): GivenAnswer | undefined {
      const text = texts.get(answerKey(work, slot));
      return text ? tried(() => readHandIn(parsedText(text))).value?.answers[0] : undefined;
    },
    isTicked: (slot: Slot) => texts.get(tickKey(work, slot)) === tickFor(texts.get(answerKey(work, slot))),
  };
}

export const hasAnswers = (work: Work): boolean => entriesOf(work).length > 0;

export const workAs = ({ sheet, student }: Work): void => void keep([[nameKey(sheet), student]]);

/** Carries the answers over to another name, which must have none. */
export function rename(work: Work, student: string): void {
  const [from, to] = [prefixOf(work), prefixOf({ ...work, student })];
  const carried = entriesOf(work).map(([key, text]) => [to + key.slice(from.length), text] as const);
  keep([...forgetting(work), ...carried, [nameKey(work.sheet), student]]);
}

export function keepAnswers({ sheet: { id, title }, student, answers }: HandIn): () => void {
  const work = { sheet: { id, title }, student };
  const each = answers.map((answer) => [answerKey(work, answer), writeHandIn({ ...work, answers: [answer] })] as const);
  return keep([[nameKey(work.sheet), student], ...each]);
}

export const tick = (work: Work, slot: Slot): void =>
  void keep([[tickKey(work, slot), tickFor(keptText(answerKey(work, slot)))]]);

/** Forgets the name and its answers, and gives the way back. */
export const clearWork = (work: Work): (() => void) => keep([[nameKey(work.sheet), null], ...forgetting(work)]);

import type { GivenAnswer, HandIn, Sheet } from '../../../analysis/exercises/sheet.ts';
import { hashOf } from '../../../collections/luck.ts';
import { readHandIn, writeHandIn } from '../../../files/exercises/hand-in-file.ts';
import { tried } from '../../../text/input-error.ts';
import { keep, keptText, useKept } from '../kept.ts';
import { parsedText } from './shelves.ts';

// Each answer is kept as a hand-in of its own, under its question's fingerprint. So it is read and migrated like a
// file, and it is still there when a name that was changed by mistake is changed back.

type Slot = Pick<GivenAnswer, 'id' | 'asked'>;
type Named = HandIn['sheet'];

const prefixOf = ({ id }: Named) => `work:${JSON.stringify(id)}:`;
const nameKey = (sheet: Named) => `${prefixOf(sheet)}name`;
const answerKey = (sheet: Named, { id, asked }: Slot) => `${prefixOf(sheet)}answer:${asked}:${id}`;
const tickKey = (sheet: Named, slot: Slot) => `${answerKey(sheet, slot)}:right`;

/** A tick belongs to one answer, and lapses when that is changed. */
const tickFor = (text = '') => `${hashOf(text)}`;

export function useProgress(sheet: Sheet) {
  const { texts } = useKept();
  return {
    student: texts.get(nameKey(sheet)) ?? '',
    answerIn(slot: Slot): GivenAnswer | undefined {
      const text = texts.get(answerKey(sheet, slot));
      return text ? tried(() => readHandIn(parsedText(text))).value?.answers[0] : undefined;
    },
    isTicked: (slot: Slot) => texts.get(tickKey(sheet, slot)) === tickFor(texts.get(answerKey(sheet, slot))),
  };
}

export const keepName = (sheet: Sheet, name: string): void => void keep([[nameKey(sheet), name]]);

export function keepAnswers({ sheet: { id, title }, student, answers }: HandIn): () => void {
  const sheet = { id, title };
  const each = answers.map(
    (answer) => [answerKey(sheet, answer), writeHandIn({ sheet, student, answers: [answer] })] as const,
  );
  return keep([[nameKey(sheet), student], ...each]);
}

export const tick = (sheet: Sheet, slot: Slot): void =>
  void keep([[tickKey(sheet, slot), tickFor(keptText(answerKey(sheet, slot)))]]);

/** Forgets the name and every answer, and gives the way back. */
export const clearWork = (sheet: Sheet): (() => void) =>
  keep([...useKept.getState().texts.keys()].filter((key) => key.startsWith(prefixOf(sheet))).map((key) => [key, null]));

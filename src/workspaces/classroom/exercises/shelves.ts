import { create } from 'zustand';
import { type Question, type Sheet, withQuestionBack } from '../../../analysis/exercises/sheet.ts';
import { boundedCache, obtain } from '../../../collections/caches.ts';
import { readSheet, writeSheet } from '../../../files/exercises/sheet-file.ts';
import { parseJsonFile } from '../../../files/json.ts';
import { attemptToOpen, offerUndo, showingRefusal } from '../../../store/notices.ts';
import { ask } from '../../../store/solver.ts';
import { type Tried, tried } from '../../../text/input-error.ts';
import { download, pickFile } from '../../../ui/device-files.ts';
import { keep, keptText, useKept } from '../kept.ts';

/** Sheets being set are kept apart from those being answered, so trying one's own link changes no draft. */
export type Shelf = 'set' | 'given';

const keyOf = (shelf: Shelf, id = '') => `sheet:${shelf}:${id}`;

/** A text always gives the same object, so that an edit works out again only the question that it changed. */
const sheetsByText = boundedCache<string, Tried<Sheet>>(200);

export const parsedText = (text: string): unknown => parseJsonFile(new TextEncoder().encode(text));

const sheetIn = (text: string) => obtain(sheetsByText, text, () => tried(() => readSheet(parsedText(text))));

const useOpenIds = create<Record<Shelf, string | undefined>>(() => ({
  set: keptText('open:set'),
  given: keptText('open:given'),
}));

export function showSheet(shelf: Shelf, id: string): void {
  useOpenIds.setState({ [shelf]: id });
  keep([[`open:${shelf}`, id]]);
}

/** A kept sheet that cannot be read stays where it is, since a newer Discreet may read it. */
export function useShelf(shelf: Shelf): { sheets: Sheet[]; sheet?: Sheet; refusals: string[] } {
  const [{ texts }, openId] = [useKept(), useOpenIds()[shelf]];
  const all = [...texts].filter(([key]) => key.startsWith(keyOf(shelf))).map(([, text]) => sheetIn(text));
  const sheets = all.flatMap(({ value }) => value ?? []).sort((a, b) => a.title.localeCompare(b.title));
  return {
    sheets,
    sheet: sheets.find(({ id }) => id === openId) ?? sheets[0],
    refusals: [...new Set(all.flatMap(({ refusal }) => refusal ?? []))],
  };
}

/** Keeps a sheet and shows it, and gives the way back. Throws an `InputError` if it has outgrown the format. */
function shelve(shelf: Shelf, sheet: Sheet): () => void {
  const text = writeSheet(sheet);
  sheetsByText.set(text, { value: sheet });
  const undo = keep([[keyOf(shelf, sheet.id), text]]);
  showSheet(shelf, sheet.id);
  return undo;
}

/** Keeps a teacher's sheet, or shows why it cannot be kept. Gives whether it was. */
export const saveDraft = (sheet: Sheet): boolean => !showingRefusal(() => shelve('set', sheet)).refusal;

export const discard = (shelf: Shelf, { id, title }: Sheet): void =>
  offerUndo(`“${title}” is deleted.`, keep([[keyOf(shelf, id), null]]));

export function receive(shelf: Shelf, sheet: Sheet): void {
  const before = sheetIn(keptText(keyOf(shelf, sheet.id)) ?? '').value;
  const undo = shelve(shelf, sheet);
  if (before && writeSheet(before) !== writeSheet(sheet))
    offerUndo(`This version of “${sheet.title}” has replaced the one that you had.`, undo);
}

export const openSheetFile = (shelf: Shelf, file: File): Promise<boolean> =>
  attemptToOpen(file, async () => receive(shelf, await ask('readSheetFile', [file])));

export const chooseSheetToSet = () => pickFile().then((file) => file && openSheetFile('set', file));

export const downloadSheet = (sheet: Sheet): void =>
  download(sheet.title, 'sheet.json', writeSheet(sheet), 'application/json');

/** Offers to put a question back as it is in `before`. Whatever else has changed by then stays changed. */
export function offerQuestionBack(message: string, before: Sheet, question: Question): void {
  offerUndo(message, () => {
    const now = sheetIn(keptText(keyOf('set', before.id)) ?? '').value ?? before;
    saveDraft(withQuestionBack(now, before, question));
  });
}

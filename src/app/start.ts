import { keepSolving } from '../store/answer-store.ts';
import { hasUnsavedWork, keepSaving } from '../store/autosave.ts';
import { FIRST_EXAMPLE, openExample } from '../store/examples.ts';
import { attempt, messageOf, notify } from '../store/notices.ts';
import { openFile } from '../store/open-file.ts';
import { addressParameters, type HeldLink, holdLink } from '../store/route.ts';
import { openAsNew, openEmptyPlan, openSaved, planToReopen } from '../store/saved-plans.ts';
import { ask } from '../store/solver.ts';
import { keepFocusNearby } from '../ui/keep-focus.ts';
import { saveAsFile } from './file-commands.ts';
import { keepUpToDate, lookForUpdate } from './updates.ts';

/** Sets saving and solving going, and opens the plan that the user should see first. */
export async function start(): Promise<void> {
  keepSaving(warnSafariUser);
  keepSolving();
  addEventListener('beforeunload', guardUnsavedWork);
  keepFocusNearby(document.body);
  addEventListener('hashchange', followAddress);
  addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
  addEventListener('drop', openDropped);
  // The last plan comes first even under a link, so that there is a way back to it.
  const isReopened = await reopenLast();
  const isOpen = (await followAddress()) || isReopened || (await attempt(() => openExample(FIRST_EXAMPLE)));
  if (!isOpen) await openEmptyPlan();
  keepUpToDate();
}

/** Other browsers clear storage only when space runs short, and for that the sign in the header is enough. */
function warnSafariUser(): void {
  if (!navigator.vendor.startsWith('Apple')) return;
  notify('This browser may clear your plans after seven days without a visit.', {
    tone: 'warning',
    action: { label: 'Download', run: saveAsFile.run },
  });
}

function guardUnsavedWork(event: BeforeUnloadEvent): void {
  // Leaving a field commits what was typed in it.
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  if (hasUnsavedWork()) event.preventDefault();
}

/** Left to itself, the browser would leave the page to show the file. */
function openDropped(event: DragEvent): void {
  const file = event.dataTransfer?.files[0];
  if (!file || event.defaultPrevented) return;
  event.preventDefault();
  void openFile(file);
}

/** Goes to the view in the address, and gives whether that also opened a shared plan. */
async function followAddress(): Promise<boolean> {
  const packed = addressParameters().get('plan');
  const unopened = packed === null ? null : await openShared(packed);
  holdLink(unopened);
  return packed !== null && !unopened;
}

/** Gives the link back, with the reason, if it cannot be opened. */
async function openShared(packed: string): Promise<HeldLink | null> {
  try {
    await openAsNew(await ask('unpackPlan', [packed]), { source: `link:${packed}` });
    notify('This is your own copy of a shared plan. Changes stay on this device.');
    return null;
  } catch (error) {
    lookForUpdate();
    return { packed, refusal: messageOf(error) };
  }
}

async function reopenLast(): Promise<boolean> {
  // Storage that cannot be read is reported by the first save.
  const id = await planToReopen().catch(() => null);
  return id !== null && attempt(() => openSaved(id));
}

import { keepSolving } from '../store/answer-store.ts';
import { hasUnsavedWork, keepSaving } from '../store/autosave.ts';
import { FIRST_EXAMPLE, openExample } from '../store/examples.ts';
import { attempt, notify } from '../store/notices.ts';
import { openFile } from '../store/open-file.ts';
import { addressParameters, replaceRoute, routeInAddress } from '../store/route.ts';
import { openAsNew, openEmptyPlan, openSaved, planToReopen } from '../store/saved-plans.ts';
import { ask } from '../store/solver.ts';
import { keepFocusNearby } from '../ui/keep-focus.ts';
import { prepareForOffline } from './offline.ts';

/** Sets saving and solving going, and opens the plan that the user should see first. */
export async function start(): Promise<void> {
  keepSaving();
  keepSolving();
  addEventListener('beforeunload', guardUnsavedWork);
  keepFocusNearby(document.body);
  addEventListener('hashchange', followAddress);
  addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
  addEventListener('drop', openDropped);
  const isOpen = (await followAddress()) || (await reopenLast()) || (await attempt(() => openExample(FIRST_EXAMPLE)));
  if (!isOpen) await openEmptyPlan();
  prepareForOffline();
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
  const route = routeInAddress();
  const open = async (text: string) => openAsNew(await ask('unpackPlan', [text]));
  const isOpened = packed !== null && (await attempt(() => open(packed), 'The shared plan was not opened. '));
  if (isOpened) notify('This is your own copy of a shared plan. Changes stay on this device.');
  // This also takes the plan out of the address, so that a reload does not open it a second time.
  replaceRoute(route);
  return isOpened;
}

async function reopenLast(): Promise<boolean> {
  // Storage that cannot be read is reported by the first save.
  const id = await planToReopen().catch(() => null);
  return id !== null && attempt(() => openSaved(id));
}

import { create } from 'zustand';
import { versioned } from '../files/plan-file.ts';
import { newId } from '../plan/ids.ts';
import { imagesInUse, type Plan, type PlanDocument } from '../plan/plan.ts';
import { InputError } from '../text/input-error.ts';
import { type PlanRecord, store } from './database.ts';
import { messageOf, notify } from './notices.ts';
import { currentDocument, renameThroughout, showDocument, usePlanStore } from './plan-store.ts';

export type SaveState = { status: 'saving' | 'saved' } | { status: 'failed'; message: string };

export const useSaveState = create<SaveState>(() => ({ status: 'saved' }));

/** Where the open plan is saved. Revision 0 has not been written yet. */
export type Slot = Pick<PlanRecord, 'id' | 'revision' | 'untouched' | 'source'>;

let slot: Slot = { id: newId('plan'), revision: 0, untouched: true };
let isDirty = false;
let writing = Promise.resolve();

export const openSlot = (): Readonly<Slot> => slot;

const OPEN_PLAN_KEY = 'discreet:open-plan';

/** The id of the plan that this tab had open, or else the one that any tab opened last. */
export function lastOpened(): string | null {
  try {
    return sessionStorage.getItem(OPEN_PLAN_KEY) ?? localStorage.getItem(OPEN_PLAN_KEY);
  } catch {
    return null;
  }
}

function moveTo(next: Slot): void {
  slot = next;
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(OPEN_PLAN_KEY, slot.id);
  } catch {
    // With storage blocked, the most recently saved plan is opened instead.
  }
}

interface Safety {
  /** Whether the browser has promised not to clear its storage by itself. Null until it has said. */
  isPersistent: boolean | null;
  /** The plan as it was when it was last saved as a file. */
  downloaded: Plan | null;
}

const useSafety = create<Safety>(() => ({ isPersistent: null, downloaded: null }));

const isOnlyCopy = (plan: Plan, { downloaded }: Safety) => !slot.untouched && downloaded !== plan;

/** Whether closing the tab now would lose an edit. */
export const hasUnsavedWork = (): boolean =>
  useSaveState.getState().status !== 'saved' && isOnlyCopy(currentDocument().plan, useSafety.getState());

/** Whether the open plan holds work that is in no file, and that the browser feels free to clear. */
export function useIsAtRisk(): boolean {
  const safety = useSafety();
  const plan = usePlanStore((state) => state.settled);
  return safety.isPersistent === false && isOnlyCopy(plan, safety);
}

/** Records that the plan as it is now is safe in a file, even if the browser cannot take it. */
export const markDownloaded = (): void => useSafety.setState({ downloaded: currentDocument().plan });

/** Shows a plan, and saves it in this slot from now on. Wait for `flush` first. */
export function openInSlot(document: PlanDocument, next: Slot): void {
  moveTo(next);
  isDirty = false;
  showDocument(document);
  useSaveState.setState({ status: 'saved' }, true);
  if (slot.revision === 0) save();
}

/** Resolves when every edit so far has been written, or has failed to be. */
export function flush(): Promise<void> {
  writing = writing.then(async () => {
    try {
      while (isDirty) await write();
      useSaveState.setState({ status: 'saved' }, true);
    } catch (error) {
      isDirty = true;
      useSaveState.setState({ status: 'failed', message: whyNotSaved(error) }, true);
    }
  });
  return writing;
}

function whyNotSaved(error: unknown): string {
  if (error instanceof InputError) return error.message;
  const name = error instanceof DOMException && error.name;
  if (name === 'QuotaExceededError') return 'This device’s storage is full.';
  if (name === 'VersionError')
    return 'A newer Discreet now keeps your plans. Download this one, then update or reload.';
  return `This browser would not store it: ${messageOf(error)}`;
}

function save(): void {
  isDirty = true;
  if (useSaveState.getState().status === 'saved') useSaveState.setState({ status: 'saving' }, true);
  void flush();
}

async function write(): Promise<void> {
  isDirty = false;
  const [document, target] = [currentDocument(), slot];
  const record = { ...target, revision: target.revision + 1, savedAt: Date.now(), plan: versioned(document.plan) };
  if (await store({ record, images: imagesInUse(document) })) target.revision++;
  else if (target === slot) carryOnAsCopy();
}

function carryOnAsCopy(): void {
  moveTo({ ...slot, id: newId('plan'), revision: 0, untouched: false });
  const name = `${currentDocument().plan.name} (this tab’s version)`;
  renameThroughout(name);
  notify(`Another tab changed this plan, so both versions are kept. This one is now “${name}”.`, { tone: 'warning' });
}

/** `persisted` only looks, while `persist` may put a question to the user. A page without HTTPS has neither. */
async function checkPersistence(method: 'persisted' | 'persist'): Promise<void> {
  const isPersistent = await navigator.storage?.[method]?.().catch(() => false);
  useSafety.setState((known) => ({ isPersistent: known.isPersistent || isPersistent === true }));
}

/** From now on, saves after every edit. The first also asks the browser to keep the plans, and `onRisk` hears a no. */
export function keepSaving(onRisk: () => void): void {
  let hasAsked = false;
  void checkPersistence('persisted');
  usePlanStore.subscribe(({ settled, opened }, previous) => {
    if (opened !== previous.opened || settled === previous.settled) return;
    slot.untouched = false;
    save();
    if (!hasAsked) void checkPersistence('persist').then(() => useSafety.getState().isPersistent || onRisk());
    hasAsked = true;
  });
}

import { create } from 'zustand';
import { versioned } from '../files/plan-file.ts';
import { newId } from '../plan/ids.ts';
import type { Plan } from '../plan/plan.ts';
import { imagesInUse, type PlanDocument } from '../plan/plan.ts';
import { store } from './database.ts';
import { rememberOpened } from './last-opened.ts';
import { messageOf, notify } from './notices.ts';
import { currentDocument, renameThroughout, showDocument, usePlanStore } from './plan-store.ts';

export type SaveState = { status: 'saving' | 'saved' } | { status: 'failed'; message: string };

export const useSaveState = create<SaveState>(() => ({ status: 'saved' }));

/** Where the open plan is saved. Revision 0 has not been written yet. */
export interface Slot {
  id: string;
  revision: number;
  untouched: boolean;
}

let slot: Slot = { id: newId('plan'), revision: 0, untouched: true };
let downloaded: Plan | null = null;
let isDirty = false;
let writing = Promise.resolve();

export const openSlot = (): Readonly<Slot> => slot;

/** Whether closing the tab now would lose an edit. */
export const hasUnsavedWork = (): boolean =>
  useSaveState.getState().status !== 'saved' && !slot.untouched && downloaded !== currentDocument().plan;

/** Records that the plan as it is now is safe in a file, even if the browser cannot take it. */
export function markDownloaded(): void {
  downloaded = currentDocument().plan;
}

/** Shows a plan, and saves it in this slot from now on. Wait for `flush` first. */
export function openInSlot(document: PlanDocument, next: Slot): void {
  slot = next;
  isDirty = false;
  rememberOpened(slot.id);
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
      const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
      const message = isFull
        ? 'This device’s storage is full.'
        : `This browser would not store it: ${messageOf(error)}`;
      useSaveState.setState({ status: 'failed', message }, true);
    }
  });
  return writing;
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
  slot = { id: newId('plan'), revision: 0, untouched: false };
  rememberOpened(slot.id);
  const name = `${currentDocument().plan.name} (this tab’s version)`;
  renameThroughout(name);
  notify(`Another tab changed this plan, so both versions are kept. This one is now “${name}”.`, { tone: 'warning' });
}

let hasAskedToPersist = false;

/** From now on, saves after every edit. */
export function keepSaving(): void {
  usePlanStore.subscribe(({ settled, opened }, previous) => {
    if (opened !== previous.opened || settled === previous.settled) return;
    slot.untouched = false;
    save();
    // Without this a browser that is short of space may clear the saved plans. Some ask the user, so it waits for an edit.
    if (!hasAskedToPersist) void navigator.storage?.persist?.().catch(() => false);
    hasAskedToPersist = true;
  });
}

import { readPlan, versioned } from '../files/plan-file.ts';
import { isObject } from '../files/validation.ts';
import { newId } from '../plan/ids.ts';
import type { PlanDocument } from '../plan/plan.ts';
import { emptyPlan } from '../plan/plan.ts';
import { InputError } from '../text/input-error.ts';
import { flush, hasUnsavedWork, openInSlot, openSlot, type Slot } from './autosave.ts';
import { allRecords, load, type PlanRecord, remove, type StoredPlan, store } from './database.ts';
import { lastOpened } from './last-opened.ts';
import { messageOf } from './notices.ts';
import { edit } from './plan-store.ts';

export interface SavedPlan {
  id: string;
  name: string;
  savedAt: number;
  /** Why it cannot be opened, if it cannot. */
  refusal: string | null;
  /** The record as it is stored, so that even a damaged one can be downloaded. */
  stored: unknown;
}

function entryOf({ id, savedAt, plan }: PlanRecord): SavedPlan {
  const name = (isObject(plan) && typeof plan.name === 'string' && plan.name) || 'Unnamed plan';
  const entry = { id, name, savedAt: Number.isFinite(savedAt) ? savedAt : 0, stored: plan };
  try {
    readPlan(plan);
    return { ...entry, refusal: null };
  } catch (error) {
    return { ...entry, refusal: messageOf(error) };
  }
}

/** The plans saved on this device, newest first. */
export async function listPlans(): Promise<SavedPlan[]> {
  await flush();
  return (await allRecords()).map(entryOf).sort((a, b) => b.savedAt - a.savedAt);
}

/** The plan that was open last, or else the one that was saved last. */
export async function planToReopen(): Promise<string | null> {
  const records = (await allRecords()).sort((a, b) => b.savedAt - a.savedAt);
  return (records.find(({ id }) => id === lastOpened()) ?? records[0])?.id ?? null;
}

async function switchTo(document: PlanDocument, slot: Slot): Promise<void> {
  await flush();
  if (hasUnsavedWork()) {
    throw new InputError('The open plan has changes that could not be saved. Download it before you open another.');
  }
  const left = openSlot();
  openInSlot(document, slot);
  if (left.id !== slot.id && left.revision > 0) await remove(left.id, (record) => record.untouched);
}

/** Opens a plan as a new saved plan. One that is `untouched` is only kept once it has been edited. */
export const openAsNew = (document: PlanDocument, { untouched = false } = {}): Promise<void> =>
  switchTo(document, { id: newId('plan'), revision: 0, untouched });

const emptyDocument = (): PlanDocument => ({ plan: emptyPlan(), images: new Map() });

export const openEmptyPlan = (): Promise<void> => openAsNew(emptyDocument(), { untouched: true });

async function loadExisting(id: string): Promise<StoredPlan> {
  await flush();
  const stored = await load(id);
  if (!stored) throw new InputError('That plan is no longer on this device. Another tab may have deleted it.');
  return stored;
}

export async function openSaved(id: string): Promise<void> {
  const { record, images } = await loadExisting(id);
  const { name, refusal } = entryOf(record);
  if (refusal) throw new InputError(`The saved plan “${name}” cannot be opened, and is kept in Your plans. ${refusal}`);
  await switchTo(
    { plan: readPlan(record.plan).plan, images },
    { id, revision: record.revision, untouched: record.untouched },
  );
}

async function storeRenamed({ record, images }: StoredPlan, id: string, name: string): Promise<void> {
  const plan = versioned({ ...readPlan(record.plan).plan, name });
  const renamed = { id, revision: record.revision + 1, savedAt: Date.now(), untouched: false, plan };
  if (!(await store({ record: renamed, images })))
    throw new InputError('Another tab just changed that plan. Try again.');
}

export async function renamePlan(id: string, name: string): Promise<void> {
  if (id === openSlot().id) edit((plan) => Object.assign(plan, { name }));
  else await storeRenamed(await loadExisting(id), id, name);
}

export async function duplicatePlan(id: string): Promise<void> {
  const stored = await loadExisting(id);
  await storeRenamed(stored, newId('plan'), `${entryOf(stored.record).name} (copy)`);
}

/** Deletes a plan, and returns the way to bring it back. */
export async function deletePlan(id: string): Promise<() => Promise<void>> {
  const stored = await loadExisting(id);
  const wasOpen = id === openSlot().id;
  if (wasOpen) await openEmptyPlan();
  await remove(id);
  return async () => {
    await store(stored);
    if (wasOpen) await openSaved(id);
  };
}

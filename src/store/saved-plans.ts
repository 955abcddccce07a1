import { create } from 'zustand';
import { readPlan, versioned } from '../files/plan-file.ts';
import { isObject } from '../files/validation.ts';
import { newId } from '../plan/ids.ts';
import { imagesInUse, newPlan, type PlanDocument, type PlanImage } from '../plan/plan.ts';
import { InputError } from '../text/input-error.ts';
import { flush, hasUnsavedWork, lastOpened, openInSlot, openSlot, type Slot } from './autosave.ts';
import { allRecords, load, type PlanRecord, remove, type StoredPlan, store } from './database.ts';
import { attempt, messageOf, notify } from './notices.ts';
import { currentPlan, edit } from './plan-store.ts';

export interface SavedPlan {
  id: string;
  name: string;
  savedAt: number;
  /** Why it cannot be opened, if it cannot. */
  refusal: string | null;
  /** The record as it is stored, so that even a damaged one can be downloaded. */
  stored: unknown;
}

const UNNAMED = 'Unnamed plan';

function entryOf({ id, savedAt, plan }: PlanRecord): SavedPlan {
  const name = (isObject(plan) && typeof plan.name === 'string' && plan.name) || UNNAMED;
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
  return (await allRecords()).map(entryOf);
}

/** The plan that was open last, or else the one that was saved last. */
export async function planToReopen(): Promise<string | null> {
  const records = await allRecords();
  return (records.find(({ id }) => id === lastOpened()) ?? records[0])?.id ?? null;
}

/** The last plan of the user's own that was left for another. */
export const usePlanBefore = create<{ before: { id: string; name: string } | null }>(() => ({ before: null }));

function forgetAsPlanBefore(id: string): void {
  if (usePlanBefore.getState().before?.id === id) usePlanBefore.setState({ before: null });
}

async function switchTo(document: PlanDocument, slot: Slot): Promise<void> {
  await flush();
  if (hasUnsavedWork()) {
    throw new InputError('The open plan has changes that could not be saved. Download it before you open another.');
  }
  const [left, { name }] = [openSlot(), currentPlan()];
  openInSlot(document, slot);
  forgetAsPlanBefore(slot.id);
  if (left.id === slot.id || left.revision === 0) return;
  // One that stays behind does no harm.
  if (left.untouched) await remove(left.id, (record) => record.untouched).catch(() => {});
  else usePlanBefore.setState({ before: { id: left.id, name: name || UNNAMED } });
}

/**
 * Opens a plan just as it came, beside the saved ones. A saved plan that is the very same is used again, and one from
 * the same `source` that has been changed is offered. A plan that is `untouched` is only kept once it has been edited.
 */
export async function openAsNew(
  document: PlanDocument,
  { untouched = false, source }: Partial<Pick<Slot, 'untouched' | 'source'>> = {},
): Promise<void> {
  await flush();
  // Storage that cannot be read is reported by the save.
  const records = await allRecords().catch(() => []);
  const candidates = records.filter((record) => untouched || !record.untouched);
  const twin = await twinOf(document, candidates).catch(() => null);
  const left = openSlot();
  const slot = twin ? slotOf(twin) : { id: newId('plan'), revision: 0, untouched };
  await switchTo(document, { ...slot, source: source ?? twin?.source });

  const changed = records.find((record) => source && record.source === source && !record.untouched && record !== twin);
  const { before } = usePlanBefore.getState();
  if (changed) {
    offerToOpen(changed.id, 'This is the plan as it first came. You also have a changed copy.', 'Open my copy');
  } else if (before?.id === left.id) offerToOpen(before.id, `“${before.name}” is kept in Your plans.`, 'Go back');
}

const offerToOpen = (id: string, message: string, label: string) =>
  notify(message, { action: { label, run: () => attempt(() => openSaved(id)) } });

const slotOf = ({ id, revision, untouched, source }: PlanRecord): Slot => ({ id, revision, untouched, source });

/** The record that holds just this plan, with just these pictures. */
async function twinOf(document: PlanDocument, records: PlanRecord[]): Promise<PlanRecord | null> {
  const text = JSON.stringify(versioned(document.plan));
  for (const record of records) {
    if (!isObject(record.plan) || record.plan.name !== document.plan.name) continue;
    if (JSON.stringify(record.plan) !== text) continue;
    const stored = (await load(record.id))?.images;
    const isStored = ([id, { bytes }]: [string, PlanImage]) => indexedDB.cmp(bytes, stored?.get(id)?.bytes ?? []) === 0;
    if ([...imagesInUse(document)].every(isStored)) return record;
  }
  return null;
}

export const openEmptyPlan = (): Promise<void> =>
  switchTo({ plan: newPlan(), images: new Map() }, { id: newId('plan'), revision: 0, untouched: true });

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
  await switchTo({ plan: readPlan(record.plan).plan, images }, slotOf(record));
}

async function storeRenamed({ record, images }: StoredPlan, id: string, name: string): Promise<void> {
  const plan = versioned({ ...readPlan(record.plan).plan, name });
  const renamed = { ...record, id, revision: record.revision + 1, savedAt: Date.now(), untouched: false, plan };
  if (!(await store({ record: renamed, images })))
    throw new InputError('Another tab just changed that plan. Try again.');
}

export async function renamePlan(id: string, name: string): Promise<void> {
  if (id === openSlot().id) edit((plan) => Object.assign(plan, { name }));
  else await storeRenamed(await loadExisting(id), id, name);
  if (usePlanBefore.getState().before?.id === id) usePlanBefore.setState({ before: { id, name: name || UNNAMED } });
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
  forgetAsPlanBefore(id);
  return async () => {
    await store(stored);
    if (wasOpen) await openSaved(id);
  };
}

import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { PlanImage, PlanImages } from '../plan/plan.ts';

export interface PlanRecord {
  id: string;
  /** Goes up with each save, so that a tab can tell when another has saved since. */
  revision: number;
  savedAt: number;
  /** An example or an empty plan that nobody has edited. It is dropped when another plan is opened. */
  untouched: boolean;
  /** What a plan file holds, but for its images. It is checked like a file when it is read. */
  plan: unknown;
}

export interface StoredPlan {
  record: PlanRecord;
  images: PlanImages;
}

interface Schema extends DBSchema {
  plans: { key: string; value: PlanRecord };
  images: { key: [plan: string, image: string]; value: { id: string; blob: Blob } };
}

let opening: Promise<IDBPDatabase<Schema>> | null = null;

function database(): Promise<IDBPDatabase<Schema>> {
  const forget = () => {
    opening = null;
  };
  opening ??= openDB<Schema>('discreet', 1, {
    upgrade(created) {
      created.createObjectStore('plans', { keyPath: 'id' });
      created.createObjectStore('images');
    },
    blocking(_current, _blocked, event) {
      (event.target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  });
  opening.catch(forget);
  return opening;
}

const imagesOf = (plan: string) => IDBKeyRange.bound([plan], [plan, []]);

export const allRecords = async (): Promise<PlanRecord[]> => (await database()).getAll('plans');

export async function load(id: string): Promise<StoredPlan | null> {
  const transaction = (await database()).transaction(['plans', 'images']);
  const [record, stored] = await Promise.all([
    transaction.objectStore('plans').get(id),
    transaction.objectStore('images').getAll(imagesOf(id)),
  ]);
  const images = new Map<string, PlanImage>();
  for (const { id, blob } of stored) {
    images.set(id, { type: blob.type as PlanImage['type'], bytes: new Uint8Array(await blob.arrayBuffer()) });
  }
  return record ? { record, images } : null;
}

/** Writes all or nothing. Gives false, and writes nothing, if this revision or a later one is stored already. */
export async function store({ record, images }: StoredPlan): Promise<boolean> {
  const transaction = (await database()).transaction(['plans', 'images'], 'readwrite');
  const [plans, blobs] = [transaction.objectStore('plans'), transaction.objectStore('images')];

  async function write(): Promise<boolean> {
    const [existing, keys] = await Promise.all([plans.get(record.id), blobs.getAllKeys(imagesOf(record.id))]);
    if (existing && existing.revision >= record.revision) return false;
    await plans.put(record);
    for (const key of keys) if (!images.has(key[1])) await blobs.delete(key);
    for (const [id, { bytes, type }] of images) {
      if (!keys.some((key) => key[1] === id))
        await blobs.put({ id, blob: new Blob([bytes], { type }) }, [record.id, id]);
    }
    return true;
  }
  return (await Promise.all([write(), transaction.done]))[0];
}

/** Removes a plan. With `onlyIf`, it is tested inside the transaction, so that another tab's edit is never lost. */
export async function remove(id: string, onlyIf: (record: PlanRecord) => boolean = () => true): Promise<void> {
  const transaction = (await database()).transaction(['plans', 'images'], 'readwrite');
  const record = await transaction.objectStore('plans').get(id);
  if (record && onlyIf(record)) {
    await Promise.all([
      transaction.objectStore('plans').delete(id),
      transaction.objectStore('images').delete(imagesOf(id)),
    ]);
  }
  await transaction.done;
}

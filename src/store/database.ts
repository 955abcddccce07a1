import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from 'idb';
import type { PlanImage, PlanImages } from '../plan/plan.ts';
import { InputError } from '../text/input-error.ts';

export interface PlanRecord {
  id: string;
  /** Goes up with each save, so that a tab can tell when another has saved since. */
  revision: number;
  savedAt: number;
  /** An example or an empty plan that nobody has edited. It is dropped when another plan is opened. */
  untouched: boolean;
  /** The example or link that it began as. */
  source?: string;
  /** What a plan file holds, but for its images. It is migrated and checked like a file when it is read. */
  plan: unknown;
}

export interface StoredPlan {
  record: PlanRecord;
  images: PlanImages;
}

type ImageKey = [plan: string, image: string];

interface Schema extends DBSchema {
  plans: { key: string; value: PlanRecord };
  imageBytes: { key: ImageKey; value: PlanImage & { id: string } };
  /** Layout 1's images, which are read but never added to. */
  images: { key: ImageKey; value: { id: string; blob: Blob } };
}

const STORES = ['plans', 'imageBytes', 'images'] as const;

/**
 * The step that leads to each layout of the database. A released step is never changed. A page cannot open a later
 * layout than its own, so a new number also keeps old pages away from records that they would misread.
 */
const LAYOUT_MIGRATIONS: Record<number, (database: IDBPDatabase<Schema>) => void> = {
  1(database) {
    database.createObjectStore('plans', { keyPath: 'id' });
    database.createObjectStore('images');
  },
  // WebKit cannot store blobs in a private window. An upgrade cannot wait to read one, so `store` moves them later.
  2: (database) => database.createObjectStore('imageBytes'),
};

const LAYOUT = Object.keys(LAYOUT_MIGRATIONS).length;

/** Opening waits for as long as another tab holds an older layout, and WebKit sometimes never answers. */
const PATIENCE_MS = 5000;
const NO_ANSWER =
  'The browser’s storage is not answering, so your saved plans are out of reach. Close other Discreet tabs.';

let opening: Promise<IDBPDatabase<Schema>> | null = null;

function forget(): void {
  opening = null;
}

async function open(): Promise<IDBPDatabase<Schema>> {
  return openDB<Schema>('discreet', LAYOUT, {
    upgrade(database, stored) {
      for (let layout = stored + 1; layout <= LAYOUT; layout++) LAYOUT_MIGRATIONS[layout]!(database);
    },
    blocking(_current, _blocked, event) {
      (event.target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  });
}

/** Once it has waited too long, it fails at once until the browser does answer. */
function database(): Promise<IDBPDatabase<Schema>> {
  opening ??= new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new InputError(NO_ANSWER)), PATIENCE_MS);
    open()
      .then((opened) => {
        opening = Promise.resolve(opened);
        resolve(opened);
      })
      .catch((error) => {
        forget();
        reject(error);
      })
      .finally(() => clearTimeout(timer));
  });
  return opening;
}

/** Writes all or nothing. */
async function change<Result>(
  write: (transaction: IDBPTransaction<Schema, typeof STORES, 'readwrite'>) => Promise<Result>,
): Promise<Result> {
  const transaction = (await database()).transaction(STORES, 'readwrite');
  const writing = write(transaction).catch((error) => {
    // A request that fails aborts the transaction, but one that is refused outright would let the earlier ones stand.
    if (!transaction.error) transaction.abort();
    throw error;
  });
  return (await Promise.all([writing, transaction.done]))[0];
}

const imagesOf = (plan: string) => IDBKeyRange.bound([plan], [plan, []]);

/** Newest first. */
export const allRecords = async (): Promise<PlanRecord[]> =>
  (await (await database()).getAll('plans')).sort((a, b) => b.savedAt - a.savedAt);

export async function load(id: string): Promise<StoredPlan | null> {
  const transaction = (await database()).transaction(STORES);
  const [record, stored, blobs] = await Promise.all([
    transaction.objectStore('plans').get(id),
    transaction.objectStore('imageBytes').getAll(imagesOf(id)),
    transaction.objectStore('images').getAll(imagesOf(id)),
  ]);
  const images = new Map(stored.map(({ id, ...image }) => [id, image]));
  for (const { id, blob } of blobs) {
    images.set(id, { type: blob.type as PlanImage['type'], bytes: new Uint8Array(await blob.arrayBuffer()) });
  }
  return record ? { record, images } : null;
}

/** Gives false, and writes nothing, if this revision or a later one is stored already. */
export const store = ({ record, images }: StoredPlan): Promise<boolean> =>
  change(async (transaction) => {
    const [plans, imageBytes] = [transaction.objectStore('plans'), transaction.objectStore('imageBytes')];
    const [existing, keys] = await Promise.all([plans.get(record.id), imageBytes.getAllKeys(imagesOf(record.id))]);
    if (existing && existing.revision >= record.revision) return false;
    await plans.put(record);
    await transaction.objectStore('images').delete(imagesOf(record.id));
    for (const key of keys) if (!images.has(key[1])) await imageBytes.delete(key);
    for (const [id, image] of images) {
      if (!keys.some((key) => key[1] === id)) await imageBytes.put({ id, ...image }, [record.id, id]);
    }
    return true;
  });

/** Removes a plan. With `onlyIf`, it is tested inside the transaction, so that another tab's edit is never lost. */
export const remove = (id: string, onlyIf: (record: PlanRecord) => boolean = () => true): Promise<void> =>
  change(async (transaction) => {
    const record = await transaction.objectStore('plans').get(id);
    if (!record || !onlyIf(record)) return;
    await transaction.objectStore('plans').delete(id);
    await transaction.objectStore('imageBytes').delete(imagesOf(id));
    await transaction.objectStore('images').delete(imagesOf(id));
  });

import { openDB } from 'idb';
import { describe, expect, test, vi } from 'vitest';
import { readPlan } from '../../src/files/plan-file.ts';
import { released } from '../support/fixtures.ts';
import { documentNamed, openTab } from './tabs.ts';

const traced = () => readPlan(JSON.parse(released('plan-1.json')));

/** Makes `put` refuse the values that `isRefused` picks. */
function refusePuts(isRefused, name) {
  const { put } = IDBObjectStore.prototype;
  return vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (value, key) {
    if (isRefused(value)) throw new DOMException('Refused', name);
    return put.call(this, value, key);
  });
}

/** Leaves the database as the first release did, with its connection open. */
async function plantLayout1() {
  const { layout, record, images } = JSON.parse(released('saved-1.json'));
  const database = await openDB('discreet', layout, {
    upgrade(created) {
      created.createObjectStore('plans', { keyPath: 'id' });
      created.createObjectStore('images');
    },
  });
  await database.put('plans', record);
  for (const { id, type, base64 } of images) {
    await database.put('images', { id, blob: new Blob([Buffer.from(base64, 'base64')], { type }) }, [record.id, id]);
  }
  return database;
}

async function afterReload() {
  const tab = await openTab();
  await tab.reopen();
  return tab.currentDocument();
}

test('an edit is there after a reload, and a gesture under way is not', async () => {
  const tab = await openTab();
  await tab.openAsNew(documentNamed('Mum'));
  tab.rename('Mother');
  tab.preview((plan) => Object.assign(plan, { name: 'Half done' }));
  expect(tab.hasUnsavedWork()).toBe(true);
  await tab.flush();
  expect(tab.hasUnsavedWork()).toBe(false);
  expect((await afterReload()).plan.name).toBe('Mother');
});

test('when two tabs change one plan, both versions are kept', async () => {
  const [first, second] = [await openTab(), await openTab()];
  await first.openAsNew(documentNamed('Mum'));
  await first.flush();
  await second.reopen();
  second.rename('Newer');
  await second.flush();
  first.rename('Older');
  expect(await first.savedNames()).toEqual(['Newer', 'Older (this tab’s version)']);
});

test('pictures are saved where blobs cannot be, as in a private window of WebKit', async () => {
  refusePuts((value) => Object.values(value).some((field) => field instanceof Blob), 'UnknownError');
  const tab = await openTab();
  await tab.openAsNew(traced());
  await tab.flush();
  expect(await afterReload()).toEqual(traced());
});

test('a save that fails halfway stores nothing, holds on to the plan, and can be tried again', async () => {
  const tab = await openTab();
  const full = refusePuts((value) => !value.plan, 'QuotaExceededError');
  await tab.openAsNew(traced());
  expect(await tab.savedNames()).toEqual([]);
  expect(tab.useSaveState.getState()).toEqual({ status: 'failed', message: 'This device’s storage is full.' });
  await expect(tab.openEmptyPlan()).rejects.toThrow('Download it before you open another');
  full.mockRestore();
  await tab.flush();
  expect(await afterReload()).toEqual(traced());
});

describe('what the first release saved', () => {
  test('opens whole, and its picture becomes bytes with the next save', async () => {
    (await plantLayout1()).close();
    const tab = await openTab();
    await tab.reopen();
    expect(tab.currentDocument()).toEqual(traced());
    tab.rename('Edited');
    await tab.flush();
    expect((await afterReload()).images).toEqual(traced().images);
    const database = await openDB('discreet');
    expect([await database.count('images'), await database.count('imageBytes')]).toEqual([0, 1]);
  });

  test('keeps its picture when it is renamed, copied, or deleted and brought back', async () => {
    (await plantLayout1()).close();
    const tab = await openTab();
    const id = await tab.planToReopen();
    await tab.duplicatePlan(id);
    await (await tab.deletePlan(id))();
    await tab.renamePlan(id, 'Renamed');
    const plans = await tab.listPlans();
    expect(plans).toHaveLength(2);
    for (const plan of plans) {
      await tab.openSaved(plan.id);
      expect(tab.currentDocument().images).toEqual(traced().images);
    }
  });

  test('is out of that release’s reach from then on', async () => {
    (await plantLayout1()).close();
    await afterReload();
    await expect(openDB('discreet', 1)).rejects.toMatchObject({ name: 'VersionError' });
  });

  test('is waited for only so long while an old tab holds it, and opens once that tab is closed', async () => {
    const oldTab = await plantLayout1();
    const tab = await openTab();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const refused = expect(tab.planToReopen()).rejects.toThrow('Close other Discreet tabs');
    await vi.runOnlyPendingTimersAsync();
    await refused;
    await tab.openExample('flat');
    await tab.flush();
    expect(tab.useSaveState.getState().status).toBe('failed');
    vi.useRealTimers();
    oldTab.close();
    await expect.poll(tab.savedNames).toEqual(['Every field of version 1', 'Tomasz’s flat']);
  });
});

test('a page makes way for a later layout, and then says why it cannot save', async () => {
  const tab = await openTab();
  await tab.openAsNew(documentNamed('Mum'));
  await tab.flush();
  const later = await openDB('discreet', 99);
  tab.rename('Too late');
  await tab.flush();
  expect(tab.useSaveState.getState().message).toContain('A newer Discreet');
  expect(await later.getAll('plans')).toMatchObject([{ plan: { name: 'Mum' } }]);
});

test('a plan of a later version is listed, refused and left as it is', async () => {
  const tab = await openTab();
  const plan = { format: 'discreet-plan', version: 99, name: 'From the future' };
  await tab.store({ record: { id: 'later', revision: 1, savedAt: 1, untouched: false, plan }, images: new Map() });
  await expect(tab.reopen()).rejects.toThrow('needs a newer Discreet');
  await expect(tab.renamePlan('later', 'Now')).rejects.toThrow('needs a newer Discreet');
  await tab.openExample('flat');
  expect((await tab.listPlans()).at(-1)).toMatchObject({ stored: plan });
});

test.each([
  ['agrees', { persist: async () => true }, 0],
  ['refuses', { persist: async () => false }, 1],
  ['fails', { persist: () => Promise.reject(new Error()) }, 1],
  ['cannot be asked', undefined, 1],
])('the risk is told once, if at all, when the browser %s to keep plans', async (_, storage, times) => {
  navigator.storage = storage;
  const tab = await openTab();
  await tab.openExample('flat');
  await tab.flush();
  expect(tab.onRisk).not.toHaveBeenCalled();
  for (const name of ['One', 'Two']) tab.rename(name);
  await tab.flush();
  expect(tab.onRisk).toHaveBeenCalledTimes(times);
});

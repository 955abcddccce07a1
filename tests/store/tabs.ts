import 'fake-indexeddb/auto';
import { readFile } from 'node:fs/promises';
import { expose } from 'comlink';
import { IDBFactory } from 'fake-indexeddb';
import { afterEach, beforeEach, vi } from 'vitest';
import { createApi } from '../../src/worker/api.ts';
import { exampleNamed } from '../support/fixtures.ts';

const ports = [];

/** The real tasks, at the far end of a message channel. */
function InProcessWorker() {
  const { port1, port2 } = new MessageChannel();
  expose(
    createApi((request, progress) => port2.postMessage({ request, progress })),
    port2,
  );
  ports.push(port1);
  return Object.assign(port1, { terminate: () => port1.close() });
}

function webStorage() {
  const items = new Map();
  return { getItem: (key) => items.get(key) ?? null, setItem: (key, value) => items.set(key, value) };
}

beforeEach(() => {
  const address = new URL('https://discreet.example/');
  const go = (_state, _title, to) => Object.assign(address, { href: new URL(to, address).href });
  const browser = {
    indexedDB: new IDBFactory(),
    localStorage: webStorage(),
    sessionStorage: webStorage(),
    location: address,
    history: { pushState: go, replaceState: go },
    navigator: {},
    Worker: InProcessWorker,
    fetch: async (path) => new Response(await readFile(`public/${path}`)),
  };
  for (const [name, value] of Object.entries(browser)) vi.stubGlobal(name, value);
});

afterEach(() => {
  for (const port of ports.splice(0)) port.close();
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** The stores of a newly loaded page. The tabs of one test share a browser, and so its storage. */
export async function openTab() {
  vi.resetModules();
  const tab = { onRisk: vi.fn() };
  for (const load of Object.values(import.meta.glob('../../src/store/*.ts'))) Object.assign(tab, await load());
  tab.keepSaving(tab.onRisk);
  return Object.assign(tab, {
    rename: (name) => tab.edit((plan) => Object.assign(plan, { name })),
    savedNames: async () => (await tab.listPlans()).map(({ name }) => name).sort(),
    lastNotice: () => tab.useNotices.getState().at(-1),
    reopen: async () => tab.openSaved(await tab.planToReopen()),
  });
}

export const documentNamed = (name, example = 'myra-1') => ({
  plan: { ...exampleNamed(example), name },
  images: new Map(),
});

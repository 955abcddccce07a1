import { registerSW } from 'virtual:pwa-register';
import { create } from 'zustand';
import { flush } from '../store/autosave.ts';

/** Caching the whole editor competes with the first solve, so it waits this long. */
const DELAY_MS = 1500;

/** Whether a newer Discreet has been fetched, and is waiting to be asked for. */
export const useIsUpdateOffered = create<boolean>(() => false);

let registration: ServiceWorkerRegistration | undefined;
let letUpdateTakeOver = async () => {};

/** Makes later visits work offline, and watches for new releases. Without a service worker, a reload fetches them. */
export function keepUpToDate(): void {
  const offer = () => useIsUpdateOffered.setState(true);
  setTimeout(() => {
    letUpdateTakeOver = registerSW({
      immediate: true,
      onNeedRefresh: offer,
      // Left to itself, the library reloads every tab as soon as one of them updates.
      onNeedReload: offer,
      onRegisteredSW(_address, registered) {
        registration = registered;
      },
    });
  }, DELAY_MS);
  document.addEventListener('visibilitychange', () => document.hidden || lookForUpdate());
}

/** Offline, it finds none. */
export const lookForUpdate = (): void => void registration?.update().catch(() => {});

/** Saves, and reloads as the new release. */
export async function update(): Promise<void> {
  await flush();
  if (!registration?.waiting) return location.reload();
  navigator.serviceWorker.addEventListener('controllerchange', () => location.reload(), { once: true });
  await letUpdateTakeOver();
}

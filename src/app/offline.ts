/** Caching the whole editor competes with the first solve, so it waits this long. */
const DELAY_MS = 1500;

/** Makes later visits work with no connection. The development server has no service worker. */
export function prepareForOffline(): void {
  if (import.meta.env.DEV) return;
  // Where the browser allows none, the editor still works online.
  setTimeout(() => navigator.serviceWorker?.register('./sw.js').catch(() => {}), DELAY_MS);
}

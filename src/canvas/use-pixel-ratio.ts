import { useSyncExternalStore } from 'react';

/** A media query can only watch for leaving one ratio, so each change needs a new one. */
function subscribe(onChange: () => void): () => void {
  const listening = new AbortController();
  const watch = () => {
    const changed = () => {
      watch();
      onChange();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', changed, {
      once: true,
      signal: listening.signal,
    });
  };
  watch();
  window.addEventListener('resize', onChange, listening);
  return () => listening.abort();
}

/** Device pixels per CSS pixel, which changes with the browser's zoom and from one monitor to another. */
export const usePixelRatio = (): number => useSyncExternalStore(subscribe, () => devicePixelRatio);

import { useCallback, useSyncExternalStore } from 'react';

function useMedia(query: string): boolean {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const list = matchMedia(query);
      list.addEventListener('change', onChange);
      return () => list.removeEventListener('change', onChange);
    },
    [query],
  );
  return useSyncExternalStore(subscribe, () => matchMedia(query).matches);
}

export const useDark = (): boolean => useMedia('(prefers-color-scheme: dark)');
export const useReducedMotion = (): boolean => useMedia('(prefers-reduced-motion: reduce)');

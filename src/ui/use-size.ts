import { type RefObject, useCallback, useLayoutEffect, useRef, useState } from 'react';
import { isAlike } from '../collections/lists.ts';

interface Size {
  width: number;
  height: number;
}

/** Tells an element's size in pixels, before the first paint and whenever it changes. `onSize` must be steady. */
export function useSizeReports(ref: RefObject<HTMLElement | null>, onSize: (size: Size) => void): void {
  useLayoutEffect(() => {
    const element = ref.current!;
    const measure = () => onSize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [ref, onSize]);
}

/** A ref for an element, and that element's size in pixels. The size is zero only before the first paint. */
export function useSize() {
  const ref = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  const keep = useCallback((now: Size) => {
    if (now.width > 0) setSize((old) => (isAlike(old, now) ? old : now));
  }, []);
  useSizeReports(ref, keep);
  return [ref, size] as const;
}

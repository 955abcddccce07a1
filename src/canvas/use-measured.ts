import { type RefObject, useLayoutEffect } from 'react';
import type { Viewport } from './viewport.ts';

/** Keeps a viewport the size of its element. */
export function useMeasured(surface: RefObject<HTMLElement | null>, viewport: Viewport): void {
  useLayoutEffect(() => {
    const element = surface.current!;
    const measure = () => viewport.getState().resize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [surface, viewport]);
}

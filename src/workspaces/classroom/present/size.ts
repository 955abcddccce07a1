import { useLayoutEffect, useRef, useState } from 'react';

/** In pixels: 18, which can be read from the back of a room at 1280×720, and a little for rounding. */
export const SMALLEST_TEXT = 18.1;

export function useSize() {
  const ref = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) =>
      setSize({ width: entry!.contentRect.width, height: entry!.contentRect.height }),
    );
    observer.observe(ref.current!);
    return () => observer.disconnect();
  }, []);
  return [ref, size] as const;
}

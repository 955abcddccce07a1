import { useLayoutEffect, useRef, useState } from 'react';

/** An element's width over its height, coarsely, so that a small resize does not lay a graph out again. */
export function useAspect() {
  const ref = useRef<HTMLDivElement>(null);
  const [aspect, setAspect] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      const { width, height } = entry!.contentRect;
      if (width && height) setAspect(2 ** (Math.round(3 * Math.log2(width / height)) / 3));
    });
    observer.observe(ref.current!);
    return () => observer.disconnect();
  }, []);
  return [ref, aspect] as const;
}

import { type ComponentProps, type ReactNode, type RefObject, useLayoutEffect } from 'react';
import { Stage } from 'react-konva/lib/ReactKonvaCore';
import { useStore } from 'zustand';
import type { Viewport } from './viewport.ts';
import './canvas.css';

interface SurfaceProps extends ComponentProps<'div'> {
  ref: RefObject<HTMLDivElement | null>;
  viewport: Viewport;
  floor: string;
  /** Konva layers, from the lowest up. */
  layers: ReactNode;
}

/** A Konva stage that fills its parent. It publishes its camera as data attributes, for tests to aim by. */
export function Surface({ ref, viewport, floor, layers, children, ...props }: SurfaceProps) {
  const { camera, size, resize } = useStore(viewport);
  useLayoutEffect(() => {
    const element = ref.current!;
    const measure = () => resize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [ref, resize]);

  return (
    <div
      {...props}
      ref={ref}
      className="surface"
      data-floor={floor}
      data-camera={`${camera.left} ${camera.top} ${camera.scale}`}
    >
      {size.width > 0 && size.height > 0 && (
        <Stage className="surface-stage" width={size.width} height={size.height} listening={false}>
          {layers}
        </Stage>
      )}
      {children}
    </div>
  );
}

import { type ComponentProps, type ReactNode, type RefObject, useLayoutEffect } from 'react';
import { useStore } from 'zustand';
import { useSizeReports } from '../ui/use-size.ts';
import { placingOf } from './sheet.ts';
import type { Viewport } from './viewport.ts';
import './canvas.css';

interface SurfaceProps extends ComponentProps<'div'> {
  ref: RefObject<HTMLDivElement | null>;
  viewport: Viewport;
  floor: string;
  isCrowded: boolean;
  /** Layers, from the lowest up. */
  layers: ReactNode;
}

/** A stack of layers that fills its parent. It publishes its camera as data attributes, for tests to aim by. */
export function Surface({ ref, viewport, floor, isCrowded, layers, children, ...props }: SurfaceProps) {
  const { camera, size, sheet, setCrowded } = useStore(viewport);
  const { left, top, stretch } = placingOf(sheet, camera);
  useSizeReports(ref, viewport.getState().resize);
  useLayoutEffect(() => setCrowded(isCrowded), [setCrowded, isCrowded]);

  return (
    <div
      {...props}
      ref={ref}
      className="surface"
      data-floor={floor}
      data-camera={`${camera.left} ${camera.top} ${camera.scale}`}
    >
      {size.width > 0 && size.height > 0 && (
        <div className="surface-sheet" style={{ transform: `translate(${left}px, ${top}px) scale(${stretch})` }}>
          {layers}
        </div>
      )}
      {children}
    </div>
  );
}

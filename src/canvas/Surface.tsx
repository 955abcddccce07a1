import { type ComponentProps, memo, type ReactNode, type RefObject } from 'react';
import { Stage } from 'react-konva/lib/ReactKonvaCore';
import { useStore } from 'zustand';
import { useMeasured } from './use-measured.ts';
import type { Viewport } from './viewport.ts';
import './canvas.css';

interface SurfaceProps extends ComponentProps<'div'> {
  ref: RefObject<HTMLDivElement | null>;
  viewport: Viewport;
  floor: string;
  /** Konva layers, from the lowest up. */
  layers: ReactNode;
}

/** The layers follow the camera by themselves, and rendering the stage for each move would cost a millisecond. */
const SteadyStage = memo(Stage);

/** A Konva stage that fills its parent. It publishes its camera as data attributes, for tests to aim by. */
export function Surface({ ref, viewport, floor, layers, children, ...props }: SurfaceProps) {
  const { camera, size } = useStore(viewport);
  useMeasured(ref, viewport);

  return (
    <div
      {...props}
      ref={ref}
      className="surface"
      data-floor={floor}
      data-camera={`${camera.left} ${camera.top} ${camera.scale}`}
    >
      {size.width > 0 && size.height > 0 && (
        <SteadyStage className="surface-stage" width={size.width} height={size.height} listening={false}>
          {layers}
        </SteadyStage>
      )}
      {children}
    </div>
  );
}

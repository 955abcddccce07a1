import type { Layer as KonvaLayer } from 'konva/lib/Layer';
import { memo, type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import { Shape as KonvaShape, Layer } from 'react-konva/lib/ReactKonvaCore';
import { DARK, LIGHT } from '../plan/drawing/palette.ts';
import type { Shape } from '../plan/drawing/shapes.ts';
import { useDark } from '../ui/use-media.ts';
import { paint } from './paint.ts';
import { usePixelRatio } from './use-pixel-ratio.ts';
import type { Viewport } from './viewport.ts';
import { useSheet } from './viewport.ts';

/** One canvas, sharp at any pixel ratio. Hits are found by geometry, so nothing on it listens. */
export function CrispLayer({ children }: { children: ReactNode }) {
  const layer = useRef<KonvaLayer>(null);
  const pixelRatio = usePixelRatio();

  useLayoutEffect(() => {
    layer.current?.getCanvas().setPixelRatio(pixelRatio);
    layer.current?.batchDraw();
  }, [pixelRatio]);

  useEffect(() => {
    const repaint = () => layer.current?.batchDraw();
    document.fonts.addEventListener('loadingdone', repaint);
    return () => document.fonts.removeEventListener('loadingdone', repaint);
  }, []);

  return (
    <Layer ref={layer} listening={false}>
      {children}
    </Layer>
  );
}

/** One Konva node that paints any number of shapes. */
export const Shapes = memo(function Shapes({ viewport, shapes }: { viewport: Viewport; shapes: readonly Shape[] }) {
  const sheet = useSheet(viewport);
  const palette = useDark() ? DARK : LIGHT;
  const pixelRatio = usePixelRatio();
  return (
    <KonvaShape sceneFunc={({ _context: context }) => paint({ ...sheet, context, palette, pixelRatio }, shapes)} />
  );
});

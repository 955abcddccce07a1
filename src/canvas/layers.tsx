import type { Layer as KonvaLayer } from 'konva/lib/Layer';
import type { Node as KonvaNode } from 'konva/lib/Node';
import { memo, type ReactNode, useEffect, useLayoutEffect, useRef, useSyncExternalStore } from 'react';
import { Shape as KonvaShape, Layer } from 'react-konva/lib/ReactKonvaCore';
import { DARK, LIGHT } from '../drawing/palette.ts';
import type { Shape } from '../drawing/shapes.ts';
import { useDark } from '../ui/hooks.ts';
import { paint } from './paint.ts';
import type { Viewport } from './viewport.ts';
import { useSheet } from './viewport.ts';

/** Tells of each font that arrives. WebKit may never send `loadingdone`, so each face's own promise is watched. */
const fonts = new EventTarget();
for (const face of document.fonts) {
  face.loaded.then(
    () => fonts.dispatchEvent(new Event('loaded')),
    () => {}, // The text stays in the system's font.
  );
}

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
    fonts.addEventListener('loaded', repaint);
    return () => fonts.removeEventListener('loaded', repaint);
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
    <KonvaShape sceneFunc={(_, node) => paint({ ...sheet, context: contextOf(node), palette, pixelRatio }, shapes)} />
  );
});

/** The browser's own context, on which Konva has set the transform. This holds while no node is cached or translucent. */
const contextOf = (node: KonvaNode) => node.getLayer()!.getNativeCanvasElement().getContext('2d')!;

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
const usePixelRatio = (): number => useSyncExternalStore(subscribe, () => devicePixelRatio);

import { useLayoutEffect, useRef, useState, useSyncExternalStore } from 'react';
import { DARK, LIGHT } from '../drawing/palette.ts';
import type { Shape } from '../drawing/shapes.ts';
import { useDark } from '../ui/hooks.ts';
import { clearSheet, paint, paintPicture, type TracedPicture } from './paint.ts';
import { useSheet, type Viewport } from './viewport.ts';

/** Tells of each font that arrives. WebKit may never send `loadingdone`, so each face's own promise is watched. */
const fonts = new EventTarget();
for (const face of document.fonts) {
  face.loaded.then(
    () => fonts.dispatchEvent(new Event('loaded')),
    () => {}, // The text stays in the system's font.
  );
}

interface LayerProps {
  viewport: Viewport;
  shapes: readonly Shape[];
  /** Blended over the shapes. */
  picture?: TracedPicture | null;
  /** Painted over both. */
  signs?: readonly Shape[];
}

/** One canvas, sharp at any pixel ratio. Hits are found by geometry, so nothing on it listens. */
export function Layer({ viewport, shapes, picture, signs }: LayerProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const sheet = useSheet(viewport);
  const palette = useDark() ? DARK : LIGHT;
  const pixelRatio = usePixelRatio();
  const [inNextFrame] = useState(oncePerFrame);

  useLayoutEffect(() => {
    const easel = { ...sheet, context: canvas.current!.getContext('2d')!, palette, pixelRatio };
    const repaint = () =>
      inNextFrame(() => {
        clearSheet(easel);
        paint(easel, shapes);
        if (picture) paintPicture(easel, picture);
        if (signs) paint(easel, signs);
      });
    repaint();
    fonts.addEventListener('loaded', repaint);
    return () => fonts.removeEventListener('loaded', repaint);
  }, [sheet, palette, pixelRatio, shapes, picture, signs, inNextFrame]);

  return <canvas ref={canvas} style={sheet.size} />;
}

/** Of all the work that it is given before a frame, does only the last. */
function oncePerFrame(): (work: () => void) => void {
  let waiting: (() => void) | null = null;
  const run = () => {
    const work = waiting!;
    waiting = null;
    work();
  };
  return (work) => {
    if (!waiting) requestAnimationFrame(run);
    waiting = work;
  };
}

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

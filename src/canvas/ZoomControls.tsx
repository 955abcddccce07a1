import { Maximize, Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { Button, IconButton } from '../ui/Button.tsx';
import { USUAL_SCALE } from './camera.ts';
import type { Viewport } from './viewport.ts';

export const ZOOM_STEP = 1.25;

interface ZoomControlsProps {
  viewport: Viewport;
  onFit(): void;
  /** What is shown, if not a plan. */
  subject?: string;
  children?: ReactNode;
}

export function ZoomControls({ viewport, onFit, subject = 'plan', children }: ZoomControlsProps) {
  const { zoom } = viewport.getState();
  return (
    <div className="island canvas-controls zoom-controls">
      <IconButton icon={Minus} label="Zoom out" onPress={() => zoom(1 / ZOOM_STEP)} />
      <ZoomLevel viewport={viewport} />
      <IconButton icon={Plus} label="Zoom in" onPress={() => zoom(ZOOM_STEP)} />
      <IconButton icon={Maximize} label={`Fit the ${subject}`} onPress={onFit} />
      {children}
    </div>
  );
}

/** It changes in every frame of a pinch, and so is kept apart from the other buttons. */
function ZoomLevel({ viewport }: { viewport: Viewport }) {
  const percent = useStore(viewport, ({ camera }) => Math.round((camera.scale / USUAL_SCALE) * 100));
  const reset = () => viewport.getState().zoom(USUAL_SCALE / viewport.getState().camera.scale);
  return (
    <Button variant="quiet" className="zoom-level" aria-label={`${percent}%, reset zoom`} onPress={reset}>
      {percent}%
    </Button>
  );
}

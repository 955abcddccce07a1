import { useStore } from 'zustand';
import type { Shape } from '../plan/drawing/shapes.ts';
import { CrispLayer, Shapes } from './layers.tsx';
import { type LaidTrail, useWalkers, walkerShapes } from './use-walkers.ts';
import type { Viewport } from './viewport.ts';

interface WalkerLayerProps {
  viewport: Viewport;
  floor: string;
  trails: LaidTrail[];
  playing: boolean;
  step?: number;
  /** Shown while no figure is on a trail. */
  person: readonly Shape[];
  above?: readonly Shape[];
  onFloor(floor: string): void;
}

/** What changes from frame to frame, on a canvas of its own so that the plan under it is not painted again. */
export function WalkerLayer({ viewport, floor, trails, playing, step, person, above = [], onFloor }: WalkerLayerProps) {
  const scale = useStore(viewport, ({ camera }) => camera.scale);
  const walkers = useWalkers(trails, playing, step, onFloor);
  const figures = walkers.length > 0 ? walkerShapes(walkers, floor, scale) : person;
  return (
    <CrispLayer>
      <Shapes viewport={viewport} shapes={[...figures, ...above]} />
    </CrispLayer>
  );
}

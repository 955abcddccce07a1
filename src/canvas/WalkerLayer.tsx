import type { Anchor } from '../drawing/anchors.ts';
import { personShapes } from '../drawing/marker-shapes.ts';
import type { Shape } from '../drawing/shapes.ts';
import type { View } from '../drawing/view.ts';
import { Layer } from './Layer.tsx';
import { type LaidTrail, useWalkers, walkerShapes } from './use-walkers.ts';
import type { Viewport } from './viewport.ts';

export interface WalkerLayerProps {
  viewport: Viewport;
  view: View;
  trails: LaidTrail[];
  playing: boolean;
  /** Where the person stands while no figure is on a trail. */
  home: Anchor | undefined;
  below?: readonly Shape[];
  above?: readonly Shape[];
  onFloor(floor: string): void;
}

/** What changes from frame to frame, on a canvas of its own so that the plan under it is not painted again. */
export function WalkerLayer(props: WalkerLayerProps) {
  const { viewport, view, trails, playing, home, below = [], above = [], onFloor } = props;
  const walkers = useWalkers(trails, playing, onFloor);
  const person = home?.floor === view.floor ? personShapes(home.at, view.scale) : [];
  const figures = walkers.length > 0 ? walkerShapes(walkers, view) : person;
  return <Layer viewport={viewport} shapes={[...below, ...figures, ...above]} />;
}

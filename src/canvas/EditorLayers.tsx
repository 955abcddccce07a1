import { useMemo } from 'react';
import { useStore } from 'zustand';
import { placeAnchor } from '../plan/drawing/anchors.ts';
import { faultShapes, ghostShapes, selectionShapes } from '../plan/drawing/editing-shapes.ts';
import { highlightShapes, nextPlaceShapes, type View } from '../plan/drawing/highlights.ts';
import { personShapes } from '../plan/drawing/marker-shapes.ts';
import { paperShapes } from '../plan/drawing/paper.ts';
import { sceneOf } from '../plan/drawing/scene.ts';
import { signageOf } from '../plan/drawing/signage.ts';
import { nextStops, walkThrough } from '../plan/drawing/sketch.ts';
import { byId } from '../plan/ids.ts';
import type { Marks, Trail } from '../plan/marks.ts';
import type { Plan } from '../plan/plan.ts';
import { showFloor, useEditor } from '../store/editor-store.ts';
import { usePlan, usePlanStore } from '../store/plan-store.ts';
import { boxInView } from './camera.ts';
import { CrispLayer, Shapes } from './layers.tsx';
import { TracedPicture } from './TracedPicture.tsx';
import { useFeedback } from './tools/tool.ts';
import { type LaidTrail, laidTrailShapes, useFloorFollowing, useLaidTrails } from './use-walkers.ts';
import type { Viewport } from './viewport.ts';
import { WalkerLayer } from './WalkerLayer.tsx';

export interface EditorLayersProps {
  viewport: Viewport;
  marks: Marks;
  trails?: readonly Trail[];
  playing?: boolean;
}

export const viewOf = (plan: Plan, floor: string, scale: number, marks: Marks): View => ({
  plan,
  floor,
  scale,
  signage: signageOf(plan, floor, scale, marks.sensors),
});

function showFloorUnlessBusy(floor: string): void {
  const { tool, selection, isDragging } = useEditor.getState();
  if (tool === 'select' && selection.length === 0 && !isDragging) showFloor(floor);
}

/** The open plan, and above it the selection and whatever the tool shows. */
export function EditorLayers({ viewport, marks, trails, playing = false }: EditorLayersProps) {
  const plan = usePlan();
  const floor = useEditor((state) => state.floor);
  const sketch = useEditor((state) => (state.tool === 'sketch' ? state.sketch : null));
  const scale = useStore(viewport, ({ camera }) => camera.scale);
  const stops = sketch && plan.start !== null ? [plan.start, ...sketch] : null;
  const laid = useLaidTrails(plan, stops ? [{ walk: walkThrough(plan, stops), tone: 'plain' }] : trails);
  const sketchEnd = stops?.at(-1);

  const view = useMemo(() => viewOf(plan, floor, scale, marks), [plan, floor, scale, marks]);
  const aids = useMemo(() => [...ghostShapes(plan, floor), ...faultShapes(plan, floor)], [plan, floor]);
  const shapes = useMemo(() => {
    const { ground, walls, signs } = sceneOf(view.plan, view.floor, marks, view.scale);
    const next = sketchEnd === undefined ? [] : nextPlaceShapes(view, nextStops(view.plan, sketchEnd));
    return [...ground, ...aids, ...walls, ...next, ...laidTrailShapes(laid, view.floor, view.scale), ...signs];
  }, [view, marks, aids, laid, sketchEnd]);

  const background = byId(plan.floors).get(floor)?.background;
  const onFloor = useFloorFollowing(trails, floor, showFloorUnlessBusy);
  const start = plan.start === null ? undefined : placeAnchor(plan, plan.start);
  const home = stops ? laid[0]?.track.stops.at(-1) : start;
  return (
    <>
      <CrispLayer>
        <Paper viewport={viewport} units={plan.units} />
        <Shapes viewport={viewport} shapes={shapes} />
        {background && <TracedPicture viewport={viewport} background={background} />}
      </CrispLayer>
      <FrontLayer {...{ viewport, view, marks, home, onFloor }} trails={laid} playing={playing && !stops} />
    </>
  );
}

function Paper({ viewport, units }: { viewport: Viewport; units: Plan['units'] }) {
  const { camera, size } = useStore(viewport);
  return <Shapes viewport={viewport} shapes={paperShapes(boxInView(camera, size), units, camera.scale)} />;
}

interface FrontLayerProps extends Pick<EditorLayersProps, 'viewport' | 'marks'> {
  view: View;
  home: ReturnType<typeof placeAnchor>;
  trails: LaidTrail[];
  playing: boolean;
  onFloor(floor: string): void;
}

function FrontLayer({ viewport, view, marks, home, trails, playing, onFloor }: FrontLayerProps) {
  const selection = useEditor((state) => state.selection);
  const isChanging = usePlanStore(({ plan, settled }) => plan !== settled);
  const feedback = useFeedback((state) => state.shapes);
  const person = home?.floor === view.floor ? personShapes(home.at, view.scale) : [];
  const above = [
    ...highlightShapes(view, marks.lit ?? []),
    ...selectionShapes(view, selection, isChanging),
    ...(feedback ?? []),
  ];
  return <WalkerLayer {...{ viewport, trails, playing, person, above, onFloor }} floor={view.floor} />;
}

import { memo, useMemo } from 'react';
import { aidShapes, liftedAidShapes, paperShapes, selectionShapes } from '../drawing/aid-shapes.ts';
import { startAnchor } from '../drawing/anchors.ts';
import { highlightShapes, nextPlaceShapes } from '../drawing/highlights.ts';
import { clearOfMarkers } from '../drawing/marker-shapes.ts';
import type { Marks, Trail } from '../drawing/marks.ts';
import { sceneOf, tiersOf } from '../drawing/scene.ts';
import type { Shape } from '../drawing/shapes.ts';
import { type View, viewOfPart } from '../drawing/view.ts';
import { byId } from '../plan/ids.ts';
import type { PlaceId } from '../plan/plan.ts';
import { nextStops, walkThrough } from '../plan/sketching.ts';
import { showFloor, useEditor } from '../store/editor-store.ts';
import { usePlanStore } from '../store/plan-store.ts';
import { boxInView } from './camera.ts';
import { Layer } from './Layer.tsx';
import { useFeedback } from './tools/tool.ts';
import { useFloorParts } from './use-floor-parts.ts';
import { useTracedPicture } from './use-traced-picture.ts';
import { type LaidTrail, laidTrailShapes, useFloorFollowing, useLaidTrails } from './use-walkers.ts';
import { useSheet, type Viewport } from './viewport.ts';
import { WalkerLayer, type WalkerLayerProps } from './WalkerLayer.tsx';

export interface EditorLayersProps {
  viewport: Viewport;
  marks: Marks;
  trails?: readonly Trail[];
  playing?: boolean;
}

function showFloorUnlessBusy(floor: string): void {
  const { tool, selection, isDragging } = useEditor.getState();
  if (tool === 'select' && selection.length === 0 && !isDragging) showFloor(floor);
}

/** The open plan, and above it the selection and whatever the tool shows. */
export const EditorLayers = memo(function EditorLayers({
  viewport,
  marks,
  trails,
  playing = false,
}: EditorLayersProps) {
  const floor = useEditor((state) => state.floor);
  const sketch = useEditor((state) => (state.tool === 'sketch' ? state.sketch : null));
  const {
    camera: { scale },
    reach,
  } = useSheet(viewport);
  const { still, lifted } = useFloorParts(floor, reach);
  const stillView = useMemo(() => viewOfPart(still, scale, marks), [still, scale, marks]);
  const view = lifted ? viewOfPart(lifted, scale, marks) : stillView;

  const { plan } = view;
  const stops = sketch && plan.start !== null ? [plan.start, ...sketch] : null;
  const laid = useLaidTrails(plan, stops ? [{ walk: walkThrough(plan, stops), tone: 'plain' }] : trails);
  const onFloor = useFloorFollowing(trails, floor, showFloorUnlessBusy);
  const spot = stops ? laid[0]?.track.stops.at(-1) : startAnchor(plan);
  const home = spot && clearOfMarkers(view, clearOfMarkers(stillView, spot));
  return (
    <>
      <StillLayer viewport={viewport} view={stillView} trails={lifted ? null : laid} sketchEnd={stops?.at(-1)} />
      <FrontLayer
        {...{ viewport, view, home, onFloor }}
        below={lifted ? liftedScene(view, laid) : []}
        trails={laid}
        playing={playing && !stops}
      />
    </>
  );
});

/** The rooms on the move, with all that their ground would cover. */
const liftedScene = (view: View, trails: LaidTrail[]): Shape[] =>
  sceneOf(view, {
    underWalls: liftedAidShapes(view),
    underSigns: laidTrailShapes(trails, view),
  });

interface StillLayerProps {
  viewport: Viewport;
  view: View;
  /** Null while some rooms are lifted, as the trails then go over those. */
  trails: LaidTrail[] | null;
  sketchEnd: PlaceId | undefined;
}

const StillLayer = memo(function StillLayer({ viewport, view, trails, sketchEnd }: StillLayerProps) {
  const picture = useTracedPicture(byId(view.plan.floors).get(view.floor)?.background);
  const [building, signs] = useMemo(() => {
    const next = sketchEnd === undefined ? [] : nextPlaceShapes(view, nextStops(view.plan, sketchEnd));
    return tiersOf(view, {
      underWalls: aidShapes(view),
      underSigns: [...next, ...laidTrailShapes(trails ?? [], view)],
    });
  }, [view, trails, sketchEnd]);
  const { camera, size } = useSheet(viewport);
  const paper = paperShapes(boxInView(camera, size), view.plan.units, camera.scale);
  return <Layer viewport={viewport} shapes={[...paper, ...building]} picture={picture} signs={signs} />;
});

function FrontLayer(props: WalkerLayerProps) {
  const { view } = props;
  const selection = useEditor((state) => state.selection);
  const isChanging = usePlanStore(({ plan, settled }) => plan !== settled);
  const feedback = useFeedback((state) => state.shapes);
  const above = [
    ...highlightShapes(view, view.marks.lit ?? []),
    ...selectionShapes(view, selection, isChanging),
    ...(feedback ?? []),
  ];
  return <WalkerLayer {...props} above={above} />;
}

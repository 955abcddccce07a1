import { type ReactNode, useCallback, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { placeAnchor } from '../drawing/anchors.ts';
import { extentOf } from '../drawing/extent.ts';
import { isCrowded } from '../drawing/floor-part.ts';
import { highlightShapes, nextPlaceShapes } from '../drawing/highlights.ts';
import { clearOfMarkers } from '../drawing/marker-shapes.ts';
import type { Marks, Trail } from '../drawing/marks.ts';
import { sceneOf } from '../drawing/scene.ts';
import { type View, viewOf } from '../drawing/view.ts';
import { floorToShow } from '../plan/geometry/places.ts';
import type { PlaceId, Plan } from '../plan/plan.ts';
import { useSteady } from '../ui/hooks.ts';
import { type Camera, toScreen } from './camera.ts';
import { FloorPicker } from './FloorPicker.tsx';
import { Layer } from './Layer.tsx';
import { Surface } from './Surface.tsx';
import { type Picking, usePicking } from './use-picking.ts';
import { laidTrailShapes, useFloorFollowing, useLaidTrails } from './use-walkers.ts';
import { createViewport } from './viewport.ts';
import { WalkerLayer } from './WalkerLayer.tsx';
import { ZoomControls } from './ZoomControls.tsx';

export interface PlanViewProps extends Picking {
  plan: Plan;
  /** What a screen reader says of the picture. */
  label: string;
  marks?: Marks;
  trails?: readonly Trail[];
  /** A figure walks each trail in a loop, and the floor follows. */
  playing?: boolean;
  /** Where the person stands while no figure is on a trail; the start unless given, and nowhere if null. */
  resident?: PlaceId | null;

  overlay?(view: View, camera: Camera): ReactNode;
}

const NO_MARKS: Marks = {};
/** Pixels. */
const MARGIN = 10;

/** A plan that is fitted at fewer pixels per metre than this is offered with zoom buttons. */
const TOO_SMALL = 16;

/** A plan to look at and tap, which fills its parent's box. */
export function PlanView(props: PlanViewProps) {
  const { plan, label, marks = NO_MARKS, playing = false, nextPlaces = [] } = props;
  const [wanted, setFloor] = useState<string | null>(null);
  const floor = floorToShow(plan, wanted);
  const hasFloors = plan.floors.length > 1;
  const [viewport] = useState(() => createViewport({ top: MARGIN, right: MARGIN, bottom: MARGIN, left: MARGIN }));
  const { camera, sheet, fittedTo, fit } = useStore(viewport);
  const { scale } = sheet.camera;
  const extent = useSteady(useMemo(() => extentOf(plan, floor), [plan, floor]));
  const fitAll = useCallback(() => fit(extent), [extent, fit]);
  useLayoutEffect(fitAll, [fitAll]);

  const trails = useLaidTrails(plan, props.trails);
  const follow = useFloorFollowing(props.trails, floor, setFloor);
  const resident = props.resident === undefined ? plan.start : props.resident;
  const trailEnd = trails.find((_, i) => props.trails?.[i]?.walk.at(-1)?.to === resident)?.track.stops.at(-1);
  const spot = trailEnd ?? (resident === null ? undefined : placeAnchor(plan, resident));
  const homeFloor = spot?.floor;
  useLayoutEffect(() => setFloor(homeFloor ?? null), [homeFloor]);

  const view = useMemo(() => viewOf(plan, floor, scale, marks), [plan, floor, scale, marks]);
  const home = spot && clearOfMarkers(view, spot);
  const surface = useRef<HTMLDivElement>(null);
  const grip = props.onPlace && home?.floor === floor ? toScreen(camera, home.at) : null;
  const { carried, isOverTarget } = usePicking(surface, viewport, view, { grip, resident }, props);

  const hinted = useSteady(nextPlaces);
  const scene = useMemo(() => {
    const accents = [...nextPlaceShapes(view, hinted), ...highlightShapes(view, view.marks.lit ?? [])];
    return sceneOf(view, { underSigns: [...accents, ...laidTrailShapes(trails, view)] });
  }, [view, hinted, trails]);
  return (
    <div className="plan-view" data-floors={hasFloors || undefined}>
      <Surface
        ref={surface}
        viewport={viewport}
        floor={floor}
        isCrowded={isCrowded(plan, floor)}
        role="img"
        aria-label={label}
        style={{
          cursor: carried ? 'grabbing' : isOverTarget ? 'pointer' : undefined,
          touchAction: fittedTo ? 'pan-y' : 'none',
        }}
        layers={
          <>
            <Layer viewport={viewport} shapes={scene} />
            <WalkerLayer
              {...{ viewport, view, trails, playing }}
              home={home && { ...home, at: carried ?? home.at }}
              onFloor={follow}
            />
          </>
        }
      >
        {grip && <div className="person-grip" style={grip} />}
      </Surface>
      {props.overlay && <div className="plan-overlay">{props.overlay(view, camera)}</div>}
      {hasFloors && <FloorPicker plan={plan} floor={floor} onChange={setFloor} />}
      {(!fittedTo || scale < TOO_SMALL) && <ZoomControls viewport={viewport} onFit={fitAll} />}
    </div>
  );
}

import { type RefObject, useRef, useState } from 'react';
import { markerAt, placeAt, placeUpOrDown } from '../drawing/hits.ts';
import type { View } from '../drawing/view.ts';
import type { PlaceId, Point } from '../plan/plan.ts';
import { useLatest } from '../ui/hooks.ts';
import { type ScreenPoint, screenDistance } from './camera.ts';
import type { Contact, Drag } from './gestures.ts';
import type { Pickers } from './tools/select-tool.ts';
import { pointerOf } from './tools/tool.ts';
import { useGestures } from './use-gestures.ts';
import type { Viewport } from './viewport.ts';

export interface Picking extends Pickers {
  /** Stairs stand for the place at their other end, if it is one of these. */
  nextPlaces?: readonly PlaceId[];
  onHover?(place: PlaceId | null): void;
}

/** Pixels within which a drag takes hold of the person. */
const GRIP = 24;

/** Taps on a plan that cannot be edited. Dragging the person by her `grip` picks each place that she enters. */
export function usePicking(
  surface: RefObject<HTMLElement | null>,
  viewport: Viewport,
  view: View,
  { grip, resident }: { grip: ScreenPoint | null; resident: PlaceId | null },
  { nextPlaces = [], onPlace, onSensor, onHover }: Picking,
): { carried: Point | null; isOverTarget: boolean } {
  const [carried, setCarried] = useState<Point | null>(null);
  const [isOverTarget, setOverTarget] = useState(false);
  const hovered = useRef<PlaceId | null>(null);
  const enter = useLatest(onPlace);

  function targetOf(contact: Contact) {
    const { at, reach } = pointerOf(contact, viewport.getState().camera, view);
    const sensor = onSensor && markerAt(view, at, reach)?.sensor.id;
    return { at, sensor, place: placeAt(view, at, reach), across: placeUpOrDown(view, at) };
  }

  function hover(contact: Contact | null): void {
    const { sensor, place = null } = contact ? targetOf(contact) : {};
    setOverTarget(!!sensor || (!!onPlace && place !== null));
    if (place !== hovered.current) onHover?.(place);
    hovered.current = place;
  }

  function tap(contact: Contact): void {
    const { sensor, place, across } = targetOf(contact);
    if (sensor) onSensor?.(sensor);
    else if (across !== null && nextPlaces.includes(across)) onPlace?.(across);
    else if (place !== null) onPlace?.(place);
  }

  function grab(first: Contact): Drag<Contact> | null {
    const drop = () => setCarried(null);
    // A plan that fits its box has nowhere to be panned to.
    const elsewhere = viewport.getState().fittedTo ? { move: drop, end: drop, cancel: drop } : null;
    if (!grip || screenDistance(grip, first.at) > GRIP) return elsewhere;
    let last = resident;
    function move(contact: Contact): void {
      const { at, place } = targetOf(contact);
      setCarried(at);
      if (place !== null && place !== last) enter.current?.(place);
      last = place ?? last;
    }
    return { move, end: drop, cancel: drop };
  }

  useGestures(surface, viewport, { hover, tap, grab }, false);
  return { carried, isOverTarget };
}

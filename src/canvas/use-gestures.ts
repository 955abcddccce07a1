import { type RefObject, useEffect, useState } from 'react';
import { clamp } from '../text/numbers.ts';
import { useLatest } from '../ui/hooks.ts';
import { type Contact, type GestureHandler, Gestures } from './gestures.ts';
import type { Viewport } from './viewport.ts';

const PIXELS_PER_LINE = 16;
const MIDDLE_BUTTON = 1;

/**
 * Feeds an element's pointer events to a handler, and its wheel to the camera. A pinch on a trackpad arrives as a wheel
 * with Ctrl, and zooms. A plain wheel pans if `wheelPans`, and otherwise is left to scroll the page.
 */
export function useGestures(
  ref: RefObject<HTMLElement | null>,
  viewport: Viewport,
  handler: Omit<GestureHandler, 'moveCamera'>,
  wheelPans: boolean,
): Gestures {
  const latest = useLatest(handler);
  const [gestures] = useState(
    () =>
      new Gestures({
        hover: (contact) => latest.current.hover(contact),
        tap: (contact, count) => latest.current.tap(contact, count),
        grab: (contact) => latest.current.grab(contact),
        moveCamera: viewport.getState().move,
      }),
  );

  useEffect(() => {
    const element = ref.current!;
    const listening = new AbortController();
    const on = <Name extends keyof HTMLElementEventMap>(
      name: Name,
      listener: (event: HTMLElementEventMap[Name]) => void,
    ) => element.addEventListener(name, listener, { signal: listening.signal, passive: false });
    let isSpaceDown = false;
    const pointOf = ({ clientX, clientY }: MouseEvent) => {
      const { left, top } = element.getBoundingClientRect();
      return { left: clientX - left, top: clientY - top };
    };
    const contactOf = (event: PointerEvent): Contact => ({
      id: event.pointerId,
      at: pointOf(event),
      time: event.timeStamp,
      touch: event.pointerType === 'touch',
      shift: event.shiftKey,
      free: event.altKey || event.ctrlKey || event.metaKey,
      pans: isSpaceDown || event.button === MIDDLE_BUTTON,
    });

    on('pointerdown', (event) => {
      if (event.button > MIDDLE_BUTTON) return;
      element.focus({ preventScroll: true });
      element.setPointerCapture(event.pointerId);
      gestures.press(contactOf(event));
    });
    on('pointermove', (event) => gestures.move(contactOf(event)));
    on('pointerup', (event) => gestures.release(contactOf(event)));
    on('pointercancel', (event) => gestures.lose(event.pointerId));
    on('lostpointercapture', (event) => event.target === element && gestures.lose(event.pointerId));
    on('pointerleave', (event) => event.pointerType !== 'touch' && gestures.leave());
    // Else the click that follows a tap would land on whatever the tap has just opened.
    on('touchend', (event) => event.cancelable && event.preventDefault());
    on('wheel', (event) => {
      const zooms = event.ctrlKey || event.metaKey;
      if (!zooms && !wheelPans) return;
      event.preventDefault();
      const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
      const [across, down] = event.shiftKey && !event.deltaX ? [event.deltaY, 0] : [event.deltaX, event.deltaY];
      const at = pointOf(event);
      if (zooms) viewport.getState().move(at, at, Math.exp(-clamp(event.deltaY * unit, -20, 20) / 100));
      else viewport.getState().move(at, { left: at.left - across * unit, top: at.top - down * unit });
    });
    const onSpace = (event: KeyboardEvent) => {
      if (event.code === 'Space') isSpaceDown = event.type === 'keydown';
    };
    for (const name of ['keydown', 'keyup'] as const) window.addEventListener(name, onSpace, listening);
    on('blur', () => {
      isSpaceDown = false;
    });
    return () => {
      listening.abort();
      gestures.cancel();
    };
  }, [ref, viewport, gestures, wheelPans]);
  return gestures;
}

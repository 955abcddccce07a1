import { clamp } from '../text/numbers.ts';
import type { ScreenPoint } from './camera.ts';
import type { Contact, Drag } from './gestures.ts';
import type { Viewport } from './viewport.ts';

/** Pixels from an edge at which panning begins. It is fastest as far again beyond the edge. */
const MARGIN = 28;
const PIXELS_PER_MS = 0.9;
const LONGEST_FRAME_MS = 50;

/** How hard a pointer pushes along one axis, from -1 to 1. A drag that began by an edge must go nearer to push it. */
function push(first: number, now: number, length: number): number {
  const [low, high] = [Math.min(MARGIN, first), Math.max(length - MARGIN, first)];
  return clamp((now - clamp(now, low, high)) / (2 * MARGIN), -1, 1);
}

/** The same drag, which also moves the camera for as long as it is held at an edge of the view. */
export function panningAtEdges(drag: Drag<Contact>, first: ScreenPoint, viewport: Viewport): Drag<Contact> {
  let latest: Contact;
  let frame: number | undefined;

  function panFrom(before: number): void {
    const { size, move } = viewport.getState();
    const across = push(first.left, latest.at.left, size.width);
    const down = push(first.top, latest.at.top, size.height);
    frame = undefined;
    if (across === 0 && down === 0) return;
    frame = requestAnimationFrame(() => {
      const now = performance.now();
      const pixels = Math.min(now - before, LONGEST_FRAME_MS) * PIXELS_PER_MS;
      move({ left: across * pixels, top: down * pixels }, { left: 0, top: 0 });
      drag.move(latest);
      panFrom(now);
    });
  }
  const stop = () => frame !== undefined && cancelAnimationFrame(frame);

  return {
    move(contact) {
      latest = contact;
      drag.move(contact);
      if (frame === undefined) panFrom(performance.now());
    },
    end(contact) {
      stop();
      drag.end(contact);
    },
    cancel() {
      stop();
      drag.cancel();
    },
  };
}

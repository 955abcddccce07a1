import { test } from '@playwright/test';
import { canvasOf, onScreen, openPlan } from '../browser/drawing.ts';
import { printRow } from './figures.ts';
import { gridPlan } from './plans.ts';

const FRAMES = 120;
/** So many wishes keep the solver busy for the whole gesture. */
const BUSY = gridPlan(20, 10, 300);

/** Sends one input event a frame from inside the page, and times the frames and the work in them. */
function framesOf(surface, { gesture, x, y, count }) {
  const send = {
    zoom: (frame) =>
      new WheelEvent('wheel', { clientX: x, clientY: y, ctrlKey: true, deltaY: frame < count / 2 ? -2 : 2 }),
    pan: (frame) => new WheelEvent('wheel', { clientX: x, clientY: y, deltaX: 4 * Math.cos(frame / 10) }),
    drag: (frame) =>
      new PointerEvent('pointermove', { pointerId: 1, clientX: x + 12 * Math.sin(frame / 5), clientY: y + frame }),
    wall: (frame) =>
      new PointerEvent('pointermove', { pointerId: 1, clientX: x, clientY: y + 20 * Math.sin(frame / 5) }),
  }[gesture];
  const longTasks = [];
  const observer = new PerformanceObserver((list) =>
    longTasks.push(...list.getEntries().map(({ duration }) => duration)),
  );
  observer.observe({ type: 'longtask' });
  const channel = new MessageChannel();
  const times = [];
  return new Promise((resolve) => {
    channel.port1.onmessage = () => surface.dispatchEvent(send(times.length));
    requestAnimationFrame(function next(now) {
      channel.port2.postMessage(null);
      if (times.push(now) <= count) return requestAnimationFrame(next);
      observer.disconnect();
      resolve({ perSecond: (count * 1000) / (now - times[0]), longest: Math.max(0, ...longTasks) });
    });
  });
}

for (const [name, gesture, from] of [
  ['Panning', 'pan', [41, 21]],
  ['Zooming', 'zoom', [41, 21]],
  ['Dragging a wall', 'wall', [42, 20]],
  ['Dragging a room', 'drag', [41.5, 23]],
]) {
  test(name, async ({ page }) => {
    await openPlan(page, BUSY);
    const solving = page.getByRole('progressbar', { name: 'Solving' });
    await solving.waitFor();
    const { x, y } = await onScreen(page, from);
    await page.mouse.move(x, y);
    if (gesture === 'drag' || gesture === 'wall') await page.mouse.down();
    const { perSecond, longest } = await canvasOf(page).evaluate(framesOf, { gesture, x, y, count: FRAMES });
    const wasSolving = await solving.isVisible();
    const tasks = longest ? `a task of ${longest} ms` : 'no task over 50 ms';
    const result = `${perSecond.toFixed(0)} frames a second, ${tasks}${wasSolving ? '' : ', solved too soon'}`;
    const met = wasSolving && perSecond >= 58 && !longest;
    printRow(`${name}, 200 rooms, while solving`, '60 frames a second, no task over 50 ms', result, met);
  });
}

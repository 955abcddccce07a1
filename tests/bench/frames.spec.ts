import { test } from '@playwright/test';
import { writePlan } from '../../src/files/plan-file.ts';
import { canvasOf, fromPlanMenu, onScreen, openPlan } from '../browser/drawing.ts';
import { chooseFile } from '../browser/page.ts';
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
    const solving = page.getByRole('progressbar', { name: 'Solving' });

    async function measure(when) {
      await solving.waitFor();
      const { x, y } = await onScreen(page, from);
      await page.mouse.move(x, y);
      if (gesture === 'drag' || gesture === 'wall') await page.mouse.down();
      const { perSecond, longest } = await canvasOf(page).evaluate(framesOf, { gesture, x, y, count: FRAMES });
      const wasSolving = await solving.isVisible();
      await page.keyboard.press('Escape');
      await page.mouse.up();
      const tasks = longest ? `a task of ${longest} ms` : 'no task over 50 ms';
      const result = `${perSecond.toFixed(0)} frames a second, ${tasks}${wasSolving ? '' : ', solved too soon'}`;
      const met = wasSolving && perSecond >= 58 && !longest;
      printRow(`${name}, 200 rooms, ${when}`, '60 frames a second, no task over 50 ms', result, met);
    }

    // During the first solve the browser is also compiling the solver, on a third thread.
    await openPlan(page, BUSY);
    await measure('in the first solve');
    await solving.waitFor({ state: 'hidden', timeout: 120_000 });
    const another = writePlan({ ...BUSY, start: 'r199' });
    await chooseFile(page, () => fromPlanMenu(page, 'Open a file…'), 'plan.json', another);
    await measure('in a later solve');
  });
}

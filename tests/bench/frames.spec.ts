import { expect, test } from '@playwright/test';
import { writePlan } from '../../src/files/plan-file.ts';
import { canvasOf, fromPlanMenu, onScreen, openPlan } from '../browser/drawing.ts';
import { chooseFile } from '../browser/page.ts';
import { gridPlan } from '../support/grid-plan.ts';
import { median, printRow } from './figures.ts';

const [RUNS, FRAMES] = [3, 120];
/** So many wishes keep the solver busy for the whole gesture. */
const BUSY = gridPlan(20, 10, 400);

const solvingIn = (page) => page.getByRole('progressbar', { name: 'Solving' });

/** Sends one input event a frame from inside the page, and times the frames and the work in them. */
function framesOf(surface, { gesture, x, y, count }) {
  const send = {
    zoom: (frame) =>
      new WheelEvent('wheel', { clientX: x, clientY: y, ctrlKey: true, deltaY: frame < count / 2 ? -2 : 2 }),
    pan: (frame) => new WheelEvent('wheel', { clientX: x, clientY: y, deltaX: 15 * Math.cos(frame / 20) }),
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
    const dot = () => surface.querySelector('canvas').getContext('2d').fillRect(x, times.length, 2, 2);
    channel.port1.onmessage = send ? () => surface.dispatchEvent(send(times.length)) : dot;
    requestAnimationFrame(function next(now) {
      channel.port2.postMessage(null);
      if (times.push(now) <= count) return requestAnimationFrame(next);
      observer.disconnect();
      resolve({ perSecond: (count * 1000) / (now - times[0]), longest: Math.max(0, ...longTasks) });
    });
  });
}

/** Frames a second and the longest task, during one gesture that is made while the plan is being solved. */
async function measure(page, gesture, from) {
  await solvingIn(page).waitFor();
  const { x, y } = await onScreen(page, from);
  await page.mouse.move(x, y);
  if (gesture === 'drag' || gesture === 'wall') await page.mouse.down();
  const run = await canvasOf(page).evaluate(framesOf, { gesture, x, y, count: FRAMES });
  await expect(solvingIn(page), 'The solve must outlast the gesture').toBeVisible({ timeout: 1 });
  await page.keyboard.press('Escape');
  await page.mouse.up();
  return run;
}

function report(name, runs) {
  const [perSecond, longest] = ['perSecond', 'longest'].map((field) => median(runs.map((run) => run[field])));
  const result = `${perSecond.toFixed(0)} frames a second, ${longest ? `a task of ${longest} ms` : 'no task over 50 ms'}`;
  printRow(name, '60 frames a second, no task over 50 ms', result, perSecond >= 58 && !longest);
}

for (const [name, gesture, from] of [
  ['Panning', 'pan', [41, 21]],
  ['Zooming', 'zoom', [41, 21]],
  ['Dragging a wall', 'wall', [42, 20]],
  ['Dragging a room', 'drag', [41.5, 23]],
  ['For comparison, painting one dot a frame', 'dot', [41, 21]],
]) {
  test(name, async ({ browser }) => {
    const [first, later] = [[], []];
    while (first.length < RUNS) {
      const page = await browser.newPage();
      // During a profile's first hard solve the browser is also compiling HiGHS, on a third thread.
      await openPlan(page, BUSY);
      first.push(await measure(page, gesture, from));
      await solvingIn(page).waitFor({ state: 'hidden', timeout: 120_000 });
      const another = writePlan({ ...BUSY, start: 'r199' });
      await chooseFile(page, () => fromPlanMenu(page, 'Open a file…'), 'plan.json', another);
      later.push(await measure(page, gesture, from));
      await page.close();
    }
    report(`${name}, 200 rooms, while HiGHS is compiled`, first);
    report(`${name}, 200 rooms, in a later solve`, later);
  });
}

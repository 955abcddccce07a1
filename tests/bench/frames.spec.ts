import { test } from '@playwright/test';
import { addCandidatesEverywhere } from '../../src/plan/edits/sensors.ts';
import { addRequirement, addRoutine } from '../../src/plan/routines/edits.ts';
import { canvasOf, onScreen, openPlan } from '../browser/drawing.ts';
import { after, box, homeOf } from '../support/homes.ts';
import { range } from '../support/random.ts';

const [COLUMNS, ROWS, FRAMES] = [20, 10, 180];

function building() {
  const name = (index) => `Room ${index + 1}`;
  const cells = range(COLUMNS * ROWS).map((index) => ({
    index,
    x: (index % COLUMNS) * 4,
    y: Math.floor(index / COLUMNS) * 4,
  }));
  const rooms = Object.fromEntries(cells.map(({ index, x, y }) => [name(index), box(x, y, x + 4, y + 4)]));
  const doors = cells.flatMap(({ index, x, y }) => [
    ...(x > 0 ? [[name(index - 1), name(index)]] : []),
    ...(y > 0 && index % 3 === 0 ? [[name(index - COLUMNS), name(index)]] : []),
  ]);
  return after(homeOf(rooms, doors), (plan) => {
    addCandidatesEverywhere(plan, 'occupancy');
    for (const index of range(12)) {
      const routine = addRoutine(plan, `Visit ${index + 1}`, { kind: 'ends-in', places: [name(index * 16 + 5)] });
      addRequirement(plan, 'recognise', [routine]);
    }
  });
}

/** Sends one input event a frame from inside the page, and times the frames and the work in them. */
function framesOf(surface, { gesture, x, y, count }) {
  const send = {
    zoom: (frame) =>
      new WheelEvent('wheel', { clientX: x, clientY: y, ctrlKey: true, deltaY: frame < count / 2 ? -2 : 2 }),
    pan: (frame) => new WheelEvent('wheel', { clientX: x, clientY: y, deltaX: 4 * Math.cos(frame / 10) }),
    drag: (frame) =>
      new PointerEvent('pointermove', { pointerId: 1, clientX: x + 12 * Math.sin(frame / 5), clientY: y + frame }),
    wall: (frame) =>
      new PointerEvent('pointermove', { pointerId: 1, clientX: x + 25 * Math.sin(frame / 5), clientY: y }),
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

test('frames a second on a plan of 200 rooms', async ({ page }) => {
  await openPlan(page, building());
  await page.getByRole('heading', { name: /^\d+ sensors$/ }).waitFor();
  for (const [gesture, from] of [
    ['pan', [41, 21]],
    ['zoom', [41, 21]],
    ['wall', [40, 20.8]],
    ['drag', [41.5, 23]],
  ]) {
    const { x, y } = await onScreen(page, from);
    const holds = gesture === 'drag' || gesture === 'wall';
    await page.mouse.move(x, y);
    if (holds) await page.mouse.down();
    const { perSecond, longest } = await canvasOf(page).evaluate(framesOf, { gesture, x, y, count: FRAMES });
    await page.keyboard.press('Escape');
    if (holds) await page.mouse.up();
    const tasks = longest ? `a task of ${longest} ms` : 'no task over 50 ms';
    console.log(`${gesture}: ${perSecond.toFixed(0)} frames a second, ${tasks}`);
  }
});

import { expect, test } from '@playwright/test';
import { LIGHT } from '../../src/drawing/palette.ts';
import { addAreaSensor, addDoorSensor } from '../../src/plan/edits/sensors.ts';
import { emptyPlan } from '../../src/plan/plan.ts';
import { after, at, box, outlineOf, terrace } from '../support/homes.ts';
import {
  cameraOf,
  canvasOf,
  clickAt,
  colourAt,
  dragThrough,
  drawRoom,
  fingersOn,
  holdThrough,
  inspectorOf,
  nameIt,
  onScreen,
  openPlan,
  panBy,
  pickTool,
  savedPlan,
  zoomAt,
} from './drawing.ts';

const undoButton = (page) => page.getByRole('banner').getByRole('button', { name: 'Undo' });

test('clicks land where they are aimed after zooming and panning', async ({ page }) => {
  await openPlan(page, terrace());
  const aim = await onScreen(page, [4, 3]);
  await zoomAt(page, [4, 3], 3);
  expect(await onScreen(page, [4, 3])).toEqual({ x: expect.closeTo(aim.x, -0.5), y: expect.closeTo(aim.y, -0.5) });
  await panBy(page, 90, -110);
  await drawRoom(page, 'Porch', [3, 3], [6, 5]);
  expect((await savedPlan(page)).rooms[3]).toMatchObject({ name: 'Porch', polygon: box(3, 3, 6, 5) });
  await expect.poll(() => colourAt(page, [6, 4])).toBe(LIGHT.wall);
  expect(await colourAt(page, [5.8, 4.8])).toBe(LIGHT.floor);
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('a second finger calls the tool off and pinches', async ({ page }) => {
    await openPlan(page, terrace());
    await pickTool(page, 'Room');
    const { scale } = await cameraOf(canvasOf(page));
    const [fingers, { x, y }] = [await fingersOn(page), await onScreen(page, [2, 4])];
    await fingers.down({ x, y });
    await fingers.move({ x: x + 80, y: y + 80 });
    await fingers.down({ x: x + 80, y: y + 80 }, { x: x + 180, y: y + 80 });
    await fingers.move({ x: x + 30, y: y + 80 }, { x: x + 230, y: y + 80 });
    await fingers.up();
    await expect.poll(async () => (await cameraOf(canvasOf(page))).scale).toBeCloseTo(scale * 2);
    await expect(undoButton(page)).toBeDisabled();
  });

  test('one tap acts once, and one finger draws', async ({ page }) => {
    await openPlan(page, terrace());
    await pickTool(page, 'Sensor');
    const spot = await onScreen(page, [6, 2]);
    await page.touchscreen.tap(spot.x, spot.y);
    await pickTool(page, 'Room');
    const fingers = await fingersOn(page);
    await fingers.down(await onScreen(page, [0, 3]));
    await fingers.move(await onScreen(page, [4, 5]));
    await fingers.up();
    await page.getByRole('button', { name: 'Name it' }).tap();
    await nameIt(page, 'Porch');
    const { sensors, rooms } = await savedPlan(page);
    expect(sensors.map(({ covers }) => covers)).toEqual([['Kitchen'], [rooms[3].id], [rooms[3].id]]);
    expect(rooms[3]).toMatchObject({ name: 'Porch', polygon: box(0, 3, 4, 5) });
  });
});

test('a pen draws', async ({ page }) => {
  await openPlan(page, terrace());
  await pickTool(page, 'Room');
  const session = await page.context().newCDPSession(page);
  for (const [type, point] of [
    ['mousePressed', [0, 3]],
    ['mouseMoved', [4, 5]],
    ['mouseReleased', [4, 5]],
  ]) {
    const pen = { type, pointerType: 'pen', button: 'left', clickCount: 1 };
    await session.send('Input.dispatchMouseEvent', { ...pen, ...(await onScreen(page, point)) });
  }
  expect((await savedPlan(page)).rooms[3].polygon).toEqual(box(0, 3, 4, 5));
});

test('dragging a sensor leaves the wall under it, and dragging a door its rooms', async ({ page }) => {
  const plan = after(terrace(), (draft) => {
    addAreaSensor(draft, 'occupancy', ['Hall'], at(3.95, 0.5));
    addDoorSensor(draft, 'beam', draft.doors[0].id);
  });
  await openPlan(page, plan);
  await dragThrough(page, [
    [8, 1.5],
    [8.5, 2.2],
  ]);
  await page.keyboard.press('Escape');
  await dragThrough(page, [
    [4, 0.5],
    [1, 0.5],
  ]);
  await page.keyboard.press('Escape');
  await dragThrough(page, [
    [4, 1.5],
    [8, 2.2],
  ]);
  const { rooms, doors, sensors } = await savedPlan(page);
  expect(rooms).toEqual(plan.rooms);
  expect(doors.map((door) => door.at)).toEqual([at(4, 1.5), at(8, expect.closeTo(2.2, 1))]);
  expect([sensors[0].at.x, sensors[1].door]).toEqual([expect.closeTo(0.95, 1), doors[1].id]);
});

test('one gesture is one undo step, and Escape rolls a gesture back', async ({ page }) => {
  await openPlan(page, terrace());
  await holdThrough(page, [
    [6, 2],
    [6, 4],
    [6, 6],
  ]);
  await expect.poll(() => colourAt(page, [5, 4])).toBe(LIGHT.wall);
  await page.keyboard.press('Escape');
  await page.mouse.move(700, 700);
  await page.mouse.up();
  await expect.poll(() => colourAt(page, [5, 0])).toBe(LIGHT.wall);
  await expect(undoButton(page)).toBeDisabled();

  await dragThrough(page, [
    [4, 0.5],
    [4.5, 0.5],
    [5.5, 0.5],
    [5, 0.5],
  ]);
  expect(outlineOf(await savedPlan(page), 'Kitchen')).toEqual(box(5, 0, 8, 3));
  await page.keyboard.press('Control+z');
  await expect(undoButton(page)).toBeDisabled();
  expect((await savedPlan(page)).rooms).toEqual(terrace().rooms);
});

test('shortcuts wait while someone types, and work on a Cyrillic layout', async ({ page }) => {
  await openPlan(page, terrace());
  await clickAt(page, [2, 2]);
  await inspectorOf(page).getByLabel('Name').selectText();
  await page.keyboard.type('Dress rooms');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Select', exact: true })).toHaveAttribute('aria-pressed', 'true');
  expect((await savedPlan(page)).rooms.map(({ name }) => name)).toEqual(['Dress room', 'Kitchen', 'Den']);

  await canvasOf(page).focus();
  const session = await page.context().newCDPSession(page);
  await session.send('Input.dispatchKeyEvent', { type: 'keyDown', key: 'в', code: 'KeyD' });
  await expect(page.getByRole('button', { name: 'Door', exact: true })).toHaveAttribute('aria-pressed', 'true');
});

test('the canvas stays sharp when the pixel ratio changes', async ({ page }) => {
  await openPlan(page, terrace());
  const session = await page.context().newCDPSession(page);
  const ratios = () =>
    canvasOf(page)
      .locator('canvas')
      .evaluateAll((all) => all.map((one) => one.width / one.clientWidth));
  for (const [width, deviceScaleFactor] of [
    [1400, 2],
    [1300, 3],
  ]) {
    await session.send('Emulation.setDeviceMetricsOverride', { width, height: 900, deviceScaleFactor, mobile: false });
    await expect.poll(ratios).toEqual([deviceScaleFactor, deviceScaleFactor]);
    await expect.poll(() => colourAt(page, [2, 0])).toBe(LIGHT.wall);
  }
});

test('the inspector covers none of the plan, and opening it moves nothing', async ({ page }) => {
  await openPlan(page, terrace());
  const before = await onScreen(page, [6, 2]);
  await clickAt(page, [6, 2]);
  const [plan, inspector] = [await canvasOf(page).boundingBox(), await inspectorOf(page).boundingBox()];
  expect(inspector.x).toBeGreaterThanOrEqual(plan.x + plan.width);
  expect(await onScreen(page, [6, 2])).toEqual(before);
});

test('a room that is held at the edge pans the view, and goes on with it', async ({ page }) => {
  await openPlan(page, terrace());
  const [{ left, scale }, view] = [await cameraOf(canvasOf(page)), await canvasOf(page).boundingBox()];
  const lastSeen = (view.width - left) / scale;
  await holdThrough(page, [
    [10, 1],
    [10, 2],
  ]);
  await page.mouse.move(view.x + view.width - 2, view.y + view.height / 2, { steps: 3 });
  await expect.poll(async () => (await cameraOf(canvasOf(page))).left).toBeLessThan(left - 4 * scale);
  await page.mouse.up();
  const { polygon } = (await savedPlan(page)).rooms[2];
  expect(Math.min(...polygon.map(({ x }) => x))).toBeGreaterThan(lastSeen);
});

test('what is copied in one tab is pasted in another', async ({ page, context }) => {
  await openPlan(page, terrace());
  await clickAt(page, [6, 2]);
  await page.keyboard.press('Control+c');
  const other = await context.newPage();
  await openPlan(other, { ...emptyPlan(), name: 'Another' });
  await canvasOf(other).focus();
  await other.keyboard.press('Control+v');
  await expect(inspectorOf(other).getByLabel('Name', { exact: true })).toHaveValue(/^Kitchen/);
  expect((await savedPlan(other)).rooms).toHaveLength(1);
});

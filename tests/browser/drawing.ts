import { expect, type Locator, type Page } from '@playwright/test';
import { readPlan, writePlan } from '../../src/files/plan-file.ts';
import type { Plan } from '../../src/plan/plan.ts';
import { button, chooseFile, downloadedBy, fromMenu } from './page.ts';

/** Metres on the plan: x, then y downward. */
export type At = [x: number, y: number];

export const canvasOf = (page: Page) => page.getByRole('application', { name: 'Floor plan' });
export const inspectorOf = (page: Page) => page.getByRole('region', { name: 'Inspector' });

export async function cameraOf(surface: Locator) {
  const [left, top, scale] = (await surface.getAttribute('data-camera'))!.split(' ').map(Number);
  return { left, top, scale };
}

/** Where a point of the plan is in the window. `surface` may also be the picture (role `img`) of a read-only view. */
export async function onScreen(page: Page, [x, y]: At, surface = canvasOf(page)) {
  const [{ left, top, scale }, box] = await Promise.all([cameraOf(surface), surface.boundingBox()]);
  return { x: box!.x + left + x * scale, y: box!.y + top + y * scale };
}

export async function moveTo(page: Page, at: At, surface = canvasOf(page)) {
  const { x, y } = await onScreen(page, at, surface);
  await page.mouse.move(x, y, { steps: 3 });
}

export async function clickAt(
  page: Page,
  at: At,
  options: Parameters<Page['mouse']['click']>[2] = {},
  surface = canvasOf(page),
) {
  const { x, y } = await onScreen(page, at, surface);
  await page.mouse.click(x, y, options);
}

/** Presses at the first point and moves through the rest, leaving the button down. */
export async function holdThrough(page: Page, [first, ...rest]: At[], surface = canvasOf(page)) {
  await moveTo(page, first, surface);
  await page.mouse.down();
  for (const at of rest) await moveTo(page, at, surface);
}

export async function dragThrough(page: Page, points: At[], surface = canvasOf(page)) {
  await holdThrough(page, points, surface);
  await page.mouse.up();
}

/** Zooms about a point with the wheel, by about a fifth for each notch; a negative count zooms out. */
export async function zoomAt(page: Page, at: At, notches: number) {
  await moveTo(page, at);
  await page.keyboard.down('Control');
  for (let notch = 0; notch < Math.abs(notches); notch++) await wheel(page, 0, -100 * Math.sign(notches));
  await page.keyboard.up('Control');
}

/** Moves the plan by this many pixels, with the wheel. */
export async function panBy(page: Page, right: number, down: number) {
  await canvasOf(page).hover();
  await wheel(page, -right, -down);
}

async function wheel(page: Page, across: number, down: number) {
  const before = await canvasOf(page).getAttribute('data-camera');
  await page.mouse.wheel(across, down);
  await expect(canvasOf(page)).not.toHaveAttribute('data-camera', before!);
}

/** Picks a tool by its button, or by the entry in the menu beside it, as in `('Door', 'Stairs')`. */
export async function pickTool(page: Page, tool: string, variant?: string) {
  const name = variant ? `More ${tool.toLowerCase()} tools` : tool;
  await page.getByRole('toolbar', { name: 'Tools' }).getByRole('button', { name, exact: true }).click();
  if (!variant) return;
  await page.getByRole('menuitem', { name: variant, exact: true }).click();
  await expect(page.getByRole('menu')).toBeHidden();
}

/** Fills in the field that opens on a shape that was just drawn. */
export async function nameIt(page: Page, name: string) {
  const field = page.getByRole('textbox', { name: /^Name of the (room|zone)$/ });
  await field.fill(name);
  await field.press('Enter');
}

/** A new plan shows from about (-1, -1) to (13, 11). */
export async function drawRoom(page: Page, name: string, from: At, to: At) {
  await pickTool(page, 'Room');
  await dragThrough(page, [from, to]);
  await nameIt(page, name);
}

async function clickWith(page: Page, tool: string, points: At[]) {
  await pickTool(page, tool);
  for (const at of points) await clickAt(page, at);
}

export const addDoors = (page: Page, ...walls: At[]) => clickWith(page, 'Door', walls);
export const addSensors = (page: Page, ...points: At[]) => clickWith(page, 'Sensor', points);

/** Clicks the places that come after the start, and finishes the sketch. */
export async function sketchThrough(page: Page, ...stops: At[]) {
  await clickWith(page, 'Sketch routine', stops);
  await page.getByRole('region', { name: 'Sketch' }).getByRole('button', { name: 'Done' }).click();
}

export const fromPlanMenu = (page: Page, entry: string) => fromMenu(page, /^Plan menu/, entry);

/** Loads the page, and opens a plan in it as a file. */
export async function openPlan(page: Page, plan: Plan) {
  await page.goto('./');
  await expect(canvasOf(page)).toBeVisible();
  await chooseFile(page, () => fromPlanMenu(page, 'Open a file…'), 'plan.json', writePlan(plan));
  await expect(page.getByRole('button', { name: `Plan menu: ${plan.name}` })).toBeVisible();
}

/** Selects something from the list of rooms, doors and sensors, and gives its inspector. */
export async function openItem(page, name) {
  const list = button(page, /^Rooms, doors and sensors/);
  if ((await list.getAttribute('aria-expanded')) === 'false') await list.click();
  await button(page.getByRole('region', { name: 'Rooms, doors and sensors' }), name).click();
  return inspectorOf(page);
}

/** The open plan, as a saved file has it. */
export async function savedPlan(page: Page): Promise<Plan> {
  const { buffer } = await downloadedBy(page, () => fromPlanMenu(page, 'Save as a file'));
  return readPlan(JSON.parse(buffer.toString())).plan;
}

/** The colour of the plan at a point, as `#rrggbb`. The front canvas has the selection, and any rooms that are lifted. */
export async function colourAt(page: Page, at: At, { withFront = false, surface = canvasOf(page) } = {}) {
  return surface.locator(withFront ? 'canvas' : 'canvas:first-child').evaluateAll(
    (canvases: HTMLCanvasElement[], { x, y }) => {
      const pixel = new OffscreenCanvas(1, 1).getContext('2d')!;
      for (const canvas of canvases) {
        const { left, top, width } = canvas.getBoundingClientRect();
        const [across, down] = [x - left, y - top].map((offset) => Math.floor((offset * canvas.width) / width));
        pixel.drawImage(canvas, -across, -down);
      }
      const [...channels] = pixel.getImageData(0, 0, 1, 1).data.slice(0, 3);
      return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
    },
    await onScreen(page, at, surface),
  );
}

/** Real touches, as only the DevTools protocol can make several at once. */
export async function fingersOn(page: Page) {
  const session = await page.context().newCDPSession(page);
  const send =
    (type) =>
    (...points) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map((point, id) => ({ ...point, id })) });
  return { down: send('touchStart'), move: send('touchMove'), up: send('touchEnd') };
}

/** Drops a file on the page, or pastes it. */
export async function send(page, kind, name, type, bytes) {
  await page.evaluate(
    ([kind, name, type, bytes]) => {
      const data = new DataTransfer();
      data.items.add(new File([new Uint8Array(bytes)], name, { type }));
      const common = { bubbles: true, cancelable: true };
      const event =
        kind === 'drop'
          ? new DragEvent(kind, { ...common, dataTransfer: data })
          : new ClipboardEvent(kind, { ...common, clipboardData: data });
      document.body.dispatchEvent(event);
    },
    [kind, name, type, [...bytes]],
  );
}

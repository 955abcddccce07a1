import { expect, test } from '@playwright/test';
import { turnerOf } from '../../src/drawing/cone-shapes.ts';
import { viewOf } from '../../src/drawing/view.ts';
import { eye, row } from '../plan/sight/homes.ts';
import { knowing } from '../support/cottage.ts';
import { exampleNamed } from '../support/fixtures.ts';
import {
  cameraOf,
  canvasOf,
  dragThrough,
  fingersOn,
  inspectorOf,
  onScreen,
  openItem,
  openPlan,
  savedPlan,
} from './drawing.ts';
import { answerOf, button, downloadedBy, expectAccessible, fromMenu, openTab } from './page.ts';

/** One radar in the kitchen's top left corner. */
const kitchen = (facing) =>
  row(eye('Kitchen', [4.1, 0.1], facing), { name: 'Row', ...knowing({ kind: 'ends-in', places: ['Kitchen'] }) });

const savedSensor = async (page) => (await savedPlan(page)).sensors[0];

/** Where the sensor's marker and its turning handle are drawn. */
async function gripsOf(page, plan) {
  const view = viewOf(plan, 'ground', (await cameraOf(canvasOf(page))).scale, {});
  const grips = [view.signage.markers[0], turnerOf(view, [{ kind: 'sensor', id: 'eye' }])];
  const [marker, handle] = grips.map(({ at }) => [at.x, at.y]);
  return { marker, handle };
}

test('a sensor is turned by its handle and by keys, and warns of what it then misses', async ({ page }) => {
  const plan = kitchen(135);
  await openPlan(page, plan);
  const inspector = await openItem(page, 'Eye');
  await expect(inspector).not.toContainText('misses');
  await dragThrough(page, [(await gripsOf(page, plan)).handle, [6, 0.1]]);
  await expect(inspector.getByLabel('Direction')).toHaveValue('90°');
  await expect(inspector).toContainText('Eye misses Hall-Kitchen');
  await expect(inspector).toContainText('If no spot sees enough');
  await expect(answerOf(page)).toContainText('Eye misses Hall-Kitchen');
  await expectAccessible(page);

  await canvasOf(page).focus();
  for (const key of 'eeeeq') await page.keyboard.press(key);
  await expect(inspector.getByLabel('Direction')).toHaveValue('135°');
  await expect(answerOf(page)).not.toContainText('misses');
  await page.keyboard.press('ArrowRight');
  expect((await savedSensor(page)).at.x).toBeGreaterThan(4.1);
});

test('what a sensor sees next door enters the proof only once it is recorded', async ({ page }) => {
  await openPlan(page, { ...kitchen(90), sensors: [eye('Kitchen', [4.1, 1.5], 90)] });
  await expect(answerOf(page).getByRole('heading', { name: '1 sensor' })).toBeVisible();
  await expect(answerOf(page)).toContainText('Eye sees into Den, and the answer does not allow for that');
  expect((await savedSensor(page)).glimpses).toBeUndefined();
  await button(answerOf(page), 'Record as a glimpse').click();
  await expect(answerOf(page).getByRole('heading', { name: 'No set of sensors can do this' })).toBeVisible();
  expect((await savedSensor(page)).glimpses).toEqual(['Den']);
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('a finger moves a sensor and turns it', async ({ page }) => {
    await openPlan(page, kitchen(135));
    await openItem(page, 'Eye');
    const fingers = await fingersOn(page);
    const slide = async (from, to) => {
      await fingers.down(await onScreen(page, from));
      await fingers.move(await onScreen(page, to));
      await fingers.up();
    };
    const { marker } = await gripsOf(page, kitchen(135));
    await slide(marker, [marker[0] + 1.9, marker[1] + 1.4]);
    const moved = await savedPlan(page);
    expect(moved.sensors[0].at).toEqual({ x: expect.closeTo(6, 0), y: expect.closeTo(1.5, 0) });
    await slide((await gripsOf(page, moved)).handle, [moved.sensors[0].at.x, 2.9]);
    await expect(inspectorOf(page).getByLabel('Direction')).toHaveValue('180°');
  });
});

test('the bungalow’s sensors are placed in one step, and their spots go on the list, the plan and the checklist', async ({
  page,
}) => {
  await openPlan(page, exampleNamed('bungalow'));
  await button(answerOf(page), /^Place \d+ sensors? for me/).click();
  await expect(page.getByText('Placed 2 sensors.')).toBeVisible();
  const aimed = (await savedPlan(page)).sensors.filter(({ facing }) => facing !== undefined);
  expect(aimed).toHaveLength(2);

  await button(page, 'Shopping list').click();
  await expect(page.getByRole('row', { name: /corner.*, facing the/ })).toHaveCount(aimed.length);
  await expect(page.getByRole('img', { name: /where each sensor is fixed/ })).toBeVisible();
  await page.keyboard.press('Escape');
  const drawing = async () => (await downloadedBy(page, () => fromMenu(page, 'Export', 'Drawing (SVG)'))).buffer;
  const withCones = await drawing();

  await openTab(page, 'Monitor');
  await openTab(page, 'Install');
  await expect(page.getByText(/corner.*, facing the/)).toHaveCount(aimed.length);

  await openTab(page, 'Design');
  await page.keyboard.press('Control+z');
  await expect(button(answerOf(page), `Place ${aimed.length} sensors for me`)).toBeVisible();
  expect((await drawing()).length).toBeLessThan(withCones.length);
});

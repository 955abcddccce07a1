import { expect, test } from '@playwright/test';
import { LIGHT } from '../../src/drawing/palette.ts';
import { gridPlan } from '../support/grid-plan.ts';
import { clickAt, colourAt, holdThrough, inspectorOf, openPlan, panBy, savedPlan, zoomAt } from './drawing.ts';

/** What `colourAt` gives where nothing is painted. */
const BARE = '#000000';
const seenAt = (page, at) => colourAt(page, at, { withFront: true });
const expectColour = (page, at, ink) => expect.poll(() => seenAt(page, at)).toBe(LIGHT[ink]);

test.beforeEach(({ page }) => openPlan(page, gridPlan(20, 10, 0)));

test('a crowded plan is drawn, and picked, where the camera has it after zooming in and panning far', async ({
  page,
}) => {
  await zoomAt(page, [45, 25], 8);
  await expectColour(page, [40, 20], 'wall');
  await panBy(page, -1500, -700);
  await expectColour(page, [80, 36.5], 'wall');
  await expectColour(page, [79.3, 36.6], 'floor');
  await clickAt(page, [79, 37]);
  await expect(inspectorOf(page).getByLabel('Name', { exact: true })).toHaveValue('Room 200');
});

test('a room that is dragged out of a crowded plan leaves no trace behind, and Escape puts it back', async ({
  page,
}) => {
  await zoomAt(page, [42, 0], 6);
  await holdThrough(page, [
    [41, 1],
    [41, -2],
    [41, -5],
  ]);
  await expect.poll(() => seenAt(page, [41.3, 1.3])).toBe(BARE);
  await expectColour(page, [44, 0.7], 'wall');
  expect(await seenAt(page, [41.3, -4.7])).not.toBe(BARE);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect.poll(() => seenAt(page, [41.3, -4.7])).toBe(BARE);
  expect(await seenAt(page, [41.3, 1.3])).not.toBe(BARE);
  expect((await savedPlan(page)).rooms).toEqual(gridPlan(20, 10, 0).rooms);
});

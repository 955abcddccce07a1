import { expect, test } from '@playwright/test';
import { drawingFaults } from '../../src/plan/drawing-faults.ts';
import { namesOf } from '../../src/plan/names.ts';
import { emptyPlan } from '../../src/plan/plan.ts';
import { at, box, outlineOf, terrace } from '../support/homes.ts';
import {
  addDoors,
  addSensors,
  canvasOf,
  clickAt,
  dragThrough,
  drawRoom,
  inspectorOf,
  moveTo,
  nameIt,
  openPlan,
  pickTool,
  savedPlan,
} from './drawing.ts';

const choose = (page, name) => page.getByRole('menuitem', { name }).click();

test('a two-storey home is drawn, and a sketch follows its stairs', async ({ page }) => {
  await openPlan(page, emptyPlan());
  await expect(page.getByRole('heading', { name: 'Draw the home' })).toBeVisible();
  await drawRoom(page, 'Hall', [0, 0], [4, 4]);
  await drawRoom(page, 'Kitchen', [4, 0], [8, 4]);
  await addDoors(page, [4, 2], [0, 2]);
  await page.getByRole('button', { name: 'Floor: Ground floor' }).click();
  await choose(page, 'Add a floor above');
  await drawRoom(page, 'Bedroom', [0, 0], [8, 4]);
  await pickTool(page, 'Zone');
  await dragThrough(page, [
    [6, 0],
    [9, 2],
  ]);
  await nameIt(page, 'Bed');
  await pickTool(page, 'Door', 'Stairs');
  await clickAt(page, [1, 1]);

  await addDoors(page, [4, 4]);
  await page.getByRole('button', { name: 'Draw a balcony' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await dragThrough(page, [
    [2, 3],
    [6, 6],
  ]);
  await nameIt(page, 'Balcony');
  await addDoors(page, [4, 4]);

  await pickTool(page, 'Sketch routine');
  await expect(page.getByRole('button', { name: 'Floor: Ground floor' })).toBeVisible();
  await clickAt(page, [1, 1]);
  await expect(page.getByRole('button', { name: 'Floor: Upstairs' })).toBeVisible();
  await clickAt(page, [7, 1]);
  await page.keyboard.press('Enter');

  const plan = await savedPlan(page);
  const { place, door } = namesOf(plan);
  expect(
    plan.doors.map(({ id }) =>
      door(id)
        .replace(/Kitchen–Hall/, 'Hall–Kitchen')
        .replace(/Balcony–Bedroom/, 'Bedroom–Balcony'),
    ),
  ).toEqual(['Hall–Kitchen door', 'Hall–Outside door', 'Hall–Bedroom stairs', 'Bedroom–Balcony door']);
  expect(plan.routines[0].condition.stops.map(place)).toEqual(['Hall', 'Bedroom', 'Bed']);
  expect(drawingFaults(plan)).toEqual([]);
  // The new routine is played, and the view follows its walker up the stairs.
  for (const floor of ['Ground floor', 'Upstairs'])
    await page.getByRole('button', { name: `Floor: ${floor}` }).waitFor();
});

test('a sketch through a wall is refused with the reason', async ({ page }) => {
  await openPlan(page, terrace());
  await pickTool(page, 'Sketch routine');
  await clickAt(page, [10, 2]);
  await expect(page.getByRole('alert').filter({ hasText: 'No door leads from Hall to Den.' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Done' })).toBeDisabled();
});

test('lengths are typed while drawing and in the inspector', async ({ page }) => {
  await openPlan(page, terrace());
  await pickTool(page, 'Room');
  await clickAt(page, [0, 3]);
  await moveTo(page, [1, 4]);
  await page.keyboard.press('3');
  await expect(page.getByRole('textbox', { name: 'Size' })).toBeFocused();
  await page.keyboard.type(',5 x 2\n');
  await nameIt(page, 'Porch');
  await page.keyboard.press('v');
  await clickAt(page, [1, 4]);
  const depth = inspectorOf(page).getByLabel('Depth');
  await depth.fill('deep');
  await depth.press('Enter');
  await expect(inspectorOf(page).getByRole('alert')).toContainText('is not a length');
  await depth.fill(`11' 6"`);
  await depth.press('Enter');
  expect((await savedPlan(page)).rooms[3]).toMatchObject({ name: 'Porch', polygon: box(0, 3, 3.5, 6.5052) });
});

test('corners are added, moved and removed', async ({ page }) => {
  await openPlan(page, terrace());
  await clickAt(page, [2, 3], { clickCount: 2 });
  await dragThrough(page, [
    [2, 3],
    [2, 5],
  ]);
  expect(outlineOf(await savedPlan(page), 'Hall')).toEqual([at(0, 0), at(4, 0), at(4, 3), at(2, 5), at(0, 3)]);
  await clickAt(page, [2, 5], { button: 'right' });
  await choose(page, 'Remove this corner');
  expect(outlineOf(await savedPlan(page), 'Hall')).toEqual(box(0, 0, 4, 3));
});

test('a room is split with a line and merged from the context menu', async ({ page }) => {
  await openPlan(page, terrace());
  await pickTool(page, 'Room', 'Split a room');
  await dragThrough(page, [
    [7, -0.5],
    [7, 3.5],
  ]);
  await nameIt(page, 'Pantry');
  expect((await savedPlan(page)).rooms.map(({ name }) => name)).toEqual(['Hall', 'Kitchen', 'Den', 'Pantry']);
  await clickAt(page, [10, 2], { button: 'right' });
  await choose(page, 'Merge with Pantry');
  await expect(page.getByText('Pantry is now part of Den.')).toBeVisible();
  await expect(inspectorOf(page).getByLabel('Width')).toHaveValue('5 m');
});

test('a marquee selection is copied, nudged and deleted, and the notice undoes that', async ({ page }) => {
  await openPlan(page, terrace());
  await dragThrough(page, [
    [-0.4, -1],
    [9, 4],
  ]);
  await expect(inspectorOf(page).getByRole('heading')).toHaveText('2 rooms');
  for (const keys of ['Control+c', 'Control+v', 'Shift+ArrowDown', 'ArrowRight', 'Delete'])
    await page.keyboard.press(keys);
  const notices = page.getByRole('region', { name: 'Notices' });
  await expect(notices).toContainText('Deleted 2 rooms, and with them 1 door.');
  await notices.getByRole('button', { name: 'Undo' }).click();
  expect((await savedPlan(page)).rooms.slice(3).map(({ polygon }) => polygon[0])).toEqual([at(16.1, 1), at(20.1, 1)]);
});

test('a door that loses its wall says so, and is mended to lead Outside', async ({ page }) => {
  await openPlan(page, terrace());
  await dragThrough(page, [
    [10, 2],
    [10, 6],
  ]);
  await page.keyboard.press('Escape');
  await clickAt(page, [8, 5.5]);
  await expect(inspectorOf(page)).toContainText('has lost its wall. It still counts');
  await inspectorOf(page).getByRole('button', { name: 'Join Outside and Den' }).click();
  await expect(inspectorOf(page)).not.toContainText('lost its wall');
});

test('a sensor is priced, marked as installed and made to cover a second room', async ({ page }) => {
  await openPlan(page, terrace());
  await addSensors(page, [2, 1]);
  await page.keyboard.press('Escape');
  await clickAt(page, [2, 1], { delay: 450 });
  await inspectorOf(page).getByLabel('Price').fill('24,50');
  await inspectorOf(page).getByLabel('Covers: add a room').selectOption('Den');
  await inspectorOf(page).getByLabel('Status').selectOption('Already installed');
  await pickTool(page, 'Sensor', 'A door contact on every door');
  expect((await savedPlan(page)).sensors).toMatchObject([
    { price: 24.5, use: 'always', covers: ['Hall', 'Den'] },
    { kind: 'contact', price: 12 },
    { kind: 'contact' },
  ]);
});

test('Delete in a side panel leaves the selected room alone', async ({ page }) => {
  await openPlan(page, terrace());
  await clickAt(page, [2, 2]);
  await page.getByRole('complementary').first().getByRole('button').first().focus();
  await page.keyboard.press('Delete');
  await expect(inspectorOf(page)).toBeVisible();
  await canvasOf(page).press('Delete');
  expect((await savedPlan(page)).rooms).toHaveLength(2);
});

test('a room is renamed in place, from its menu or by a double click, and Escape keeps the old name', async ({
  page,
}) => {
  await openPlan(page, terrace());
  const field = page.getByRole('textbox', { name: 'Name of the room' });
  await clickAt(page, [6, 2], { button: 'right' });
  await choose(page, 'Rename');
  await expect(page.getByRole('menu')).toBeHidden();
  await expect(field).toBeFocused();
  await page.keyboard.type('Galley\n');
  await clickAt(page, [7, 2.5], { clickCount: 2 });
  await expect(field).toHaveValue('Galley');
  await page.keyboard.type('Oops');
  await page.keyboard.press('Escape');
  expect((await savedPlan(page)).rooms[1].name).toBe('Galley');
});

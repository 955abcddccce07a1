import { expect, test } from '@playwright/test';
import { namesOf } from '../../src/plan/names.ts';
import { emptyPlan } from '../../src/plan/plan.ts';
import { exampleNamed } from '../support/fixtures.ts';
import { box } from '../support/homes.ts';
import { canvasOf, inspectorOf, openPlan, pickTool, savedPlan } from './drawing.ts';
import { expectAccessible } from './page.ts';

const outlineOf = (page) => page.getByRole('region', { name: 'Rooms, doors and sensors' });

test('a home is built, edited and sketched through by keyboard alone', async ({ page }) => {
  await openPlan(page, emptyPlan());
  const enter = (role, name) => page.getByRole(role, { name, exact: true }).press('Enter');
  async function add(entry, action, name) {
    await enter('button', 'Add to the plan');
    await enter('menuitem', entry);
    if (name) await page.getByRole('dialog').getByLabel('Name').pressSequentially(`${name}\n`);
    else await enter('button', action);
    await expect(page.getByRole('dialog')).toBeHidden();
  }
  await enter('button', 'Rooms, doors and sensors');
  await add('Room…', 'Add room', 'Hall');
  await add('Room…', 'Add room', 'Kitchen');
  await add('Door or stairs…', 'Add');
  await add('Zone…', 'Add zone', 'Fridge');
  await add('Sensor…', 'Add sensor');

  const kitchen = outlineOf(page).getByRole('button', { name: 'Kitchen', exact: true });
  await kitchen.press('Enter');
  await expect(inspectorOf(page)).toBeFocused();
  await inspectorOf(page).getByLabel('Width').selectText();
  await page.keyboard.type('500 cm\n');
  await page.keyboard.press('Escape');
  await expect(kitchen).toBeFocused();

  await page.keyboard.press('k');
  await enter('button', 'Next');
  await enter('menuitem', 'Kitchen');
  await enter('button', 'Done');

  const plan = await savedPlan(page);
  const { place, door, sensor } = namesOf(plan);
  expect(plan.rooms.map(({ polygon }) => polygon)).toEqual([box(0, 0, 4, 3), box(4, 0, 9, 3)]);
  expect(door(plan.doors[0].id)).toBe('Kitchen–Hall door');
  expect(plan.sensors.map(({ id }) => sensor(id))).toEqual([
    'Hall motion',
    'Hall presence',
    'Kitchen motion',
    'Kitchen presence',
    'Fridge contact',
    'Fridge contact 2',
  ]);
  expect(plan.routines[0].condition.stops.map(place)).toEqual(['Hall', 'Kitchen']);
});

for (const colorScheme of ['light', 'dark']) {
  test(`the editor has no accessibility violation in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await openPlan(page, exampleNamed('two-storey'));
    await outlineOf(page).getByRole('button').click();
    for (const list of ['Ground floor', 'Doors', 'Sensors']) {
      await outlineOf(page).getByRole('list', { name: list }).getByRole('button').first().click();
      if (list !== 'Sensors')
        await inspectorOf(page)
          .getByText(/^Position/)
          .click();
      await expectAccessible(page);
    }
    await canvasOf(page).press('ContextMenu');
    await expect(page.getByRole('menuitem', { name: 'Duplicate' })).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await pickTool(page, 'Sketch routine');
    await expectAccessible(page);
    await page.keyboard.press('?');
    await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
    await expectAccessible(page);
  });
}

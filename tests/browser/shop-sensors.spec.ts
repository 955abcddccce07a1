import { expect, test } from '@playwright/test';
import {
  addDoors,
  canvasOf,
  clickAt,
  dragThrough,
  drawRoom,
  fromPlanMenu,
  nameIt,
  openItem,
  pickTool,
  savedPlan,
} from './drawing.ts';
import { answerOf, button, expectAccessible, expectHeadline, expectInstalled, fromMenu, visit } from './page.ts';

async function drawZone(page, name, from, to) {
  await pickTool(page, 'Zone');
  await dragThrough(page, [from, to]);
  await nameIt(page, name);
}

async function drawBungalow(page) {
  await visit(page);
  await fromPlanMenu(page, 'New plan');
  await expectHeadline(page, 'Nothing asked yet');
  await drawRoom(page, 'Bedroom', [1, 2], [5, 6]);
  await drawRoom(page, 'Bathroom', [5, 2], [7.5, 6]);
  await drawRoom(page, 'Kitchen', [7.5, 2], [11, 6]);
  await drawRoom(page, 'Hall', [1, 6], [11, 7.5]);
  await drawRoom(page, 'Lounge', [1, 7.5], [11, 10]);
  await pickTool(page, 'Room', 'Outdoor area');
  await dragThrough(page, [
    [1, 0],
    [11, 2],
  ]);
  await nameIt(page, 'Garden');
  await drawZone(page, 'Bed', [1.5, 2.5], [3, 4.5]);
  await drawZone(page, 'Kettle', [10, 3], [10.8, 3.8]);
  await addDoors(page, [4, 6], [6.2, 6], [9, 6], [3, 7.5], [1, 6.75], [8.5, 2]);
  await button(page, 'That is right').click();
}

async function type(field, text) {
  await field.fill(text);
  await field.press('Enter');
}

test('a newcomer draws a bungalow, asks two questions, and gets a priced list of real devices', async ({ page }) => {
  await drawBungalow(page);
  await fromMenu(page, 'Add a must-know', 'In bed right now?');
  await button(page.getByRole('dialog'), 'Add').click();
  await fromMenu(page, 'Add a must-know', 'In a room right now?');
  await page.getByLabel('Rooms: add a room').selectOption({ label: 'Bathroom' });
  await button(page.getByRole('dialog'), 'Add').click();
  await expectInstalled(page, ['Bathroom motion', 'Hall motion', 'Bed mat']);
  await expect(answerOf(page)).toContainText('€65');

  await page.getByText(/^Pets/).click();
  await page.getByLabel('A cat or a dog lives here').check();
  await expectHeadline(page, 'No set of sensors can do this');
  for (const room of ['Bedroom', 'Bathroom']) await button(page, `Remove ${room}`).click();
  await expectHeadline(page, '2 sensors');
  await expectInstalled(page, ['Bathroom presence', 'Bed mat']);
  await expect(answerOf(page)).toContainText('€80');

  await answerOf(page).getByText('Prices and limits').click();
  await button(page, /installed and ruled out/).click();
  await page.getByLabel('Currency').selectOption('GBP');
  await page.getByLabel('Instead of every Presence radar').selectOption({ label: 'Aqara FP300' });
  await expect(page.getByRole('dialog')).toContainText('rough fixed rate');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(answerOf(page)).toContainText('£73');
  await button(page, 'Shopping list').click();
  await expect(page.getByRole('row', { name: /Aqara FP300.*Bathroom.*£43/ })).toBeVisible();
  await expect(page.getByRole('row', { name: /mat.*Bed.*£30/ })).toBeVisible();
  await expect(page.locator('body')).not.toContainText(
    /automat|vaguest|sharpest|observer|itinerar|signature|\bedges?\b|\bideal\b/i,
    { useInnerText: true },
  );
});

test('a sensor, a door and a pet are set in their own words, and are saved', async ({ page }) => {
  await drawBungalow(page);
  const inspector = await openItem(page, 'Hall motion');
  await inspector.getByLabel('Device').selectOption({ label: 'Sonoff SNZB-03P' });
  await expect(inspector.getByLabel('Price')).toHaveValue('€13');
  await inspector.getByText(/^Hours/).click();
  await inspector.getByLabel('On only at certain hours').check();
  await type(inspector.getByLabel('From'), '11pm');
  await inspector.getByLabel('At other times').selectOption('power');
  await inspector.getByText('Glimpses').click();
  await inspector.getByLabel(/May also see.*add a room/).selectOption({ label: 'Bathroom' });
  await inspector.getByText('Details').click();
  await type(inspector.getByLabel('Clears after'), '-5');
  await expect(inspector).toContainText('A time cannot be negative.');
  await type(inspector.getByLabel('Clears after'), '2 min');
  await expect(inspector).toContainText('only goes from 5 to 60 s');
  await type(inspector.getByLabel('Clears after'), '20');
  await expect(inspector).toContainText('Set its “Motion timeout” to 20 s.');
  await type(inspector.getByLabel('Its name in the hub'), 'binary_sensor.hall');
  await expectAccessible(page);

  await openItem(page, 'Lounge presence');
  await inspector.getByLabel('Device').selectOption({ label: 'Add your own…' });
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Make and model').fill('Acme radar');
  await dialog.getByLabel('Price').fill('22');
  await dialog.getByLabel('No pet can set it off').check();
  await button(dialog, 'Add device').click();

  await openItem(page, 'Hall–Outside door');
  await inspector.getByLabel('The household').selectOption({ label: 'Opens it only to go through' });
  await button(page, /^Rooms, doors and sensors/).click();
  await page.getByText(/^Pets/).click();
  await page.getByLabel('A cat or a dog lives here').check();
  await button(page, 'Remove Bedroom').click();
  await expect(answerOf(page)).toContainText(
    'A pet can set off Bathroom presence, Kitchen presence, Hall motion and 2 others',
  );

  const plan = await savedPlan(page);
  const bathroom = plan.rooms[1].id;
  expect(plan.sensors.find(({ entity }) => entity === 'binary_sensor.hall')).toMatchObject({
    device: 'sonoff-snzb-03p',
    clearsAfter: 20,
    glimpses: [bathroom],
    hours: { from: '23:00', to: '07:00', keptBy: 'power' },
  });
  expect(plan.devices).toMatchObject([{ name: 'Acme radar', kind: 'presence', price: 22, ignoresPets: true }]);
  expect(plan.sensors.filter(({ device }) => device === plan.devices[0].id)).toMatchObject([{ price: 22 }]);
  expect(plan.doors.flatMap(({ habit }) => habit ?? [])).toEqual(['only-to-pass']);
  expect(plan.pets).toEqual(plan.rooms.slice(1).map(({ id }) => id));
});

test('the Sensor tools follow the plan’s sort, and a contact is refused on an opening', async ({ page }) => {
  async function expectMenu(entries) {
    await button(page, 'More sensor tools').click();
    await expect(page.getByRole('menuitem')).toHaveText(entries);
    await page.keyboard.press('Escape');
    await expect(page.getByRole('menu')).toBeHidden();
  }
  await visit(page);
  await expectMenu([/^Ideal occupancy/, /^Ideal beam/, /^Ideal directional/, /occupancy/, /beam/, /directional/]);
  await fromPlanMenu(page, 'New plan');
  await expectHeadline(page, 'Nothing asked yet');
  const fromShop = [/^Motion/, /^Presence/, /^Door contact/, /^What fits/, /contact on every door/];
  // A plan with no sensors yet may still take the paper's.
  await expectMenu([...fromShop, /^An occupancy/, /^A beam/, /^A directional/]);
  await drawRoom(page, 'Hall', [1, 1], [4, 4]);
  await expectMenu(fromShop);
  await pickTool(page, 'Door', 'Opening');
  await clickAt(page, [4, 2.5]);
  await canvasOf(page).press('c');
  await clickAt(page, [4, 2.5]);
  await expect(page.getByText('A door contact needs a door.').first()).toBeVisible();
  expect((await savedPlan(page)).sensors.map(({ kind }) => kind)).toEqual(['motion', 'presence']);
});

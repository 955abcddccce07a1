import { expect, test } from '@playwright/test';
import { shopCase } from '../support/fixtures.ts';
import { addDoors, dragThrough, drawRoom, fromPlanMenu, nameIt, openPlan, pickTool, savedPlan } from './drawing.ts';
import { answerOf, button, expectAccessible, expectHeadline, finishRoutine, fromMenu, region, visit } from './page.ts';

const dialogOf = (page) => page.getByRole('dialog');
const field = (scope, label) => scope.getByLabel(label, { exact: true });
const ticks = (page) => page.getByRole('img', { name: 'Met', exact: true });

async function type(scope, label, text) {
  await field(scope, label).fill(text);
  await field(scope, label).press('Enter');
}

async function finish(page, action) {
  await button(dialogOf(page), action).click();
  await expect(dialogOf(page)).toBeHidden();
}

async function drawBungalow(page) {
  await fromPlanMenu(page, 'New plan');
  await drawRoom(page, 'Bedroom', [1, 3], [5, 6]);
  await drawRoom(page, 'Bathroom', [5, 3], [7, 6]);
  await drawRoom(page, 'Kitchen', [7, 3], [11, 6]);
  await drawRoom(page, 'Hall', [1, 6], [11, 7.5]);
  await drawRoom(page, 'Lounge', [3, 7.5], [9, 10]);
  await pickTool(page, 'Room', 'Outdoor area');
  await dragThrough(page, [
    [1, 1],
    [11, 3],
  ]);
  await nameIt(page, 'Garden');
  await pickTool(page, 'Zone');
  await dragThrough(page, [
    [1.3, 3.3],
    [2.8, 5.3],
  ]);
  await nameIt(page, 'Bed');
  await addDoors(page, [4, 6], [6, 6], [9, 6], [6, 7.5], [1, 6.75], [9, 3], [1, 2]);
  await button(answerOf(page), 'That is right').click();
}

async function keepPrivateAtHours(page, room) {
  await fromMenu(page, 'Add a privacy requirement', 'Keep a room private');
  await field(page, 'Rooms: add a room').selectOption(room);
  await field(page, 'At certain hours').check();
}

test('a family’s five wishes are entered on a drawn bungalow, and one click resolves their conflict', async ({
  page,
}) => {
  test.slow();
  await visit(page);
  await drawBungalow(page);
  await expect(region(page, 'The day')).toBeHidden();

  await fromMenu(page, 'Add an alert', 'No movement in a room by a time');
  await expect(button(page, 'Remove Kitchen')).toBeVisible();
  await expectAccessible(page);
  await finish(page, 'Add');
  for (const wish of ['An outer door opens at night', 'Too long in a room']) {
    await fromMenu(page, 'Add an alert', wish);
    await finish(page, 'Add');
  }
  await keepPrivateAtHours(page, 'Bathroom');
  await field(page, 'From the carer only').check();
  await expect(dialogOf(page)).toContainText('whoever can log in to the hub can know more');
  await finish(page, 'Add');
  await expect(ticks(page)).toHaveCount(4);
  await keepPrivateAtHours(page, 'Garden');
  await finish(page, 'Add');
  await expect(region(page, 'Alerts').getByRole('listitem')).toContainText([
    'no movement in Kitchen between 05:00 and 10:00',
    'an outer door opens between 23:00 and 06:00',
    'is in Bathroom for 45 minutes',
  ]);

  await expectHeadline(page, 'No set of sensors can do this');
  await expect(region(page, 'Alerts').getByRole('listitem').nth(1)).toContainText('Part of the conflict');
  await button(page, 'Show me the conflict').click();
  await expect(region(page, 'Playing on the plan')).toContainText(/Bedroom at 04:00 →.*Garden/);
  await button(region(page, 'Ways out'), /on only from 22:30 to 06:30/).click();

  await expect(answerOf(page)).toContainText('all 5 wishes');
  await expect(ticks(page)).toHaveCount(5);
  await expect(region(page, 'Must stay private')).toContainText('from everyone who cannot log in to the hub');
  await expect(region(page, 'Must stay private')).toContainText('The promise runs until');
  await expect(region(page, 'The day')).toContainText('on 22:30–06:30');
  await button(page, /^Why Kitchen motion/).click();
  await expect(region(page, 'Playing on the plan')).toContainText('Without Kitchen motion');
  await expectAccessible(page);
});

test('a ready-made alert is opened, changed, named, switched off and deleted', async ({ page }) => {
  await openPlan(page, { ...shopCase('bungalow'), routines: [], requirements: [], alerts: [] });
  const card = region(page, 'Alerts').getByRole('listitem');
  await fromMenu(page, 'Add an alert', 'No movement in a room by a time');
  await finish(page, 'Add');
  await expectHeadline(page, '1 sensor');

  await button(card, /^Alert if/).click();
  await field(page, 'Until').fill('25');
  await button(dialogOf(page), 'Save').click();
  await expect(dialogOf(page).getByRole('alert')).toContainText('A day runs from 00:00 to 24:00');
  await type(page, 'Until', '5am');
  await expect(dialogOf(page).getByRole('alert')).toContainText('Which hours do you mean?');
  await field(page, 'Until').fill('11.30');
  await button(page, 'Name and more options…').click();
  await expect(field(page, 'Time')).toHaveValue('11:30');
  await field(page, 'Name (optional)').fill('Not up by 10:00');
  await finish(page, 'Save');
  await expect(card).toContainText('between 05:00 and 11:30');
  await expect(card).toContainText('says 10:00, but its rule does not');

  await fromMenu(page, 'Options for Not up by 10:00', 'Switch off');
  await expectHeadline(page, 'Nothing asked yet');
  await fromMenu(page, 'Options for Not up by 10:00', 'Delete');
  expect(await savedPlan(page)).toMatchObject({ alerts: [], routines: [] });
  await page.keyboard.press('Control+z');
  await expect(card).toContainText('Switched off');
});

test('a timed routine is built as a sentence, and alerts are made of it', async ({ page }) => {
  await openPlan(page, { ...shopCase('bungalow'), timeZone: undefined, routines: [], requirements: [], alerts: [] });
  await fromMenu(page, 'Add a routine', 'Build a sentence');
  await finishRoutine(page, 'Front door', async () => {
    await field(page, 'Kind of condition').selectOption('Between two times');
    await field(page, 'Kind of condition').last().selectOption('Opens a door');
    await field(page, 'Doors: add a door').selectOption('Hall–Outside door');
    await type(page, 'From', '6');
    await expect(region(page, 'Edit routine')).toContainText('The same time twice means a whole day');
    await type(page, 'From', '10 pm');
    await expect(region(page, 'Edit routine')).toContainText('Opens Hall–Outside door between 22:00 and 06:00');
    await expect(region(page, 'Playing on the plan')).toContainText('Bed at 04:00');
  });

  await fromMenu(page, 'Add an alert', 'A routine happens');
  await field(page, 'Routine').selectOption('Front door');
  await finish(page, 'Add');
  await fromMenu(page, 'Add an alert', 'Nobody moves for a while');
  await field(page, 'Rooms: add a room').selectOption('Lounge');
  await type(page, 'How long', '20h');
  await finish(page, 'Add');
  await expect(region(page, 'Alerts')).toContainText('less than 20 hours, so this alert can never be raised');
  await button(region(page, 'Ways out'), /^Have Hall–Outside door contact on from 21:30 to 06:30 instead/).click();
  await expect(ticks(page)).toHaveCount(1);

  await region(page, 'The day')
    .getByText(/^Time zone/)
    .click();
  await field(page, 'The home’s time zone').selectOption('America/New York');
  expect((await savedPlan(page)).timeZone).toBe('America/New_York');

  await button(page, 'Edit Front door').click();
  await button(page, 'Delete routine').click();
  await expect(page.getByText('That breaks 1 alert.')).toBeVisible();
  await expect(region(page, 'Alerts')).toContainText('It refers to a routine that was deleted.');
});

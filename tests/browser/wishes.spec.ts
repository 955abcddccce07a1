import { expect, test } from '@playwright/test';
import { withSensor } from '../analysis/myra.ts';
import { exampleNamed } from '../support/fixtures.ts';
import { clickAt, openPlan, sketchThrough } from './drawing.ts';
import {
  addRequirement,
  answerOf,
  button,
  downloadedBy,
  expectAccessible,
  expectHeadline,
  expectInstalled,
  finishRoutine,
  fromMenu,
  region,
  visit,
} from './page.ts';

const myra = exampleNamed('myra-4');
const playing = (page) => region(page, 'Playing on the plan');
const clause = (page, at = 0) => page.getByRole('group', { name: 'Condition', exact: true }).nth(at);
const setKind = (scope, label) => scope.getByLabel('Kind of condition').selectOption({ label });
const addRoom = (scope, label, field = 'Rooms') => scope.getByLabel(`${field}: add a room`).selectOption({ label });

async function build(page, name, fill) {
  await fromMenu(page, 'Add a routine', 'Build a sentence');
  await finishRoutine(page, name, fill);
}

test('stage 4 is built from Myra’s bare rooms, and a why and a why not are played', async ({ page }) => {
  await openPlan(page, { ...myra, name: 'Bare', sensors: [], routines: [], requirements: [] });
  await fromMenu(page, 'More sensor tools', 'An occupancy sensor in every room');
  for (const name of ['Crossword', 'No crossword']) {
    await build(page, name, async () => {
      await addRoom(page, 'Study');
      await page.getByLabel('Not', { exact: true }).setChecked(name !== 'Crossword');
      await button(page, 'And').click();
      await setKind(clause(page, 1), 'Never enters');
      await addRoom(clause(page, 1), 'Pool');
    });
  }
  await build(page, 'Pool visit', async () => {
    await setKind(page, 'Enters');
    await button(page, 'Rooms: pick on the plan').click();
    await clickAt(page, [1, 3]);
    await expect(playing(page)).toContainText('Follows it: Bedroom → Kitchen → Backyard → Pool');
    await button(page, 'Previous walk').click();
    await expect(playing(page)).toContainText('just misses');
  });
  await build(page, 'Dinner', async () => {
    await setKind(page, 'Ends by going');
    await addRoom(page, 'Kitchen', 'From');
    await addRoom(page, 'Lounge / dining', 'To');
  });
  await build(page, 'Asleep', () => setKind(page, 'Stays put'));
  await sketchThrough(page, [8, 7], [4.5, 7]);
  await finishRoutine(page, 'Snack', () => page.getByLabel('Walked').selectOption('repeated'));

  await addRequirement(page, 'Add a must-know', 'Tell routines apart', ['Crossword', 'No crossword', 'Pool visit']);
  await addRequirement(page, 'Add a must-know', 'from anything else', { Routine: 'Dinner' });
  await expectHeadline(page, '4 sensors');
  await addRequirement(page, 'Add a privacy requirement', 'One must look like', {
    Secret: 'Snack',
    'Cover story': 'Asleep',
  });
  await expectInstalled(page, ['Study', 'Pool', 'Lounge / dining', 'Backyard', 'Front yard']);
  await expect(region(page, 'Must stay private')).toContainText('Costs 1 more sensor');

  await button(page, 'Why Backyard?').click();
  await expect(playing(page)).toContainText('Bedroom → Kitchen → Backyard → Lounge / dining');
  await expect(playing(page).getByRole('listitem')).toHaveText(['Entered Lounge / dining', 'Entered Lounge / dining']);
  await button(page, 'Show me why not Kitchen').click();
  await expect(playing(page)).toContainText('Snack: Bedroom → Kitchen → Bedroom');
  await expect(playing(page).getByRole('listitem')).toHaveText(['Entered Kitchen', 'Left Kitchen']);
});

test('stage 5 names its conflict, and each way out works', async ({ page }) => {
  await visit(page);
  await fromMenu(page, 'Examples', '5.');
  await expect(answerOf(page)).toContainText(
    'both “Midnight snack must look like Asleep” and “Tell Kitchen visit from anything else”',
  );
  await expectAccessible(page);
  for (const [way, headline] of [
    [/^Switch off “Midnight/, '4 sensors'],
    [/^Switch off “Tell Kitchen/, '5 sensors'],
  ]) {
    await button(page, way).click();
    await expectHeadline(page, headline);
    await button(page, 'Undo').click();
  }
});

test('a pattern’s error points at its place, and keeps what was typed', async ({ page }) => {
  await visit(page);
  await build(page, 'Round trip', async () => {
    await setKind(page, 'Matches a pattern');
    const field = page.getByLabel('Pattern', { exact: true });
    await field.fill('Bedroom, Studdy, any');
    await field.press('Enter');
    await expect(page.getByRole('alert').getByRole('mark')).toHaveText('Studdy');
    await button(page, 'Done').click();
    await expect(field).toBeFocused();
    await expect(field).toHaveValue('Bedroom, Studdy, any');
    await expectAccessible(page);
    await field.fill('bedroom,study,any');
    await field.press('Enter');
    await expect(playing(page)).toContainText('Bedroom → Study → Bedroom');
  });
});

test('routines that share a walk are shown, and mended with one click', async ({ page }) => {
  await openPlan(page, { ...myra, name: 'Sharing', requirements: [] });
  await addRequirement(page, 'Add a must-know', 'Tell routines apart', ['Pool visit', 'Dinner']);
  await button(page, 'Play the walk').click();
  await expect(playing(page)).toContainText('Pool → Backyard → Kitchen → Lounge / dining');
  await button(region(page, 'Ways out'), /^Use “Dinner but not Pool visit”/).click();
  await expectInstalled(page, ['Pool']);
});

test('a deletion breaks a requirement visibly, until it is switched off', async ({ page }) => {
  await visit(page);
  await button(page, 'Edit Asleep').click();
  await button(page, 'Delete routine').click();
  await expectHeadline(page, 'No answer yet');
  await expect(region(page, 'Must stay private')).toContainText('refers to a routine that was deleted');
  await fromMenu(page, /^Options for Midnight snack/, 'Switch off');
  await expectHeadline(page, '4 sensors');
});

test('the set picked among equals is kept through edits and a reload', async ({ page }) => {
  const requirements = [{ id: 'k', name: '', kind: 'tell-apart', routines: ['snack', 'asleep'], enabled: true }];
  await openPlan(page, { ...myra, name: 'Equals', requirements });
  await expect(answerOf(page)).toContainText('2 sets are as good');
  const first = await region(page, 'Install').locator('strong').innerText();
  const other = first === 'Kitchen' ? 'Bedroom' : 'Kitchen';
  await button(page, 'Next set').click();
  await expectInstalled(page, [other]);
  await fromMenu(page, 'Add a privacy requirement', 'Keep a room private');
  await page.getByRole('dialog').getByLabel('Rooms: add a room').selectOption('Pool');
  await button(page.getByRole('dialog'), 'Add').click();
  await expect(answerOf(page)).toContainText('both requirements');
  await expectInstalled(page, [other]);
  await expect(page.getByTitle('Saved on this device')).toBeVisible();
  await page.reload();
  await expectInstalled(page, [other]);
});

test('prices, a cap and a spare change the answer, and the shopping list adds up', async ({ page }) => {
  await openPlan(page, exampleNamed('myra-1'));
  await page.getByText('Prices and limits').click();
  await page.getByLabel('Still works if any one sensor dies').check();
  await expectInstalled(page, ['Study', 'Kitchen', 'Bedroom', 'Bathroom']);
  await page.getByLabel('At most this many sensors').fill('3');
  await page.keyboard.press('Enter');
  await expectHeadline(page, 'No set of sensors can do this');
  await button(region(page, 'Ways out'), /^Allow up to 4 sensors/).click();
  await button(page, /^Prices, installed/).click();
  await page.getByLabel('Price of every Ideal occupancy sensor').fill('24,50');
  await page.keyboard.press('Enter');
  await page.getByLabel('Currency').selectOption('GBP');
  await expectAccessible(page);
  await button(page, 'Close').click();
  await expect(answerOf(page).getByRole('status')).toContainText('£98');
  await button(page, 'Shopping list').click();
  const { buffer } = await downloadedBy(page, () => button(page, 'Download as CSV').click());
  expect(buffer.toString()).toMatch(/Ideal occupancy sensor,Study,.+,24\.5\r\n.*Total,,,98\r\nNote,/s);
});

test('my own set is judged requirement by requirement, with a witness', async ({ page }) => {
  await visit(page);
  await expectHeadline(page, '5 sensors');
  await button(page, 'Try my own set').click();
  const verdicts = region(page, 'How it does').getByRole('paragraph');
  await expect(verdicts).toHaveText(['Holds', 'Holds', 'Holds']);
  await region(page, 'Sensors').getByLabel('Kitchen').check();
  await region(page, 'Sensors').getByLabel('Pool').uncheck();
  await expect(verdicts.last()).toHaveText('Fails');
  await button(page, /^Show me how “Midnight/).click();
  await expect(playing(page)).toContainText('Bedroom → Kitchen → Bedroom');
  await expectAccessible(page);
});

test('my own set begins with what is installed, and says when that is left out', async ({ page }) => {
  await openPlan(page, withSensor({ ...myra, name: 'Installed' }, 'kitchen', { use: 'always' }));
  await expectHeadline(page, 'No set of sensors can do this');
  await button(page, 'Try my own set').press('Enter');
  await expect(answerOf(page)).toBeFocused();
  await expect(region(page, 'How it does').getByRole('paragraph').last()).toHaveText('Fails');
  await page.getByLabel('Kitchen · already installed').uncheck();
  await expect(answerOf(page)).toContainText('take out what is already installed: Kitchen');
});

for (const colorScheme of ['light', 'dark']) {
  test(`the panels have no axe violation in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await visit(page);
    await button(page, 'Why Study?').click();
    await expectAccessible(page);
    await button(page, 'Edit Crossword').click();
    await expectAccessible(page);
  });
}

import { expect, test } from '@playwright/test';
import { LIGHT } from '../../src/drawing/palette.ts';
import { addDoors, addSensors, colourAt, drawRoom, fromPlanMenu, panBy, sketchThrough, zoomAt } from './drawing.ts';
import {
  addRequirement,
  answerOf,
  button,
  chooseFile,
  expectHeadline,
  expectInstalled,
  finishRoutine,
  fromMenu,
  visit,
} from './page.ts';

const STAGE_4 = ['Study', 'Pool', 'Lounge / dining', 'Backyard', 'Front yard'];

test('a first visit opens Myra’s house solved, and each stage gives the paper’s answer', async ({ page }) => {
  await visit(page);
  await expectHeadline(page, '5 sensors');
  await expectInstalled(page, STAGE_4);
  for (const [stage, sensors] of [
    ['1.', ['Study']],
    ['2.', ['Study', 'Pool']],
    ['3.', ['Study', 'Pool', 'Kitchen', 'Lounge / dining']],
  ]) {
    await fromMenu(page, 'Examples', stage);
    await expectInstalled(page, sensors);
  }
});

test('a newcomer draws three rooms, and sees privacy change the answer and undo change it back', async ({ page }) => {
  await visit(page);
  await fromPlanMenu(page, 'New plan');
  await expectHeadline(page, 'Nothing asked yet');
  await zoomAt(page, [3, 3], 1);
  await panBy(page, 60, 45);
  await drawRoom(page, 'Bedroom', [1, 1], [4, 4]);
  await drawRoom(page, 'Kitchen', [4, 1], [7, 4]);
  await drawRoom(page, 'Lounge', [1, 4], [7, 6]);
  await addDoors(page, [4, 2.5], [2.5, 4], [5.5, 4]);
  await addSensors(page, [1.7, 1.7], [6.3, 1.7], [4, 5.3]);
  const [bedroom, kitchen, lounge] = [
    [2.5, 3],
    [5.5, 3],
    [6, 5.3],
  ];
  for (const [name, stops] of [
    ['Dinner', [kitchen, lounge]],
    ['Television', [lounge]],
  ]) {
    await sketchThrough(page, ...stops);
    await finishRoutine(page, name);
  }
  await sketchThrough(page, kitchen, bedroom);
  await finishRoutine(page, 'Snack', () => page.getByLabel('Walked').selectOption('repeated'));
  await sketchThrough(page, lounge, bedroom);
  await finishRoutine(page, 'Late news', () => page.getByLabel('Walked').selectOption('repeated'));

  const kitchenColour = () => colourAt(page, [4.4, 1.4]);
  await addRequirement(page, 'Add a must-know', 'Tell routines apart', ['Dinner', 'Television']);
  await expectInstalled(page, ['Kitchen motion']);
  await expect.poll(kitchenColour).not.toBe(LIGHT.floor);

  await addRequirement(page, 'Add a privacy requirement', 'One must look like', {
    Secret: 'Snack',
    'Cover story': 'Late news',
  });
  await expectHeadline(page, 'No set of sensors can do this');
  await expect.poll(kitchenColour).toBe(LIGHT.floor);

  await page.keyboard.press('Control+z');
  await expectInstalled(page, ['Kitchen motion']);
  await expect(page.getByTitle('Saved on this device')).toBeVisible();
  await page.reload();
  await expectInstalled(page, ['Kitchen motion']);
});

test('a file that cannot be read gets its cause, and the open plan is untouched', async ({ page }) => {
  await visit(page);
  await chooseFile(
    page,
    () => fromPlanMenu(page, 'Open a file…'),
    'half.json',
    '{"format": "discreet-plan", "rooms": [',
  );
  await expect(page.getByRole('alert')).toContainText('“half.json” was not opened. The file is cut short');
  await expectInstalled(page, STAGE_4);
});

test.describe('the worker', () => {
  test.beforeEach(async ({ page }) => {
    await page.addInitScript(() => {
      const post = Worker.prototype.postMessage;
      window.sent = [];
      Worker.prototype.postMessage = function (message, ...rest) {
        window.sent.push(message.argumentList?.[1]?.value);
        if (!window.isDeaf) post.call(this, message, ...rest);
      };
    });
    await visit(page);
    await expectInstalled(page, STAGE_4);
  });

  const switchOffPrivacy = (page) => fromMenu(page, /^Options for Midnight snack/, 'Switch off');

  test('while it is busy no stale answer shows, and it can be cancelled and started again', async ({ page }) => {
    await page.evaluate(() => Object.assign(window, { isDeaf: true }) && null);
    await switchOffPrivacy(page);
    await expectHeadline(page, 'Working it out…');
    await expect(answerOf(page)).not.toContainText('Backyard');
    await expect(page.getByRole('img', { name: 'Met' })).toHaveCount(0);
    await button(page, 'Cancel').click();
    await expectHeadline(page, 'Stopped');
    await page.evaluate(() => Object.assign(window, { isDeaf: false }) && null);
    await button(page, 'Solve again').click();
    await expectHeadline(page, '4 sensors');
  });

  test('after a crash it is restarted, with a message', async ({ page }) => {
    await page.workers()[0].evaluate(() => setTimeout(() => reportError(new Error('Out of memory'))));
    await expect(page.getByRole('alert')).toContainText('The solver crashed and was restarted');
    await switchOffPrivacy(page);
    await expectHeadline(page, '4 sensors');
  });

  test('is not asked to solve when only a name changes', async ({ page }) => {
    const solves = () => page.evaluate(() => window.sent.filter((task) => task === 'answerPlan').length);
    expect(await solves()).toBe(1);
    await button(page, 'Edit Dinner').click();
    await finishRoutine(page, 'Supper');
    await expect(answerOf(page)).toContainText('tells Supper from anything else');
    expect(await solves()).toBe(1);
  });
});

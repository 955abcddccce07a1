import { expect, test } from '@playwright/test';
import { myra } from '../analysis/myra.ts';
import { idealHome } from '../support/fixtures.ts';
import { after } from '../support/homes.ts';
import { drawRoom, fromPlanMenu, openPlan } from './drawing.ts';
import {
  answerOf,
  button,
  downloadedBy,
  expectAccessible,
  expectHeadline,
  finishRoutine,
  fromMenu,
  openTab,
  region,
  visit,
} from './page.ts';

const agreement = (page) => page.getByRole('article');
const myraWith = (recipe) => after(myra(4, { name: 'Changed' }), recipe);

test('a name stands with its rule, and one that promises a time loses its plain tick', async ({ page }) => {
  await visit(page);
  await expect(page.getByRole('img', { name: 'Met', exact: true })).toHaveCount(3);
  await expect(region(page, 'Must know')).toContainText('Dinner: Ends by going from Kitchen to Lounge / dining.');
  await expect(page.locator('.proviso-grave, .callout-warning')).toHaveCount(0);
  await button(page, 'Edit Dinner').click();
  await finishRoutine(page, 'Not up by 10');
  const warning = '“Not up by 10” promises more than its rule, which says nothing of the time.';
  await expect(region(page, 'Must know')).toContainText(warning);
  await expect(page.getByRole('img', { name: 'Met', exact: true })).toHaveCount(2);
  await expectAccessible(page);
  await button(page, 'Shopping list').click();
  await expect(page.getByRole('dialog')).toContainText(warning);
  await page.keyboard.press('Escape');
  await openTab(page, 'Explain');
  await openTab(page, 'Walk around');
  await expect(region(page, 'Rooms and routines')).toContainText(warning);
  await button(page, 'Print a summary').click();
  await expect(region(page, 'What will be known')).toContainText(
    `has just gone from Kitchen to Lounge / dining. Called “Not up by 10”. ${warning}`,
  );
});

test('my own set is the set of every view, print and export', async ({ page }) => {
  await visit(page);
  await expectHeadline(page, '5 sensors');
  await button(page, 'Try my own set').click();
  await region(page, 'Sensors').getByLabel('Kitchen').check();
  await expect(region(page, 'Must stay private')).toContainText('Fails with your own set');
  await button(page, 'Shopping list').click();
  await expect(page.getByRole('dialog')).toContainText(
    /Your own set.*KitchenCould go, if all the others stay.*Not promised: Midnight snack/,
  );
  await page.keyboard.press('Escape');
  const { buffer } = await downloadedBy(page, () => fromMenu(page, 'Export', 'Drawing (SVG)'));
  expect(buffer.toString()).toContain('Your own set: 6 sensors');

  await openTab(page, 'Explain');
  for (const tab of ['Walk around', 'Trade-offs', 'Our promises']) {
    await openTab(page, tab);
    await expect(page.getByText('Your own set: 6 sensors').first()).toBeVisible();
    await expect(button(page, 'Kitchen, is there now: Always')).toBeVisible();
  }
  await button(page, 'Previous promise').click();
  await expect(page.getByText('A wish, not a promise')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Print a summary').click();
  await expect(agreement(page)).toContainText('Your own set: 6 sensors');
  await expect(region(page, 'What will not be known')).toContainText('Nothing is promised.');
  await expect(region(page, 'Asked for, and not promised')).toContainText('These sensors do not keep it.');
  await button(page, 'Back').click();
  await button(page, 'Back to the best set').click();
  await expect(region(page, 'What does it cost?')).toContainText('Discreet’s best set: 5 sensors');
});

test('the agreement lists what was switched off, what must not be fitted and what is never detected', async ({
  page,
}) => {
  await openPlan(
    page,
    myraWith(({ requirements }) => Object.assign(requirements[1], { enabled: false })),
  );
  await fromMenu(page, 'Export', 'Summary to print');
  await expect(region(page, 'Asked for, and not promised')).toContainText(
    'gone from Kitchen to Lounge / dining. It was switched off. Called “Dinner”.',
  );
  await expect(agreement(page)).toContainText('take out any that is there: Kitchen and Bedroom.');
  await expect(agreement(page)).toContainText('never detect a fall, an illness or who it is');
});

test('the start is a guess until someone chooses it', async ({ page }) => {
  await visit(page);
  await fromPlanMenu(page, 'New plan');
  await drawRoom(page, 'Hall', [1, 1], [4, 4]);
  await drawRoom(page, 'Bedroom', [4, 1], [7, 4]);
  const guess = page.getByText('The start, Hall, is only a guess.');
  await expect(guess).toBeVisible();
  await expect(answerOf(page)).not.toContainText('imported');
  await expectAccessible(page);
  await button(page, 'That is right').click();
  await expect(guess).toBeHidden();
  await button(page, 'Undo').click();
  await page.getByLabel('Where does the day begin?').selectOption({ label: 'Bedroom' });
  await expect(answerOf(page)).not.toContainText('only a guess');
  await answerOf(page).getByText('What this assumes').click();
  await expect(answerOf(page)).toContainText('who begins in Bedroom');
});

test('an empty cover story is named as the cause, and can be changed or done without', async ({ page }) => {
  const condition = { kind: 'stays-within', places: ['pool'] };
  await openPlan(
    page,
    myraWith(({ routines }) => Object.assign(routines.at(-1), { condition })),
  );
  await expectHeadline(page, 'A routine needs mending');
  await expect(answerOf(page)).toContainText('No walk follows “Asleep”');
  await button(page, /^Change “Asleep”/).click();
  await expect(page.getByLabel('Routine name')).toHaveValue('Asleep');
  await button(page, /^Ask only that “Midnight snack” is never certain/).click();
  await expectHeadline(page, /^\d sensors$/);
});

test('a promise that rests on counting says so, and one click gives a set that does not', async ({ page }) => {
  const warning = 'One missed report can turn the answer upside down for good.';
  const offer = (scope) => button(scope, /counts? no crossings/);
  await openPlan(page, idealHome('flat'));
  await expect(region(page, 'Must know')).toContainText(warning);
  await expect(offer(answerOf(page))).toBeVisible();
  expect(await offer(answerOf(page)).evaluate((it) => it.scrollHeight <= it.clientHeight)).toBe(true);
  await button(page, 'Shopping list').click();
  await expect(page.getByRole('dialog')).toContainText(warning);
  await page.keyboard.press('Escape');
  await openTab(page, 'Explain');
  await openTab(page, 'Walk around');
  await expect(page.getByText('Some of these answers rest on counting')).toBeVisible();
  await openTab(page, 'Our promises');
  for (const _promise of [2, 3]) await button(page, 'Next promise').click();
  await expect(page.getByText(warning)).toBeVisible();
  await expect(offer(page)).toBeVisible();
  await button(page, 'Print a summary').click();
  await expect(region(page, 'What will be known')).toContainText(warning);
  await offer(page).click();
  await expect(region(page, 'What will be known')).toContainText(/^(?!.*One missed report).*Left and not back/);

  await openTab(page, 'Design');
  await expect(page.getByTitle('Saved on this device')).toBeVisible();
  await page.reload();
  await expect(answerOf(page)).toContainText('without counting crossings');
  await expect(page.getByRole('img', { name: 'Met', exact: true })).toHaveCount(5);
  await page.getByText('Prices and limits').click();
  await page.getByLabel('Never rely on counting').uncheck();
  await expect(region(page, 'Must know')).toContainText(warning);
});

import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { COTTAGE, sweetHome, zipOf } from '../support/sweet-home.ts';
import { canvasOf, inspectorOf, savedPlan } from './drawing.ts';
import { answerOf, button, chooseFile, expectAccessible, fromMenu, openTab, region, visit } from './page.ts';

const reviewOf = (page) => region(page, 'Review the import');
const guess = (page, words) => reviewOf(page).getByRole('article').filter({ hasText: words });

async function open(page, entry, bytes) {
  await visit(page);
  await chooseFile(page, () => fromMenu(page, /^Plan menu/, entry), 'cottage.sh3d', await bytes);
}

test('a home is imported, and its guesses are accepted and mended', async ({ page }) => {
  await open(page, 'Import from Sweet Home 3D…', sweetHome(COTTAGE));
  await expect(answerOf(page)).toContainText('7 guesses have not been reviewed');
  await expectAccessible(page);

  await button(reviewOf(page), 'Store').click();
  await expect(inspectorOf(page).getByLabel('Name')).toHaveValue('Store');
  await page.getByTitle(/^"Front door"/).click();
  await expect(guess(page, 'Front door')).toHaveAttribute('aria-current', 'true');

  await button(guess(page, 'French window'), 'Remove it').click();
  await button(guess(page, 'Tall window'), 'Add it').click();
  await button(guess(page, 'taken to start'), 'Select it').click();
  await expect(canvasOf(page)).toHaveAttribute('data-floor', 'floor-2');
  for (let left = 5; left > 0; left--) {
    await expect(reviewOf(page).getByRole('article')).toHaveCount(left);
    await button(reviewOf(page), 'Accept').first().click();
  }
  await expect(button(reviewOf(page), 'Done')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(reviewOf(page)).toBeHidden();
  await expect(answerOf(page)).not.toContainText('reviewed');
  const { doors, doubts } = await savedPlan(page);
  expect([doors.length, doors.filter(({ to }) => to === 'outside').length, doubts]).toEqual([7, 3, []]);
});

test('guesses that are put off are kept, and stand beside every answer', async ({ page }) => {
  await open(page, 'Open a file…', sweetHome(COTTAGE));
  await button(guess(page, 'Front door'), 'Accept').click();
  await button(reviewOf(page), 'Later').click();
  await button(answerOf(page), 'Review').click();
  await expect(reviewOf(page).getByRole('article')).toHaveCount(6);
  await expect(page.getByTitle('Saved on this device')).toBeVisible();
  await page.reload();
  await expect(answerOf(page)).toContainText('6 guesses have not been reviewed');
  await openTab(page, 'Explain');
  await expect(page.getByRole('tabpanel', { name: 'In short' })).toContainText('6 guesses');
  await button(page, 'Print a summary').click();
  await expect(page.locator('.summary')).toContainText('6 guesses');
});

test('a damaged file is refused with the cause, and changes nothing', async ({ page }) => {
  await open(page, 'Import from Sweet Home 3D…', zipOf({ Home: 'serialised' }));
  await expect(page.getByRole('alert')).toContainText('it does not begin as Sweet Home 3D writes it');
  await expect(answerOf(page)).toContainText('5 sensors');
});

test('a file from before version 5.3 is imported', async ({ page }) => {
  await open(page, 'Open a file…', zipOf({ Home: readFileSync('tests/fixtures/sweet-home/cottage.ser') }));
  await expect(page.getByRole('button', { name: 'Plan menu: Cottage' })).toBeVisible();
});

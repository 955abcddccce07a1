import { expect, test } from '@playwright/test';
import { answerOf, fromMenu, visit } from './page.ts';

test('Use real sensors shows what changed and why, and can be undone', async ({ page }) => {
  await visit(page);
  await fromMenu(page, 'Examples', '3.');
  await expect(answerOf(page).getByRole('heading', { name: '4 sensors' })).toBeVisible();
  const dialog = page.getByRole('dialog', { name: 'On real sensors' });
  await page.getByRole('button', { name: 'Use real sensors' }).click();
  await expect(dialog).toContainText(/Before\. 4 sensors.*Now\. 6 sensors, €.*If Myra sits still in Backyard/);
  await dialog.getByRole('button', { name: 'Undo' }).click();
  await expect(answerOf(page).getByRole('heading', { name: '4 sensors' })).toBeVisible();

  await page.getByRole('button', { name: 'Use real sensors' }).click();
  await dialog.getByRole('button', { name: 'Keep real sensors' }).click();
  await expect(answerOf(page).getByRole('heading', { name: /^6 sensors/ })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Use real sensors' })).toBeHidden();
  await page.keyboard.press('Control+z');
  await expect(answerOf(page).getByRole('heading', { name: '4 sensors' })).toBeVisible();
  await page.keyboard.press('Control+Shift+z');
  await expect(answerOf(page).getByRole('heading', { name: /^6 sensors/ })).toBeVisible();
  await expect(dialog).toBeHidden();
});

test('a real home is one click from Myra’s, and its installer’s list names no secret', async ({ page }) => {
  await visit(page);
  await page.getByRole('button', { name: 'See a real home' }).click();
  await expect(answerOf(page).getByRole('heading', { name: /^4 sensors/ })).toBeVisible();
  await page.getByText('What this assumes').click();
  await expect(answerOf(page)).toContainText('Nobody else opens a door');
  await page.getByRole('button', { name: 'Shopping list' }).click();
  await expect(page.getByRole('button', { name: 'Print for the installer' })).toBeEnabled();
  const shown = () => page.locator('body').innerText();
  expect(await shown()).toMatch(/garden by day/);
  await page.emulateMedia({ media: 'print' });
  expect(await shown()).toMatch(/Door contact.*22:30 to 06:30.*Keep pets out of Bathroom.*must not be fitted/s);
  expect(await shown()).not.toMatch(/garden by day|in the night/i);
});

import { expect, test } from '@playwright/test';
import { canvasOf, clickAt, inspectorOf, onScreen } from './drawing.ts';
import { button, SCREENS, visit } from './page.ts';

const IN_A_ROOM = [4.5, 6];

test('a press outside a menu closes it, and does nothing else', async ({ page }) => {
  await visit(page);
  await button(page, 'Examples').click();
  await expect(page.getByRole('menu', { name: 'Examples' })).toBeVisible();
  await clickAt(page, IN_A_ROOM);
  await expect(page.getByRole('menu')).toBeHidden();
  await expect(button(page, 'Examples')).toBeFocused();
  await expect(inspectorOf(page)).toBeHidden();

  const { x, y } = await onScreen(page, IN_A_ROOM);
  await page.mouse.click(x, y, { button: 'right' });
  await expect(page.getByRole('menu', { name: 'Actions' })).toBeVisible();
  const share = await button(page, 'Share').boundingBox();
  await page.mouse.click(share.x + 5, share.y + 5);
  await expect(page.getByRole('menu')).toBeHidden();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(canvasOf(page)).toBeFocused();
});

test('Escape and Tab both leave a menu, and go on from its button', async ({ page }) => {
  await visit(page);
  for (const [key, next] of [
    ['Escape', 'Examples'],
    ['Tab', 'Share'],
  ]) {
    await button(page, 'Examples').press('Enter');
    await expect(page.getByRole('menuitem').first()).toBeFocused();
    await page.keyboard.press(key);
    await expect(page.getByRole('menu')).toBeHidden();
    await expect(button(page, next)).toBeFocused();
  }
});

test('the chosen workspace’s tab controls the page', async ({ page }) => {
  await visit(page);
  const panel = await page.getByRole('tabpanel', { name: 'Design' }).getAttribute('id');
  await expect(page.getByRole('tab', { name: 'Design' })).toHaveAttribute('aria-controls', panel);
});

test.describe('on a phone', () => {
  test.use(SCREENS.phone);

  test('a tap outside a menu only closes it', async ({ page }) => {
    await visit(page);
    await button(page, 'Export').tap();
    await expect(page.getByRole('menu')).toBeVisible();
    const { x, y } = await onScreen(page, [4.5, 12]);
    await page.touchscreen.tap(x, y);
    await expect(page.getByRole('menu')).toBeHidden();
    await expect(inspectorOf(page)).toBeHidden();
  });

  test('a sensor that is picked from the list has its inspector brought into view', async ({ page }) => {
    await visit(page);
    await button(page, /^Rooms, doors and sensors/).tap();
    await page.getByRole('list', { name: 'Sensors' }).getByRole('button').last().tap();
    await expect(inspectorOf(page)).toBeInViewport({ ratio: 0.9 });
  });
});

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

test('a menu keeps the focus until Escape gives it back to its button', async ({ page }) => {
  await visit(page);
  await button(page, 'Examples').press('Enter');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('menuitem').and(page.locator(':focus'))).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('menu')).toBeHidden();
  await expect(button(page, 'Examples')).toBeFocused();
});

test('a menu stays open when the panel under it shifts', async ({ page }) => {
  await visit(page);
  await button(page, /^Options for/)
    .first()
    .click();
  await expect(page.getByRole('menu')).toBeVisible();
  await page.locator('.design-wishes').evaluate(async (panel) => {
    panel.scrollBy(0, 20);
    await new Promise((resolve) => panel.addEventListener('scroll', () => setTimeout(resolve)));
  });
  await page.getByRole('menuitem', { name: 'Switch off' }).click();
  await expect(page.getByText('Switched off', { exact: true })).toBeVisible();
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

  test('the walks that show why a sensor is needed are brought into view', async ({ page }) => {
    await visit(page);
    await button(page, /^Why /).last().tap();
    await expect(canvasOf(page)).toBeInViewport({ ratio: 0.99 });
    await expect(page.getByRole('region', { name: 'Playing on the plan' })).toBeInViewport({ ratio: 0.99 });
  });

  test('a sensor that is picked from the list has its inspector brought into view', async ({ page }) => {
    await visit(page);
    await button(page, /^Rooms, doors and sensors/).tap();
    await page.getByRole('list', { name: 'Sensors' }).getByRole('button').last().tap();
    await expect(inspectorOf(page)).toBeInViewport({ ratio: 0.9 });
  });
});

import { expect, test } from '@playwright/test';
import {
  button,
  chooseFile,
  downloadedBy,
  expectAccessible,
  fromMenu,
  openTab,
  region,
  SCREENS,
  visit,
} from './page.ts';

const plain = (texts) => texts.map((text) => text.replace(/[\u2066-\u2069]/g, '').replace(/\s+/g, ' '));
const scrubberOf = (page) => page.getByRole('slider', { name: 'Time' });
const alertsOf = (page) => page.getByRole('list', { name: 'Alerts of the week' }).getByRole('listitem');

async function rehearseBungalow(page) {
  await visit(page, './#view=monitor');
  await expect(page.getByRole('heading', { name: 'The monitor needs sensors from a shop' })).toBeVisible();
  await button(page, 'Try the example bungalow').click();
  await expect(region(page, 'How the monitor did')).toContainText(/All \d+ were right/);
}

test('the bungalow goes from its answer to a rehearsed week, whose log replays to the same alerts', async ({
  page,
}) => {
  await visit(page);
  await fromMenu(page, 'Examples', 'Bungalow');
  await expect(region(page, 'Install')).toContainText('Bathroom');
  await openTab(page, 'Monitor');
  await expect(page.getByText(/Discreet’s best set: 4 sensors/)).toBeVisible();
  await expect(alertsOf(page)).toHaveCount(3);
  await expect(page.getByText('never shown to the carer')).toHaveCount(3);
  await expect(page.locator('.monitor')).not.toContainText(/Went to the bathroom|Went into the garden/);
  await expectAccessible(page);

  await alertsOf(page).filter({ hasText: '45 minutes' }).getByRole('button').click();
  await expect(page.locator('figcaption')).toContainText(/Joan.*Bathroom/);
  const { buffer } = await downloadedBy(page, () => button(page, 'Download the log').click());
  expect(String(buffer)).toMatch(/^entity_id,state,last_changed\nbinary_sensor\.\w+,off,2026-01-12T04:00:00.000Z\n/);

  const before = plain(await alertsOf(page).allInnerTexts());
  await openTab(page, 'Replay a log');
  await chooseFile(page, () => button(page, 'Choose a log').click(), 'week.csv', buffer);
  await expect(page.getByText('3 alerts would have been raised')).toBeVisible();
  const replayed = plain(await page.locator('.replay-alert').allInnerTexts());
  expect(replayed).toEqual(before.map((line) => line.replace(/^.*?, /, '')));
  await expect(region(page, 'Where the home disagrees with the plan').getByRole('button')).toHaveCount(0);

  await page.goBack();
  await expect(alertsOf(page)).toHaveCount(3);
  await button(page, 'Another week').click();
  await expect.poll(async () => plain(await alertsOf(page).allInnerTexts())).not.toEqual(before);
});

test('the scrubber moves her by keyboard and pointer, and a mishap shows its harm', async ({ page }) => {
  await rehearseBungalow(page);
  const scrubber = scrubberOf(page);
  await scrubber.focus();
  await page.keyboard.press('Home');
  await expect(page.locator('figcaption')).toContainText(/Bed.*Mon 12 Jan, 04:00/);
  for (const key of ['ArrowRight', '+', 'ArrowRight']) await page.keyboard.press(key);
  await expect(scrubber).toHaveAttribute('aria-valuetext', 'Mon 12 Jan, 05:10');
  await expect(page.getByRole('radio', { name: 'Day' })).toBeChecked();
  const { x, y, width } = await scrubber.boundingBox();
  await page.mouse.move(x + 5, y + 50);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.52, y + 50, { steps: 3 });
  await page.mouse.up();
  await expect(scrubber).toHaveAttribute('aria-valuetext', /Mon 12 Jan, 16:/);

  await button(page, 'Add a mishap').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('What happens').selectOption('flat-battery');
  await dialog.getByLabel('Sensor').selectOption('kitchen-motion');
  await dialog.getByLabel('Day').selectOption('Sunday');
  await dialog.getByLabel('From').fill('4:30 am');
  await dialog.getByLabel('For').fill('12 hours');
  await button(dialog, 'Add').click();
  const mishaps = region(page, 'What if something goes wrong?');
  await expect(mishaps).toContainText('was raised with no cause on Sun 18 Jan, 10:00');
  await expect(alertsOf(page).filter({ hasText: 'a false alarm' })).toHaveCount(1);
  await button(mishaps, /^Remove/).click();
  await expect(alertsOf(page)).toHaveCount(3);
});

test.describe('on a phone', () => {
  test.use({ ...SCREENS.phone, colorScheme: 'dark' });

  test('it all fits, and a tap moves the scrubber', async ({ page }) => {
    await rehearseBungalow(page);
    const { width } = await scrubberOf(page).boundingBox();
    await scrubberOf(page).tap({ position: { x: width / 2, y: 40 } });
    await expect(scrubberOf(page)).toHaveAttribute('aria-valuetext', /^Thu 15 Jan/);
    const overflows = (all) => all.filter((it) => it.scrollWidth > it.clientWidth + 1).map((it) => it.className);
    expect(await page.locator('html, .header, .monitor, .card').evaluateAll(overflows)).toEqual([]);
    await expectAccessible(page);
  });
});

import { expect, test } from '@playwright/test';
import { unpackPlan } from '../../src/files/share-link.ts';
import { exampleNamed } from '../support/fixtures.ts';
import { openPlan } from './drawing.ts';
import { button, chooseFile, expectAccessible, openTab, region, SCREENS } from './page.ts';

const NIGHT = [
  'Joan’s sensors',
  'Device;Status;Date;Time',
  ...[
    ['BathroomRadar', 'clear', '01', '22:00:00'],
    ['Kitchen PIR', 'clear', '01', '22:00:00'],
    ['Front door', 'closed', '01', '22:00:00'],
    ['Rear door', 'closed', '01', '22:00:00'],
    ['Kitchen light', 'off', '01', '22:00:00'],
    ['Front door', 'open', '01', '23:37:41'],
    ['Front door', 'closed', '01', '23:37:45'],
    ...['11', '12', '13', '14', '15'].flatMap((hour) => [
      ['Kitchen PIR', 'detected', '02', `${hour}:00:00`],
      ['Kitchen PIR', 'clear', '02', `${hour}:01:30`],
    ]),
  ].map(([device, status, day, time]) => `${device};${status};${day}/03/2026;${time}`),
].join('\n');

async function openReplay(page) {
  await openPlan(page, { ...exampleNamed('bungalow'), timeZone: 'Europe/London' });
  await openTab(page, 'Monitor');
  await openTab(page, 'Replay a log');
}

const choose = (page, content) => chooseFile(page, () => button(page, /^Choose a.* log/).click(), 'joan.csv', content);

async function replayNight(page) {
  await choose(page, NIGHT);
  await button(page, '1 March 2026').click();
  await button(page, 'Use these matches').click();
  await expect(page.getByText('2 alerts would have been raised')).toBeVisible();
}

/** All that the page keeps on the device. */
const stored = (page) =>
  page.evaluate(async () => {
    const resultOf = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const all = [{ ...localStorage }, { ...sessionStorage }, location.href];
    for (const { name } of await indexedDB.databases()) {
      const database = await resultOf(indexedDB.open(name));
      for (const store of database.objectStoreNames)
        all.push(await resultOf(database.transaction(store).objectStore(store).getAll()));
      database.close();
    }
    return JSON.stringify(all, (_, value) => (value instanceof Blob ? 'joan.csv' : value));
  });

for (const [screen, options] of Object.entries(SCREENS)) {
  test.describe(`on a ${screen}`, () => {
    test.use(options);

    test('a spreadsheet is matched, replayed, and mends the plan', async ({ page }) => {
      await openReplay(page);
      await replayNight(page);
      await expect(region(page, 'Day by day')).toContainText(
        /Sun 1 Mar 2026.*23:37.*outer door.*Mon 2 Mar 2026.*10:00/,
      );
      await expect(page.getByRole('list', { name: 'Sensors' })).toHaveCount(0);
      await expect(page.getByRole('list', { name: 'Answers' })).toHaveCount(0);
      await expectAccessible(page);
      expect(await page.locator('.monitor').evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);

      await page.getByLabel('Show raw rows').click();
      await expect(page.getByRole('list', { name: 'Sensors' }).getByRole('listitem')).toHaveCount(4);
      await expect(region(page, 'Timeline')).not.toContainText(/bathroom in the night|into the garden/i);

      await button(page, 'Say that it clears after 90 s').click();
      await expect(page.getByText('No disagreement was found')).toBeVisible();
    });
  });
}

test('Undo on a mend’s notice leaves a later edit alone', async ({ page }) => {
  await openReplay(page);
  await replayNight(page);
  await button(page, 'Say that it clears after 90 s').click();
  await page.locator('.notice').hover();
  await page.getByRole('tab', { name: 'Install' }).press('Enter');
  const placed = page.getByRole('checkbox').first();
  await placed.press('Space');
  await expect(placed).toBeChecked();
  await button(page.locator('.notice'), 'Undo').click();
  await expect(page.getByText('The plan has changed since.')).toBeVisible();
  await expect(placed).toBeChecked();
});

test('the match is remembered, and the log is neither saved nor shared', async ({ page }) => {
  await openReplay(page);
  await replayNight(page);
  const TRACES = /joan\.csv|23:37|17724082|Kitchen light/;
  await expect.poll(() => stored(page)).toContain('Kitchen PIR');
  expect(await stored(page)).not.toMatch(TRACES);
  await button(page, 'Share').click();
  await expect(page.getByLabel('Link', { exact: true })).toHaveValue(/plan=./);
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  const shared = JSON.stringify(await unpackPlan(/plan=([^&]+)/.exec(link)[1]));
  expect(shared).toContain('Kitchen PIR');
  expect(shared).not.toMatch(TRACES);

  await page.reload();
  await choose(page, NIGHT.replaceAll('/03/', ' March '));
  await expect(page.getByText('2 alerts would have been raised')).toBeVisible();
  await expect(page.getByText('4 of 4 matched')).toBeVisible();
});

test('a dropped file is taken as a log, and a long one can be cancelled', async ({ page }) => {
  await openReplay(page);
  await expect(button(page, 'Choose a log')).toBeVisible();
  const drop = (line, count) =>
    page.evaluate(
      ([text, times]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text.repeat(times)], 'dropped.csv'));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      [line, count],
    );
  await drop('2026-03-01 10:00:01,kitchen-motion,on\n', 1_900_000);
  await expect(page.getByRole('progressbar')).toHaveAttribute('value', /0\.\d/);
  await button(page, 'Cancel').click();
  await expect(button(page, 'Choose a log')).toBeVisible();
  await drop('10:00:01,kitchen-motion,on\n', 1);
  await expect(page.getByRole('alert').filter({ hasText: 'No column of the log holds a date' })).toBeVisible();
});

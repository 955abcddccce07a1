import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { readAnyFile } from '../../src/files/any-file.ts';
import { exampleNamed } from '../support/fixtures.ts';
import { fromPlanMenu, openPlan, savedPlan } from './drawing.ts';
import { button, downloadedBy, expectAccessible, expectHeadline, fromMenu, visit } from './page.ts';

const expectOpen = (page, name) => expect(button(page, `Plan menu: ${name}`)).toBeVisible();
const expectSaved = (page) => expect(page.getByTitle('Saved on this device')).toBeVisible();
const listed = (page) => page.getByRole('dialog').locator('li strong');

async function rename(page, name) {
  await fromPlanMenu(page, 'Name and details…');
  await page.getByLabel('Name of the plan').fill(name);
  await button(page, 'Done').click();
}

/** Writes a record as version 1 of the library does, and makes it the one to reopen. */
const plant = (page, record, images = []) =>
  page.evaluate(
    async ([record, images]) => {
      const database = await new Promise((resolve) =>
        indexedDB.open('discreet').addEventListener('success', ({ target }) => resolve(target.result)),
      );
      const transaction = database.transaction(['plans', 'images'], 'readwrite');
      transaction.objectStore('plans').put({ revision: 3, savedAt: 1.7e12, untouched: false, ...record });
      for (const { id, type, base64 } of images) {
        const blob = new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], { type });
        transaction.objectStore('images').put({ id, blob }, [record.id, id]);
      }
      await new Promise((resolve) => transaction.addEventListener('complete', resolve));
      sessionStorage.setItem('discreet:open-plan', record.id);
    },
    [record, images],
  );

test('an example never overwrites work, and plans are renamed, duplicated, deleted and brought back', async ({
  page,
}) => {
  await visit(page);
  await rename(page, 'Mum');
  for (const example of ['4.', 'One-bedroom flat']) await fromMenu(page, 'Examples', example);
  await expectOpen(page, 'Tomasz’s flat');
  await fromPlanMenu(page, 'Your plans…');
  await expect(listed(page)).toHaveText(['Tomasz’s flat', 'Mum']);
  await button(page, 'Duplicate Mum').click();
  await button(page, 'Rename Mum (copy)').click();
  await page.getByLabel('New name').pressSequentially('Dad\n');
  await button(page, 'Delete Mum').click();
  await expect(listed(page)).toHaveText(['Dad', 'Tomasz’s flat']);
  await button(page.getByRole('region', { name: 'Notices' }), 'Undo').click();
  await expect(listed(page)).toHaveText(['Dad', 'Tomasz’s flat', 'Mum']);
  await expectAccessible(page);
  await button(page, /^Mum/).click();
  await expectOpen(page, 'Mum');
  await expectHeadline(page, '5 sensors');
});

test('an old tab does not overwrite newer work: both versions are kept', async ({ page, context }) => {
  await visit(page);
  const second = await context.newPage();
  await visit(second);
  await rename(second, 'Newer');
  await expectSaved(second);
  await rename(page, 'Older');
  await expect(page.getByRole('alert')).toContainText('both versions are kept');
  await button(page, 'Undo').click();
  await fromPlanMenu(page, 'Your plans…');
  await expect(listed(page)).toHaveText(['Older (this tab’s version)', 'Newer']);
});

test('the first edit asks the browser to keep the library for good', async ({ page }) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => Object.assign(window, { wasAsked: true }).wasAsked;
  });
  await visit(page);
  expect(await page.evaluate(() => window.wasAsked)).toBeUndefined();
  await rename(page, 'Mum');
  await expect.poll(() => page.evaluate(() => window.wasAsked)).toBe(true);
});

test('text that is still being typed survives Escape, a save and a reload', async ({ page }) => {
  await visit(page);
  const story = page.getByLabel('Story or notes');
  async function type(text) {
    await fromPlanMenu(page, 'Name and details…');
    await story.fill(text);
  }
  await type('Kept by Escape');
  await page.keyboard.press('Escape');
  expect((await savedPlan(page)).story).toBe('Kept by Escape');
  await type('Kept by saving');
  const { buffer } = await downloadedBy(page, () => page.keyboard.press('Control+s'));
  expect(readAnyFile(buffer).plan.story).toBe('Kept by saving');
  await story.fill('Kept by asking');
  const [question] = await Promise.all([
    page.waitForEvent('dialog'),
    page.evaluate(() => void setTimeout(() => location.reload())),
  ]);
  await question.dismiss();
  await expect(page.locator('.save-saved')).toHaveCount(1);
  await page.reload();
  await expect(page.getByText('Kept by asking')).toBeVisible();
});

test('a full disk says so, offers a download, and holds on to the plan', async ({ page }) => {
  await visit(page);
  await page.evaluate(() => {
    window.realPut = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await rename(page, 'Precious');
  await expect(page.getByRole('alert')).toContainText('This device’s storage is full.');
  await fromMenu(page, 'Examples', '1.');
  await expect(page.getByText('Download it before you open another')).toBeVisible();
  const { buffer } = await downloadedBy(page, () => button(page, 'Download the plan').click());
  expect(readAnyFile(buffer).plan.name).toBe('Precious');
  await page.evaluate(() => Object.assign(IDBObjectStore.prototype, { put: window.realPut }) && null);
  await button(page, 'Try again').click();
  await expectSaved(page);
  await page.reload();
  await expectOpen(page, 'Precious');
});

test('a damaged record is named, kept, and can be downloaded', async ({ page }) => {
  await visit(page);
  const plan = { format: 'discreet-plan', version: 1, name: 'Gran', floors: 7 };
  await plant(page, { id: 'damaged', plan });
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('The saved plan “Gran” cannot be opened, and is kept');
  await fromPlanMenu(page, 'Your plans…');
  const { buffer } = await downloadedBy(page, () => button(page, 'Download what is left of Gran').click());
  expect(JSON.parse(buffer)).toEqual(plan);
});

test('a plan that version 1 saved in the browser opens whole', async ({ page }) => {
  const file = JSON.parse(readFileSync(new URL('../fixtures/released/plan-1.json', import.meta.url), 'utf8'));
  const { images, ...plan } = file;
  await visit(page);
  await plant(page, { id: 'kept', plan }, images);
  await page.reload();
  const { buffer } = await downloadedBy(page, () => fromPlanMenu(page, 'Save as a file'));
  expect(JSON.parse(buffer)).toMatchObject({ ...file, version: expect.any(Number) });
});

test('a link opens a copy beside the reader’s own work, straight into Explain', async ({ page, browser }) => {
  const flat = exampleNamed('flat');
  await openPlan(page, flat);
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('Whoever has the link can see this home');
  await page.getByRole('radio', { name: 'Explain' }).check();
  await expect(page.getByLabel('Link', { exact: true })).toHaveValue(/#view=explain&plan=./);
  const link = await page.getByLabel('Link', { exact: true }).inputValue();

  const reader = await browser.newPage();
  await visit(reader, page.url());
  await rename(reader, 'Mine');
  await reader.goto(link);
  await expect(reader.getByRole('heading', { name: 'Take Tomasz for a walk' })).toBeVisible();
  expect(await savedPlan(reader)).toEqual(flat);
  await reader.reload();
  await fromPlanMenu(reader, 'Your plans…');
  await expect(listed(reader)).toHaveText(['Tomasz’s flat', 'Mine']);
  await reader.goto(link.slice(0, -30));
  await expect(reader.getByRole('alert')).toContainText('The link is cut short');
  await reader.close();
});

test('the plan is exported as PNG and SVG, and its problem as JSON', async ({ page }) => {
  await visit(page);
  await expectHeadline(page, '5 sensors');
  const exported = async (entry) => (await downloadedBy(page, () => fromMenu(page, 'Export', entry))).buffer;
  const png = await exported('PNG');
  expect(png.subarray(1, 4).toString()).toBe('PNG');
  expect(png.readUInt32BE(16)).toBeGreaterThan(1000);
  expect((await exported('SVG')).toString()).toContain('>Front yard</text>');
  expect(readAnyFile(await exported('Problem')).problem.constraints).toHaveLength(5);
});

import { deflateSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { readAnyFile } from '../../src/files/any-file.ts';
import { exampleNamed, released } from '../support/fixtures.ts';
import { fromPlanMenu, openPlan, savedPlan } from './drawing.ts';
import {
  button,
  chooseFile,
  downloadedBy,
  expectAccessible,
  expectHeadline,
  fromMenu,
  openTab,
  visit,
} from './page.ts';

const expectOpen = (page, name) => expect(button(page, `Plan menu: ${name}`)).toBeVisible();
const expectSaved = (page) => expect(page.getByTitle('Saved on this device')).toBeVisible();
const listed = (page) => page.getByRole('dialog').locator('li strong');

async function rename(page, name) {
  await fromPlanMenu(page, 'Name and details…');
  await page.getByLabel('Name of the plan').fill(name);
  await button(page, 'Done').click();
}

/** Stores a record as the first release did, from a page that is not the editor, and leaves the database open. */
async function plant(page, record, images = []) {
  await page.goto('icon.svg');
  await page.evaluate(
    async ([record, images]) => {
      const opening = indexedDB.open('discreet', 1);
      opening.addEventListener('upgradeneeded', () => {
        opening.result.createObjectStore('plans', { keyPath: 'id' });
        opening.result.createObjectStore('images');
      });
      await new Promise((resolve) => opening.addEventListener('success', resolve));
      const { database } = Object.assign(window, { database: opening.result });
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
}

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

test('a browser that will not promise to keep plans gets a sign, until the plan is downloaded', async ({ page }) => {
  await page.addInitScript(() => Object.assign(navigator.storage, { persist: async () => false }));
  await visit(page);
  await expect(button(page, 'Keep a copy')).toBeHidden();
  await rename(page, 'Mum');
  await button(page, 'Keep a copy').click();
  await expect(page.getByRole('dialog')).toContainText('seven days');
  await expectAccessible(page);
  const { buffer } = await downloadedBy(page, () => button(page, 'Download the plan').click());
  expect(readAnyFile(buffer).plan.name).toBe('Mum');
  await expect(button(page, 'Keep a copy')).toBeHidden();
});

test('in Safari, the first edit also warns of the seven days', async ({ page }) => {
  await page.addInitScript(() => {
    Object.assign(navigator.storage, { persist: async () => false });
    Object.defineProperty(navigator, 'vendor', { value: 'Apple Computer, Inc.' });
  });
  await visit(page);
  await rename(page, 'Mum');
  await expect(page.getByRole('alert')).toContainText('seven days');
  expect((await downloadedBy(page, () => button(page, 'Download').click())).name).toBe('Mum.discreet.json');
});

test('storage that another tab blocks leaves a working page, which saves once it is free', async ({
  page,
  context,
}) => {
  const holder = await context.newPage();
  await plant(holder, JSON.parse(released('saved-1.json')).record);
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('Close other Discreet tabs');
  await expectHeadline(page, '5 sensors');
  await rename(page, 'Meanwhile');
  await holder.close();
  await expect(async () => {
    await button(page, 'Try again').click({ timeout: 1000 });
    await expect(page.getByRole('alert')).toBeHidden({ timeout: 1000 });
  }).toPass();
  await fromPlanMenu(page, 'Your plans…');
  await expect(listed(page)).toHaveText(['Meanwhile', 'Every field of version 1']);
});

test('storage that never answers, or is forbidden, leaves a working page', async ({ context }) => {
  const never = () =>
    Object.assign(indexedDB, {
      open: () => Object.create(IDBOpenDBRequest.prototype, { addEventListener: { value() {} } }),
    });
  const forbidden = () => {
    const get = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get });
  };
  for (const script of [never, forbidden]) {
    const page = await context.newPage();
    await page.addInitScript(script);
    await page.goto('./');
    await expectHeadline(page, '5 sensors');
    await expect(page.getByRole('alert')).toContainText('not saved');
  }
});

test('the file chooser is attached, and names no extension that iOS would grey out', async ({ page }) => {
  await visit(page);
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), fromPlanMenu(page, 'Import from Sweet')]);
  expect(await chooser.element().evaluate((input) => [input.isConnected, input.accept.includes('.')])).toEqual([
    true,
    false,
  ]);
});

test('a link that is opened twice makes one copy, with a way back to the plan before', async ({ page, context }) => {
  await visit(page);
  await rename(page, 'Mine');
  await expectSaved(page);
  const link = `./#view=design&plan=${released('link-1.txt').trim()}`;
  const second = await context.newPage();
  await visit(second, link);
  await button(second, 'Go back').click();
  await expectOpen(second, 'Mine');
  await page.goto(link);
  await expectOpen(page, 'Every field of version 1');
  await fromPlanMenu(page, 'Back to “Mine”');
  await expectOpen(page, 'Mine');
  await fromPlanMenu(page, 'Your plans…');
  await expect(listed(page)).toHaveText(['Every field of version 1', 'Mine']);
});

test('a link from a newer Discreet stays in the address until it is given up', async ({ page }) => {
  const packed = deflateSync('{"format":"discreet-plan","version":99}').toString('base64url');
  await visit(page, `./#view=explain&plan=${packed}`);
  await openTab(page, 'Design');
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('needs a newer Discreet');
  expect(page.url()).toContain(packed);
  await expectAccessible(page);
  await button(page, 'Forget the link').click();
  await expect(page).not.toHaveURL(/plan=/);
});

test('Share and Open work while the solver is deep in a call', async ({ page }) => {
  await visit(page);
  await expectHeadline(page, '5 sensors');
  await page.workers()[0].evaluate(() => {
    setTimeout(() => {
      for (const end = Date.now() + 120_000; Date.now() < end; );
    });
  });
  await button(page, 'Share').click();
  await expect(page.getByLabel('Link', { exact: true })).toHaveValue(/&plan=./);
  await page.keyboard.press('Escape');
  await chooseFile(page, () => fromPlanMenu(page, 'Open a file…'), 'plan.json', released('plan-1.json'));
  await expectOpen(page, 'Every field of version 1');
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
  const plan = { format: 'discreet-plan', version: 1, name: 'Gran', floors: 7 };
  await plant(page, { id: 'damaged', plan });
  await visit(page);
  await expect(page.getByRole('alert')).toContainText('The saved plan “Gran” cannot be opened, and is kept');
  await fromPlanMenu(page, 'Your plans…');
  const { buffer } = await downloadedBy(page, () => button(page, 'Download what is left of Gran').click());
  expect(JSON.parse(buffer)).toEqual(plan);
});

test('a plan that version 1 saved in the browser opens whole', async ({ page }) => {
  const file = JSON.parse(released('plan-1.json'));
  const { record, images } = JSON.parse(released('saved-1.json'));
  await plant(page, record, images);
  await visit(page);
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
  await expect(
    reader.getByRole('heading', { name: 'What the sensors will and will not tell you about Tomasz' }),
  ).toBeVisible();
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

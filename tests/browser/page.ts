import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

export const button = (scope, name) => scope.getByRole('button', { name, exact: typeof name === 'string' });
export const region = (scope, name) => scope.getByRole('region', { name, exact: true });
export const answerOf = (page) => page.getByRole('complementary', { name: 'Answer' });
export const openTab = (page, name) => page.getByRole('tab', { name, exact: true }).click();

export async function fromMenu(page, menu, entry) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: entry }).first().click();
  await expect(page.getByRole('menu')).toBeHidden();
}

export async function visit(page, address = './') {
  await page.goto(address);
  await expect(page.getByTitle('Saved on this device')).toBeVisible();
}

export const expectHeadline = (page, words) =>
  expect(answerOf(page).getByRole('status').getByRole('heading')).toHaveText(words);

export async function expectInstalled(page, names) {
  await expect(region(page, 'Install').locator('strong')).toHaveText(names);
  await expect(answerOf(page).locator('[aria-busy=true]')).toHaveCount(0);
}

/** The name and bytes of the file that an action downloads. */
export async function downloadedBy(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), buffer: await readFile(await download.path()) };
}

/** Answers the file chooser that an action opens. */
export async function chooseFile(page, action, name, content) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

export async function expectAccessible(page) {
  const axe = new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']);
  const { violations } = await axe.analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

/** Names the routine that is being edited, lets `fill` complete it, and closes it. */
export async function finishRoutine(page, name, fill = async () => {}) {
  await page.getByLabel('Routine name').fill(name);
  await page.keyboard.press('Enter');
  await fill();
  await button(region(page, 'Edit routine'), 'Done').click();
}

/** `routines` is a list to tick, or the routine for each labelled field. */
export async function addRequirement(page, menu, kind, routines) {
  await fromMenu(page, menu, kind);
  const dialog = page.getByRole('dialog');
  if (Array.isArray(routines))
    for (const name of routines) await dialog.getByRole('checkbox', { name: new RegExp(`^${name} `) }).check();
  else
    for (const [field, label] of Object.entries(routines))
      await dialog.getByLabel(field, { exact: true }).selectOption({ label });
  await button(dialog, 'Add').click();
  await expect(dialog).toBeHidden();
}

export const SCREENS = {
  phone: { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true, reducedMotion: 'reduce' },
  desk: { viewport: { width: 1440, height: 900 } },
};

/** Waits for Explain to settle, and checks that it is accessible and that nothing in it overflows. */
export async function expectSound(page) {
  await expect(page.getByText(/Working it out…|Finding which/)).toHaveCount(0);
  await expectAccessible(page);
  const overflowing = () =>
    [...document.querySelectorAll('html, .explain, .card')].filter((it) => it.scrollWidth > it.clientWidth + 1);
  expect(await page.evaluate(`(${overflowing})().map((it) => it.className)`)).toEqual([]);
}

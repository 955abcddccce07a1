import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { readAnyFile } from '../../src/files/any-file.ts';
import { emptyPlan } from '../../src/plan/plan.ts';
import { faultPath, problemPath } from '../support/fixtures.ts';
import { clickAt, drawRoom, fromPlanMenu, inspectorOf, moveTo, openPlan, pickTool, savedPlan } from './drawing.ts';
import { answerOf, button, chooseFile, expectAccessible, expectHeadline, openTab, visit } from './page.ts';

const openFile = (page, content) => chooseFile(page, () => fromPlanMenu(page, 'Open a file…'), 'file.json', content);
const warningIn = (scope) => scope.getByText(/"Use".*Did you mean "use"/).filter({ visible: true });

test('a misspelt field is warned of beside every answer, until it is dismissed', async ({ page }) => {
  await visit(page);
  await openFile(page, readFileSync(faultPath('misspelt-field.json')));
  await expect(warningIn(answerOf(page))).toBeVisible();
  await expectHeadline(page, '5 sensors');
  await expect(page.getByTitle('Saved on this device')).toBeVisible();
  await page.reload();
  await button(page, 'Shopping list').click();
  await expect(warningIn(page.getByRole('dialog'))).toBeVisible();
  await page.keyboard.press('Escape');
  await openTab(page, 'Classroom');
  await expect(warningIn(page.locator('.classroom'))).toBeVisible();
  await openTab(page, 'Explain');
  await expect(page.locator('.classroom')).toBeHidden();
  await expect(warningIn(page)).toBeVisible();
  await button(page, 'Print a summary').click();
  await page.emulateMedia({ media: 'print' });
  await expect(warningIn(page)).toBeVisible();
  await page.emulateMedia({ media: 'screen' });
  await page.keyboard.press('Escape');
  await openTab(page, 'Design');
  await button(answerOf(page), /^Dismiss/).click();
  await expect(warningIn(page)).toBeHidden();
  await button(page, 'Undo').click();
  await expect(warningIn(page)).toBeVisible();
});

test('Classroom warns of a problem’s misspelt field', async ({ page }) => {
  const problem = JSON.parse(readFileSync(problemPath('myra-4'), 'utf8'));
  problem.sensors[0].Use = 'always';
  await visit(page);
  await openFile(page, JSON.stringify(problem));
  await expect(warningIn(page.locator('.classroom'))).toBeVisible();
});

test('a size in millimetres is asked about, and the answer keeps the pointer’s direction', async ({ page }) => {
  await openPlan(page, emptyPlan());
  await pickTool(page, 'Room');
  await clickAt(page, [9, 8]);
  await moveTo(page, [10, 9]);
  await page.keyboard.type('3600 x 2700\n');
  const reading = button(page, '3600 mm × 2700 mm');
  await expectAccessible(page);
  const { x, y } = await reading.boundingBox();
  await page.mouse.move(x + 10, y + 10, { steps: 10 });
  await reading.click();
  await expect(page.getByLabel('Name of the room')).toBeFocused();
  await page.keyboard.type('Hall\n');
  expect((await savedPlan(page)).rooms[0].polygon).toContainEqual({ x: 12.6, y: 10.7 });
});

test('a field’s question is answered by pointer or by keyboard', async ({ page }) => {
  await openPlan(page, emptyPlan());
  await drawRoom(page, 'Hall', [1, 1], [4, 4]);
  await pickTool(page, 'Select');
  await clickAt(page, [1.4, 3.6]);
  const width = inspectorOf(page).getByLabel('Width');
  await width.fill('۳۵۰');
  await width.press('Enter');
  await button(page, '350 cm').click();
  await expect(width).toHaveValue('3.5 m');
  await width.fill('4200');
  await width.press('Enter');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(width).toHaveValue('4.2 m');
  await expect(width).toBeFocused();
});

test('Escape and Enter belong to the input method while it composes', async ({ page }) => {
  const session = await page.context().newCDPSession(page);
  const compose = (text) => session.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
  const press = (key) =>
    session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
  async function expectToOutlastComposing(field) {
    await field.selectText();
    await compose('し');
    for (const key of ['Escape', 'Enter']) await press(key);
    await session.send('Input.insertText', { text: '寝室' });
    // Safari sends the key that ends a composition after its end.
    for (const key of ['Escape', 'Enter']) await press(key);
    await expect(field).toBeFocused();
    await expect(field).toHaveValue('寝室');
  }
  await openPlan(page, emptyPlan());
  await drawRoom(page, 'Hall', [1, 1], [4, 4]);
  await pickTool(page, 'Select');
  await clickAt(page, [1.8, 3.2]);
  await expectToOutlastComposing(inspectorOf(page).getByLabel('Name', { exact: true }));
  // Elsewhere, or the click above would count as the first of these two.
  await clickAt(page, [1.4, 3.6], { clickCount: 2 });
  await expectToOutlastComposing(page.getByLabel('Name of the room'));
});

test('a walk through right-to-left names runs the way of its arrows', async ({ page }) => {
  await openPlan(page, readAnyFile(readFileSync(faultPath('right-to-left-names.json'))).plan);
  await expectHeadline(page, '5 sensors');
  const step = page.getByText(/חדר שינה.? → .?מטבח/).first();
  const leftOf = (word) =>
    step.evaluate((element, word) => {
      element.closest('div').style.whiteSpace = 'nowrap';
      const node = [...element.childNodes].find(({ textContent }) => textContent.includes(word));
      const range = new Range();
      range.setStart(node, node.textContent.indexOf(word));
      range.setEnd(node, node.textContent.indexOf(word) + word.length);
      return range.getBoundingClientRect().left;
    }, word);
  expect(await leftOf('שינה')).toBeLessThan(await leftOf('מטבח'));
});

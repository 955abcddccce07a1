import { expect, test } from '@playwright/test';
import { button, expectAccessible, fromMenu, visit } from './page.ts';

test.use({ viewport: { width: 1280, height: 720 } });

const slideOf = (page) => page.getByRole('dialog');
const numberOn = async (page) =>
  (await page.locator('.slide-number').textContent()).replaceAll(',', '').split(' of ').map(Number);

/** Runs in the page: the height on screen of every piece of text, in the page, its graphs and its pictures. */
function measure() {
  const slide = document.querySelector('.slide');
  const texts = [];
  const walker = document.createTreeWalker(slide, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { parentElement: element, data } = walker.currentNode;
    if (!data.trim() || element.tagName === 'title') continue;
    const scale = element.getScreenCTM?.().a ?? 1;
    texts.push({ text: data, size: scale * Number.parseFloat(getComputedStyle(element).fontSize) });
  }
  for (const image of slide.querySelectorAll('img')) {
    const svg = new DOMParser().parseFromString(
      decodeURIComponent(image.src.replace(/^[^,]*,/, '')),
      'image/svg+xml',
    ).documentElement;
    const scale = Math.min(
      image.clientWidth / svg.getAttribute('width'),
      image.clientHeight / svg.getAttribute('height'),
    );
    for (const text of svg.querySelectorAll('text'))
      texts.push({ text: text.textContent, size: scale * text.getAttribute('font-size') });
  }
  const overflows = (box) => box.scrollHeight > box.clientHeight + 2 || box.scrollWidth > box.clientWidth + 2;
  return {
    count: texts.length,
    small: texts.filter(({ size }) => !(size >= 18)),
    pictures: slide.querySelectorAll('.slide-stage > *').length,
    spills: overflows(slide),
    isPaged: [...slide.querySelectorAll('.big-pane')].some(overflows),
  };
}

/** Presses Page Down until the last slide, and measures what each press shows. Gives the slides that need paging. */
async function expectLegibleThroughout(page, most = Infinity) {
  const paged = new Set();
  for (let presses = 0; presses < most; presses++) {
    await expect(slideOf(page).locator('[aria-busy=true]')).toHaveCount(0);
    const [at, last] = await numberOn(page);
    const { count, isPaged, ...found } = await page.evaluate(measure);
    expect(found, `slide ${at}`).toEqual({ small: [], pictures: 1, spills: false });
    expect(count, `slide ${at}`).toBeGreaterThan(5);
    if (isPaged) paged.add(at);
    if (at === last) break;
    await page.keyboard.press('PageDown');
  }
  return [...paged];
}

test('every slide of every lesson fits 1280×720, with no text under 18 px', async ({ page }) => {
  test.slow();
  await visit(page, './#view=classroom/lessons');
  await button(page, 'Present').click();
  expect(await expectLegibleThroughout(page)).toEqual([]);
  await expect(slideOf(page)).toContainText('Right. {Until 22} meets the constraints');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('heading', { name: /^10\. The clock/ })).toBeVisible();
});

test('the keys of a clicker step, blank the screen, and never reload the page', async ({ page }) => {
  await visit(page, './#view=classroom/lessons/2');
  await button(page, 'Present').click();
  await expect(slideOf(page).getByRole('heading')).toHaveText('2. Signatures');
  let [at, last] = await numberOn(page);
  const moves = {
    PageDown: 1,
    ArrowRight: 1,
    ArrowDown: 1,
    Space: 1,
    Enter: 1,
    F5: 0,
    PageUp: -1,
    ArrowLeft: -1,
    ArrowUp: -1,
    Backspace: -1,
  };
  for (const [key, by] of Object.entries(moves)) {
    await page.keyboard.press(key);
    at += by;
    await expect(page.locator('.slide-number'), key).toHaveText(`${at} of ${last}`);
  }
  for (const key of ['.', 'b']) {
    await page.keyboard.press(key);
    await expect(slideOf(page)).toHaveCSS('opacity', '0');
    await page.keyboard.press('PageDown');
    await expect(slideOf(page)).toHaveCSS('opacity', '1');
  }
  expect(await numberOn(page)).toEqual([at, last]);
  for (const key of ['Home', 'PageUp', 'PageDown']) await page.keyboard.press(key);
  expect(await numberOn(page)).toEqual([2, last]);
  await button(page, 'Stop presenting').click();
  await expect(page).toHaveURL(/lessons\/1$/);
});

for (const example of ['4. The midnight snack', 'Bungalow', 'Care-home'])
  test(`${example} is presented legibly in each view`, async ({ page }) => {
    test.slow();
    await visit(page);
    await fromMenu(page, 'Examples', example);
    for (const view of [
      'automata/world',
      'automata/designation',
      'automata/routine',
      'automata/constraint',
      'search/algorithm',
      ...(example === 'Care-home' ? [] : ['search/lattice']),
    ]) {
      await page.goto(`./#view=classroom/${view}`);
      await button(page, 'Present').click();
      await expectLegibleThroughout(page, 6);
      await page.keyboard.press('Escape');
    }
  });

test('the grids are presented legibly, with every chart of a run', async ({ page }) => {
  await visit(page, './#view=classroom/experiments/grid');
  await page.getByLabel('Largest grid').selectOption({ label: '4×4' });
  await button(page, 'Run the experiment').click();
  await expect(page.getByRole('region', { name: 'Set size over time' })).toBeVisible({ timeout: 90_000 });
  await button(page, 'Present').click();
  await expectLegibleThroughout(page);
  expect(await numberOn(page)).toEqual([5, 5]);
});

test('outside presentation, no label of the bungalow’s graphs is under 11 px', async ({ page }) => {
  const smallest = (texts) =>
    Math.min(...texts.map((text) => text.getScreenCTM().a * Number.parseFloat(getComputedStyle(text).fontSize)));
  const labels = page.locator('.graph-surface text');
  await visit(page);
  await fromMenu(page, 'Examples', 'Bungalow');
  for (const view of ['world', 'routine', 'constraint']) {
    await page.goto(`./#view=classroom/automata/${view}`);
    await expect(page.locator('.graph-card[aria-busy=false]')).toHaveCount(view === 'routine' ? 2 : 1);
    await expect.poll(async () => Math.round(await labels.evaluateAll(smallest)), view).toBeGreaterThanOrEqual(11);
  }
  await expect(page.getByText('Drag for more')).toBeVisible();
  await button(page, 'Fit the graph').click();
  await expect(page.getByText('Drag for more')).toBeHidden();
});

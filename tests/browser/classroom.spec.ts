import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { problemPath } from '../support/fixtures.ts';
import { colourAt } from './drawing.ts';
import {
  button,
  chooseFile,
  downloadedBy,
  expectAccessible,
  expectHeadline,
  fromMenu,
  openTab,
  region,
  SCREENS,
  visit,
} from './page.ts';

const openView = (page, name) => page.getByRole('radio', { name, exact: true }).check();
const labelsIn = (card) => card.locator('.graph-link title');
const currentIn = (card) => card.locator('.graph-node[data-current] title');
const verdictOf = (page) => page.locator('.verdict');
const take = async (page, ...rooms) => {
  for (const room of rooms) await button(region(page, 'Walk'), new RegExp(`^e\\d+ ${room}`)).click();
};

test('Classroom loads when opened, and its automata follow the sensors and a walk', async ({ page }) => {
  const fetched = [];
  page.context().on('request', (request) => /classroom/i.test(request.url()) && fetched.push(request.url()));
  await visit(page);
  await expectHeadline(page, /5 sensors/);
  expect(fetched).toEqual([]);
  await openTab(page, 'Classroom');
  const world = region(page, 'World graph');
  await expect(labelsIn(world).first()).toHaveText('e1 {Study+, Bedroom−}');
  expect(fetched.join()).toMatch(/Classroom-.*classroom-tasks-/);

  const plan = page.getByRole('img', { name: /^Floor plan/ });
  const unlit = await colourAt(page, [4, 3], { surface: plan });
  await world.locator('.graph-node', { hasText: 'Pool' }).hover();
  await expect.poll(() => colourAt(page, [4, 3], { surface: plan })).not.toEqual(unlit);
  await button(page, 'Select it').click();
  await expect(labelsIn(world).nth(4)).toHaveText('e5 ε');
  await button(world, 'Export the graph').click();
  const { name, buffer } = await downloadedBy(page, () => page.getByRole('menuitem', { name: 'Graphviz DOT' }).click());
  expect([name, `${buffer}`]).toEqual(['World graph.dot', expect.stringContaining('label="e1 {Study+}"')]);
  await expectAccessible(page);
  await openView(page, 'Over the plan');
  await expect(page.locator('.world-overlay .graph-line')).toHaveCount(18);

  await openView(page, 'Routine');
  await page.getByLabel('Routine', { exact: true }).and(page.getByRole('combobox')).selectOption('Dinner');
  await take(page, 'Kitchen', 'Lounge');
  await expect(verdictOf(page)).toHaveText('This walk follows “Dinner”.');
  await button(page, 'Previous move').click();
  await expect(currentIn(page)).toHaveText(['q0', 'q0, Kitchen', 'q0, Kitchen']);
  const signature = region(page, 'Signature automaton');
  await openView(page, 'Determinised');
  await expect(currentIn(signature)).toHaveText(['{q0 Bedroom, q0 Bathroom, q0 Kitchen}']);
  await button(signature, 'Show as a table').click();
  await expect(signature.getByRole('rowheader').first()).toContainText('start, current');
  await expectAccessible(page);

  await openView(page, 'Designation');
  await expect(region(page, 'Designation').locator('.graph-node')).toHaveCount(7);
  await button(page, 'Midnight snack must look like Asleep').click();
  await expect(verdictOf(page)).toContainText('Holds.');
  await button(page, 'Kitchen').click();
  await expect(region(page, 'Verdict')).toContainText('B has no state left');
  await button(page, 'Rewind').click();
  await expect(currentIn(page)).toHaveText(['q0, Bedroom', 'q0, Bedroom']);
  await expectAccessible(page);
});

test('both searches are stepped through, in the dark, and a bare problem is solved', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await visit(page, './#view=classroom/search');
  const narration = page.locator('.narration');
  await page.getByLabel('Caching').check();
  await page.getByLabel('Adaptive weights').check();
  await button(page, 'Play').click();
  await expect(page.locator('.agenda tbody tr').first()).toContainText('Midnight snack');
  await button(page, 'Pause').click();
  await expectAccessible(page);
  await button(page, 'Skip to the end').click();
  await expect(narration).toContainText('The fewest is 5 sensors');

  await openView(page, 'Lattice');
  await page.locator('.lattice [data-look=satisfies]').first().click();
  await expect(verdictOf(page)).toHaveText('This set meets every constraint.');
  await button(page, 'Skip to the end').click();
  await expect(narration).toContainText('The fewest is 5 sensors');
  await expect(page.locator('[data-state=open] > [data-look=satisfies]')).toHaveCount(2);
  expect(await page.locator('[data-state=out]').count()).toBeGreaterThan(200);
  await expectAccessible(page);

  await openTab(page, 'Automata');
  await chooseFile(
    page,
    () => button(page, 'Open a problem file…').click(),
    'grid.json',
    readFileSync(problemPath('grid-6x5')),
  );
  await expect(page.getByText('The best selection has 3 sensors.')).toBeVisible();
  await fromMenu(page, 'Examples', 'Care-home');
  await expect(button(page, 'Back to the plan')).toBeHidden();
  await openView(page, 'By itself');
  await button(page, 'Show the table').click();
  await expect(page.getByRole('table', { name: 'World graph' })).toBeVisible();
});

test('the experiments run, cancel and download, and the reduction decides inclusion', async ({ page }) => {
  await visit(page, './#view=classroom/experiments');
  await page.getByLabel('Largest grid').selectOption('8×8');
  await button(page, 'Run the experiment').click();
  await button(page, 'Cancel').click();
  await expect(page.getByText('Cancelled.')).toBeVisible();
  await page.getByLabel('Largest grid').selectOption('3×3');
  await button(page, 'Run the experiment').click();
  await expect(region(page, 'Set size over time')).toContainText('on 3×3');
  await expect(page.getByRole('row', { name: /^Adaptive/ })).toHaveText(/87\.6%−?[\d.]+%[\d.]+%$/);
  const { buffer } = await downloadedBy(page, () => button(page, 'Grid runs as CSV').click());
  expect(`${buffer}`.match(/^3,3,1,/gm)).toHaveLength(5);
  await expectAccessible(page);

  await openView(page, 'Hardness');
  await expect(verdictOf(page)).toContainText('L(A) ⊆ L(B)');
  await button(region(page, 'B'), 'Export the graph').click();
  const jff = await downloadedBy(page, () => page.getByRole('menuitem', { name: 'JFLAP' }).click());
  await chooseFile(page, () => button(page, /From JFLAP.*Automaton A/).click(), jff.name, jff.buffer);
  await expect(page.getByRole('textbox', { name: 'Automaton A' })).toHaveValue(/^start x/);
  await page.getByRole('textbox', { name: 'Automaton B' }).fill('start x\naccept y\nx a y\ny a,b y');
  await expect(verdictOf(page)).toContainText('A accepts “b a” and B does not');
  await expect(region(page, 'The constraints')).toContainText('7 discriminations, 1 conflation, k = 2');
  await expectAccessible(page);
});

/** The height on screen of the smallest label in the page's graphs, once they are drawn. */
async function smallestLabel(page) {
  await expect(page.locator('.graph-card .graph-node').first()).toBeVisible();
  await expect(page.locator('.graph-card[aria-busy=true], .graph-message')).toHaveCount(0);
  const sizes = (texts) => texts.map((text) => text.getAttribute('font-size') * text.getScreenCTM().a);
  return Math.min(...(await page.locator('.graph text').evaluateAll(sizes)));
}

test('a plan with shop sensors, times and alerts is shown legibly, with Design’s verdicts', async ({ page }) => {
  test.slow();
  await visit(page);
  await fromMenu(page, 'Examples', 'Bungalow');
  await expectHeadline(page, /4 sensors/);
  const five = (view) => [1, 2, 3, 4, 5].map((number) => `${view}/${number}`);
  for (const view of ['designation', ...five('routine'), ...five('constraint'), 'world']) {
    await page.goto(`./#view=classroom/automata/${view}`);
    if (view.startsWith('constraint')) await expect(verdictOf(page)).toContainText('Holds.');
    expect(await smallestLabel(page), view).toBeGreaterThan(10);
  }
  const labels = labelsIn(region(page, 'World graph'));
  await expect(labels.filter({ hasText: /^e5 / })).toHaveText('e5 {Kitchen motion}');
  await expect(labels.filter({ hasText: 'contact' })).toHaveCount(0);
  await page.getByLabel('Time of day').selectOption('22:30 to 06:30');
  await expect(labels.filter({ hasText: /^e12 / })).toHaveText('e12 {Back door contact} {Kitchen motion}');
  await openView(page, 'Sharpest');
  await expect(labels.filter({ hasText: /^e12 / })).toHaveText('e12 {Back door contact, Kitchen motion+}');
  await expectAccessible(page);

  await page.goto('./#view=classroom/automata/constraint/3');
  await button(page, 'Kitchen motion').click();
  await expect(region(page, 'Verdict')).toContainText(/Fails\..*Bed at 04:00 → .*waits until 05:00/);
  await expectAccessible(page);
  await openTab(page, 'Search');
  await button(page, 'Skip to the end').click();
  await expect(page.locator('.narration')).toContainText('The fewest is 4 sensors');
  await button(page, 'Show it in the paper’s terms').click();
  await expect(page.getByText('Its verdicts may differ from Design’s.')).toBeVisible();
});

test('the lessons on real sensors and the clock can be done', async ({ page }) => {
  await visit(page, './#view=classroom/lessons/9');
  await take(page, 'Kitchen');
  await expect(currentIn(region(page, 'Sharpest observer'))).toHaveText(['Kitchen']);
  await expect(region(page, 'Vaguest observer')).toContainText('so she is in Bedroom, Study, Kitchen or Lounge');
  await button(page, 'Check my answer').click();
  await expect(verdictOf(page)).toContainText('share a signature');
  for (const sensor of ['Bedroom', 'Lounge']) await button(page, sensor).click();
  await expect(currentIn(region(page, 'Vaguest observer'))).toHaveText(['Kitchen']);
  await button(page, 'Check my answer').click();
  await expectAccessible(page);
  await button(page, 'Next lesson').click();
  for (const sensor of ['All day', 'Until 22']) await button(page, sensor).click();
  await expect(labelsIn(page).filter({ hasText: 'sees her' })).toHaveText('{04:00, Until 22 sees her}');
  await button(page, 'Check my answer').click();
  await expect(verdictOf(page)).toContainText('Right.');
});

test('a link opens a lesson, which the solver checks', async ({ page }) => {
  await visit(page, './#view=classroom/lessons/3');
  await take(page, 'Kitchen', 'Lounge');
  await button(page, 'Check my answer').click();
  await expect(verdictOf(page)).toContainText('Not yet.');
  await take(page, 'Kitchen', 'Lounge');
  await expect(verdictOf(page)).toBeHidden();
  await button(page, 'Check my answer').click();
  await expect(verdictOf(page)).toContainText('Lounge / dining → Front yard → Lounge / dining');
  await expectAccessible(page);
  await button(page, 'Next lesson').click();
  await expect(page).toHaveURL(/lessons\/4$/);
  await expect(button(page, 'Finished: Discrimination')).toBeVisible();
  await page.reload();
  await expect(button(page, /^Finished:/)).toHaveText('Discrimination');
});

test('a preset that replaces typed automata can be undone', async ({ page }) => {
  const automaton = page.getByRole('textbox', { name: 'Automaton A' });
  await visit(page, './#view=classroom/experiments/hardness');
  await automaton.fill('start mine\naccept mine');
  await page.getByLabel('Preset').selectOption({ index: 2 });
  await expect(automaton).not.toHaveValue(/mine/);
  await button(page.locator('.notice'), 'Undo').click();
  await expect(automaton).toHaveValue('start mine\naccept mine');
});

const nodesOutOfView = (card) =>
  card.locator('.graph-surface').evaluate((surface) => {
    const frame = surface.getBoundingClientRect();
    const isOut = ({ left, right, top, bottom }) =>
      left < frame.left || right > frame.right || top < frame.top || bottom > frame.bottom;
    const nodes = [...surface.querySelectorAll('.graph-node')].filter((node) => isOut(node.getBoundingClientRect()));
    return nodes.map((node) => node.querySelector('title').textContent);
  });

test('a graph that all but fits opens whole', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await visit(page, './#view=classroom');
  expect(await smallestLabel(page)).toBeGreaterThan(10);
  expect(await nodesOutOfView(region(page, 'World graph'))).toEqual([]);
  await expect(button(page, 'Show it all')).toBeHidden();
});

test.describe('on a phone', () => {
  test.use(SCREENS.phone);

  test('the tabs stand in one row, and so do the views', async ({ page }) => {
    await page.goto('./#view=classroom');
    const bar = page.locator('.classroom-bar');
    await expect(bar.getByRole('tab')).toHaveCount(5);
    for (const width of [390, 360]) {
      await page.setViewportSize({ width, height: 844 });
      for (const row of [bar.getByRole('tablist'), bar.getByRole('radiogroup')]) {
        expect((await row.boundingBox()).height).toBeLessThan(46);
        expect(await row.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
      }
    }
  });

  test('a graph that does not fit says so, follows the walk, and can be shown whole', async ({ page }) => {
    await page.goto('./#view=classroom');
    const world = region(page, 'World graph');
    expect(await smallestLabel(page)).toBeGreaterThan(10);
    expect(await nodesOutOfView(world)).toContain('Pool');
    for (const room of ['Kitchen', 'Backyard', 'Pool'])
      await button(region(page, 'Walk'), new RegExp(`^e\\d+ ${room}`)).tap();
    await expect.poll(() => nodesOutOfView(world)).not.toContain('Pool');
    await expectAccessible(page);
    await button(world, 'Show it all').tap();
    await expect(button(world, 'Show it all')).toBeHidden();
    expect(await nodesOutOfView(world)).toEqual([]);
  });
});

import { gzipSync } from 'node:zlib';
import { test } from '@playwright/test';
import { writePlan } from '../../src/files/plan-file.ts';
import { missingCandidates } from '../../src/plan/candidates.ts';
import { fromPlanMenu, openPlan } from '../browser/drawing.ts';
import { answerOf, button, chooseFile, visit } from '../browser/page.ts';
import { exampleNamed } from '../support/fixtures.ts';
import { gridPlan } from '../support/grid-plan.ts';
import { range } from '../support/random.ts';
import { duration, median, printRow } from './figures.ts';

const RUNS = 5;

/** Runs in the page. `when(isSo)` gives the time just after the first frame that is painted once something is so. */
function addClock() {
  const afterPaint = (then) => requestAnimationFrame(() => setTimeout(then));
  window.when = (isSo) =>
    new Promise((resolve) => {
      new MutationObserver((_, observer) => {
        if (!isSo()) return;
        observer.disconnect();
        afterPaint(() => resolve(performance.now()));
      }).observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
    });
  window.isAnswered = () => /^\d+ sensors?/.test(document.querySelector('.answer[aria-busy=false] h2')?.textContent);
  window.drawn = when(() => document.querySelector('canvas'));
  window.answered = when(isAnswered);
}

test('First visit', async ({ browser, baseURL, viewport }) => {
  const runs = [];
  for (const _ of range(RUNS)) {
    const page = await browser.newPage({ baseURL, viewport });
    await page.addInitScript(addClock);
    // A new profile keeps the browser itself busy for a moment, which is no part of a visit.
    await page.waitForTimeout(1500);
    await page.goto('./');
    const run = await page.evaluate(async () => ({ drawn: await drawn, answered: await answered }));
    // The worker's script is left out: it is fetched early, but the plan is drawn without waiting for it.
    const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map((entry) => entry.toJSON()));
    const scripts = fetched
      .filter(({ name, startTime }) => name.endsWith('.js') && startTime < run.drawn)
      .map(({ name }) => name)
      .filter((name) => page.workers().every((worker) => worker.url() !== name));
    let bytes = 0;
    for (const script of new Set(scripts)) bytes += gzipSync(await (await page.request.get(script)).body()).length;
    runs.push({ ...run, bytes });
    await page.close();
  }
  const [bytes, answered] = ['bytes', 'answered'].map((field) => median(runs.map((run) => run[field])));
  printRow('Gzipped script before the plan is drawn', '350 kB', `${Math.round(bytes / 1000)} kB`, bytes <= 350_000);
  printRow('First visit to the first answer', '1 s', duration(answered), answered <= 1000);
});

/** Twelve rooms with a motion sensor and a presence sensor each, and a contact on every door. */
function shopGrid() {
  const plan = { ...gridPlan(4, 3, 8), sensors: [], goal: { prefer: 'cheapest', maxSensors: null, spares: 0 } };
  const sensors = ['motion', 'presence', 'contact'].flatMap((kind) =>
    missingCandidates(plan, kind, (spot) => `${kind}-${spot}`),
  );
  return { ...plan, sensors };
}

const EDITED = [
  ['12 rooms', 50, () => gridPlan(4, 3, 8)],
  ['12 rooms, three shop candidates a room', 100, shopGrid],
  ['the bungalow', 150, () => exampleNamed('bungalow')],
];

/** The times of the first edits on a new page, whose code is not yet warm. */
async function timeEdits(page, plan) {
  await page.addInitScript(addClock);
  await openPlan(page, plan);
  const times = [];
  // Each edit makes a problem that the worker has not seen.
  for (const index of range(RUNS)) {
    await answerOf(page)
      .getByRole('heading', { name: /^\d+ sensors?$/ })
      .waitFor();
    await page.evaluate(() => {
      let [clickedAt, wasSolving] = [0, false];
      const note = ({ timeStamp }) => (clickedAt = wasSolving ? clickedAt : timeStamp);
      addEventListener('pointerup', note, true);
      const isAnsweredAgain = () => {
        wasSolving ||= !isAnswered();
        return wasSolving && isAnswered();
      };
      window.lag = when(isAnsweredAgain).then((now) => now - clickedAt);
    });
    await button(page, /^Options for /)
      .nth(index)
      .click();
    await page.getByRole('menuitem', { name: 'Switch off' }).click();
    times.push(await page.evaluate(() => lag));
    await page.keyboard.press('Control+z');
    await page.waitForTimeout(1000);
  }
  return times;
}

for (const [name, target, planOf] of EDITED)
  test(`Edit to highlight, ${name}`, async ({ browser, baseURL, viewport, serviceWorkers }) => {
    const times = [];
    for (const _ of range(RUNS)) {
      const page = await browser.newPage({ baseURL, viewport, serviceWorkers });
      times.push(...(await timeEdits(page, planOf())));
      await page.close();
    }
    printRow(`Edit to highlight, ${name}`, `${target} ms`, duration(median(times)), median(times) <= target);
  });

test('Opening plans', async ({ browser, baseURL, viewport, serviceWorkers }) => {
  const medians = [];
  for (const [columns, rows] of [
    [5, 4],
    [20, 10],
    [50, 40],
  ]) {
    const plan = gridPlan(columns, rows, 3);
    const times = [];
    for (const run of range(3)) {
      const name = `${plan.name}, run ${run}`;
      const page = await browser.newPage({ baseURL, viewport, serviceWorkers });
      await page.addInitScript(addClock);
      await visit(page);
      await page.evaluate(async (name) => {
        await answered;
        window.shown = when(() => document.querySelector('.plan-name').textContent === name);
        const { postMessage } = Worker.prototype;
        window.askedAt = new Promise((resolve) => {
          Worker.prototype.postMessage = function (message, ...rest) {
            if (message.argumentList?.[1]?.value === 'readFile') resolve(performance.now());
            postMessage.call(this, message, ...rest);
          };
        });
      }, name);
      await chooseFile(page, () => fromPlanMenu(page, 'Open a file…'), 'plan.json', writePlan({ ...plan, name }));
      times.push(await page.evaluate(async () => (await shown) - (await askedAt)));
      await page.close();
    }
    medians.push(median(times));
  }
  const isInStep = medians[1] <= medians[0] * 10 && medians[2] <= medians[1] * 10;
  printRow(
    'Opening and drawing 20, 200 and 2,000 rooms',
    'in step with size',
    medians.map(duration).join(', '),
    isInStep,
  );
});

import { createServer } from 'node:http';
import { expect, test } from '@playwright/test';
import { writePlan } from '../../src/files/plan-file.ts';
import { compilePlan } from '../../src/sensing/compile.ts';
import { learn } from '../../src/solver/learn/learn.ts';
import { prepare } from '../../src/solver/prepared.ts';
import { formatMoney } from '../../src/text/money.ts';
import { exampleNamed } from '../support/fixtures.ts';
import { planThatNeedsHighs } from '../support/hard-plan.ts';
import { fromPlanMenu, openPlan } from './drawing.ts';
import { answerOf, button, chooseFile, downloadedBy, expectHeadline, fromMenu, openTab, visit } from './page.ts';

const SUB_PATH = '/tools/discreet/';

/** Starts a server of our own on a free port. */
async function listen(respond) {
  const server = createServer(respond);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const stop = () => server.close().closeAllConnections();
  return { origin: `http://127.0.0.1:${server.address().port}`, stop };
}

/** Passes the built editor on. Raising `release` changes its service worker, as a new version would. */
async function hostUnderSubPath(baseURL) {
  const host = await listen(async ({ url }, response) => {
    if (url === `${SUB_PATH}about.html`)
      return response.setHeader('Content-Type', 'text/html').end('<h1>Not the editor');
    if (!url.startsWith(SUB_PATH)) return response.writeHead(404).end();
    const file = await fetch(baseURL + url.slice(SUB_PATH.length));
    const stamp = url.endsWith('/sw.js') ? `\n// ${host.release}` : '';
    const body = Buffer.concat([Buffer.from(await file.arrayBuffer()), Buffer.from(stamp)]);
    response.writeHead(file.status, { 'Content-Type': file.headers.get('Content-Type') }).end(body);
  });
  return Object.assign(host, { release: 1 });
}

test.describe('with its service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('an update is offered, leaves the editing alone, and reloads only the tab that asks', async ({
    page,
    context,
    baseURL,
  }) => {
    const host = await hostUnderSubPath(baseURL);
    await visit(page, host.origin + SUB_PATH);
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
    const other = await context.newPage();
    await visit(other, host.origin + SUB_PATH);
    await other.evaluate(() => Object.assign(window, { isOld: true }).isOld);
    await button(page, 'Edit Dinner').click();
    await page.getByLabel('Routine name').fill('Half-typed');
    host.release++;
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect
      .poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting?.state))
      .toBe('installed');
    await expect(page.getByLabel('Routine name')).toHaveValue('Half-typed');

    await Promise.all([page.waitForEvent('load'), button(page, 'Update').click()]);
    await expect(button(page, 'Edit Half-typed')).toBeVisible();
    expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).waiting)).toBeNull();
    expect(await other.evaluate(() => window.isOld)).toBe(true);
    host.stop();
  });

  test('a reload offers an update that is waiting', async ({ page, baseURL }) => {
    const host = await hostUnderSubPath(baseURL);
    await visit(page, host.origin + SUB_PATH);
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
    host.release++;
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await button(page, 'Later').click();
    await page.reload();
    await expect(page.getByText('A new version of Discreet is ready.')).toBeVisible();
    host.stop();
  });

  test('the host’s other pages are left to the host', async ({ page, baseURL }) => {
    const host = await hostUnderSubPath(baseURL);
    await visit(page, host.origin + SUB_PATH);
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
    await page.goto(`${host.origin}${SUB_PATH}about.html`);
    await expect(page.getByRole('heading')).toHaveText('Not the editor');
    host.stop();
    await visit(page, `${host.origin}${SUB_PATH}?from=mail`);
  });

  test('the editor works under a sub-path, and after one visit with its host gone', async ({ page, baseURL }) => {
    const host = await hostUnderSubPath(baseURL);
    await visit(page, host.origin + SUB_PATH);
    await expectHeadline(page, '5 sensors');
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
    const devtools = await page.context().newCDPSession(page);
    expect(await devtools.send('Page.getAppManifest')).toMatchObject({
      errors: [],
      data: expect.stringContaining('standalone'),
    });
    host.stop();

    await page.reload();
    await fromMenu(page, 'Examples', 'Care-home');
    await expectHeadline(page, '11 sensors');
    await openTab(page, 'Explain');
    await openTab(page, 'Walk around');
    await expect(button(page, 'Chapel, has been there: Never for certain')).toBeVisible();

    const hard = planThatNeedsHighs();
    const prepared = prepare(compilePlan(hard).problem);
    const { cost } = await learn(prepared);
    expect(prepared.stats.highsCalls).toBeGreaterThan(0);
    await openTab(page, 'Design');
    await chooseFile(page, () => fromPlanMenu(page, 'Open a file…'), 'hard.json', writePlan(hard));
    await expect(answerOf(page).getByRole('status')).toContainText(formatMoney(cost, 'EUR'), { timeout: 60_000 });
  });
});

test('the page and its worker ask nothing of any other host, and are not allowed to', async ({ page, baseURL }) => {
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  await visit(page);
  for (const tab of ['Explain', 'Monitor', 'Classroom', 'Design']) await openTab(page, tab);
  await expectHeadline(page, '5 sensors');
  expect(asked.filter((url) => !url.startsWith(baseURL))).toEqual([]);

  let heard = 0;
  const other = await listen((_, response) => response.end(String(++heard)));
  for (const scope of [page, page.workers()[0]])
    await expect(scope.evaluate((origin) => fetch(origin, { mode: 'no-cors' }), other.origin)).rejects.toThrow();
  other.stop();
  expect(heard).toBe(0);
});

test('a worker that cannot be fetched is blamed on the connection, and is fetched again on request', async ({
  page,
}) => {
  await page.route('**/assets/main-*.js', (route) => route.abort());
  await visit(page);
  await expect(answerOf(page)).toContainText('could not be loaded. Check the connection');
  await page.unrouteAll();
  await button(page, 'Solve again').click();
  await expectHeadline(page, '5 sensors');
});

test('the plan is painted again when its font comes late, with no event to say so', async ({ page }) => {
  await page.addInitScript(() => Object.assign(document.fonts, { addEventListener() {} }));
  const held = [];
  await page.route('**/*.woff2', (route) => held.push(route));
  await page.goto('./', { waitUntil: 'commit' });
  await expectHeadline(page, '5 sensors');
  await expect(answerOf(page).locator('[aria-busy=true]')).toHaveCount(0);
  const painted = () => page.locator('canvas').evaluateAll((all) => all.map((canvas) => canvas.toDataURL()).join());
  const inFallback = await painted();
  for (const route of held) await route.continue();
  await expect.poll(async () => (await painted()) !== inFallback).toBe(true);
});

test('names stay text in the page', async ({ page }) => {
  const name = '<script>alert("\\")</script><img src=x> =SUM(A1)';
  const myra = exampleNamed('myra-1');
  await openPlan(page, {
    ...myra,
    name,
    resident: name,
    rooms: myra.rooms.map((room) => (room.id === 'study' ? { ...room, name } : room)),
  });
  await expect(answerOf(page).getByText(name, { exact: true })).toBeVisible();
  await fromMenu(page, 'Export', 'Summary to print');
  await expect(page.getByRole('heading', { level: 2 })).toContainText(name);
  await expect
    .poll(() => page.getByRole('img', { name: /with its sensors/ }).evaluate((image) => image.naturalWidth))
    .toBeGreaterThan(0);
  await expect(page.locator('#root script, img[src=x]')).toHaveCount(0);
});

test('a rendering error leaves the plan saved, and offers it as a download', async ({ page }) => {
  await openPlan(page, exampleNamed('flat'));
  await expectHeadline(page, '3 sensors');
  // Nothing may still be on its way to the page, or the error would come before the click.
  await expect(button(page, /^Why/).first()).toBeVisible();
  await expect(answerOf(page)).toContainText('No other set');
  await expect(page.getByText(/Needs no extra sensor|Costs /)).toHaveCount(2);
  await page.evaluate(() => Object.assign(Intl, { NumberFormat: null }) && null);
  await button(page, 'Shopping list').click();
  await expect(page.getByRole('alert')).toContainText('Your plan is saved on this device.');
  expect((await downloadedBy(page, () => button(page, 'Download the plan').click())).name).toBe(
    'Tomasz’s flat.discreet.json',
  );
  await button(page, 'Reload').click();
  await expectHeadline(page, '3 sensors');
});

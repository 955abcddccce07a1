import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, afterEach, beforeEach, describe, expect, test } from 'vitest';
import { serveEditor } from '../../src/cli/serve.ts';
import { readPlan, writePlan } from '../../src/files/plan-file.ts';
import { compilePlan } from '../../src/sensing/compile.ts';
import { learn } from '../../src/solver/learn/learn.ts';
import { prepare } from '../../src/solver/prepared.ts';
import { formatMoney } from '../../src/text/money.ts';
import { exampleNamed } from '../support/fixtures.ts';
import { planThatNeedsHighs } from '../support/hard-plan.ts';
import { type Driver, firefox, webkit } from './drivers.ts';
import { userOf } from './user.ts';

/** One page, all red. Readers rebuild the table of offsets that it lacks. */
const RED_PDF = `%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 300 200]/Contents 4 0 R>> endobj
4 0 obj <</Length 25>> stream
1 0 0 rg 0 0 300 200 re f
endstream endobj
trailer <</Root 1 0 R>>`;

describe.each([
  ['Firefox', firefox],
  ['WebKit', webkit],
])('%s', (engine, launch) => {
  const folder = mkdtempSync(join(tmpdir(), 'discreet-'));
  const servers = [];
  let driver: Driver;
  let user: ReturnType<typeof userOf>;

  function fileWith(name, content) {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  }

  /** A new port is a new site, where nothing is saved. */
  async function newSite() {
    servers.push(await serveEditor('dist/web', 0));
    return `http://127.0.0.1:${servers.at(-1).address().port}/`;
  }

  const savedDocument = async () => readPlan(JSON.parse(await user.savedFile()));

  beforeEach(async () => {
    driver = await launch(folder);
    user = userOf(driver, folder);
    await driver.goto(await newSite());
    await user.sees('5 sensors');
  });

  afterEach(async ({ task }) => {
    if (task.result.state === 'fail') {
      mkdirSync('test-results', { recursive: true });
      const keep = (picture) => writeFileSync(`test-results/${engine} ${task.name}.png`, picture);
      // WebKit sometimes never answers.
      await Promise.race([driver.screenshot().then(keep), setTimeout(10_000)]);
    }
    await driver.close();
  });

  afterAll(() => {
    for (const server of servers) server.close().closeAllConnections();
    rmSync(folder, { recursive: true, maxRetries: 5 });
  });

  test('a home is drawn, saved as a file, reloaded and opened elsewhere', async () => {
    await user.click('Plan menu', 'New plan');
    await user.sees('Nothing asked yet');
    await user.drawRoom('bedroom', [2, 2], [5, 6]);
    await user.drawRoom('kitchen', [5, 2], [8, 6]);
    await user.click('Door');
    await user.pressPlan([5, 4]);
    const file = await user.savedFile();
    const { plan } = readPlan(JSON.parse(file));
    expect(plan.rooms.map(({ name }) => name)).toEqual(['bedroom', 'kitchen']);
    expect(plan.doors.map(({ from, to }) => [from, to].sort())).toEqual([plan.rooms.map(({ id }) => id).sort()]);

    await user.reload();
    expect((await savedDocument()).plan).toEqual(plan);
    await driver.goto(await newSite());
    await user.chooseFile(fileWith('home.json', file), 'Plan menu', 'Open a file');
    await user.sees('Nothing asked yet');
    expect((await savedDocument()).plan).toEqual(plan);
  });

  test('plans are solved, one of them by HiGHS', async () => {
    await user.click('Examples', '5.');
    await user.sees('No set of sensors can do this');
    const hard = planThatNeedsHighs();
    const { cost } = await learn(prepare(compilePlan(hard).problem));
    await user.chooseFile(fileWith('hard.json', writePlan(hard)), 'Plan menu', 'Open a file');
    await user.sees(formatMoney(cost, 'EUR'), { timeout: 150_000 });
    await user.sees('Shopping list');
  });

  test('a link opens the plan for someone else', async () => {
    const flat = exampleNamed('flat');
    await user.click('Examples', 'One-bedroom flat');
    await user.sees(flat.name);
    await user.click('Share');
    const link = () => driver.run(() => document.querySelector('input[aria-label=Link]').value);
    await expect.poll(link).toContain('plan=');
    const { hash } = new URL(await link());
    await driver.goto((await newSite()) + hash.replace('design', 'explain'));
    await user.sees(`will and will not tell you about ${flat.resident}`);
    expect((await savedDocument()).plan).toEqual(flat);
  });

  test.each([
    ['picture', () => resolve('public/icon-512.png')],
    ['PDF', () => fileWith('plan.pdf', RED_PDF)],
  ])('a %s is traced, and is there after a reload', async (_, path) => {
    await user.click('Plan menu', 'New plan', 'Trace a picture');
    await user.chooseFile(path(), 'Choose a picture');
    await user.click('Trace the rooms');
    await user.drawRoom('hall', [3, 3], [6, 6]);
    const traced = await savedDocument();
    expect([traced.plan.rooms.length, traced.images.size]).toEqual([1, 1]);

    await user.reload();
    expect(await savedDocument()).toEqual(traced);
    const { centre, width } = traced.plan.floors[0].background;
    const colourfulness = async () => {
      const channels = (await user.colourAt([centre.x + 0.42 * width, centre.y])).slice(0, 3);
      return Math.max(...channels) - Math.min(...channels);
    };
    await expect.poll(colourfulness).toBeGreaterThan(30);
  });

  test('a damaged file is refused with its line', async () => {
    await user.chooseFile(fileWith('damaged.json', '{\n"a": NaN\n}'), 'Plan menu', 'Open a file');
    await user.sees('goes wrong on line 2');
  });
});

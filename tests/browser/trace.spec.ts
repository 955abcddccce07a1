import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { readAnyFile } from '../../src/files/any-file.ts';
import { emptyPlan } from '../../src/plan/plan.ts';
import { faultPath } from '../support/fixtures.ts';
import {
  addDoors,
  canvasOf,
  clickAt,
  colourAt,
  dragThrough,
  drawRoom,
  fromPlanMenu,
  openPlan,
  pickTool,
  savedPlan,
  send,
} from './drawing.ts';
import { button, chooseFile, downloadedBy, expectAccessible, expectInstalled, fromMenu, region } from './page.ts';

/** A made-up plan of 1000 by 700 pixels. At 100 to the metre, its walls run from (1, 1) to (9, 6) and one is at x = 5. */
const SKETCH = `<svg xmlns="http://www.w3.org/2000/svg" width="1000" height="700" style="display: block">
  <path d="M100 100H900V600H100ZM500 100V600" fill="none" stroke="black" stroke-width="8"/>
  <circle cx="300" cy="500" r="30" fill="red"/></svg>`;

async function rendered(context, render) {
  const sheet = await context.newPage();
  await sheet.setContent(
    `<body style="margin: 0">${SKETCH}<div style="break-before: page">${SKETCH.replace('red', 'blue')}</div>`,
  );
  const bytes = await render(sheet);
  await sheet.close();
  return bytes;
}

const asPdf = (sheet) => sheet.pdf({ width: '1000px', height: '701px' });
const asImage = (type) => (sheet) => sheet.locator('svg').first().screenshot({ type });
const panel = (page) => region(page, 'Picture to trace');

/** Gives where a pixel of the sketch is on the plan. */
async function locatorFor(page, level) {
  const { centre, width } = (await savedPlan(page)).floors[level].background;
  return (across, down) => [centre.x + ((across - 500) * width) / 1000, centre.y + ((down - 350) * width) / 1000];
}

/** Which of red, green and blue is strongest at a point. */
async function hueAt(page, at) {
  const channels = (await colourAt(page, at)).match(/\w\w/g).map((hex) => Number.parseInt(hex, 16));
  const strongest = Math.max(...channels);
  return strongest - Math.min(...channels) < 60 ? 'grey' : ['red', 'green', 'blue'][channels.indexOf(strongest)];
}

test('a two-floor home is traced, solved, reloaded, and sent through a file and a link', async ({ page, context }) => {
  const [png, pdf] = [await rendered(context, asImage('png')), await rendered(context, asPdf)];
  await openPlan(page, emptyPlan());
  await button(page, 'Trace a picture').click();
  await chooseFile(page, () => button(page, 'Choose a picture…').click(), 'ground.png', png);
  await expect(button(page, 'Set the scale')).toBeVisible();
  await expectAccessible(page);
  let spot = await locatorFor(page, 0);
  await button(page, 'Set the scale').click();
  await dragThrough(page, [spot(100, 100), spot(900, 100)]);
  await page.getByLabel('Real length').pressSequentially('800cm\n');
  await expect(page.getByLabel('Whole width')).toHaveValue(/^(9\.9\d|10(\.0\d)?) m$/);
  spot = await locatorFor(page, 0);
  await dragThrough(page, [spot(100, 100), [1, 1]]);
  await button(page, 'Trace the rooms').click();
  await drawRoom(page, 'Hall', [1, 1], [5, 6]);
  await drawRoom(page, 'Kitchen', [5, 1], [9, 6]);
  await addDoors(page, [5, 3]);
  await expect.poll(() => hueAt(page, [3, 5])).toBe('red');

  await fromMenu(page, /Ground floor/, 'Add a floor above');
  await send(page, 'drop', 'plans.pdf', 'application/pdf', pdf);
  await button(page, 'Next page').click();
  await expect(page.getByRole('img', { name: 'Page 2' })).toBeVisible();
  await button(page, 'Use this page').click();
  await button(page, 'Trace the rooms').click();
  await drawRoom(page, 'Bedroom', [1, 1], [5, 6]);
  await expect.poll(() => hueAt(page, [3, 5])).toBe('blue');
  await pickTool(page, 'Door', 'Stairs');
  await clickAt(page, [2, 2.5]);
  await fromMenu(page, 'Add a must-know', 'In bed right now?');
  await button(page.getByRole('dialog'), 'Add').click();
  await fromMenu(page, 'Add a must-know', 'Has been to a room?');
  await button(page.getByRole('dialog'), 'Add').click();
  await expect(region(page, 'Install').locator('strong')).toHaveCount(2);
  const installed = await region(page, 'Install').locator('strong').allInnerTexts();

  const saved = async () => (await downloadedBy(page, () => fromPlanMenu(page, 'Save as a file'))).buffer;
  const file = await saved();
  const { plan, images } = readAnyFile(file);
  expect([plan.rooms.length, plan.doors.map(({ kind }) => kind), images.size]).toEqual([3, ['door', 'stairs'], 2]);
  await expect(page.getByTitle('Saved on this device')).toBeVisible();
  await page.reload();
  await expectInstalled(page, installed);
  await expect.poll(() => hueAt(page, [3, 5])).toBe('red');

  await button(page, 'Share').click();
  await expect(page.getByLabel('Link', { exact: true })).toHaveValue(/plan=./);
  await page.goto(await page.getByLabel('Link', { exact: true }).inputValue());
  await expect(page.getByText('your own copy of a shared plan')).toBeVisible();
  await button(page, 'Close').click();
  expect(await savedPlan(page)).toEqual({ ...plan, floors: plan.floors.map(({ id, name }) => ({ id, name })) });
  await send(page, 'drop', 'home.json', 'application/json', file);
  await expect.poll(() => hueAt(page, [3, 5])).toBe('red');
  await expectInstalled(page, installed);
  expect(readAnyFile(await saved())).toEqual(readAnyFile(file));
});

test('a huge sideways phone photo comes in upright and cut down', async ({ page }) => {
  await openPlan(page, emptyPlan());
  const jpeg = await page.evaluate(async () => {
    const canvas = new OffscreenCanvas(4000, 3000);
    canvas.getContext('2d').fillRect(0, 0, 10, 10);
    return [...new Uint8Array(await (await canvas.convertToBlob({ type: 'image/jpeg' })).arrayBuffer())];
  });
  const quarterTurn = Buffer.from('ffe100224578696600004d4d002a00000008000101120003000000010006000000000000', 'hex');
  await send(page, 'paste', 'photo.jpg', 'image/jpeg', [...jpeg.slice(0, 2), ...quarterTurn, ...jpeg.slice(2)]);
  await expect(page.getByLabel('Whole width')).toHaveValue('10.5 m');
  const { images } = readAnyFile((await downloadedBy(page, () => fromPlanMenu(page, 'Save as a file'))).buffer);
  const sizeOf = async (bytes) =>
    createImageBitmap(new Blob([new Uint8Array(bytes)])).then(({ width, height }) => [width, height]);
  expect(await page.evaluate(sizeOf, [...[...images.values()][0].bytes])).toEqual([1800, 2400]);
});

test('a picture is turned, faded, nudged and locked, each as one undo step', async ({ page }) => {
  await openPlan(page, emptyPlan());
  await send(page, 'drop', 'plan.svg', 'image/svg+xml', Buffer.from(SKETCH));
  const background = async () => (await savedPlan(page)).floors[0].background;
  await page.getByLabel('Turned').fill('2,5');
  await page.getByLabel('Strength').press('ArrowLeft');
  await canvasOf(page).press('ArrowRight');
  await page.getByLabel('Locked in place').check();
  const locked = await background();
  expect(locked).toMatchObject({ rotation: 2.5, opacity: 0.45, locked: true });
  expect(locked.centre.x).toBeGreaterThan(6);
  await dragThrough(page, [
    [3, 5],
    [5, 6],
  ]);
  expect(await background()).toEqual(locked);
  for (const _step of ['lock', 'nudge', 'fade']) await button(page, 'Undo').click();
  expect(await background()).toMatchObject({ rotation: 2.5, opacity: 0.5, locked: false, centre: { x: 6 } });
});

test('what is no picture is refused with its cause', async ({ page }) => {
  await openPlan(page, emptyPlan());
  await send(page, 'drop', 'scan.png', 'image/png', Buffer.from('not a picture'));
  await expect(page.getByText('“scan.png” was not added. This browser cannot read it as a picture.')).toBeVisible();
  await send(page, 'drop', 'scan.pdf', 'application/pdf', Buffer.from('%PDF-1.7 cut short'));
  await expect(page.getByText('“scan.pdf” was not added. The PDF is damaged.')).toBeVisible();
  await expect(panel(page)).toBeHidden();
});

const dropJapanesePdf = (page) =>
  send(page, 'drop', 'plan.pdf', 'application/pdf', readFileSync(faultPath('japanese-font.pdf')));

test('a PDF whose font is not embedded is traced with its words, from this host alone', async ({ page, context }) => {
  const requests = [];
  context.on('request', (request) => requests.push(request.url()));
  await openPlan(page, emptyPlan());
  // A test machine may have no Japanese font, so the words are caught as they are painted.
  const painted = await page.evaluateHandle(() => {
    const [words, { prototype }] = [[], OffscreenCanvasRenderingContext2D];
    const { fillText } = prototype;
    prototype.fillText = function (text, ...place) {
      words.push(text);
      fillText.call(this, text, ...place);
    };
    return words;
  });
  await dropJapanesePdf(page);
  await expect(panel(page)).toBeVisible();
  expect((await painted.jsonValue()).join('')).toContain('寝室台所');
  const { origin } = new URL(page.url());
  expect(requests.filter((url) => !url.startsWith('data:') && new URL(url).origin !== origin)).toEqual([]);
  expect(requests.filter((url) => url.endsWith('.bcmap')).length).toBeLessThan(5);
});

test.describe('without the service worker', () => {
  test.use({ serviceWorkers: 'block' });

  test('a character map that cannot be loaded is told of', async ({ page }) => {
    await page.route('**/*.bcmap', (route) => route.abort());
    await openPlan(page, emptyPlan());
    await dropJapanesePdf(page);
    await expect(page.getByText('words may be missing')).toBeVisible();
  });
});

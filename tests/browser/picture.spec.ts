import { expect, test } from '@playwright/test';
import { drawingFaults } from '../../src/plan/drawing-faults.ts';
import { roomAt } from '../../src/plan/geometry/places.ts';
import {
  asJpeg,
  asPng,
  drawFlat,
  flatOf,
  middleOfRoom,
  onPicture,
  photographed,
  spotOn,
} from '../support/floor-picture.ts';
import { cameraOf, canvasOf, clickAt, dragThrough, fromPlanMenu, nameIt, savedPlan, send } from './drawing.ts';
import { answerOf, button, chooseFile, expectAccessible, fromMenu, region, SCREENS, visit } from './page.ts';

const FLAT = flatOf(2);
const review = (page) => region(page, 'Review the import');
const guess = (page, words) => review(page).getByRole('article').filter({ hasText: words });
const pairOf = ({ x, y }) => [x, y];
const roomsOf = (plan, degrees = 0) =>
  FLAT.rooms.map((room) => roomAt(plan, 'ground', spotOn(plan, FLAT, middleOfRoom(room), degrees)));

async function openPicture(page, name, bytes) {
  await visit(page);
  await chooseFile(page, () => fromPlanMenu(page, 'Import from a picture…'), name, bytes);
}

test('a flat goes from a photo to a reviewed plan with its sensors, on this device alone', async ({
  page,
  context,
}) => {
  const requests = [];
  context.on('request', (request) => requests.push(request.url()));
  await visit(page);
  await send(page, 'drop', 'Mill Lane.jpg', 'image/jpeg', asJpeg(photographed(drawFlat(FLAT, 'coloured'), 3)));
  await button(page, /^A new plan/).click();
  await button(guess(page, 'seems to show 5 rooms'), 'Accept').click();
  await expect(button(page, 'Plan menu: Mill Lane')).toBeVisible();
  await expect(page.getByLabel('Name of room 1')).toBeVisible();
  await expectAccessible(page);

  await page.getByLabel('Name of room 1').click();
  await page.keyboard.type('Lounge\nKitchen\n');
  for (const name of ['Bedroom', 'Bedroom', 'Hall']) await button(guess(page, 'name'), name).click();
  await page.keyboard.press('Enter');
  await expect(guess(page, 'Bedroom: the resident was taken to start here')).toBeVisible();

  const guessed = await savedPlan(page);
  expect(guessed.floors[0].background.rotation).toBeCloseTo(-3, 0);
  await expect(guess(page, `${roomsOf(guessed, 3)[0].name}–Outside door: a door’s swing`)).toBeVisible();
  await page.getByLabel(/^Lounge, (left to right|top to bottom)/).fill('8 m');
  await page.keyboard.press('Enter');
  for (let left = FLAT.doors.length + 2; left > 0; left--) {
    await expect(review(page)).toContainText(`${left} to go`);
    await button(review(page), 'Accept').first().click();
  }
  await button(review(page), 'Done').click();
  await fromMenu(page, 'Add a must-know', 'Has been to a room?');
  await button(page.getByRole('dialog'), 'Add').click();
  await expect(region(page, 'Install').locator('strong')).toHaveCount(1);

  const plan = await savedPlan(page);
  expect(plan.rooms.map(({ name }) => name)).toEqual(['Lounge', 'Kitchen', 'Bedroom', 'Bedroom 2', 'Hall']);
  const spans = ['x', 'y'].map((axis) => plan.rooms[0].polygon.map((corner) => corner[axis]));
  expect(Math.max(...spans.map((span) => Math.max(...span) - Math.min(...span)))).toBeCloseTo(8, 2);
  expect(roomsOf(plan, 3).map(({ id }) => id)).toEqual(roomsOf(guessed, 3).map(({ id }) => id));
  expect([plan.doubts, drawingFaults(plan)]).toEqual([[], []]);
  const { origin } = new URL(page.url());
  expect(requests.filter((url) => !/^(data|blob):/.test(url) && new URL(url).origin !== origin)).toEqual([]);
});

test('a room is added by a click, split by a line and merged again', async ({ page }) => {
  await openPicture(page, 'flat.png', asPng(drawFlat(FLAT)));
  await expect(guess(page, 'seems to show')).toBeVisible();
  const found = await savedPlan(page);
  const spot = (...at) => pairOf(spotOn(found, FLAT, at));
  const { left, right, top, bottom } = FLAT.rooms[1];
  await clickAt(page, spot(left + 0.6, top + 0.6));
  await canvasOf(page).press('Delete');

  await button(guess(page, 'seems to show'), 'Add').click();
  await clickAt(page, spot(-0.7, top + 1));
  await expect(page.getByText('Nothing in the picture encloses that spot.')).toBeVisible();
  await clickAt(page, spot(...middleOfRoom(FLAT.rooms[1])));
  await nameIt(page, 'Study');
  await expect(guess(page, /Study–Room \d door: a door’s swing/)).toBeVisible();
  expect(drawingFaults(await savedPlan(page))).toEqual([]);

  await button(guess(page, 'seems to show'), 'Split').click();
  await dragThrough(page, [spot(left + 0.3, top + 1), spot(right - 0.3, top + 1)]);
  await nameIt(page, 'Nook');
  expect((await savedPlan(page)).rooms).toHaveLength(6);
  await button(guess(page, 'seems to show'), 'Merge').click();
  await clickAt(page, spot(left + 1.5, top + 1.05));
  const merged = await savedPlan(page);
  expect(merged.rooms).toHaveLength(5);
  for (const y of [top + 0.3, bottom - 0.3])
    expect(roomAt(merged, 'ground', spotOn(merged, FLAT, [left + 1, y])).name).toBe('Study');
});

test('a missed front door is asked for, and added from its card', async ({ page }) => {
  await openPicture(page, 'flat.png', asPng(drawFlat({ ...FLAT, doors: FLAT.doors.slice(1), windows: [] })));
  const card = guess(page, 'No door to Outside was found');
  await expect(card).toContainText('The home has no way out yet.');
  await button(card, 'Door').click();
  await clickAt(page, pairOf(spotOn(await savedPlan(page), FLAT, [0, FLAT.doors[0].y + 0.4])));
  await expect(card).toContainText(/Ways out: .*Room \d–Outside door/);
});

test('a tool reaches the plan through a guess’s pin', async ({ page }) => {
  await openPicture(page, 'flat.png', asPng(drawFlat(FLAT)));
  await button(guess(page, 'seems to show'), 'Split').click();
  const { x, y, width, height } = await page.locator('.doubt-pin').last().boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect(page.getByText(/^An opening joins|would cut through/)).toBeVisible();
});

test('the copies of doors that are still guesses are to be reviewed too', async ({ page }) => {
  await openPicture(page, 'flat.png', asPng(drawFlat(FLAT)));
  await expect(guess(page, 'seems to show')).toBeVisible();
  const before = await savedPlan(page);
  for (const keys of ['Control+a', 'Control+d']) await canvasOf(page).press(keys);
  const { doors, doubts } = await savedPlan(page);
  const inner = before.doors.filter(({ from, to }) => from !== 'outside' && to !== 'outside');
  const guessed = (among, all) => among.filter(({ id }) => all.some(({ item }) => item?.id === id)).length;
  expect(guessed(inner, before.doubts)).toBeGreaterThan(0);
  expect(guessed(doors.slice(before.doors.length), doubts)).toBe(guessed(inner, before.doubts));
  await expect(page.getByRole('article', { name: `Guess ${before.doubts.length + 1}`, exact: true })).toBeVisible();
});

test('a reload in mid-review keeps the guesses, the names and the view', async ({ page }) => {
  await openPicture(page, 'flat.png', asPng(drawFlat({ ...FLAT, height: FLAT.height + 6 })));
  await button(guess(page, 'seems to show'), 'Accept').click();
  await button(guess(page, 'name'), 'Kitchen').click();
  const { scale } = await cameraOf(canvasOf(page));
  await expect(page.getByTitle('Saved on this device')).toBeVisible();
  await page.reload();
  await expect(page.getByLabel('Name of room 1')).toHaveValue('Kitchen');
  await expect(guess(page, 'seems to show')).toHaveCount(0);
  await expect.poll(async () => (await cameraOf(canvasOf(page))).scale).toBeCloseTo(scale);
});

test.describe('on a phone', () => {
  test.use(SCREENS.phone);

  test('the plan stays in view through the review, and picking names brings up no keyboard', async ({ page }) => {
    await openPicture(page, 'flat.png', asPng(drawFlat(FLAT)));
    await expect(guess(page, 'seems to show')).toBeInViewport();
    for (const name of ['Hall', 'Kitchen']) await button(guess(page, 'name'), name).tap();
    await expect(page.getByLabel('Name of room 2')).toHaveValue('Kitchen');
    await expect(page.locator('input:focus')).toHaveCount(0);
    await button(review(page), 'Accept').last().tap();
    await expect(canvasOf(page)).toBeInViewport({ ratio: 0.99 });
    await button(review(page), 'Later').tap();
    await expect(answerOf(page)).toContainText('have not been reviewed');
  });
});

test('rooms take their names from the text of a PDF, and a line on the picture sets the scale', async ({
  page,
  context,
}) => {
  const picture = drawFlat(FLAT);
  const texts = ['Hall', "KITCHEN /<br>DINER<br>12'3 x 8'6\"", 'Bedroom 1<br>3.2m x 4.1m', 'WC', '14.5 m²'];
  const labels = FLAT.rooms.map((room, i) => {
    const { x, y } = onPicture(FLAT, picture, middleOfRoom(room));
    return `<div style="position: absolute; left: ${x}px; top: ${y + 12}px; translate: -50%; text-align: center">${texts[i]}</div>`;
  });
  const sheet = await context.newPage();
  const source = `data:image/png;base64,${asPng(picture).toString('base64')}`;
  await sheet.setContent(
    `<body style="margin: 0; font: 13px sans-serif"><img style="display: block" src="${source}">${labels.join('')}`,
  );
  const pdf = await sheet.pdf({ width: `${picture.width}px`, height: `${picture.height + 1}px`, pageRanges: '1' });
  await sheet.close();

  await openPicture(page, 'flat.pdf', pdf);
  await button(page, 'Measure something else').click();
  const plan = await savedPlan(page);
  expect(roomsOf(plan).map(({ name }) => name)).toEqual(['Hall', 'Kitchen/diner', 'Bedroom 1', 'WC', 'Room 1']);
  expect(plan.start).toBe(roomsOf(plan)[2].id);

  await dragThrough(
    page,
    [0, FLAT.width].map((x) => pairOf(spotOn(plan, FLAT, [x, 1]))),
  );
  await page.getByLabel('Real length').pressSequentially(`${FLAT.width} m\n`);
  await expect(guess(page, 'scale')).toHaveCount(0);
  const across = roomsOf(await savedPlan(page))[0].polygon.map(({ x }) => x);
  expect(Math.abs(Math.max(...across) - Math.min(...across) - FLAT.width)).toBeLessThan(0.25);
});

test('a picture that is no floor plan says so and stays, and other formats are told what to do', async ({ page }) => {
  const { width, height, data } = drawFlat(FLAT);
  const stripes = data.map((_, i) => (i % 4 === 3 ? 255 : 128 + 120 * Math.sin(i / 90)));
  await openPicture(page, 'curtain.png', asPng({ width, height, data: stripes }));
  await expect(region(page, 'Picture to trace')).toContainText('No floor plan was found in this picture.');
  expect(await savedPlan(page)).toMatchObject({
    name: 'curtain',
    rooms: [],
    floors: [{ background: { rotation: 0 } }],
  });

  await send(page, 'drop', 'flat.dxf', 'image/vnd.dxf', Buffer.from('  0\r\nSECTION\r\n  2\r\nHEADER\r\n'));
  await expect(
    page.getByText('DXF files are not read. Save or export the floor plan as a PNG, JPEG or PDF'),
  ).toBeVisible();
  await send(page, 'drop', 'flat.ifc', '', Buffer.from('ISO-10303-21;\nHEADER;'));
  await expect(page.getByText('IFC files are not read.')).toBeVisible();
});

test.describe('without the service worker', () => {
  test.use({ serviceWorkers: 'block' });

  test('the search can be cancelled, started again, and undone', async ({ page, context }) => {
    let release = () => {};
    const held = new Promise<void>((resolve) => {
      release = resolve;
    });
    await context.route('**/picture-tasks*', (route) => held.then(() => route.continue()));
    await openPicture(page, 'flat.png', asPng(drawFlat(FLAT)));
    await expect(page.getByRole('progressbar', { name: 'Finding the rooms' })).toBeVisible();
    await button(page, 'Cancel').click();
    release();
    expect((await savedPlan(page)).rooms).toEqual([]);
    await button(page, 'Find the rooms').click();
    await expect(guess(page, 'seems to show 5 rooms')).toBeVisible();
    await button(page, 'Undo').first().click();
    expect(await savedPlan(page)).toMatchObject({ rooms: [], doubts: [], floors: [{ background: { locked: false } }] });
  });
});

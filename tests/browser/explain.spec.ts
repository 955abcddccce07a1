import { expect, test } from '@playwright/test';
import { emptyPlan } from '../../src/plan/plan.ts';
import { asking, withGoal } from '../analysis/myra.ts';
import { exampleNamed } from '../support/fixtures.ts';
import { gridPlan } from '../support/grid-plan.ts';
import { cameraOf, clickAt, dragThrough, onScreen, openPlan } from './drawing.ts';
import { button, expectAccessible, expectHeadline, expectSound, openTab, region, SCREENS, visit } from './page.ts';

const TABS = ['In short', 'Walk around', 'Our promises', 'Trade-offs'];

const hub = (page) => region(page, 'What the hub gets');
const reportsIn = (scope) => scope.getByRole('list', { name: 'Reports' }).getByRole('listitem');
const home = (page) => region(page, 'What really happened').getByRole('img');

for (const [screen, options] of Object.entries(SCREENS)) {
  test.describe(`on a ${screen}`, () => {
    test.use(options);
    const press = (target) => (options.hasTouch ? target.tap() : target.click());

    async function pressRoom(page, at) {
      await home(page).scrollIntoViewIfNeeded();
      const { x, y } = await onScreen(page, at, home(page));
      await (options.hasTouch ? page.touchscreen.tap(x, y) : page.mouse.click(x, y));
    }

    test('a walk shows what the hub can and cannot tell', async ({ page }) => {
      await visit(page, './#view=explain/walk');
      await expect(hub(page)).toContainText('Myra could be in Kitchen, Bedroom or Bathroom.');
      await pressRoom(page, [8, 6]);
      await expect(region(page, 'What really happened')).toContainText('Bedroom → Kitchen');
      await expect(reportsIn(hub(page))).toHaveText(['Nothing is reported']);
      await pressRoom(page, [10, 2]);
      await press(button(page, 'Lounge / dining'));
      await expect(reportsIn(hub(page))).toHaveText(['Entered Backyard', 'Left Backyard and entered Lounge / dining']);
      await expect(hub(page)).toContainText(/Certainly not.*Dinner/);
      await expectSound(page);
      await press(button(page, 'Step back'));
      await expect(hub(page)).toContainText('Myra is in Backyard.');
      await press(button(page, 'Play a routine'));
      await press(page.getByRole('menuitem', { name: 'Midnight snack' }));
      await expect(region(page, 'What really happened')).toContainText('Bedroom → Kitchen → Bedroom');
      await expect(hub(page)).toContainText(/Perhaps.*Midnight snack/);
      await press(page.getByRole('radio', { name: 'A sensor in every room' }));
      await expect(hub(page).getByRole('definition').first()).toContainText('Midnight snack');
      await expect(button(page, 'Undo')).toBeDisabled();
    });

    test('a promise shows its cover story, its price and its limits', async ({ page }) => {
      await visit(page, './#view=explain/promises');
      await expect(page.getByText('← the difference').first()).toBeVisible();
      await press(button(page, 'Previous promise'));
      await expect(reportsIn(page)).toHaveText(['Nothing is reported', 'Nothing is reported']);
      await expect(region(page, 'What this promise costs')).toContainText(
        /4 sensors.*5 sensors.*Better known: Backyard and Front yard/,
      );
      await expectSound(page);
      await press(button(page, 'Play a day that shows Kitchen'));
      await expect(page.getByRole('dialog')).toContainText('Bedroom → Kitchen → Lounge / dining');
      await press(button(page, 'Close'));
      await press(button(page, 'What if we add a sensor?'));
      await expect(page.getByRole('dialog')).toContainText('The promise breaks.');
      await expect(reportsIn(page.getByRole('dialog'))).toHaveText(['Entered Kitchen', 'Left Kitchen']);
    });

    test('wishes are traded without changing the plan, until a choice is kept', async ({ page }) => {
      await visit(page, './#view=explain/trade-offs');
      await press(button(page, /^Keep no secret/));
      await expect(region(page, 'Outcome')).toContainText('In: Kitchen. Out: Backyard and Front yard.');
      await expect(button(page, 'Kitchen, is there now: Always')).toBeVisible();
      await page.getByLabel('The most sensors we can have').fill('3');
      await page.keyboard.press('Enter');
      await expect(region(page, 'On a budget')).toContainText('1 of the carer’s 2 wishes can be kept, for 2 sensors.');
      await expectSound(page);
      await expect(button(page, 'Undo')).toBeDisabled();
      await press(button(page, 'Keep this choice'));
      await openTab(page, 'Design');
      await expectHeadline(page, '4 sensors');
    });

    test('an empty plan says what to do, and one with no solution offers a choice', async ({ page }) => {
      await openPlan(page, emptyPlan());
      await openTab(page, 'Explain');
      for (const tab of TABS) {
        await openTab(page, tab);
        await expect(button(page, 'Draw the home')).toBeVisible();
      }
      await expectSound(page);
      await openPlan(page, exampleNamed('myra-5'));
      await openTab(page, 'Explain');
      for (const tab of TABS) {
        await openTab(page, tab);
        await expect(page.getByText(/nothing is promised yet|These wishes collide/)).toBeVisible();
        await expectSound(page);
      }
      await press(button(page, /^Give up: The carer asks to know whether Myra has gone into Kitchen/));
      await expect(region(page, 'Outcome').getByRole('heading')).toHaveText('5 sensors');
    });
  });
}

test('the resident is dragged, or moved by keyboard, and cannot pass a wall', async ({ page }) => {
  await visit(page, './#view=explain/walk');
  const grip = await page.locator('.person-grip').boundingBox();
  await page.mouse.move(grip.x + grip.width / 2, grip.y + grip.height / 2);
  await page.mouse.down();
  const { x, y } = await onScreen(page, [4.5, 9.5], home(page));
  await page.mouse.move(x, y, { steps: 5 });
  await page.mouse.up();
  await expect(hub(page)).toContainText('Myra is in Study.');
  await dragThrough(page, [[9, 9.5]], home(page));
  await expect(page.getByRole('alert')).toContainText('No door leads from Study to Lounge / dining.');
  await button(page, 'Bedroom').press('Enter');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(region(page, 'What really happened')).toContainText('Bedroom → Study → Bedroom → Study');
});

test('a leak is played, and kept private on the spot', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await visit(page, './#view=explain/walk');
  await button(page, 'Kitchen, has been there: Sometimes').click();
  await expect(page.getByRole('dialog').getByRole('heading', { level: 3 })).toHaveText([
    'This gives it away',
    'This does not',
  ]);
  await expect(button(page, /^Keep this private/)).toContainText('collides with another wish');
  await expectAccessible(page);
  await openPlan(page, asking('tell-apart', { kind: 'enters', places: ['pool'] }, { kind: 'stays-put' }));
  await openTab(page, 'Explain');
  await openTab(page, 'Walk around');
  await button(page, /, is there now: Always/)
    .first()
    .click();
  await button(page, /^Keep this private/).click();
  await openTab(page, 'Design');
  await expect(region(page, 'Must stay private').getByRole('img', { name: 'Met' })).toBeVisible();
});

test('“has been there” is said to mean coming back, for the room where every walk starts', async ({ page }) => {
  const caveat = 'Everyone knows where the first day starts. For Bedroom, “has been there” means coming back.';
  await visit(page, './#view=explain/walk');
  await expect(region(page, 'Rooms and routines')).toContainText(caveat);
  await button(page, /^Bedroom, has been there/).click();
  await expect(page.getByRole('dialog')).toContainText('Can they tell that Myra has come back to Bedroom?');
  await page.keyboard.press('Escape');
  await button(page, 'Print a summary').click();
  await expect(page.getByRole('article')).toContainText(caveat);
});

test('many possible rooms are counted, and named on request', async ({ page }) => {
  await openPlan(page, { ...gridPlan(5, 4, 1), sensors: [], requirements: [] });
  await openTab(page, 'Explain');
  await openTab(page, 'Walk around');
  await expect(hub(page)).toContainText('The resident could be in any of 20 places.');
  const named = hub(page).getByText('Room 19 or Room 20.');
  await expect(named).toBeHidden();
  await hub(page).getByText('Possible places').click();
  await expect(named).toBeVisible();
});

test('a walk that can pass for a must-know is shown, and a meaningless wish is no promise', async ({ page }) => {
  const plan = asking('tell-apart', { kind: 'enters', places: ['pool'] }, { kind: 'stays-put' });
  const hollow = { id: 'hollow', name: '', kind: 'look-like', routines: ['r1', 'r1'], enabled: true };
  await openPlan(page, { ...plan, picked: ['bedroom'], requirements: [...plan.requirements, hollow] });
  await openTab(page, 'Explain');
  await openTab(page, 'Our promises');
  await expect(region(page, 'What can pass for A')).toBeVisible();
  await button(page, /^Always know whether it is “A”/).click();
  await expect(button(page, 'Pool, has been there: Always')).toBeVisible();
  await button(page, 'Previous promise').click();
  await expect(page.getByText('A wish, not a promise')).toBeVisible();
  await expect(page.getByText('so this hides nothing')).toBeVisible();
});

test('the story is reached from the first screen, makes the paper’s point, and ends on real sensors', async ({
  page,
}) => {
  await visit(page);
  await button(page, 'New here? Follow Myra’s story').click();
  for (const answer of ['1 sensor', '2 sensors', '4 sensors', '5 sensors', 'No set of sensors can do this']) {
    await expect(page.getByRole('heading', { level: 3 })).toHaveText(answer);
    await button(page, 'Next').click();
  }
  await expect(page.getByRole('heading', { level: 2 })).toHaveText('Privacy took more sensors, not fewer');
  await expect(page.getByRole('definition')).toHaveText(['4 sensors', '5 sensors']);
  await expectAccessible(page);
  await button(page, 'Next').click();
  await expect(page.getByRole('heading', { level: 3 })).toHaveText('No set of sensors can do this');
  await expect(page.getByText('Nobody is to be sure that Myra has gone into Kitchen between')).toBeVisible();
  await button(page, 'Next').click();
  await expect(page.getByRole('heading', { level: 3 })).toHaveText('1 sensor');
  await expect(page.getByText('Nobody can be sure that Myra has gone into Kitchen between')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Times of day' })).toContainText(/Kitchen motion.*on \d/);
  await expectAccessible(page);
});

test('Explain draws the plan as it is now, warns of a broken door, and follows the browser’s Back', async ({
  page,
}) => {
  await visit(page, './#view=explain/walk');
  const before = await cameraOf(home(page));
  await openTab(page, 'Design');
  await clickAt(page, [1, 3]);
  for (const _metre of [1, 2, 3, 4]) await page.keyboard.press('Shift+ArrowLeft');
  await page.goBack();
  await expect(page.getByText('do not fit the drawing: Backyard–Pool opening')).toBeVisible();
  await expect.poll(async () => (await cameraOf(home(page))).scale).toBeLessThan(before.scale);
});

test('a budget names the wishes and the cap that its figure leaves out', async ({ page }) => {
  const plan = withGoal(exampleNamed('myra-4'), { maxSensors: 4 });
  const requirements = plan.requirements.map((it) => ({ ...it, enabled: it.id !== 'hide-snack' }));
  await openPlan(page, { ...plan, name: 'No secret', requirements });
  await openTab(page, 'Explain');
  await openTab(page, 'Trade-offs');
  await page.getByLabel('The most sensors we can have').pressSequentially('6\n');
  await expect(region(page, 'On a budget')).toContainText(/Not promised here.*Midnight snack.*at most 4 sensors/);
});

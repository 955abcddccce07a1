import { expect, test } from '@playwright/test';
import { packPlan, unpackPlan } from '../../src/files/share-link.ts';
import { exampleNamed } from '../support/fixtures.ts';
import { openPlan } from './drawing.ts';
import { button, expectAccessible, expectSound, openTab, region, SCREENS, visit } from './page.ts';

const JARGON = /\bwalks?\b(?! around)|ends in|\d kept|from anything else|nobody can ever/i;
const SECRETS = /bathroom in the night|into the garden|into Garden|into Bathroom|toilet/i;

const phone = (page) => region(page, 'What the carer sees');
const alertsOn = (page) => phone(page).getByRole('list', { name: 'Alerts' }).getByRole('listitem');
const wordsOf = (page) => page.locator('.explain').first().innerText();

async function explain(page, example = 'bungalow') {
  await openPlan(page, exampleNamed(example));
  await openTab(page, 'Explain');
}

for (const [screen, options] of Object.entries(SCREENS)) {
  test.describe(`on a ${screen}`, () => {
    test.use(options);
    const press = (target) => (options.hasTouch ? target.tap() : target.click());

    test('the first page answers a carer’s questions', async ({ page }) => {
      await explain(page);
      for (const [question, answer] of [
        ['What will I be told?', 'You will be told if Joan has been in Bathroom for 45 minutes.'],
        ['What can I look up?', 'You cannot look up where Joan is'],
        ['What will I never be sure of?', /You cannot be sure that Joan.*Nobody can be sure.*good guess.*carer’s copy/],
        ['What is not detected at all?', /never detect a fall.*What comes nearest is an alert at 10:00/],
        ['What must we do for this to hold?', 'Keep Front door and Back door shut.'],
        ['Is it a camera? Does it listen?', 'None of these takes a picture or hears a sound.'],
        ['What does it cost?', /4 sensors, £\d+/],
        ['What do I do now?', 'Buy and fit the sensors.'],
      ])
        await expect(region(page, question)).toContainText(answer);
      await expect(region(page, 'Is it a camera? Does it listen?').getByRole('img')).toHaveCount(3);
      await expect(page.getByText('Bedroom motion')).toHaveCount(0);
      await expect(page.getByText('emergency alarm')).toHaveCount(1);
      await expect(page.getByText('promised private: Garden between 07:00 and 22:00.')).toBeVisible();
      await expectSound(page);
    });

    test('the clock raises alerts on the carer’s phone, and a night visit shows only at the hub', async ({ page }) => {
      await explain(page);
      await press(button(page, 'Try a day'));
      for (const name of ['Bedroom', 'Hall', 'Bathroom', /^\+15 min/, 'Hall']) await press(button(page, name));
      await expect(region(page, 'What the hub gets')).toContainText('04:00 · Someone in Bathroom');
      await expect(phone(page)).toHaveText(/^What the carer sees04:15No alerts$/);
      await press(button(page, 'Open Front door'));
      await page.getByLabel('Move the clock on to').fill('10.30');
      await page.keyboard.press('Enter');
      for (const name of ['Bathroom', /^\+1 hour/]) await press(button(page, name));
      await expect(alertsOn(page)).toHaveText([
        '11:15 Joan has been in Bathroom for 45 minutes.',
        '10:00 Joan has not moved about in Kitchen between 05:00 and 10:00.',
        '04:15 Joan has opened Front door or Back door between 23:00 and 06:00.',
      ]);
      if (options.hasTouch) await expect(page.getByText('The carer’s phone: 11:15 Joan')).toBeInViewport();
      await expectSound(page);
      await press(button(page, 'Step back'));
      await expect(alertsOn(page)).toHaveCount(2);
    });
  });
}

for (const example of ['myra-4', 'myra-5', 'bungalow']) {
  test(`no tab speaks in the designer’s words of ${example}`, async ({ page }) => {
    await explain(page, example);
    const { requirements, alerts = [] } = exampleNamed(example);
    async function read() {
      await expect(page.getByText('Working it out…')).toHaveCount(0);
      expect(await wordsOf(page)).not.toMatch(JARGON);
    }
    for (const tab of ['In short', 'Walk around', 'Trade-offs', 'Our promises']) {
      await openTab(page, tab);
      await read();
    }
    for (const _wish of [...requirements, ...alerts]) {
      await button(page, 'Next promise').click();
      await read();
    }
  });
}

test('the phone answers the must-knows, and never shows the snack', async ({ page }) => {
  await visit(page, './#view=explain/walk');
  for (const name of ['Kitchen', '+1 hour', 'Lounge / dining']) await button(page, name).click();
  await expect(phone(page).getByRole('listitem').last()).toHaveText(/^Dinner\? Yes means: Myra has just gone.*Yes$/);
  await expect(region(page, 'What the hub gets')).toContainText('05:00 · Entered Lounge / dining');
  await page.getByRole('radio', { name: 'A sensor in every room' }).check();
  await expect(phone(page).getByRole('listitem')).toHaveCount(4);
  await expect(phone(page)).not.toContainText(/snack|asleep/i);
});

test('an alert has a page among the promises, and can be traded away', async ({ page }) => {
  await explain(page);
  await openTab(page, 'Our promises');
  await expect(page.getByRole('heading', { name: /^You will be told at 10:00 if Joan/ })).toBeVisible();
  await expect(page.getByText('Bed at 04:00').first()).toBeVisible();
  await openTab(page, 'Trade-offs');
  await page.getByRole('checkbox', { name: /told if Joan has been in Bathroom/ }).uncheck();
  await expect(region(page, 'Outcome')).toContainText('Out: Bathroom presence.');
  await expectSound(page);
  await button(page, 'Keep this choice').click();
  await openTab(page, 'In short');
  await expect(region(page, 'What will I be told?')).not.toContainText('Bathroom');
  await expect(region(page, 'What was asked for, and is not promised?')).toContainText(/45 minutes.*switched off/);
  await openTab(page, 'Walk around');
  await page.getByRole('radio', { name: 'A sensor in every room' }).check();
  await button(page, 'Bedroom').click();
  await button(page, 'Hall').click();
  await expect(region(page, 'What the hub gets')).toContainText('Someone in Hall');
});

for (const [example, residentsPages, secrets] of [
  ['myra-4', 1, /snack|asleep|For privacy/i],
  ['bungalow', 1, SECRETS],
  ['care-home', 2, /friend|her WC|chapel|For privacy/i],
]) {
  test(`both agreements of ${example} fit A4 and Letter, and the carer’s names no secret`, async ({ page }) => {
    await explain(page, example);
    await button(page, 'Print a summary').click();
    for (const [whose, most] of [
      ['The resident’s agreement', residentsPages],
      ['The carer’s copy', 1],
    ]) {
      await page.getByRole('radio', { name: whose }).check();
      await expect(page.getByRole('article')).toContainText(new RegExp(`${whose}.*There is one person in the home`));
      expect(secrets.test(await page.getByRole('article').innerText())).toBe(whose.includes('resident'));
      await expectAccessible(page);
      for (const format of ['A4', 'Letter']) {
        const pages = (await page.pdf({ format })).toString('latin1').match(/\/Type\s*\/Page\b/g);
        expect(pages.length).toBeLessThanOrEqual(most);
      }
    }
    expect(
      await page
        .getByRole('article')
        .getByAltText(/with its sensors/)
        .getAttribute('src'),
    ).not.toContain('pattern');
  });
}

test('the carer’s link holds no secret, and opens on the same alerts', async ({ page, browser }) => {
  await explain(page);
  const told = await region(page, 'What will I be told?').innerText();
  await button(page, 'Share').click();
  await page.getByRole('radio', { name: 'A carer’s copy' }).check();
  await expect(page.getByLabel('Link', { exact: true })).toHaveValue(/#view=explain&plan=./);
  await expectAccessible(page);
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  const { plan } = await unpackPlan(link.split('plan=')[1]);
  expect(JSON.stringify(plan)).not.toMatch(SECRETS);
  expect(plan.sensors.map(({ use }) => use)).toEqual(Array(4).fill('always'));

  const carer = await (await browser.newContext()).newPage();
  await visit(carer, link);
  await expect(region(carer, 'What will I be told?')).toHaveText(told, { useInnerText: true });
  await expect(region(carer, 'What will I never be sure of?')).toContainText('is left out of a carer’s copy');
  for (const tab of ['In short', 'Walk around', 'Our promises', 'Trade-offs']) {
    await openTab(carer, tab);
    await expectSound(carer);
    expect(await wordsOf(carer)).not.toMatch(SECRETS);
    expect(await wordsOf(carer)).not.toMatch(/Nothing is promised|no privacy|we add a sensor|in every room|Add one/i);
  }
  await openTab(carer, 'Design');
  await expect(carer.getByText('This is a carer’s copy.')).toBeVisible();
});

test.describe('by touch', () => {
  test.use(SCREENS.phone);

  test('a notice covers nothing', async ({ page }) => {
    await page.goto(`./#view=explain/walk&plan=${await packPlan(exampleNamed('bungalow'))}`);
    const notice = await region(page, 'Notices').getByText('This is your own copy').locator('..').boundingBox();
    const main = await page.getByRole('main').boundingBox();
    expect(notice.y).toBeGreaterThanOrEqual(main.y + main.height - 1);
    await expect(page.getByText('The carer’s phone: No alerts.')).toBeInViewport();
  });

  test('no hint asks for a key', async ({ page }) => {
    await visit(page);
    for (const [key, hint] of [
      ['r', 'Drag from corner to corner.'],
      ['h', 'Drag to move around.'],
      ['d', 'Tap a wall. A door in an outer wall leads to Outside.'],
    ]) {
      await page.getByRole('application').press(key);
      await expect(page.locator('.hint')).toHaveText(hint);
    }
  });
});

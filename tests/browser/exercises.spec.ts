import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { faultPath, problemPath, released } from '../support/fixtures.ts';
import { zipOf } from '../support/sweet-home.ts';
import { button, chooseFile, downloadedBy, expectAccessible, region, SCREENS, visit } from './page.ts';

const RELEASED_LINK = `./#view=classroom/exercises/answer/${released('sheet-link-1.txt').trim()}`;

const verdictOf = (page) => page.locator('.verdict');
const choose = (scope, name) => scope.getByRole('radio', { name, exact: true }).check();
const take = async (scope, ...rooms) => {
  for (const room of rooms) await button(region(scope, 'Walk'), new RegExp(`^e\\d+ ${room}`)).click();
};

async function addQuestion(page, kind, fill = async (_dialog) => {}) {
  await button(page, 'Add a question…').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Ask for').selectOption({ label: kind });
  await fill(dialog);
  await expect(dialog.locator('.solution')).toBeVisible();
  await button(dialog, 'Add').click();
  await expect(dialog).toBeHidden();
}

async function begin(page, name) {
  await page.getByLabel('Your name').fill(name);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: /^1\. / })).toBeVisible();
}

async function expectChecked(page, words) {
  await button(page, 'Check my answer').click();
  await expect(verdictOf(page)).toContainText(words);
}

async function dropFiles(page, files) {
  const dataTransfer = await page.evaluateHandle((all) => {
    const transfer = new DataTransfer();
    for (const [name, text] of all) transfer.items.add(new File([text], name));
    return transfer;
  }, Object.entries(files));
  await page.dispatchEvent('.classroom-main', 'drop', { dataTransfer });
}

test('a teacher sets a sheet, a student answers it by link, and the teacher marks it', async ({ page, browser }) => {
  test.slow();
  await visit(page, './#view=classroom/exercises');
  await expect(button(page, 'Add a question…')).toBeVisible();
  await page.getByLabel('Title').fill('Week 3');
  await addQuestion(page, 'A walk with a signature', async (dialog) => {
    await button(dialog, 'None').click();
    await button(dialog, 'Pool').click();
    await button(dialog, 'Clear').click();
    await take(dialog, 'Kitchen', 'Backyard', 'Pool');
    await expect(region(dialog, 'Preview')).toContainText('Signature{Pool+}');
    await expectAccessible(page);
  });
  await addQuestion(page, 'Two walks that are confused', async (dialog) => {
    await dialog.getByLabel('One walk follows').selectOption('Midnight snack');
    await dialog.getByLabel('The other follows').selectOption('Asleep');
    await button(dialog, 'All').click();
    await expect(dialog).toContainText('These sensors always tell');
    await expect(button(dialog, 'Add')).toBeDisabled();
    await button(dialog, 'None').click();
  });
  await addQuestion(page, 'A choice of sensors', (dialog) => dialog.getByLabel('Points').fill('2,5'));
  await addQuestion(page, 'An automaton for a routine', (dialog) =>
    dialog.getByLabel('Routine').selectOption('Dinner'),
  );
  await addQuestion(page, 'Inclusion of two languages', async (dialog) => {
    await chooseFile(
      page,
      () => button(dialog, /From JFLAP.*Automaton A/).click(),
      'a.jflap',
      readFileSync(faultPath('version-8.jflap')),
    );
    await expect(dialog.getByRole('textbox', { name: 'Automaton A' })).toHaveValue(/q b q/);
    await dialog.getByRole('textbox', { name: 'Automaton B' }).fill('start x\naccept y z\nx a y\ny b z');
  });
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Week 3' })).toContainText('5 questions, 6.5 points');
  await expect(region(page, 'Hand out')).toContainText('A student can also run the solver');
  await expect(page.getByLabel('Link for students')).toHaveValue(/answer\/./);
  await expectAccessible(page);

  const student = await (await browser.newContext()).newPage();
  await visit(student, await page.getByLabel('Link for students').inputValue());
  await expect(student.getByLabel('Your name')).toBeVisible();
  await begin(student, '=Ann Lee');
  await take(student, 'Kitchen', 'Backyard');
  await expectChecked(student, 'As report 1 the walk gives nothing, where the signature has {Pool+}.');
  await take(student, 'Pool');
  await expect(verdictOf(student)).toBeHidden();
  await expectChecked(student, 'Right.');
  await expectAccessible(student);
  await button(student, 'Next question').click();
  await take(student, 'Kitchen', 'Bedroom');
  await expectChecked(student, 'Right.');
  await button(student, 'Next question').click();
  for (const sensor of ['Study', 'Pool', 'Kitchen', 'Lounge / dining']) await button(student, sensor).click();
  await expectChecked(student, 'no walk of “Asleep” has the signature of Bedroom → Kitchen');
  await button(student, 'Next question').click();
  const automaton = student.getByRole('textbox', { name: 'Your automaton' });
  await automaton.fill('start p\naccept r\np l r\np else p\nr else p');
  await expectChecked(student, /It accepts “k b l”|does not follow “Dinner”/);
  await automaton.fill('start p\naccept r\np k q\np else p\nq l r\nq else p\nr k q\nr else p');
  await expectChecked(student, 'Right.');
  await expectAccessible(student);
  await button(student, 'Next question').click();
  await choose(student, 'It is included');
  await expectChecked(student, 'A accepts “a b b”, and B does not.');
  await choose(student, 'It is not');
  await student.getByLabel('A word that A accepts').pressSequentially('abbb');

  await student.reload();
  await expect(button(student, /^Right:/)).toHaveText([/1/, /2/, /4/]);
  await button(student, 'Answered: Question 5').click();
  await expect(student.getByLabel('A word that A accepts')).toHaveValue('abbb');
  const { name, buffer } = await downloadedBy(student, () => button(student, 'Save my hand-in').click());
  expect([name, buffer.length < 1500]).toEqual(['=Ann Lee, Week 3.hand-in.json', true]);

  await choose(page, 'Mark');
  await expect(page.getByText('Drop all the hand-ins here')).toBeVisible();
  await dropFiles(page, {
    'cut.json': `${buffer}`.slice(0, 90),
    'ann.json': `${buffer}`,
    'ann (1).json': `${buffer}`,
    'old.json': released('hand-in-1.json'),
  });
  await expect(page.getByRole('row', { name: /^=Ann Lee/ }).getByRole('cell')).toHaveText([
    '1',
    '1',
    '0',
    '1',
    '1',
    '4',
    '',
  ]);
  await expect(region(page, 'Files that were not marked').getByRole('row')).toHaveText([
    /ann \(1\).json.*duplicate of "ann.json"/,
    /cut.json.*cut short/,
    /old.json.*another sheet/,
  ]);
  await expectAccessible(page);
  const csv = await downloadedBy(page, () => button(page, 'Download CSV').click());
  expect(`${csv.buffer}`).toContain("\r\n'=Ann Lee,1,1,0,1,1,4,6.5,marked,ann.json,\r\n");
  await button(page, '=Ann Lee').click();
  await expect(page.getByRole('dialog')).toContainText('Wrong. “Midnight snack” must look like “Asleep”');
});

test('variants differ by name, and print with or without solutions', async ({ page }) => {
  await visit(page, './#view=classroom/exercises/set');
  await button(page, 'Medium').click();
  await button(region(page, 'Question 5'), 'Delete').click();
  await button(page.locator('.notice'), 'Undo').click();
  await addQuestion(page, 'An automaton for a routine', async (dialog) => {
    await chooseFile(page, () => button(dialog, 'A file…').click(), 'myra.json', readFileSync(problemPath('myra-4')));
    await expect(region(dialog, 'Preview')).toContainText('accepts the signatures of');
  });
  await button(page, 'Print…').click();
  await page.getByLabel('Students, one on each line').fill('Ann\nBob');
  await page.keyboard.press('Tab');
  const papers = page.locator('.paper');
  await expect(papers).toHaveText([/Name: Ann/, /Name: Bob/]);
  const [ann, bob] = await Promise.all([0, 1].map((at) => papers.nth(at).locator('section').allTextContents()));
  expect(ann.map((text, at) => text === bob[at])).toEqual([false, false, false, false, false, true]);
  await expect(page.locator('.solution')).toHaveCount(0);
  await page.getByLabel('With solutions').check();
  await expect(page.locator('.solution')).toHaveCount(12);
  await expectAccessible(page);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('tab', { name: 'Exercises' })).toBeHidden();
  const { y, height } = await papers.last().boundingBox();
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeGreaterThanOrEqual(
    Math.floor(y + height),
  );
});

test('with hints off nothing is given away, and a hand-in brings cleared work back', async ({ page }) => {
  await visit(page, './#view=classroom/exercises/answer');
  const sheet = JSON.stringify({ ...JSON.parse(released('sheet-1.json')), hints: false });
  await chooseFile(page, () => button(page, 'Open a sheet…').click(), 'sheet.json', sheet);
  await begin(page, 'Zoë');
  await take(page, 'Kitchen');
  await expect(page.getByText('Your answer is kept.')).toBeVisible();
  await expect(page.locator('.verdict, .signature').or(button(page, 'Check my answer'))).toHaveCount(0);
  await button(page, 'Question 4').click();
  await page.getByRole('textbox', { name: 'Your automaton' }).fill('start p\np ? p');
  await expect(page.getByText('The symbol "?" is not in the key.')).toBeVisible();
  const { buffer } = await downloadedBy(page, () => button(page, 'Save my hand-in').click());
  await button(page, 'Zoë').click();
  await button(page, 'Clear my work from this browser').click();
  await expect(page.getByLabel('Your name')).toHaveValue('');
  await dropFiles(page, { 'mine.json': `${buffer}` });
  await expect(button(page, /^Answered:/)).toHaveText([/1/, /4/]);
});

test('sensors can be asked for on a plan with shop sensors and times', async ({ page }) => {
  await visit(page, './#view=classroom/exercises');
  await addQuestion(page, 'A choice of sensors', async (dialog) => {
    await dialog.getByLabel('About').selectOption({ label: 'Bungalow with a cat, and alerts' });
    await expect(region(dialog, 'Preview')).toContainText('The fewest is 4 sensors');
  });
  await expect(page.getByLabel('Link for students')).toHaveValue(/answer\/./);
  await page.goto(await page.getByLabel('Link for students').inputValue());
  await begin(page, 'Ann');
  for (const sensor of ['Bathroom presence', 'Front door contact', 'Back door contact'])
    await button(page, sensor).click();
  await expectChecked(page, 'waits until 05:00');
  await button(page, 'Kitchen motion').click();
  await expectChecked(page, 'Right.');
});

test('a cut link says so, and full storage is owned up to', async ({ page }) => {
  await visit(page, RELEASED_LINK.slice(0, -40));
  await expect(page.getByText(/was not opened. The link is cut short/)).toBeVisible();
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await page.goto(RELEASED_LINK);
  await begin(page, 'Ann');
  await take(page, 'Kitchen');
  await expect(page.getByText(/storage is full or blocked/)).toBeVisible();
  const { buffer } = await downloadedBy(page, () => button(page, 'Save my hand-in').click());
  expect(JSON.parse(`${buffer}`).answers).toHaveLength(1);
});

test('two students share a browser and its tabs, and a corrected name keeps its answers', async ({ page }) => {
  const takeName = async (from, to, choice) => {
    await button(page, from).click();
    await page.getByLabel('Your name').fill(to);
    await button(page, choice).click();
    await expect(button(page, 'Question 2')).toBeVisible();
  };
  const walk = page.locator('.walk-line > li');
  await visit(page, RELEASED_LINK);
  await begin(page, 'An');
  await take(page, 'Kitchen');
  await takeName('An', 'Ann', 'Yes, correct my name');
  await expect(walk).toHaveText(['Bedroom', 'Kitchen']);
  await takeName('Ann', 'Bob', 'No, start my own');
  await take(page, 'Study');
  await expect(walk).toHaveText(['Bedroom', 'Study']);
  await takeName('Bob', 'ann', 'Go on');
  await expect(walk).toHaveText(['Bedroom', 'Kitchen']);

  const other = await page.context().newPage();
  await visit(other, RELEASED_LINK);
  await button(other, 'Question 6').click();
  await choose(other, 'It is included');
  await expect(button(page, /^Answered:/)).toHaveText([/1/, /6/]);
});

test('Undo brings a question back as it was handed out, and keeps later changes', async ({ page }) => {
  const undo = () => button(page.locator('.notice'), 'Undo').click();
  await visit(page, './#view=classroom/exercises/set');
  await chooseFile(page, () => button(page, 'Open a sheet…').click(), 'sheet.json', released('sheet-1.json'));
  await button(region(page, 'Question 2'), 'Edit').click();
  await button(page.getByRole('dialog'), 'None').click();
  await page.mouse.click(5, 500);
  await button(page.getByRole('dialog'), 'Save').click();
  await undo();
  await button(region(page, 'Question 1'), 'Delete').click();
  await page.getByLabel('Title').fill('Week 4');
  await page.keyboard.press('Enter');
  await undo();
  await expect(page.getByRole('heading', { name: 'Week 4' })).toContainText('21 questions');

  await choose(page, 'Mark');
  const zip = await zipOf({ 'Zoë_1/work.json': released('hand-in-1.json') });
  await chooseFile(page, () => button(page, 'Add hand-ins…').click(), 'all.zip', zip);
  await expect(page.getByRole('row', { name: /^Zoë/ }).locator('strong')).toHaveText('22.5');
});

test('a student is told when another version replaces the sheet, and loses no answer to it', async ({ page }) => {
  const edited = JSON.parse(released('sheet-1.json'));
  edited.questions[0].signature = [];
  await visit(page, RELEASED_LINK);
  await begin(page, 'Ann');
  await take(page, 'Kitchen');
  await dropFiles(page, { 'sheet.json': JSON.stringify(edited) });
  await expect(page.locator('.notice')).toContainText('has replaced the one that you had');
  await expect(button(page, 'Question 1')).toBeVisible();
  await button(page.locator('.notice'), 'Undo').click();
  await expect(button(page, 'Answered: Question 1')).toBeVisible();
});

test('a sheet made after one was deleted does not take its hand-ins', async ({ page }) => {
  const newId = async () => {
    await button(page, 'Easy').click();
    return JSON.parse(`${(await downloadedBy(page, () => button(page, 'Save as a file').click())).buffer}`).id;
  };
  await visit(page, './#view=classroom/exercises/set');
  const first = await newId();
  await button(page, 'Delete this sheet').click();
  expect(await newId()).not.toBe(first);
});

test('a teacher who has only the link gets the sheet’s file back from it', async ({ page }) => {
  await visit(page, RELEASED_LINK);
  const { buffer } = await downloadedBy(page, () => button(page, 'Save the sheet').click());
  await choose(page, 'Mark');
  await expect(page.getByText('with the sheet’s own file')).toBeVisible();
  await dropFiles(page, { 'zoe.json': released('hand-in-1.json'), 'sheet.json': `${buffer}` });
  await expect(page.getByRole('row', { name: /^Zoë/ }).locator('strong')).toHaveText('22.5');
});

test('Undo brings back the typed automaton that JFLAP files have replaced', async ({ page }) => {
  const TYPED = 'start mine\naccept mine\nmine else mine';
  const automaton = page.getByRole('textbox', { name: 'Your automaton' });
  const undo = button(page.getByRole('complementary', { name: 'Workbench' }), 'Undo');
  await visit(page, RELEASED_LINK);
  await begin(page, 'Ann');
  await button(page, 'Question 4').click();
  await automaton.fill(TYPED);
  for (const name of ['first.jflap', 'second.jflap']) {
    await chooseFile(page, () => button(page, /From JFLAP/).click(), name, readFileSync(faultPath('version-8.jflap')));
    await expect(page.getByText(`“${name}” has replaced what was here.`)).toBeVisible();
  }
  await expect(automaton).toHaveValue(/q b q/);
  await expectAccessible(page);
  await undo.click();
  await expect(automaton).toHaveValue(TYPED);
  await expect(undo).toBeHidden();
  await page.reload();
  await button(page, 'Answered: Question 4').click();
  await expect(automaton).toHaveValue(TYPED);
});

test.describe('on a phone', () => {
  test.use(SCREENS.phone);

  test('the next question starts at its top', async ({ page }) => {
    await page.goto(RELEASED_LINK);
    await begin(page, 'Ann');
    await button(page, 'Next question').tap();
    await expect(page.getByRole('heading', { name: /^2\. / })).toBeInViewport();
  });
});

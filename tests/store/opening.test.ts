import { expect, test } from 'vitest';
import { writePlan } from '../../src/files/plan-file.ts';
import { released } from '../support/fixtures.ts';
import { documentNamed, openTab } from './tabs.ts';

const fileOf = (text) => new File([text], 'plan.json');

test('an example that was only looked at is dropped, and one that was edited is kept', async () => {
  const tab = await openTab();
  await tab.openExample('myra-1');
  await tab.openExample('myra-2');
  tab.rename('Mum');
  await tab.openExample('flat');
  expect(await tab.savedNames()).toEqual(['Mum', 'Tomasz’s flat']);
});

test('the same example, link or file makes no second copy, even in another tab', async () => {
  for (const tab of [await openTab(), await openTab()]) {
    await tab.openAsNew(documentNamed('Shared'), { source: 'link:abc' });
    await tab.openFile(fileOf(released('plan-1.json')));
    await tab.openExample('flat');
    expect(await tab.savedNames()).toEqual(['Every field of version 1', 'Shared', 'Tomasz’s flat']);
  }
});

test('a file that differs only in its picture is another plan', async () => {
  const tab = await openTab();
  const file = JSON.parse(released('plan-1.json'));
  await tab.openFile(fileOf(JSON.stringify(file)));
  await tab.openFile(fileOf(JSON.stringify({ ...file, images: [{ ...file.images[0], base64: 'AQID' }] })));
  expect([...tab.currentDocument().images.get('scan').bytes]).toEqual([1, 2, 3]);
  expect(await tab.savedNames()).toHaveLength(2);
});

test('a file is kept even if it is the same as the example on show', async () => {
  const tab = await openTab();
  await tab.openExample('flat');
  await tab.openFile(fileOf(writePlan(tab.currentPlan())));
  await tab.openEmptyPlan();
  expect(await tab.savedNames()).toContain('Tomasz’s flat');
});

test('an example opens as it came, and offers the copy that was changed', async () => {
  const first = await openTab();
  await first.openExample('flat');
  first.rename('Changed');
  await first.flush();
  const tab = await openTab();
  await tab.openExample('flat');
  expect(tab.currentPlan().name).toBe('Tomasz’s flat');
  await tab.lastNotice().action.run();
  expect(tab.currentPlan().name).toBe('Changed');
  expect(await tab.savedNames()).toEqual(['Changed']);
});

test('the way back leads to the user’s own last plan, for as long as it exists', async () => {
  const tab = await openTab();
  const before = () => tab.usePlanBefore.getState().before;
  await tab.openAsNew(documentNamed('Mum'));
  for (const example of ['flat', 'myra-2']) await tab.openExample(example);
  expect(before().name).toBe('Mum');
  await tab.lastNotice().action.run();
  expect([tab.currentPlan().name, before()]).toEqual(['Mum', null]);

  await tab.openEmptyPlan();
  await tab.renamePlan(before().id, 'Mother');
  expect(before().name).toBe('Mother');
  await tab.deletePlan(before().id);
  expect(before()).toBeNull();
});

test('a file that cannot be read changes nothing, and is named', async () => {
  const tab = await openTab();
  await tab.openAsNew(documentNamed('Mum'));
  expect(await tab.openFile(fileOf('{'))).toBe(false);
  expect(tab.lastNotice().message).toContain('“plan.json” was not opened. The file is cut short');
  expect([tab.currentPlan().name, await tab.savedNames()]).toEqual(['Mum', ['Mum']]);
});

test('a problem file opens in Classroom, until a plan is opened', async () => {
  const tab = await openTab();
  await tab.openFile(fileOf(released('problem-1.json')));
  expect([location.hash, tab.useOpenProblem.getState().problem]).toEqual(['#view=classroom', expect.any(Object)]);
  await tab.openEmptyPlan();
  expect(tab.useOpenProblem.getState().problem).toBeNull();
});

test('a link that is held stays in the address from view to view, until it is let go', async () => {
  location.hash = 'view=unheard-of&plan=abc';
  const tab = await openTab();
  tab.holdLink({ packed: 'abc', refusal: 'Too new.' });
  expect(location.hash).toBe('#view=unheard-of&plan=abc');
  tab.navigate('explain', 'summary');
  expect(location.hash).toBe('#view=explain/summary&plan=abc');
  tab.holdLink(null);
  expect(location.hash).toBe('#view=explain/summary');
});

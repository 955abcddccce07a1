import { beforeEach, describe, expect, test } from 'vitest';
import { STAGE_4 } from '../analysis/myra.ts';
import { documentNamed, openTab } from './tabs.ts';

let tab: Awaited<ReturnType<typeof openTab>>;

beforeEach(async () => {
  tab = await openTab();
  tab.keepSolving();
  await tab.openAsNew(documentNamed('Mum', 'myra-4'));
});

const solve = () => tab.useAnswerStore.getState().solve;

async function answer() {
  await expect.poll(() => solve().phase, { timeout: 60_000 }).toBe('answered');
  return solve().answer;
}

describe('history', () => {
  const naming = (name) => (plan) => Object.assign(plan, { name });

  test('a gesture is one step, and one that is rolled back is none', () => {
    for (const name of ['A', 'AB']) tab.preview(naming(name));
    tab.commitGesture();
    tab.preview(naming('ABC'));
    tab.rollBackGesture();
    expect(tab.currentPlan().name).toBe('AB');
    tab.undo();
    expect(tab.currentPlan().name).toBe('Mum');
    tab.redo();
    expect(tab.currentPlan().name).toBe('AB');
  });

  test('a refused edit changes nothing, and says why', () => {
    const before = tab.currentPlan();
    expect(tab.edit((plan) => Object.assign(plan, { rooms: Array(5001).fill(plan.rooms[0]) }))).toBe(false);
    expect(tab.currentPlan()).toBe(before);
    expect(tab.lastNotice().message).toContain('the limit is 5,000');
  });

  test('does not reach into the plan that was open before', async () => {
    tab.rename('Mother');
    await tab.openExample('flat');
    tab.undo();
    expect(tab.currentPlan().name).toBe('Tomasz’s flat');
  });

  test('an offer to undo lapses with the next edit', () => {
    tab.rename('A');
    tab.tellOfEdit(['A door went with it.']);
    const { action } = tab.lastNotice();
    tab.rename('B');
    action.run();
    expect(tab.currentPlan().name).toBe('B');
  });
});

test('what is deleted is no longer selected', () => {
  const [kept, deleted] = tab.currentPlan().sensors.map(({ id }) => ({ kind: 'sensor', id }));
  tab.select([kept, deleted]);
  tab.edit((plan) => plan.sensors.splice(1, 1));
  expect(tab.useEditor.getState().selection).toEqual([kept]);
});

describe('the answer', () => {
  const switchOffAll = (plan) => {
    for (const requirement of plan.requirements) requirement.enabled = false;
  };

  test('is withdrawn at once by an edit that changes the meaning', async () => {
    expect((await answer()).selection).toEqual(STAGE_4);
    tab.edit(switchOffAll);
    expect(solve().phase).toBe('solving');
    expect((await answer()).selection).toEqual([]);
  });

  test('stands while things are only moved', async () => {
    const before = await answer();
    tab.edit((plan) => plan.doors[0].at.x++);
    expect(solve().answer).toBe(before);
  });

  test('is the one for the last of several quick edits', async () => {
    tab.edit(switchOffAll);
    tab.undo();
    expect((await answer()).selection).toEqual(STAGE_4);
  });

  test('can be cancelled, and asked for again', async () => {
    await answer();
    tab.edit(switchOffAll);
    tab.cancelSolve();
    expect(solve().phase).toBe('cancelled');
    await tab.solveNow();
    expect(solve().answer.selection).toEqual([]);
  });
});

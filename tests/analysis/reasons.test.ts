import { expect, test } from 'vitest';
import { explainSensors } from '../../src/analysis/reasons.ts';
import { sampleWalks } from '../../src/analysis/samples.ts';
import { judgeSelection } from '../../src/analysis/verdicts.ts';
import { asking, myra, roomsOf, STAGE_4, withGoal, withSensor } from './myra.ts';

test("each of Myra's sensors has its reason", async () => {
  const reasons = await explainSensors(myra(4), STAGE_4, {});
  expect(reasons.map(({ sensor, kind, text }) => `${sensor} ${kind}: ${text}`)).toEqual([
    'study needed: tells Crossword from No crossword',
    'pool needed: tells Crossword from Pool visit',
    'kitchen reveals: would reveal Midnight snack',
    'lounge needed: tells Dinner from anything else',
    'backyard needed: tells Dinner from anything else',
    'front-yard needed: tells Dinner from anything else',
    'bedroom reveals: would reveal Midnight snack',
    'bathroom not-needed: not needed',
  ]);
  expect(reasons[4].failure.walks.map(({ name, walk }) => [name, ...roomsOf(walk)])).toEqual([
    ['Dinner', 'kitchen', 'lounge'],
    ['Anything else', 'kitchen', 'backyard', 'lounge'],
  ]);
  expect(reasons[2].failure).toMatchObject({ requirement: 'hide-snack', sensors: [...STAGE_4, 'kitchen'] });
  expect(roomsOf(reasons[2].failure.walks[0].walk)).toEqual(['kitchen', 'bedroom']);
});

test('installed, ruled-out and spare sensors say so', async () => {
  const plan = withSensor(withSensor(myra(1), 'study', { use: 'always' }), 'pool', { use: 'never' });
  const reasons = await explainSensors(withGoal(plan, { spares: 1 }), ['study', 'kitchen', 'bedroom', 'bathroom'], {});
  expect(reasons.slice(0, 3)).toMatchObject([
    { kind: 'installed' },
    { kind: 'ruled-out' },
    { kind: 'backup', text: 'backs up Study', failure: { sensors: ['bedroom', 'bathroom'] } },
  ]);
});

test('a limit leaves reasons and verdicts unknown', async () => {
  const reasons = await explainSensors(myra(4), STAGE_4, { timeLimit: 0 });
  expect(new Set(reasons.map(({ kind }) => kind))).toEqual(new Set(['unknown']));
  expect((await judgeSelection(myra(4), STAGE_4, { timeLimit: 0 })).map(({ holds }) => holds)).toEqual([
    null,
    null,
    null,
  ]);
});

test('a set of my own passes or fails each requirement, spares included', async () => {
  const verdicts = await judgeSelection(myra(4), ['study', 'pool', 'kitchen', 'lounge'], {});
  expect(verdicts).toMatchObject([{ holds: true }, { holds: true }, { id: 'hide-snack', holds: false }]);
  const [frail] = await judgeSelection(withGoal(myra(1), { spares: 1 }), ['study'], {});
  expect(frail).toMatchObject({
    holds: false,
    failure: { sensors: [], message: expect.stringMatching(/^With Study dead/) },
  });
});

test('samples follow a routine, and near misses stop short or stray', async () => {
  const { following, missing } = await sampleWalks(myra(4), 'dinner', {});
  const isDinner = (walk) => roomsOf(walk).slice(-2).join() === 'kitchen,lounge';
  expect(roomsOf(following[0])).toEqual(['kitchen', 'lounge']);
  expect([following.map(isDinner), missing.map(isDinner)]).toEqual([Array(3).fill(true), Array(3).fill(false)]);
  expect(roomsOf(missing[0])).toEqual(['kitchen']);
  expect(new Set([...following, ...missing].map((walk) => roomsOf(walk).join())).size).toBe(6);
});

test('a routine that nothing follows has only misses', async () => {
  const never = { kind: 'and', parts: [{ kind: 'enters', places: ['pool'] }, { kind: 'stays-put' }] };
  const { following, missing } = await sampleWalks(asking('recognise', never), 'r0', {});
  expect([following, missing.length]).toEqual([[], 3]);
});

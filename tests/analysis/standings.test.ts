import { expect, test } from 'vitest';
import { mustNotFit, notPromised } from '../../src/analysis/agreement.ts';
import { answerPlan } from '../../src/analysis/answer-plan.ts';
import { leaningsOf } from '../../src/analysis/leanings.ts';
import { explainSensors } from '../../src/analysis/reasons.ts';
import {
  isPlainlyKept,
  leansOnCounting,
  standingsOf,
  statedWishes,
  withOnlyMet,
} from '../../src/analysis/standings.ts';
import { judgeSelection, verdictsIn } from '../../src/analysis/verdicts.ts';
import { idealHome } from '../support/fixtures.ts';
import { after } from '../support/homes.ts';
import { asking, myra, STAGE_4, withSensor } from './myra.ts';

const answered = async (plan, colliding) =>
  standingsOf(statedWishes(plan), verdictsIn(plan, await answerPlan(plan, {}), colliding));
const judged = async (plan, selection, run = {}) =>
  standingsOf(statedWishes(plan), await judgeSelection(plan, selection, run));
const statuses = (standings) => [...standings.values()].map(({ status }) => status);

const wish = (id, kind, routines, enabled = true) => ({ id, name: '', kind, routines, enabled });
const withWishes = (...wishes) => myra(4, { requirements: [...myra(4).requirements, ...wishes] });

test('an answer and the same sensors chosen by hand stand alike', async () => {
  const plan = withWishes(wish('hollow', 'look-like', ['snack', 'snack']), wish('off', 'recognise', ['snack'], false));
  const standings = await answered(plan);
  expect(statuses(standings)).toEqual(['kept', 'kept', 'kept', 'cautioned', 'off']);
  expect(await judged(plan, STAGE_4)).toEqual(standings);
  expect(notPromised(standings).map(({ why }) => why)).toEqual([
    expect.stringContaining('hides nothing'),
    'It was switched off.',
  ]);
});

test('nothing is kept without a verdict, or when the check ran out of time', async () => {
  const undecided = ['undecided', 'undecided', 'undecided'];
  expect(statuses(standingsOf(statedWishes(myra(4))))).toEqual(undecided);
  expect(statuses(await judged(myra(4), STAGE_4, { timeLimit: 0 }))).toEqual(undecided);
});

test('a broken wish withholds the answer from the others, but not a verdict on an own set', async () => {
  const plan = withWishes(wish('lost', 'recognise', ['deleted']));
  expect(statuses(await answered(plan))).toEqual(['undecided', 'undecided', 'undecided', 'broken']);
  expect(statuses(await judged(plan, STAGE_4))).toEqual(['kept', 'kept', 'kept', 'broken']);
});

test('in a conflict those that collide fail, and the rest are no promise', async () => {
  expect(statuses(await answered(myra(5), ['hide-snack', 'know-kitchen']))).toEqual([
    'undecided',
    'undecided',
    'fails',
    'fails',
  ]);
  expect(statuses(await answered(asking('tell-apart', { kind: 'stays-put' }, { kind: 'stays-put' })))).toEqual([
    'fails',
  ]);
});

test('a name that says too much leaves the rule kept, but not plainly', async () => {
  const plan = after(myra(1), ({ routines }) => Object.assign(routines[0], { name: 'Not up by 10' }));
  const [standing] = (await answered(plan)).values();
  expect([standing.status, isPlainlyKept(standing)]).toEqual(['kept', false]);
});

test('a secret that an own set gives away is not blamed on the sensors left out', async () => {
  const plan = withSensor(withSensor(myra(4), 'bathroom', { use: 'never' }), 'pool', { use: 'always' });
  const selection = ['study', 'kitchen'];
  const standings = await judged(plan, selection);
  expect(standings.get('hide-snack')).toMatchObject({
    status: 'fails',
    failure: { walks: [{ name: 'Midnight snack' }] },
  });
  expect(mustNotFit(plan, selection, await explainSensors(withOnlyMet(plan, standings), selection, {}))).toEqual([
    'Ruled out, so not to be fitted: Bathroom.',
    'This supposes that you take out what is already installed: Pool.',
  ]);
});

test('a promise waits for what it leans on, and is then kept with that warning', async () => {
  const plan = idealHome('flat');
  const answer = await answerPlan(plan, {});
  const standingsWith = (leanings) => [...standingsOf(statedWishes(plan), verdictsIn(plan, answer), leanings).values()];
  expect(standingsWith(null).filter(({ status }) => status === 'kept')).toEqual([]);
  const counting = standingsWith(await leaningsOf(plan, answer.selection, {})).filter(leansOnCounting);
  expect(counting.map(({ title }) => title)).toContain('Tell Left and not back from anything else');
  expect(counting.filter((it) => it.status !== 'kept' || isPlainlyKept(it))).toEqual([]);
});

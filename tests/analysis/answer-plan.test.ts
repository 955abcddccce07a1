import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answerPlan, listAlternatives, pricePrivacy } from '../../src/analysis/answer-plan.ts';
import { explainSensors } from '../../src/analysis/reasons.ts';
import { SolverMemory } from '../../src/solver/memory.ts';
import { seeded } from '../support/random.ts';
import { asking, myra, roomsOf, STAGE_4, withGoal, withSensor } from './myra.ts';

test.each([
  [1, ['study']],
  [2, ['study', 'pool']],
  [3, ['study', 'pool', 'kitchen', 'lounge']],
  [4, STAGE_4],
])("Myra's stage %i has the paper's answer, and no other", async (stage, selection) => {
  expect(await answerPlan(myra(stage), {})).toEqual({ status: 'optimal', selection, cautions: [] });
  expect(await listAlternatives(myra(stage), {})).toEqual({ selections: [selection], complete: true });
});

test('prices count only when the goal is the cheapest', async () => {
  const plan = withSensor(myra(1), 'study', { price: 10 });
  expect((await answerPlan(plan, {})).selection).toEqual(['study']);
  const cheapest = await answerPlan(withGoal(plan, { prefer: 'cheapest' }), {});
  expect(cheapest.selection).toEqual(['kitchen', 'bedroom', 'bathroom']);
});

test('a picked selection stays while it is among the best', async () => {
  const plain = myra(1);
  const plan = { ...plain, sensors: [...plain.sensors, { ...plain.sensors[0], id: 'twin' }] };
  for (const picked of [['study'], ['twin']]) {
    expect((await answerPlan({ ...plan, picked }, {})).selection).toEqual(picked);
    expect((await listAlternatives({ ...plan, picked }, {})).selections).toEqual([['study'], ['twin']]);
  }
  const ruledOut = withSensor({ ...plan, picked: ['twin'] }, 'twin', { use: 'never' });
  expect((await answerPlan(ruledOut, {})).selection).toEqual(['study']);
});

test('a plan with no start or a broken requirement gets no selection', async () => {
  expect(await answerPlan(myra(1, { start: null }), {})).toMatchObject({ status: 'unready' });
  const broken = myra(4, { routines: myra(4).routines.filter(({ id }) => id !== 'snack') });
  const cautions = [{ kind: 'broken', requirement: 'hide-snack' }];
  expect(await answerPlan(broken, {})).toMatchObject({ status: 'unready', cautions });
  await expect(explainSensors(broken, STAGE_4, {})).rejects.toThrow('broken');
});

const enters = (room) => ({ kind: 'enters', places: [room] });
const never = { kind: 'and', parts: [enters('pool'), { kind: 'stays-put' }] };
const always = { kind: 'not', part: never };

test.each([
  ['no-walk', 'No walk follows “A”', asking('recognise', never)],
  ['no-walk', 'Every walk follows “A”', asking('recognise', always)],
  ['no-walk', 'No walk follows “A”', asking('look-like', never, enters('pool'))],
  ['cover-has-no-walk', 'No walk follows “B”', asking('look-like', enters('pool'), never)],
  ['cover-has-no-walk', 'always certain', asking('never-certain', always)],
  ['cover-includes-secret', 'hides nothing', asking('look-like', enters('pool'), enters('backyard'))],
])('cautions of %s: %s', async (kind, words, plan) => {
  const { cautions } = await answerPlan(plan, {});
  expect(cautions).toMatchObject([{ requirement: 'wish', kind, message: expect.stringContaining(words) }]);
});

test('routines that share a walk come with a shortest one', async () => {
  const { status, cautions } = await answerPlan(asking('tell-apart', enters('kitchen'), enters('pool')), {});
  expect([status, cautions[0].kind, cautions[0].routines]).toEqual(['infeasible', 'shared-walk', ['r0', 'r1']]);
  expect(roomsOf(cautions[0].walk)).toEqual(['kitchen', 'backyard', 'pool']);
});

test('running out of time is no answer, and a cancel rejects', async () => {
  expect(await answerPlan(myra(4), { timeLimit: 0 })).toMatchObject({ status: 'stopped', selection: null });
  await expect(answerPlan(myra(4), { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'AbortError' });
});

test("Myra's snack costs one more sensor", async () => {
  const without = ['study', 'pool', 'kitchen', 'lounge'];
  expect(await pricePrivacy(myra(4), {})).toEqual([{ requirement: 'hide-snack', without }]);
});

/** Edits that keep ids while they change what the ids mean, which is what a careless cache would miss. */
function edit(plan, { below, pick }) {
  const room = () => pick(plan.rooms).id;
  const change = (key, changes) => {
    const at = below(plan[key].length);
    return { ...plan, [key]: plan[key].with(at, { ...plan[key][at], ...changes(plan[key][at]) }) };
  };
  const condition = () => ({ kind: pick(['enters', 'ends-in', 'never-enters']), places: [room()] });
  return pick([
    () => change('requirements', ({ enabled }) => ({ enabled: !enabled })),
    () => change('requirements', ({ enabled }) => ({ enabled: !enabled })),
    () => change('requirements', ({ routines }) => ({ routines: routines.toReversed() })),
    () =>
      change('requirements', () => ({
        kind: pick(['recognise', 'never-certain']),
        routines: [pick(plan.routines).id],
      })),
    () => change('routines', () => ({ condition: condition() })),
    () => change('sensors', () => ({ use: pick(['optional', 'optional', 'always', 'never']) })),
    () => change('sensors', () => ({ price: below(5) })),
    () => change('sensors', () => ({ covers: [...new Set([room(), room()])] })),
    () => change('doors', ({ oneWay }) => ({ oneWay: !oneWay })),
    () => change('rooms', () => ({ name: `Room ${below(9)}` })),
    () => ({ ...plan, sensors: plan.sensors.toReversed() }),
    () => withGoal(plan, { prefer: pick(['fewest', 'cheapest']) }),
    () => withGoal(plan, { spares: pick([0, 0, 1]), maxSensors: pick([null, null, 4]) }),
  ])();
}

test('after any edits, a reused memory gives the answer of a fresh solve', async () => {
  const memory = new SolverMemory();
  const statuses = [];
  const law = async (stage, seed) => {
    const random = seeded(seed);
    for (let step = 0, plan = myra(stage); step < 12; step++, plan = edit(plan, random)) {
      const answer = await answerPlan(plan, { memory });
      expect(answer).toEqual(await answerPlan(plan, {}));
      statuses.push(answer.status);
      if (answer.status !== 'optimal') continue;
      expect(await listAlternatives(plan, { memory })).toEqual(await listAlternatives(plan, {}));
      const reasons = await explainSensors(plan, answer.selection, { memory });
      expect(reasons).toEqual(await explainSensors(plan, answer.selection, {}));
    }
  };
  await fc.assert(fc.asyncProperty(fc.constantFrom(2, 3, 4, 5), fc.integer(), law), { seed: 7, numRuns: 60 });
  expect(statuses.filter((status) => status === 'optimal').length).toBeGreaterThan(200);
  expect(statuses).toContain('infeasible');
});

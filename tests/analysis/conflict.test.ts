import { expect, test } from 'vitest';
import { answerPlan } from '../../src/analysis/answer-plan.ts';
import { explainConflict } from '../../src/analysis/conflict.ts';
import { applyRemedy } from '../../src/analysis/ways-out/remedy.ts';
import { SolverMemory } from '../../src/solver/memory.ts';
import { asking, myra, withGoal, withSensor } from './myra.ts';

/** Also holds each way out to what it promises, by applying it and solving afresh. */
async function conflictOf(plan) {
  const conflict = await explainConflict(plan, { memory: new SolverMemory() });
  for (const { remedy, selection } of conflict.waysOut) {
    const answer = await answerPlan(applyRemedy(plan, remedy), {});
    expect(answer).toMatchObject(selection ? { status: 'optimal', selection } : { status: 'infeasible' });
  }
  return conflict;
}

const actionsOf = ({ waysOut }) => waysOut.map(({ action, result }) => `${action}. ${result}`);

test("Myra's stage 5 sets the snack against the kitchen", async () => {
  const conflict = await conflictOf(myra(5));
  expect(conflict).toMatchObject({ requirements: ['hide-snack', 'know-kitchen'], minimal: true });
  expect(actionsOf(conflict)).toEqual([
    'Switch off “Midnight snack must look like Asleep”. Then 4 sensors do it.',
    'Switch off “Tell Kitchen visit from anything else”. Then 5 sensors do it.',
  ]);
});

test('offers to allow only the ruled-out sensor that is needed, or a beam instead', async () => {
  const plan = withSensor(withSensor(myra(2), 'pool', { use: 'never' }), 'bathroom', { use: 'never' });
  const unwatched = withSensor(plan, 'backyard', { use: 'never' });
  const { waysOut } = await conflictOf(unwatched);
  expect(waysOut.map(({ remedy }) => remedy)).toMatchObject([
    { kind: 'allow', sensors: ['pool'] },
    { kind: 'add', sensors: [{ kind: 'beam', door: 'backyard-pool' }] },
    { kind: 'drop' },
  ]);
});

test('offers a sensor where there is no candidate', async () => {
  const conflict = await conflictOf(myra(1, { sensors: myra(1).sensors.filter(({ id }) => id === 'pool') }));
  expect(actionsOf(conflict)[0]).toBe('Add an occupancy sensor in Study. Then 1 sensor does it.');
});

test('offers to take out an installed sensor that gives a secret away', async () => {
  const conflict = await conflictOf(withSensor(myra(4), 'kitchen', { use: 'always' }));
  expect(conflict.requirements).toEqual(['hide-snack']);
  expect(conflict.waysOut[0].remedy).toEqual({ kind: 'release', sensors: ['kitchen'] });
});

test('blames the cap only when it is to blame', async () => {
  const capped = await conflictOf(withGoal(myra(4), { maxSensors: 4 }));
  expect(capped.message).toContain('at most 4 sensors');
  expect(capped.waysOut[0].remedy.goal.maxSensors).toBe(5);
  expect((await conflictOf(withGoal(myra(5), { maxSensors: 7 }))).message).not.toContain('at most');
});

test('installed sensors over the cap are a conflict of no requirements', async () => {
  const conflict = await conflictOf(withGoal(withSensor(myra(1), 'pool', { use: 'always' }), { maxSensors: 0 }));
  expect(conflict).toMatchObject({ requirements: [], message: '1 sensor is already installed, and the limit is 0.' });
  expect(actionsOf(conflict)).toContain('Allow up to 2 sensors. Then 2 sensors do it.');
});

test('says when another conflict remains, and offers fewer spares', async () => {
  const conflict = await conflictOf(withGoal(myra(4), { spares: 1 }));
  expect(conflict.message).toContain('1 sensor dead');
  expect(actionsOf(conflict)[0]).toBe('Do without spares. Then 5 sensors do it.');
  expect(conflict.waysOut.map(({ result }) => result)).toContain('Another conflict remains.');
});

test('a plan that can be met has no conflict to explain', async () => {
  await expect(explainConflict(myra(4), {})).rejects.toThrow('can all be met');
});

const entering = (...places) => ({ kind: 'enters', places });
const NEVER = { kind: 'and', parts: [entering('pool'), { kind: 'stays-put' }] };

test.each(['look-like', 'look-alike'])('an empty cover story in a %s is not blamed on the sensors', async (kind) => {
  const conflict = await conflictOf(asking(kind, entering('study'), NEVER));
  expect(conflict.message).toMatch(/^The sensors are not the trouble .* No walk follows “B”, so it cannot hide “A”.$/);
  expect(conflict.cause.routines).toEqual(['r1']);
  expect(conflict.waysOut.map(({ action }) => action)).toEqual([
    'Ask only that “A” is never certain',
    expect.stringMatching(/^Switch off/),
  ]);
});

test('routines that share a walk are narrowed, but never to nothing', async () => {
  const overlapping = await conflictOf(asking('tell-apart', entering('study'), entering('pool')));
  expect(overlapping.message).toContain('One walk follows both “A” and “B”');
  expect(actionsOf(overlapping).slice(0, 2)).toEqual([
    'Use “A but not B”. Then 1 sensor does it.',
    'Use “B but not A”. Then 1 sensor does it.',
  ]);
  const nested = await conflictOf(asking('tell-apart', entering('pool'), entering('pool', 'study')));
  expect(actionsOf(nested).filter((action) => action.startsWith('Use'))).toEqual([
    expect.stringContaining('B but not A'),
  ]);
});

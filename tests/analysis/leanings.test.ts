import { expect, onTestFinished, test, vi } from 'vitest';
import { answerPlan } from '../../src/analysis/answer-plan.ts';
import { leaningsOf, withoutCountingOffer } from '../../src/analysis/leanings.ts';
import { applyRemedy } from '../../src/analysis/ways-out/remedy.ts';
import { SolverMemory } from '../../src/solver/memory.ts';
import { beam, cottage, knowing, sensor, wishing } from '../support/cottage.ts';

const isOut = { kind: 'ends-in', places: ['outside'] };
const kindsOf = async (plan, selection) => (await leaningsOf(plan, selection, {})).map(({ kind }) => kind);

test('being out, told from one beam, rests on counting, and the offer counts nothing', async () => {
  const plan = cottage({ sensors: [beam('front')], ...knowing(isOut) });
  expect(await leaningsOf(plan, ['beam-front'], {})).toEqual([
    { id: 'know0', kind: 'counting', message: expect.stringMatching(/Front beam.*One missed report/) },
  ]);
  const offer = await withoutCountingOffer(plan, {});
  const mended = applyRemedy(plan, offer.remedy);
  expect(await answerPlan(mended, {})).toMatchObject({ status: 'optimal', selection: offer.selection });
  expect(await kindsOf({ ...mended, goal: plan.goal }, offer.selection)).toEqual([]);
});

test.each([
  ['a directional beam', [beam('front', 'directional-beam')], isOut, []],
  ['a beam beside a sensor that gives its direction', [beam('front'), sensor('occupancy', 'hall')], isOut, []],
  ['a beam that shows only that a door was used', [beam('front')], { kind: 'uses-door', doors: ['front'] }, []],
  ['a contact on a door that is opened only to pass', [beam('front', 'contact')], isOut, ['counting']],
])('%s', async (_, sensors, condition, kinds) => {
  const plan = cottage({ sensors, habits: { front: 'only-to-pass' }, ...knowing(condition) });
  const selection = sensors.map(({ id }) => id);
  expect((await answerPlan(plan, {})).status).toBe('optimal');
  expect(await kindsOf(plan, selection)).toEqual(kinds);
});

test('a polled plug may show that the kettle was used, but not what came after', async () => {
  const sensors = [sensor('motion', 'kettle', { polledEvery: 60 }), sensor('motion', 'bathroom')];
  const inOrder = { kind: 'visits-in-order', steps: [['kettle'], ['bathroom']] };
  const plan = cottage({ sensors, ...knowing({ kind: 'enters', places: ['kettle'] }, inOrder) });
  expect(await leaningsOf(plan, ['motion-kettle', 'motion-bathroom'], {})).toMatchObject([
    { id: 'know1', kind: 'order' },
  ]);
});

test('a secret that passes for its cover story only by being itself is said to show', async () => {
  const water = { kind: 'sketch', stops: ['bedroom', 'hall', 'kitchen', 'hall', 'bedroom'], mode: 'once' };
  const tea = {
    kind: 'and',
    parts: [
      { kind: 'enters', places: ['kettle'] },
      { kind: 'ends-in', places: ['bedroom'] },
    ],
  };
  const plan = cottage({ sensors: [sensor('occupancy', 'kettle')], ...wishing('look-like', tea, water) });
  expect(await kindsOf(plan, ['occupancy-kettle'])).toEqual(['cover-is-secret']);
  expect(await kindsOf(plan, [])).toEqual([]);
});

test.each([
  ['may-stand-open', ['door-left-open']],
  ['kept-shut', []],
])('a contact that is off at night, on a door that is %s', async (habit, kinds) => {
  const secret = { kind: 'during', from: '23:00', to: '05:00', which: 'some' };
  const contact = beam('kitchen door', 'contact', { hours: { from: '05:30', to: '22:30', keptBy: 'power' } });
  const plan = cottage({
    sensors: [contact],
    habits: { 'kitchen door': habit },
    ...wishing('never-certain', { ...secret, part: { kind: 'opens-door', doors: ['kitchen door'] } }),
  });
  expect(await kindsOf(plan, [contact.id])).toEqual(kinds);
});

test('an answer that can be unsure may tell the carer what no true answer does', async () => {
  const enters = (place) => ({ kind: 'enters', places: [place] });
  const {
    routines,
    requirements: [apart],
  } = wishing('tell-apart', { kind: 'stays-put' }, enters('kitchen'), enters('bathroom'));
  const secret = { id: 'secret', name: '', kind: 'never-certain', routines: ['r2'], enabled: true, from: 'carer' };
  const plan = cottage({
    sensors: ['hall', 'kitchen', 'bathroom'].map((room) => sensor('motion', room)),
    routines,
    requirements: [{ ...apart, routines: ['r0', 'r1'] }, secret],
  });
  expect(await kindsOf(plan, ['motion-kitchen', 'motion-bathroom'])).toEqual(['unsure-answer']);
  expect(await kindsOf(plan, ['motion-kitchen'])).toEqual([]);
  expect(await kindsOf(plan, ['motion-hall', 'motion-kitchen', 'motion-bathroom'])).toEqual([]);
});

test('a promise is not left without a warning because the time ran out', async () => {
  const plan = cottage({ sensors: [beam('front')], ...knowing(isOut) });
  expect(await leaningsOf(plan, ['beam-front'], { timeLimit: 0 })).toEqual([
    { id: 'know0', kind: 'counting', message: expect.stringMatching(/too hard to work out/) },
  ]);
});

test('the checks of a promise get no time beyond the limit of the whole call', async () => {
  const plan = cottage({ sensors: [beam('front')], ...knowing(isOut) });
  const memory = new SolverMemory();
  await answerPlan(plan, { memory });
  // The verdict is remembered, so only the later checks look at the clock. By then the time is up.
  const clock = vi.spyOn(performance, 'now').mockReturnValue(2000).mockReturnValueOnce(0);
  onTestFinished(() => clock.mockRestore());
  expect(await leaningsOf(plan, ['beam-front'], { memory, timeLimit: 1 })).toEqual([
    { id: 'know0', kind: 'counting', message: expect.stringMatching(/too hard to work out/) },
  ]);
});

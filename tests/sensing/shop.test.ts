import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { answerPlan } from '../../src/analysis/answer-plan.ts';
import { writeProblem } from '../../src/files/problem-file.ts';
import { check, compile, read, solve } from '../../src/library/index.ts';
import { compilePlan } from '../../src/sensing/compile.ts';
import { timeAt } from '../../src/text/times.ts';
import { cottage, knowing, sensor } from '../support/cottage.ts';
import { shopCase } from '../support/fixtures.ts';
import { range } from '../support/random.ts';

const expected = JSON.parse(readFileSync('tests/fixtures/shop/expected.json', 'utf8'));

test.each(Object.keys(expected).filter((name) => name !== 'building-100'))(
  '%s solves, as a problem file, to its known answer',
  async (name) => {
    const { status, cost, alternatives } = expected[name];
    const { problem } = read(writeProblem(compile(shopCase(name))));
    const result = await solve(problem);
    expect({ status: result.status, cost: result.cost }).toEqual({ status, cost });
    if (alternatives) expect(alternatives.map((one) => one.toSorted())).toContainEqual(result.selection.toSorted());
  },
);

test('a given sensor is always observed, and is never listed, counted, priced or dead', async () => {
  const problem = compile(shopCase('snack-with-margin'));
  const clock = problem.sensors.find(({ use }) => use === 'given');
  clock.cost = 99;
  expect(await solve(problem, { maxSensors: 1 })).toMatchObject({ selection: ['kitchen-motion'], cost: 15 });
  const holds = async (of, sensors) => (await check(of, sensors)).map((verdict) => verdict.holds);
  expect(await holds(problem, ['kitchen-motion'])).toEqual([true, true]);
  expect(await holds(problem, ['kitchen-motion', clock.id])).toEqual([true, true]);
  const twice = {
    ...shopCase('snack-with-margin'),
    requirements: shopCase('snack-with-margin').requirements.slice(0, 1),
  };
  const twin = { ...twice.sensors.find(({ id }) => id === 'kitchen-motion'), id: 'twin' };
  const spared = await solve(compile({ ...twice, sensors: [...twice.sensors, twin] }), { spares: 1 });
  expect(spared.selection).toEqual(['kitchen-motion', 'twin']);
  clock.use = 'never';
  expect(await holds(problem, ['kitchen-motion'])).toEqual([false, true]);
});

const crowded = (count) =>
  cottage({
    sensors: range(count).map((at) => sensor(at % 2 ? 'motion' : 'presence', 'kitchen', { id: `s${at}` })),
    ...knowing({ kind: 'ends-in', places: ['kitchen'] }),
  });

test('one more sensor on a move does not multiply the problem by their number', () => {
  const [six, seven, eight] = [6, 7, 8].map((count) => compilePlan(crowded(count)).problem.world.edges.length);
  expect(six).toBeLessThan(720);
  expect(Math.max(seven / six, eight / seven)).toBeLessThan(2.5);
});

test('limits are refused by name', async () => {
  expect((await answerPlan(crowded(13), {})).message).toBe(
    '13 sensors report on one move into Kitchen, and the limit is 12.',
  );
  const sensors = range(49).map((at) =>
    sensor('motion', 'hall', { id: `s${at}`, hours: { from: timeAt(at), to: timeAt(600 + at) } }),
  );
  expect((await answerPlan(cottage({ sensors }), {})).message).toMatch(
    /98 different times of day, and the limit is 96/,
  );
});

test('a sensor may be called clock', async () => {
  const plan = shopCase('snack-with-margin');
  const sensors = plan.sensors.map((one) => (one.id === 'kitchen-motion' ? { ...one, id: 'clock' } : one));
  expect(await solve(compile({ ...plan, sensors }))).toMatchObject({ selection: ['clock'] });
});

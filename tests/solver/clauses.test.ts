import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import highs from 'highs';
import { expect, test } from 'vitest';
import { BranchAndBound } from '../../src/solver/clauses/branch-and-bound.ts';
import { meets, weightOf } from '../../src/solver/clauses/clause.ts';
import { lightestByHighs, setHighsLoader } from '../../src/solver/clauses/highs.ts';
import { objectiveOf } from '../../src/solver/clauses/objective.ts';
import { Proposer } from '../../src/solver/clauses/proposer.ts';
import { Stages } from '../../src/solver/clauses/stages.ts';
import { learn } from '../../src/solver/learn/learn.ts';
import { Pacer } from '../../src/solver/pacer.ts';
import { prepare } from '../../src/solver/prepared.ts';
import { selectionOf } from '../../src/solver/selection.ts';
import { faultPath } from '../support/fixtures.ts';
import { hittingSetProblem } from '../support/generators.ts';
import { range, seeded } from '../support/random.ts';
import { runs } from './arbitraries.ts';
import { subsetsOf } from './brute-force.ts';

const SIZE = 10;
const clause = fc
  .tuple(fc.subarray(range(SIZE), { minLength: 2, maxLength: 5 }), fc.constantFrom(0, 1, 1, 1, 1, 2))
  .map(([sensors, min]) => ({ sensors, min, max: min ? sensors.length : sensors.length - 1 }));
const clauses = fc.array(clause, { minLength: 1, maxLength: 25, size: 'max' });
const prices = fc.array(fc.constantFrom(0, 0.01, 1, 1, 2, 3.5, 999_999.99, 1e6), { minLength: SIZE, maxLength: SIZE });
const objectiveAt = (costs) => objectiveOf(costs.map((cost, at) => ({ id: `s${at}`, cost })));
const objectives = prices.map(objectiveAt);

function leastWeight(all, weights, cap = SIZE) {
  const count = (set, sensors) => sensors.filter((sensor) => set.includes(sensor)).length;
  const fits = (set) => all.every(({ sensors, min, max }) => count(set, sensors) >= min && count(set, sensors) <= max);
  const sets = subsetsOf(range(SIZE)).filter((set) => set.length <= cap && fits(set));
  return Math.min(...sets.map((set) => set.reduce((sum, sensor) => sum + weights[sensor], 0)));
}

function weightIfValid(sensors, all, weights) {
  if (!sensors) return Infinity;
  expect(all.every((one) => meets(selectionOf(SIZE, sensors), one))).toBe(true);
  return weightOf(weights, sensors);
}

test('the small search finds the lightest selection, ties broken', async () => {
  const law = async (all, objective, cap) => {
    const proposal = await new Proposer(prepare(hittingSetProblem([], [])), objective, cap).propose(all, () => {});
    for (const weights of [objective.tieBroken, objective.weights])
      expect(weightIfValid(proposal?.sensors, all, weights)).toBe(leastWeight(all, weights, cap));
  };
  await fc.assert(fc.asyncProperty(clauses, objectives, fc.constantFrom(3, 4, 5, Infinity), law), runs(500));
});

test.each([
  ['from a cent to a million', fc.constantFrom(0, 0.01, 1, 1, 2, 3.5, 999_999.99, 1e6)],
  ['of nothing, a cent and a million', fc.constantFrom(0, 0.01, 1e6)],
  [
    'whose last digits outweigh their first',
    fc.constantFrom(0.01, 99.99, 50_000, 50_099.99, 50_100, 100_100, 100_199.99),
  ],
  ['of any number of cents', fc.noBias(fc.integer({ min: 1, max: 1e8 })).map((cents) => cents / 100)],
])('HiGHS finds the lightest selection, and only true bounds, with prices %s', async (_, price) => {
  const law = async (all, costs) => {
    const { weights, radix } = objectiveAt(costs);
    const cents = Float64Array.from(costs, (cost) => Math.round(cost * 100));
    for (const [minimised, unit] of [
      [weights, radix],
      [cents, 1],
    ]) {
      const floors = [];
      const sensors = await lightestByHighs(all, minimised, new Pacer(), (floor) => floors.push(floor), unit);
      const least = leastWeight(all, minimised);
      expect(weightIfValid(sensors, all, minimised)).toBe(least);
      expect(Math.max(...floors)).toBeLessThanOrEqual(least);
    }
  };
  await fc.assert(fc.asyncProperty(clauses, fc.array(price, { minLength: SIZE, maxLength: SIZE }), law), runs(200));
});

const MISJUDGED = JSON.parse(readFileSync(faultPath('misjudged-prices.json'), 'utf8'));

test.each(MISJUDGED)('HiGHS agrees with whole-number arithmetic where rounding once misled it (%#)', async (sample) => {
  const all = sample.clauses.map(([min, max, ...sensors]) => ({ sensors, min, max }));
  const { weights, radix } = sample.countsSensors
    ? objectiveAt(sample.prices)
    : { weights: Float64Array.from(sample.prices, (price) => Math.round(price * 100) || 1), radix: 1 };
  const exact = new BranchAndBound(weights).lightest([...all], Infinity);
  const sensors = await lightestByHighs(all, weights, new Pacer(), () => {}, radix);
  expect(weightOf(weights, sensors)).toBe(weightOf(weights, exact));
});

test('the bound within a stage counts the stages before it', () => {
  const { weights, radix } = objectiveAt([1e6, 1e6, 0.01]);
  const stages = new Stages([{ sensors: [0, 1, 2], min: 2, max: 3 }], weights, radix);
  const best = [0, 2];
  const floors = [];
  do floors.push(stages.floorAt(0.5), stages.floorAt(1));
  while (stages.advance(best));
  const [million, cent] = [1e8 * radix, radix];
  expect(floors).toEqual([0, million / 1e4, million, million + cent, million + cent, million + cent + 1]);
});

function randomSets(sensorCount, setCount, size) {
  const { below } = seeded(7);
  return range(setCount).map(() => [...new Set(range(size).map(() => below(sensorCount)))]);
}

test('a problem too hard for the small search is proven by HiGHS', async () => {
  const sets = randomSets(100, 170, 3);
  const costs = range(100).map((at) => 10 + ((at * 37) % 90));
  const prepared = prepare(hittingSetProblem(costs, sets));
  const { status, selection, cost } = await learn(prepared);
  const whole = sets.map((sensors) => ({ sensors, min: 1, max: sensors.length }));
  const direct = await lightestByHighs(whole, Float64Array.from(costs), new Pacer(), () => {});
  expect([status, cost]).toEqual(['optimal', weightOf(costs, direct)]);
  expect(sets.every((set) => set.some((sensor) => selection.includes(`s${sensor}`)))).toBe(true);
  expect(prepared.stats.highsCalls).toBeGreaterThan(0);
});

test('the time limit bites inside HiGHS', async () => {
  const hard = randomSets(400, 3000, 4).map((sensors) => ({ sensors, min: 1, max: sensors.length }));
  const search = lightestByHighs(hard, new Float64Array(400).fill(1), new Pacer(undefined, 0.5), () => {});
  await expect(search).rejects.toMatchObject({ reason: 'time-limit' });
});

test('a failed load of HiGHS is tried again', async () => {
  let attempts = 0;
  setHighsLoader(() => (attempts++ ? highs() : Promise.reject(new Error('Offline'))));
  const ask = () => lightestByHighs([{ sensors: [0, 1], min: 1, max: 2 }], [2, 1], new Pacer(), () => {});
  await expect(ask()).rejects.toThrow('Offline');
  expect(await ask()).toEqual([1]);
});

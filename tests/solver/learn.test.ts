import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ALTERNATIVES_CAP, equallyGood } from '../../src/solver/learn/alternatives.ts';
import { minimalConflict } from '../../src/solver/learn/conflict.ts';
import { learn } from '../../src/solver/learn/learn.ts';
import { SolverMemory } from '../../src/solver/memory.ts';
import { prepare } from '../../src/solver/prepared.ts';
import { check } from '../../src/solver/questions.ts';
import { problemNamed } from '../support/fixtures.ts';
import { buildingProblem, gridProblem, hittingSetProblem } from '../support/generators.ts';
import { explodingProblem } from '../support/hard-inclusions.ts';
import { range } from '../support/random.ts';
import { demands, problems, runs, someSensors } from './arbitraries.ts';
import { bestSelections, centsOf, holds, subsetsOf } from './brute-force.ts';

describe('against brute force', () => {
  test('the answer, its cost and its alternatives are the best selections', async () => {
    const sizes = [];
    const law = async (problem, goal) => {
      const best = bestSelections(problem, goal);
      const prepared = prepare(problem);
      const result = await learn(prepared, goal);
      sizes.push(best[0]?.length ?? -1);
      if (!best.length) return void expect(result).toEqual({ status: 'infeasible' });
      expect(result).toMatchObject({ status: 'optimal', cost: centsOf(problem, best[0]) / 100 });
      expect(best).toContainEqual(result.selection);
      const { selections, complete } = await equallyGood(prepared, goal, result.selection);
      expect([selections.toSorted(), complete]).toEqual([best.toSorted(), true]);
    };
    await fc.assert(fc.asyncProperty(fc.oneof(problems(), problems({ priced: false })), demands, law), runs(800));
    expect(sizes).toEqual(expect.arrayContaining([-1, 0, 1, 2, 3, 4]));
  });

  test('a conflict cannot be met, and can without any one of its groups', async () => {
    const law = async (problem, goal, groupCount) => {
      fc.pre(bestSelections(problem, goal).length === 0);
      const groupOf = (id) => `g${id.slice(1) % groupCount}`;
      const { groups, minimal } = await minimalConflict(prepare(problem), goal, groupOf);
      const canMeet = (some) => {
        const constraints = problem.constraints.filter(({ id }) => some.includes(groupOf(id)));
        return bestSelections(problem, goal, constraints).length > 0;
      };
      expect([minimal, canMeet(groups)]).toEqual([true, false]);
      for (const dropped of groups) expect(canMeet(groups.filter((group) => group !== dropped))).toBe(true);
    };
    await fc.assert(fc.asyncProperty(problems(), demands, fc.constantFrom(3, 100), law), runs(250));
  });

  test('a preferred selection is kept exactly when it is among the best', async () => {
    const law = async (problem, goal, wish) => {
      const best = bestSelections(problem, goal);
      const known = wish.filter((id) => problem.sensors.some((sensor) => sensor.id === id));
      const plain = await learn(prepare(problem), goal);
      for (const preferred of [known, ...best]) {
        const { selection } = await learn(prepare(problem), { ...goal, preferred });
        expect(selection).toEqual(best.map(String).includes(String(preferred)) ? preferred : plain.selection);
      }
    };
    await fc.assert(fc.asyncProperty(problems({ priced: false }), demands, someSensors, law), runs(200));
  });

  test('every clause shown to a viewer is true of every selection', async () => {
    const law = async (problem, { spares }) => {
      const steps = [];
      await learn(prepare(problem), { spares, onStep: (step) => steps.push(step) });
      expect(steps[0]?.kind ?? 'propose').toBe('propose');
      for (const { constraint, rule, count, sensors } of steps.filter(({ kind }) => kind === 'clause'))
        for (const selection of subsetsOf(problem.sensors.map(({ id }) => id))) {
          const chosen = sensors.filter((sensor) => selection.includes(sensor)).length;
          if (rule === 'at-least' ? chosen >= count : chosen < sensors.length) continue;
          const source = problem.constraints.find(({ id }) => id === constraint);
          expect(holds(problem, source, selection, spares)).toBe(false);
        }
    };
    await fc.assert(fc.asyncProperty(problems(), demands, law), runs(150));
  });
});

describe('memory', () => {
  test('problems that share every id but not their content get the answers of a fresh solve', async () => {
    const memory = new SolverMemory();
    const law = async (problem, goals) => {
      const variants = [
        problem,
        { ...problem, itineraries: problem.itineraries.map((one, at, all) => ({ ...all[(at + 2) % 6], id: one.id })) },
        { ...problem, sensors: problem.sensors.map((one, at, all) => ({ ...one, events: all.at(at - 1).events })) },
        { ...problem, sensors: problem.sensors.map((one, at) => ({ ...one, use: 'optional', cost: at % 2 })) },
        { ...problem, constraints: problem.constraints.map((one) => ({ ...one, a: one.b, b: one.a })) },
      ];
      for (const goal of goals)
        for (const variant of variants)
          expect(await learn(prepare(variant, { memory }), goal)).toEqual(await learn(prepare(variant), goal));
    };
    await fc.assert(fc.asyncProperty(problems(), fc.tuple(demands, demands), law), runs(150));
  });

  test('the same question under other names needs no solve', async () => {
    const memory = new SolverMemory();
    const problem = problemNamed('myra-4');
    const first = await learn(prepare(problem, { memory }));
    const constraints = problem.constraints.map((one) => ({ ...one, id: `new ${one.id}` })).reverse();
    const again = prepare({ ...structuredClone(problem), name: 'Renamed', constraints }, { memory });
    expect(await learn(again, { preferred: first.selection })).toEqual(first);
    expect(again.stats).toMatchObject({ checks: 0, proposals: 0 });
  });

  test('one more constraint costs far fewer checks than a fresh solve', async () => {
    const memory = new SolverMemory();
    const problem = buildingProblem(60);
    await learn(prepare({ ...problem, constraints: problem.constraints.slice(0, -1) }, { memory }));
    const [warm, fresh] = [prepare(problem, { memory }), prepare(problem)];
    expect(await learn(warm)).toEqual(await learn(fresh));
    expect(warm.stats.checks).toBeLessThan(fresh.stats.checks / 4);
  });
});

describe('limits', () => {
  test('an exploding check stops the search, and is no verdict', async () => {
    const result = await learn(prepare(explodingProblem(40), { stateBudget: 5000 }));
    expect(result).toMatchObject({ status: 'stopped', reason: 'state-budget', best: null, lowerBound: 1 });
  });

  test('the time limit bites inside a check', async () => {
    const result = await learn(prepare(explodingProblem(40), { stateBudget: Infinity, timeLimit: 0.1 }));
    expect(result).toMatchObject({ status: 'stopped', reason: 'time-limit' });
  });

  test('a cancel that arrives by timer ends a check', async () => {
    const prepared = prepare(explodingProblem(40), { stateBudget: Infinity, signal: AbortSignal.timeout(50) });
    await expect(learn(prepared)).rejects.toMatchObject({ name: 'TimeoutError' });
  });

  test('progress brackets the answer, with selections that really work', async () => {
    const problem = buildingProblem(30);
    const reports = [];
    const { cost } = await learn(prepare(problem), { onProgress: (progress) => reports.push(progress) });
    expect(reports.at(-1).lowerBound).toBe(cost);
    expect(reports.every(({ lowerBound, best }) => lowerBound <= cost && (best?.cost ?? cost) >= cost)).toBe(true);
    const { selection } = reports.find(({ best }) => best).best;
    for (const constraint of problem.constraints)
      expect(await check(prepare(problem), constraint, selection)).toEqual({ holds: true });
  });

  test('the list of alternatives says when it is capped, and holds the answer', async () => {
    const problem = hittingSetProblem(
      Array(14).fill(1),
      range(7).map((at) => [2 * at, 2 * at + 1]),
    );
    for (const parity of [0, 1]) {
      const answer = range(7).map((at) => `s${2 * at + parity}`);
      const { selections, complete } = await equallyGood(prepare(problem), {}, answer);
      expect([new Set(selections.map(String)).size, complete]).toEqual([ALTERNATIVES_CAP, false]);
      expect(selections).toContainEqual(answer);
    }
  });
});

test("Myra's first stage with one spare needs four sensors", async () => {
  const { selection } = await learn(prepare(problemNamed('myra-1')), { spares: 1 });
  expect(selection.toSorted()).toEqual(['bathroom', 'bedroom', 'kitchen', 'study']);
});

test('homes and grids never load HiGHS', async () => {
  for (const problem of [problemNamed('myra-4'), buildingProblem(40), gridProblem(12, 12)]) {
    const prepared = prepare(problem);
    expect([(await learn(prepared)).status, prepared.stats.highsCalls]).toEqual(['optimal', 0]);
  }
});

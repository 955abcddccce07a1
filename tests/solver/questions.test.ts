import fc from 'fast-check';
import { expect, test } from 'vitest';
import { constraintCautions } from '../../src/solver/cautions.ts';
import { prepare } from '../../src/solver/prepared.ts';
import { check, eventsByMove, follows, shortWalks } from '../../src/solver/questions.ts';
import { problemNamed } from '../support/fixtures.ts';
import { explodingProblem } from '../support/hard-inclusions.ts';
import { problems, runs, someSensors } from './arbitraries.ts';
import { hasSignature, holds, isWalkOf, signatureOf, walksUpTo } from './brute-force.ts';

const PAIRS = ['i0 j0', 'i0 i1', 'j1 i2', 'i2 i2'].map((pair) => pair.split(' '));
const QUESTIONS = ['discriminate', 'conflate'].flatMap((kind) => PAIRS.map(([a, b]) => ({ kind, a, b })));

test('verdicts agree with the definitions, and every witness is one', async () => {
  const law = async (problem, sensors, spares) => {
    const prepared = prepare(problem);
    for (const question of QUESTIONS) {
      const result = await check(prepared, question, sensors, spares);
      expect(result.holds).toBe(holds(problem, question, sensors, spares));
      if (result.holds) continue;
      const { witness, dead } = result;
      const alive = sensors.filter((sensor) => !dead.includes(sensor));
      const signature = signatureOf(problem, alive, witness.a);
      expect(dead.length).toBeLessThanOrEqual(spares);
      expect(isWalkOf(problem, question.a, witness.a)).toBe(true);
      if (question.kind === 'conflate') expect(hasSignature(problem, alive, question.b, signature)).toBe(false);
      else {
        expect(isWalkOf(problem, question.b, witness.b)).toBe(true);
        expect(signatureOf(problem, alive, witness.b)).toEqual(signature);
      }
    }
  };
  await fc.assert(fc.asyncProperty(problems(), someSensors, fc.constantFrom(0, 0, 1, 2), law), runs(400));
});

test('no private walk that gives itself away is shorter than the witness', async () => {
  const law = async (problem, sensors) => {
    const result = await check(prepare(problem), { kind: 'conflate', a: 'i0', b: 'i1' }, sensors);
    const first = walksUpTo(problem, 3).find(
      (walk) =>
        isWalkOf(problem, 'i0', walk) && !hasSignature(problem, sensors, 'i1', signatureOf(problem, sensors, walk)),
    );
    expect(Math.min(result.witness?.a.length ?? 4, 4)).toBe(first?.length ?? 4);
  };
  await fc.assert(fc.asyncProperty(problems(), someSensors, law), runs(200));
});

test('sample walks follow their itineraries, a shortest one first', async () => {
  const law = async (problem) => {
    const prepared = prepare(problem);
    const walks = walksUpTo(problem, 3);
    const first = walks.find((walk) => isWalkOf(problem, 'i0', walk));
    const samples = await shortWalks(prepared, 'i0', 4);
    expect(samples.every((walk) => isWalkOf(problem, 'i0', walk))).toBe(true);
    expect(new Set(samples.map(String)).size).toBe(samples.length);
    expect(Math.min(samples[0]?.length ?? 4, 4)).toBe(first?.length ?? 4);
    for (const walk of walks.slice(0, 20))
      expect(await follows(prepared, 'i0', walk)).toBe(isWalkOf(problem, 'i0', walk));
  };
  await fc.assert(fc.asyncProperty(problems(), law), runs(200));
});

test('a cause is found exactly where an observer of every edge would find it', async () => {
  const law = async (tangle) => {
    const ids = tangle.world.edges.map(({ id }) => id);
    const problem = {
      ...tangle,
      world: { ...tangle.world, edges: tangle.world.edges.map((edge) => ({ ...edge, events: [edge.id] })) },
      sensors: [{ id: 'eye', events: ids, cost: 1, use: 'optional' }],
      constraints: QUESTIONS.map((question, at) => ({ id: `${at}`, ...question })),
    };
    const isEmpty = (id) => holds(problem, { kind: 'discriminate', a: id, b: id }, []);
    const expected = problem.constraints.flatMap((constraint) => {
      const { id, kind, a, b } = constraint;
      if (isEmpty(a) || (isEmpty(b) && kind === 'discriminate')) return `${id} no-walk`;
      if (isEmpty(b)) return `${id} cover-has-no-walk`;
      if (kind === 'conflate') return holds(problem, constraint, ['eye']) ? `${id} cover-includes-secret` : [];
      return holds(problem, constraint, ['eye']) ? [] : `${id} shared-walk`;
    });
    const found = await constraintCautions(prepare(problem));
    expect(found.map(({ constraint, cause }) => `${constraint.id} ${cause.kind}`)).toEqual(expected);
  };
  await fc.assert(fc.asyncProperty(problems(), law), runs(150));
});

test('events are grouped by move', () => {
  const walk = ['bedroom>kitchen', 'kitchen>backyard', 'backyard>lounge'];
  expect(eventsByMove(prepare(problemNamed('myra-4')), walk, ['backyard', 'lounge'])).toEqual([
    [],
    ['backyard+'],
    ['backyard-', 'lounge+'],
  ]);
});

test('a check that explodes gives no verdict', async () => {
  const [small, large] = [explodingProblem(5), explodingProblem(40)];
  expect(await check(prepare(small), small.constraints[0], ['eye'])).toEqual({ holds: true });
  expect(await check(prepare(large, { stateBudget: 5000 }), large.constraints[0], ['eye'])).toEqual({
    holds: null,
    message: expect.stringContaining('states'),
  });
});

test('a corridor of 100,000 vertices overflows no stack', async () => {
  const vertices = Array.from({ length: 100_000 }, (_, at) => `v${at}`);
  const edges = vertices.map((from, at) => ({ id: `e${at}`, from, to: vertices[at + 1] ?? 'v0', events: [] }));
  const transitions = [
    { from: 'no', on: ['e99999'], to: 'yes' },
    { from: 'no', on: 'else', to: 'no' },
  ];
  const itineraries = [
    { id: 'lap', start: 'no', accepting: ['yes'], transitions },
    { id: 'still', start: 'no', accepting: ['no'], transitions: [] },
  ];
  const prepared = prepare({ world: { start: 'v0', vertices, edges }, sensors: [], itineraries, constraints: [] });
  const { witness } = await check(prepared, { kind: 'discriminate', a: 'lap', b: 'still' }, []);
  expect([witness.a.length, witness.b.length]).toEqual([100_000, 0]);
});

import { describe, expect, test } from 'vitest';
import { readNfaText } from '../../../src/analysis/classroom/nfa-text.ts';
import { LEVELS } from '../../../src/analysis/exercises/levels.ts';
import { markAnswer, pose, solutionOf } from '../../../src/analysis/exercises/marking.ts';
import { KIND_NAMES } from '../../../src/analysis/exercises/sheet.ts';
import { compilePlan } from '../../../src/sensing/compile.ts';
import { itineraryOf } from '../../../src/sensing/itinerary.ts';
import { holds, isWalkOf, signatureOf, subsetsOf, walksUpTo } from '../../solver/brute-force.ts';
import { acceptsWord, isIncluded } from '../../support/nfas.ts';
import { range } from '../../support/random.ts';

const variant = (of, difficulty, student, seed = 1) =>
  pose({ kind: 'variant', of, difficulty, seed }, null, student, {});
const classOf = (of, difficulty, size) =>
  Promise.all(range(size).map((at) => variant(of, difficulty, `Student ${at}`)));

describe.each(Object.entries(LEVELS))('%s variants', (difficulty, level) => {
  test.each(Object.keys(KIND_NAMES))('of kind %s differ, and can be answered', async (kind) => {
    const all = await classOf(kind, difficulty, 12);
    expect(new Set(all.map(({ asked }) => asked)).size).toBe(12);
    for (const posed of all)
      expect(await markAnswer(posed, (await solutionOf(posed, {})).answer, {})).toEqual({ outcome: 'right' });
  });

  test('need a walk of the stated length, with a silent move', async () => {
    for (const { source, ask } of await classOf('walk', difficulty, 3)) {
      const { problem } = compilePlan(source);
      const wanted = `${ask.signature.map((report) => report.toSorted().join('&'))}`;
      const shortest = walksUpTo(problem, level.walkMoves).find(
        (walk) => `${signatureOf(problem, ask.sensors, walk)}` === wanted,
      );
      expect([source.rooms.length, shortest.length, ask.signature.length < shortest.length]).toEqual([
        level.rows * level.columns,
        level.walkMoves,
        true,
      ]);
    }
  });

  test('have no confused pair of short walks', async () => {
    for (const { source, ask } of await classOf('confuse', difficulty, 3)) {
      const itineraries = source.routines.map(({ id, condition }) => itineraryOf(source, condition, id));
      const problem = { ...compilePlan(source).problem, itineraries };
      const [ofA, ofB] = [ask.a, ask.b].map((id) =>
        walksUpTo(problem, level.confusedMoves - 1)
          .filter((walk) => isWalkOf(problem, id, walk))
          .map((walk) => `${signatureOf(problem, ask.sensors, walk)}`),
      );
      expect(ofA.filter((signature) => ofB.includes(signature))).toEqual([]);
    }
  });

  test('need the stated number of sensors', async () => {
    const { problem } = compilePlan((await variant('sensors', difficulty, 'Ann')).source);
    const bySize = subsetsOf(problem.sensors.map(({ id }) => id)).sort((a, b) => a.length - b.length);
    expect(bySize.find((sensors) => problem.constraints.every((one) => holds(problem, one, sensors)))).toHaveLength(
      level.fewest,
    );
    expect(problem.constraints).toHaveLength(level.discriminations + level.conflations);
  });

  test('of inclusion come out both ways, and have no short witness', async () => {
    const pairs = (await classOf('inclusion', difficulty, 12)).map(({ ask }) => [ask.a, ask.b].map(readNfaText));
    expect(new Set(pairs.map(([a, b]) => isIncluded(a, b))).size).toBe(2);
    const words = range(2 ** level.witness)
      .slice(1)
      .map((bits) =>
        bits
          .toString(2)
          .slice(1)
          .replace(/./g, (bit) => 'ab'[bit]),
      );
    for (const [a, b] of pairs)
      expect(words.filter((word) => acceptsWord(a, word) && !acceptsWord(b, word))).toEqual([]);
  });
});

test('a variant follows the seed and the name, however the name is typed', async () => {
  const asked = async (student, seed) => (await variant('walk', 'hard', student, seed)).asked;
  const zoe = await asked('Zoë Müller', 1);
  for (const spelling of [' zoë  MÜLLER ', 'Zoë Müller'.normalize('NFD'), 'Zoë\u00a0Müller'])
    expect(await asked(spelling, 1)).toBe(zoe);
  expect([await asked('Zoe Muller', 1), await asked('Zoë Müller', 2)]).not.toContain(zoe);
});

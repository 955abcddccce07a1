import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readNfaText } from '../../../src/analysis/classroom/nfa-text.ts';
import { decideInclusion, reduce } from '../../../src/analysis/classroom/reduction.ts';
import { readProblem, writeProblem } from '../../../src/files/problem-file.ts';
import { runs } from '../../solver/arbitraries.ts';
import { acceptsWord, isIncluded, nfas } from '../../support/nfas.ts';

test('the instance has a selection exactly when a direct check finds inclusion', async () => {
  const verdicts = new Set();
  const law = async (a, b) => {
    const { problem, k, selection, word } = await decideInclusion(a, b, {});
    expect(readProblem(JSON.parse(writeProblem(problem)))).toEqual(problem);
    expect(selection !== null).toBe(isIncluded(a, b));
    if (selection) expect([selection.length, word]).toEqual([k, null]);
    else expect([acceptsWord(a, word), acceptsWord(b, word)]).toEqual([true, false]);
    verdicts.add(`${selection !== null} ${k}`);
  };
  await fc.assert(fc.asyncProperty(nfas, nfas, law), runs(400));
  expect([...verdicts]).toEqual(expect.arrayContaining(['true 2', 'false 2']));
});

test('it has a discrimination for each labelled edge that can be reached, and one conflation', () => {
  const { problem, k } = reduce(
    readNfaText('start p\naccept q\np a q\nq ε p\nlost c p'),
    readNfaText('start p\np a,b p'),
  );
  expect(problem.world.vertices.toSorted()).toEqual(['A.p', 'A.q', 'B.p', 'v0']);
  expect(problem.constraints.map(({ kind }) => kind[0]).join('')).toBe('dddc');
  expect(k).toBe(2);
});

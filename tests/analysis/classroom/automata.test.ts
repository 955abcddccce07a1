import fc from 'fast-check';
import { expect, test } from 'vitest';
import { routineGraphs } from '../../../src/analysis/classroom/automata.ts';
import { testConstraint } from '../../../src/analysis/classroom/constraint-test.ts';
import { signatureOf } from '../../../src/analysis/classroom/outline.ts';
import { inStep, runOfSignature, runOfWalk } from '../../../src/analysis/classroom/runs.ts';
import { outlineOf } from '../../../src/analysis/classroom/subject.ts';
import { designationGraph, worldGraph } from '../../../src/analysis/classroom/world.ts';
import { problems, runs, someSensors } from '../../solver/arbitraries.ts';
import * as direct from '../../solver/brute-force.ts';
import { asking, myra, STAGE_4 } from '../myra.ts';

test('every picture of an itinerary accepts just what brute force does', async () => {
  const law = async (problem, sensors) => {
    const { id } = problem.itineraries[0];
    const outline = outlineOf(problem, {});
    const forms = ['nfa', 'determinised', 'minimised'].map((form) => routineGraphs(problem, id, sensors, form, {}));
    const [nfa, determinised, minimised] = await Promise.all(forms);
    expect(minimised.signature.nodes.length).toBeLessThanOrEqual(determinised.signature.nodes.length);
    for (const walk of direct.walksUpTo(problem, 3).slice(0, 40)) {
      const follows = direct.isWalkOf(problem, id, walk);
      for (const graph of Object.values(nfa)) expect(runOfWalk(graph, walk).accepts).toBe(follows);
      const couldBe = direct.hasSignature(problem, sensors, id, direct.signatureOf(problem, sensors, walk));
      for (const { signature } of [nfa, determinised, minimised])
        expect(runOfSignature(signature, signatureOf(outline, walk, sensors)).accepts).toBe(couldBe);
      const end = walk.length ? outline.edges.get(walk.at(-1)).to : outline.start;
      const [state] = runOfWalk(nfa.dfa, walk).states;
      for (const at of runOfWalk(nfa.product, walk).states)
        expect(nfa.product.nodes[at].label).toBe(`${nfa.dfa.nodes[state].label}, ${end}`);
    }
  };
  await fc.assert(fc.asyncProperty(problems(), someSensors, law), runs(50));
});

test('a constraint holds exactly when its intersection or difference is empty, and a witness lies in it', async () => {
  const law = async (problem, sensors) => {
    for (const constraint of problem.constraints) {
      const { witness, a, b, offending } = await testConstraint(problem, constraint.id, sensors, {});
      expect(witness === null).toBe(direct.holds(problem, constraint, sensors));
      expect(offending.nodes.some(({ accepting }) => accepting)).toBe(witness !== null);
      if (!witness) continue;
      const signature = signatureOf(outlineOf(problem, {}), witness.a, sensors);
      expect([runOfWalk(a, witness.a).accepts, runOfSignature(offending, signature).accepts]).toEqual([true, true]);
      expect(runOfSignature(b, signature).accepts).toBe(constraint.kind === 'discriminate');
    }
  };
  await fc.assert(fc.asyncProperty(problems(), someSensors, law), runs(50));
});

test('the snack is silent under the best selection, and heard once the Kitchen is watched', async () => {
  const labels = async (sensors) =>
    (await routineGraphs(myra(4), 'snack', sensors, 'nfa', {})).signature.arcs.map(({ label }) => label);
  expect(new Set(await labels(STAGE_4))).toEqual(new Set(['ε']));
  expect(new Set(await labels(['kitchen']))).toEqual(new Set(['{Kitchen+}', '{Kitchen−}']));
});

test('a plan is shown in its own words, with routines that no requirement uses', async () => {
  const plan = myra(4, { requirements: myra(4).requirements.slice(1) });
  const outline = outlineOf(plan, {});
  expect(worldGraph(outline, ['study', 'bedroom']).arcs[0].label).toBe('e1 {Study+, Bedroom−}');
  const { nodes, arcs } = designationGraph(outline);
  expect(arcs.map(({ from, kind, to }) => [nodes[from].label, kind, nodes[to].label])).toEqual([
    ['Dinner', 'discriminate', 'not Dinner'],
    ['Midnight snack', 'conflate', 'Asleep'],
  ]);
  expect((await routineGraphs(plan, 'crossword', [], 'nfa', {})).product.nodes).toHaveLength(7);
});

test('a constraint that holds for no reason comes with a caution', async () => {
  const plan = asking(
    'look-like',
    { kind: 'sketch', stops: ['bedroom', 'study'], mode: 'once' },
    { kind: 'enters', places: ['study'] },
  );
  expect(await testConstraint(plan, 'wish:1', [], {})).toMatchObject({
    witness: null,
    cautions: ['Every walk that follows “A” also follows “B”, so this hides nothing.'],
  });
});

test('two walks make their reported moves together and their silent ones alone', () => {
  expect(inStep([false, true], [true, false]).join(' ')).toBe('0,0 1,0 2,1 2,2');
});

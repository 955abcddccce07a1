import fc from 'fast-check';
import { expect, test } from 'vitest';
import { routineGraphs } from '../../../src/analysis/classroom/automata.ts';
import { bulkOf } from '../../../src/analysis/classroom/graph.ts';
import { layOut } from '../../../src/analysis/classroom/layout.ts';
import { outlineOf } from '../../../src/analysis/classroom/subject.ts';
import { designationGraph, worldGraph } from '../../../src/analysis/classroom/world.ts';
import { boxAround, boxesMeet, boxHolds } from '../../../src/plan/geometry/boxes.ts';
import { problems, runs, someSensors } from '../../solver/arbitraries.ts';
import { gridProblem } from '../../support/generators.ts';
import { myra, STAGE_4 } from '../myra.ts';

function expectReadable(graph, aspect) {
  const { box, nodes, links } = layOut(graph, aspect);
  const captions = [...nodes, ...links.map(({ caption }) => caption)];
  const boxes = captions.map(({ at, width, height }) => boxAround(at, width, height));
  expect(boxes.filter((one, at) => boxes.slice(0, at).some((other) => boxesMeet(one, other)))).toEqual([]);
  expect(links.flatMap(({ curve }) => curve).filter((point) => !boxHolds(box, point))).toEqual([]);
  expect(links.flatMap(({ arcs }) => arcs).sort((a, b) => a - b)).toEqual([...graph.arcs.keys()]);
  expect(new Set(links.map(({ from, to, kind }) => `${from} ${to} ${kind}`)).size).toBe(links.length);
}

test('no state or label covers another, and parallel edges are merged with none lost', () => {
  const law = (problem, sensors, aspect) => {
    const outline = outlineOf(problem, {});
    for (const graph of [worldGraph(outline, sensors), designationGraph(outline)]) expectReadable(graph, aspect);
  };
  fc.assert(fc.property(problems(), someSensors, fc.constantFrom(0.3, 4), law), runs(50));
  expectReadable(worldGraph(outlineOf(myra(4), {}), ['lounge', 'backyard']), 1.5);
});

test('toggling sensors moves no state', async () => {
  const placed = async (sensors) => layOut((await routineGraphs(myra(4), 'dinner', sensors, 'nfa', {})).signature, 2);
  expect((await placed([])).nodes).toEqual((await placed(STAGE_4)).nodes);
});

test('a grid is laid out by distance from the start, not as one long line', () => {
  const { nodes } = layOut(worldGraph(outlineOf(gridProblem(4, 4), {}), []), 1.5);
  const ranksAlong = (axis) => new Set(nodes.map(({ at }) => at[axis])).size;
  expect(['x', 'y'].map(ranksAlong)).toContain(7);
});

test('a graph too big to read is known for one', () => {
  const graphs = [3, 7, 13].map((side) => worldGraph(outlineOf(gridProblem(side, side), {}), []));
  expect(graphs.map(bulkOf)).toEqual(['readable', 'crowded', 'huge']);
  expect(() => layOut(graphs[2], 1)).toThrow('too large');
});

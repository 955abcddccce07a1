import { expect, test } from 'vitest';
import { routineGraphs } from '../../../src/analysis/classroom/automata.ts';
import { outlineOf } from '../../../src/analysis/classroom/subject.ts';
import { designationGraph } from '../../../src/analysis/classroom/world.ts';
import { exportGraph } from '../../../src/files/graphs/export-graph.ts';
import { readJflap } from '../../../src/files/graphs/read-jflap.ts';
import { childrenOf, readXml } from '../../../src/files/xml.ts';
import { myra } from '../../analysis/myra.ts';
import { acceptsWord } from '../../support/nfas.ts';

const NAMES = ['=SUM(A1)', '<script>&lt;', 'say "hi" \\N\\', '50% $_#{~^}', 'Кухня 台所'];
const AWKWARD = {
  title: NAMES[2],
  start: 0,
  nodes: NAMES.map((label, at) => ({ label, accepting: at === 1, places: [] })),
  arcs: NAMES.map((label, at) => ({ from: at, to: (at + 1) % NAMES.length, label, moves: [] })),
};

const bytesOf = (graph, format) => new TextEncoder().encode(exportGraph(graph, format, 1));
const xmlOf = (graph, format) => readXml(bytesOf(graph, format), 'The export');

test('names stay text in SVG', () => {
  const svg = xmlOf(AWKWARD, 'svg');
  expect(new Set(childrenOf(svg).map(({ name }) => name))).toEqual(new Set(['title', 'rect', 'path', 'text']));
  expect(childrenOf(svg, 'text').map(({ text }) => text)).toEqual([...NAMES, ...NAMES]);
});

test('names stay text in DOT', () => {
  const dot = exportGraph(AWKWARD, 'dot', 1);
  expect(dot).toContain('n1 [label="<script>&amp;lt;", peripheries=2];');
  expect(dot).toContain(String.raw`n2 -> n3 [label="say \"hi\" \\N\\"];`);
});

test('names stay text in TikZ', () => {
  const tikz = exportGraph(AWKWARD, 'tikz', 1);
  expect(tikz).toContain(String.raw`{say \textquotedbl{}hi\textquotedbl{} \textbackslash{}N\textbackslash{}};`);
  expect(tikz).toContain(String.raw`{50\% \$\_\#\{\textasciitilde{}\textasciicircum{}\}};`);
  expect(tikz).toContain(String.raw`\glyph{53F0}{台}`);
});

test('names stay text for JFLAP', () => {
  const [automaton] = childrenOf(xmlOf(AWKWARD, 'jflap'), 'automaton');
  expect(childrenOf(automaton, 'state').map((state) => childrenOf(state, 'label')[0].text)).toEqual(NAMES);
  expect(childrenOf(automaton, 'note')[0].text).toContain('b = <script>&lt;\nc = say');
});

test('a discrimination has no arrow, and a conflation is dashed', () => {
  const dot = exportGraph(designationGraph(outlineOf(myra(4), {})), 'dot', 1);
  expect([dot.match(/dir=none/g).length, dot.match(/style=dashed/g).length]).toEqual([4, 1]);
});

test('a signature automaton reads back from JFLAP with the same language, by its key', async () => {
  const { signature, dfa } = await routineGraphs(myra(4), 'snack', ['kitchen'], 'nfa', {});
  expect(exportGraph(signature, 'jflap', 1)).toContain('a = {Kitchen+}\nb = {Kitchen−}');
  const nfa = readJflap(bytesOf(signature, 'jflap'));
  expect(['', 'a', 'ab', 'aba', 'abab'].filter((word) => acceptsWord(nfa, word))).toEqual(['ab', 'abab']);
  expect(readJflap(bytesOf(dfa, 'jflap')).transitions).toHaveLength(dfa.arcs.flatMap(({ moves }) => moves).length);
});

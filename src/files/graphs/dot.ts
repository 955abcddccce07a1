import { type Graph, linksOf } from '../../analysis/classroom/graph.ts';

/** Graphviz reads backslash escapes and HTML entities even within quotes. */
const quoted = (text: string) =>
  `"${text
    .replace(/[\p{Cc}\p{Cs}]+/gu, ' ')
    .replace(/[\\"]/g, '\\$&')
    .replaceAll('&', '&amp;')}"`;

const STYLES = { discriminate: ', dir=none', conflate: ', style=dashed' };

/** Graphviz lays it out for itself. */
export function writeDot(graph: Graph): string {
  const { title, nodes, start } = graph;
  const lines = [
    'rankdir=LR',
    'node [shape=box, style=rounded, fontname="Helvetica"]',
    'edge [fontname="Helvetica"]',
    ...nodes.map(({ label, accepting }, at) => `n${at} [label=${quoted(label)}${accepting ? ', peripheries=2' : ''}]`),
    ...(start === null ? [] : ['start [shape=point]', `start -> n${start}`]),
    ...linksOf(graph).map(
      ({ from, to, label, kind }) => `n${from} -> n${to} [label=${quoted(label)}${kind ? STYLES[kind] : ''}]`,
    ),
  ];
  return `digraph ${quoted(title)} {\n${lines.map((line) => `  ${line};\n`).join('')}}\n`;
}

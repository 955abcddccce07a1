export const GRAPH_FORMATS = {
  svg: { name: 'SVG picture', extension: 'svg', type: 'image/svg+xml' },
  dot: { name: 'Graphviz DOT', extension: 'dot', type: 'text/vnd.graphviz' },
  tikz: { name: 'TikZ for LaTeX', extension: 'tex', type: 'application/x-tex' },
  jflap: { name: 'JFLAP automaton', extension: 'jff', type: 'application/xml' },
};

export type GraphFormat = keyof typeof GRAPH_FORMATS;

import { groupBy } from '../../collections/lists.ts';

export const EPSILON = 'ε';

export interface GraphNode {
  label: string;
  accepting: boolean;
  /** The vertices of the world that it stands for. */
  places: string[];
  /** Its place in a table. A graph whose nodes all have one, and that has no loops, is laid out as that table. */
  cell?: { row: number; column: number };
}

export interface GraphArc {
  from: number;
  to: number;
  label: string;
  /** The edges of the world on which it is taken. */
  moves: string[];
  /** The longest label that other sensors could give it. Room is left for this, so toggling one moves nothing. */
  widest?: string;
  /** The symbols that it reads, where its label sums up several. */
  symbols?: string[];
  /** In a discernment designation. A discrimination has no direction. */
  kind?: 'discriminate' | 'conflate';
}

/** An automaton or a graph, in the words that people see. Each transition is an arc of its own. */
export interface Graph {
  title: string;
  nodes: GraphNode[];
  arcs: GraphArc[];
  start: number | null;
}

/** The arcs that run between the same two nodes, as one. */
export interface Link {
  from: number;
  to: number;
  kind: GraphArc['kind'];
  arcs: number[];
  label: string;
  widest: string;
}

export function linksOf({ arcs }: Graph): Link[] {
  const groups = groupBy(arcs.keys(), (arc) => {
    const { from, to, kind } = arcs[arc]!;
    return `${kind === 'discriminate' && to < from ? [to, from] : [from, to]} ${kind}`;
  });
  return [...groups.values()].map((group) => {
    const { from, to, kind } = arcs[group[0]!]!;
    const merged = (wordsOf: (arc: GraphArc) => string) =>
      [...new Set(group.map((arc) => wordsOf(arcs[arc]!)))].join(', ');
    const [label, widest] = [merged((arc) => arc.label), merged((arc) => arc.widest ?? arc.label)];
    return { from, to, kind, arcs: group, label, widest };
  });
}

/** `crowded` can be drawn but not read at a glance. `huge` would take too long to lay out. */
export function bulkOf(graph: Graph): 'readable' | 'crowded' | 'huge' {
  const [nodes, links] = [graph.nodes.length, linksOf(graph).length];
  if (nodes > 100 || links > 250) return 'huge';
  return nodes > 24 || links > 64 ? 'crowded' : 'readable';
}

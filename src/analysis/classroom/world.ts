import { valueAt } from '../../collections/caches.ts';
import { positionsOf } from '../../collections/lists.ts';
import type { Graph } from './graph.ts';
import { labelOf, type Outline, widestLabelOf } from './outline.ts';

/** Each edge bears its name and what the selected sensors report on it. */
export function worldGraph({ start, places, edges }: Outline, sensors: readonly string[]): Graph {
  const [index, selected] = [positionsOf([...places.keys()]), new Set(sensors)];
  return {
    title: 'World graph',
    start: valueAt(index, start),
    nodes: [...places].map(([id, label]) => ({ label, accepting: false, places: [id] })),
    arcs: [...edges.values()].map((edge) => ({
      from: valueAt(index, edge.from),
      to: valueAt(index, edge.to),
      label: `${edge.name} ${labelOf(edge, selected)}`,
      widest: `${edge.name} ${widestLabelOf(edge)}`,
      moves: [edge.id],
    })),
  };
}

/** For sensors that cannot be switched, so it leaves no room for other labels. With null, edges bear only names. */
export function fixedWorldGraph(outline: Outline, sensors: readonly string[] | null): Graph {
  const [graph, edges] = [worldGraph(outline, sensors ?? []), [...outline.edges.values()]];
  const arcs = graph.arcs.map(({ widest: _widest, ...arc }, at) =>
    sensors ? arc : { ...arc, label: edges[at]!.name },
  );
  return { ...graph, arcs };
}

/** Each edge bears only what is reported on it, so that a signature can be followed through it. */
export function reportGraph(outline: Outline, sensors: readonly string[]): Graph {
  const [graph, edges] = [fixedWorldGraph(outline, sensors), [...outline.edges.values()]];
  return { ...graph, arcs: graph.arcs.map((arc, at) => ({ ...arc, label: labelOf(edges[at]!, new Set(sensors)) })) };
}

export function designationGraph({ itineraries, constraints }: Outline): Graph {
  const used = [...new Set([...constraints.values()].flatMap(({ a, b }) => [a, b]))];
  const index = positionsOf(used);
  return {
    title: 'Discernment designation',
    start: null,
    nodes: used.map((id) => ({ label: valueAt(itineraries, id), accepting: false, places: [] })),
    arcs: [...constraints.values()].map(({ kind, a, b }) => ({
      from: valueAt(index, a),
      to: valueAt(index, b),
      label: kind === 'discriminate' ? 'tell apart' : 'looks like',
      moves: [],
      kind,
    })),
  };
}

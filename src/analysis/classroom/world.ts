import { indexOf } from '../../solver/world-graph.ts';
import type { Graph } from './graph.ts';
import { labelOf, type Outline, widestLabelOf } from './outline.ts';

/** Each edge bears its name and what the selected sensors report on it. */
export function worldGraph({ start, places, edges }: Outline, sensors: readonly string[]): Graph {
  const [index, selected] = [indexOf([...places.keys()]), new Set(sensors)];
  return {
    title: 'World graph',
    start: index.get(start)!,
    nodes: [...places].map(([id, label]) => ({ label, accepting: false, places: [id] })),
    arcs: [...edges.values()].map((edge) => ({
      from: index.get(edge.from)!,
      to: index.get(edge.to)!,
      label: `${edge.name} ${labelOf(edge, selected)}`,
      widest: `${edge.name} ${widestLabelOf(edge)}`,
      moves: [edge.id],
    })),
  };
}

export function designationGraph({ itineraries, constraints }: Outline): Graph {
  const used = [...new Set([...constraints.values()].flatMap(({ a, b }) => [a, b]))];
  const index = indexOf(used);
  return {
    title: 'Discernment designation',
    start: null,
    nodes: used.map((id) => ({ label: itineraries.get(id)!, accepting: false, places: [] })),
    arcs: [...constraints.values()].map(({ kind, a, b }) => ({
      from: index.get(a)!,
      to: index.get(b)!,
      label: kind === 'discriminate' ? 'tell apart' : 'looks like',
      moves: [],
      kind,
    })),
  };
}

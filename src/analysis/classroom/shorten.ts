import { obtain } from '../../collections/caches.ts';
import { withoutIsolates } from '../../text/direction.ts';
import type { Graph } from './graph.ts';

const KINDS_KEY = 'A plain edge is a discrimination, and a dashed arrow a conflation.';

/** The graph with the names in its sets of events cut to a letter or two, and the key to those. */
export function shortened(graph: Graph): { graph: Graph; key: string } {
  if (graph.arcs.some(({ kind }) => kind))
    return { graph: { ...graph, arcs: graph.arcs.map((arc) => ({ ...arc, label: '' })) }, key: KINDS_KEY };
  const shorts = new Map<string, string>();
  function shortFor(name: string): string {
    const [initial = '', ...rest] = withoutIsolates(name);
    const letters = rest.filter((letter) => /\p{L}/u.test(letter));
    const candidates = [initial, ...letters.map((letter) => initial + letter)];
    return candidates.find((candidate) => ![...shorts.values()].includes(candidate)) ?? `${initial}${shorts.size + 1}`;
  }
  const cut = (event: string) => {
    const [, name = '', sign] = /^(.*?)([+−→←]?)$/s.exec(event)!;
    return name.length <= 3 || /^[\d:]+$/.test(name) ? event : obtain(shorts, name, () => shortFor(name)) + sign;
  };
  const arcs = graph.arcs.map((arc) => ({
    ...arc,
    label: arc.label.replace(/\{(.*?)\}/g, (_, events: string) => `{${events.split(', ').map(cut).join(', ')}}`),
  }));
  return { graph: { ...graph, arcs }, key: [...shorts].map(([name, short]) => `${short} = ${name}`).join('  ·  ') };
}

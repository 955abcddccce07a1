import { distancesFromStart, distancesToAccepting } from './distances.ts';
import { type Nfa, sourcesOf } from './nfa.ts';

/**
 * Up to `count` short and varied words of a trimmed, deterministic automaton, a shortest one first. Each is the
 * shortest through some arc. Arcs whose symbol no earlier word has are taken first.
 */
export function shortWords(nfa: Nfa, count: number): number[][] {
  const { start, accepting, symbol, target } = nfa;
  const source = sourcesOf(nfa);
  const there = distancesFromStart(nfa);
  const onward = distancesToAccepting(nfa);
  const lengthThrough = (arc: number) => there.length[source[arc]!]! + onward.length[target[arc]!]!;
  const arcs = Array.from(symbol.keys()).sort((a, b) => lengthThrough(a) - lengthThrough(b));

  const pathThrough = (arc: number) => {
    const path = [arc];
    for (let state = source[arc]!; state !== start; state = source[path.at(-1)!]!) path.push(there.arc[state]!);
    path.reverse();
    for (let state = target[arc]!; !accepting[state]; state = target[path.at(-1)!]!) path.push(onward.arc[state]!);
    return path;
  };

  const paths: number[][] = accepting[start] ? [[]] : [];
  for (const feature of [(arc: number) => symbol[arc]!, (arc: number) => arc]) {
    const shown = new Set(paths.flat().map(feature));
    for (const arc of arcs) {
      if (paths.length >= count) break;
      if (shown.has(feature(arc))) continue;
      paths.push(pathThrough(arc));
      for (const step of paths.at(-1)!) shown.add(feature(step));
    }
  }
  return paths.map((path) => path.map((arc) => symbol[arc]!)).sort((a, b) => a.length - b.length);
}

import type { GraphOrRefusal } from '../../../analysis/classroom/automata.ts';
import type { Graph } from '../../../analysis/classroom/graph.ts';
import { movesIn, type Outline, signatureOf } from '../../../analysis/classroom/outline.ts';
import { runOfSignature, runOfWalk } from '../../../analysis/classroom/runs.ts';
import type { Bench } from '../bench.ts';
import { BigGraph } from './BigGraph.tsx';
import type { Slide } from './Presentation.tsx';

type Seen = Pick<Bench, 'outline' | 'sensors'>;

/** A walk so far and, unless `sensors` is null, its signature. */
export function describeSteps(outline: Outline, walk: string[], sensors: string[] | null) {
  const places = [outline.start, ...movesIn(outline, walk).map(({ to }) => to)].map((place) =>
    outline.places.get(place),
  );
  return (
    <>
      Walk: {places.join(' → ')}
      <br />
      {sensors && `Signature: ${signatureOf(outline, walk, sensors).join(' ') || 'ε'}`}
    </>
  );
}

/** A slide for each move. The graph follows the walk itself, or only its signature. */
export const walkSlides = (
  title: string,
  graph: Graph,
  { outline, sensors }: Seen,
  walk: string[],
  bySignature = false,
): Slide[] =>
  walk.map((_, at) => {
    const walked = walk.slice(0, at + 1);
    const runIn = (shown: Graph) =>
      bySignature ? runOfSignature(shown, signatureOf(outline, walked, sensors)) : runOfWalk(shown, walked);
    return { title, text: describeSteps(outline, walked, sensors), picture: <BigGraph graph={graph} runIn={runIn} /> };
  });

/** A graph with a few words about it, and then a walk through it. */
export function graphSlides(
  graph: GraphOrRefusal,
  text: string,
  seen: Seen,
  walk: string[],
  bySignature = false,
): Slide[] {
  if ('refusal' in graph) return [{ title: 'Not drawn', text: graph.refusal, picture: null }];
  return [
    { title: graph.title, text, picture: <BigGraph graph={graph} /> },
    ...walkSlides(graph.title, graph, seen, walk, bySignature),
  ];
}

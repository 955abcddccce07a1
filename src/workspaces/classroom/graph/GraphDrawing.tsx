import {
  type Figure,
  type FigureLink,
  frameOf,
  LINK_TEXT,
  NODE_TEXT,
  RING,
} from '../../../analysis/classroom/figure.ts';
import { EPSILON, type Graph } from '../../../analysis/classroom/graph.ts';
import { type Highlights, pointing } from './highlights.ts';
import { Arrow, Label, Words } from './marks.tsx';
import './graph.css';

export interface GraphDrawingProps extends Highlights {
  graph: Graph;
  figure: Figure;
}

/** The marks of a laid-out graph, for an `svg.graph`. */
export function GraphDrawing({ graph, figure, bench, runIn }: GraphDrawingProps) {
  const run = runIn?.(graph);
  const looksOf = ({ arcs, kind, label }: FigureLink) => ({
    className: 'graph-link',
    'data-kind': kind,
    'data-silent': label.endsWith(EPSILON) && !label.includes('{') ? true : undefined,
    'data-taken': arcs.some((arc) => run?.arcs.has(arc)) || undefined,
    ...pointing(bench, { places: [], moves: arcs.flatMap((arc) => graph.arcs[arc]!.moves) }),
  });
  return (
    <>
      {figure.entry && <Arrow curve={figure.entry} />}
      {figure.links.map((link) => (
        <g key={link.arcs[0]} {...looksOf(link)}>
          <Arrow curve={link.curve} hasHead={link.kind !== 'discriminate'} />
        </g>
      ))}
      {figure.links.map((link) => (
        <g key={link.arcs[0]} {...looksOf(link)}>
          <title>{link.label}</title>
          {link.label && <Label caption={link.caption} size={LINK_TEXT} />}
        </g>
      ))}
      {[...figure.nodes.entries()].map(([at, caption]) => {
        const { label, accepting, places } = graph.nodes[at]!;
        const looks = {
          'data-current': run?.states.has(at) || undefined,
          ...pointing(bench, { places, moves: [] }),
        };
        return (
          <g key={at} className="graph-node" {...looks}>
            <title>{label}</title>
            <rect {...frameOf(caption)} />
            {accepting && <rect className="graph-ring" {...frameOf(caption, RING)} />}
            <Words caption={caption} size={NODE_TEXT} />
          </g>
        );
      })}
    </>
  );
}

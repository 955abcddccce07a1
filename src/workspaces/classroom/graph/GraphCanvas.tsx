import { type KeyboardEvent, useCallback, useLayoutEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import {
  type Figure,
  type FigureLink,
  frameOf,
  LINK_TEXT,
  NODE_TEXT,
  RING,
} from '../../../analysis/classroom/figure.ts';
import { EPSILON, type Graph } from '../../../analysis/classroom/graph.ts';
import { USUAL_SCALE } from '../../../canvas/camera.ts';
import { useGestures } from '../../../canvas/use-gestures.ts';
import { useMeasured } from '../../../canvas/use-measured.ts';
import { createViewport } from '../../../canvas/viewport.ts';
import { ZoomControls } from '../../../canvas/ZoomControls.tsx';
import { countOf } from '../../../text/words.ts';
import { type Highlights, pointing } from './highlights.ts';
import { Arrow, Label, Words } from './marks.tsx';
import '../../../canvas/canvas.css';

/** The camera counts in metres. At this many pixels of a figure to one, a small graph is magnified only a little. */
const PIXELS = 1.4 * USUAL_SCALE;
const PANS = new Map(
  Object.entries({ ArrowLeft: [60, 0], ArrowRight: [-60, 0], ArrowUp: [0, 60], ArrowDown: [0, -60] }),
);
const CAMERA_ONLY = { hover() {}, tap() {}, grab: () => null };

/** A laid-out graph, to pan and zoom. */
export function GraphCanvas({ graph, figure, bench, runIn }: { graph: Graph; figure: Figure } & Highlights) {
  const [viewport] = useState(() => createViewport({ top: 0, right: 0, bottom: 0, left: 0 }));
  const { camera, fit, move } = useStore(viewport);
  const { minX, minY, maxX, maxY } = figure.box;
  const fitAll = useCallback(
    () => fit({ minX: minX / PIXELS, minY: minY / PIXELS, maxX: maxX / PIXELS, maxY: maxY / PIXELS }),
    [fit, minX, minY, maxX, maxY],
  );
  useLayoutEffect(fitAll, [fitAll]);
  const surface = useRef<HTMLDivElement>(null);
  useGestures(surface, viewport, CAMERA_ONLY, false);
  useMeasured(surface, viewport);
  const pan = (event: KeyboardEvent) => {
    const [left, top] = PANS.get(event.key) ?? [];
    if (left === undefined || top === undefined) return;
    event.preventDefault();
    move({ left: 0, top: 0 }, { left, top });
  };

  const run = runIn?.(graph);
  const looksOf = ({ arcs, kind, label }: FigureLink) => ({
    className: 'graph-link',
    'data-kind': kind,
    'data-silent': label.endsWith(EPSILON) && !label.includes('{') ? true : undefined,
    'data-taken': arcs.some((arc) => run?.arcs.has(arc)) || undefined,
    ...pointing(bench, { places: [], moves: arcs.flatMap((arc) => graph.arcs[arc]!.moves) }),
  });
  const size = `${countOf(graph.nodes.length, 'node')} and ${countOf(graph.arcs.length, 'edge')}`;
  return (
    <>
      <div
        ref={surface}
        className="graph-surface"
        role="img"
        aria-label={`${graph.title}: ${size}`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys pan it
        tabIndex={0}
        onKeyDown={pan}
      >
        <svg className="graph" aria-hidden>
          <g transform={`translate(${camera.left} ${camera.top}) scale(${camera.scale / PIXELS})`}>
            {figure.entry && <Arrow curve={figure.entry} />}
            {figure.links.map((link) => (
              <g key={link.arcs[0]} {...looksOf(link)}>
                <Arrow curve={link.curve} hasHead={link.kind !== 'discriminate'} />
              </g>
            ))}
            {figure.links.map((link) => (
              <g key={link.arcs[0]} {...looksOf(link)}>
                <title>{link.label}</title>
                <Label caption={link.caption} size={LINK_TEXT} />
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
          </g>
        </svg>
      </div>
      <ZoomControls viewport={viewport} onFit={fitAll} subject="graph" />
    </>
  );
}

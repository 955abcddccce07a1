import { type KeyboardEvent, useLayoutEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { legiblePart } from '../../../analysis/classroom/figure.ts';
import { USUAL_SCALE } from '../../../canvas/camera.ts';
import { useGestures } from '../../../canvas/use-gestures.ts';
import { useMeasured } from '../../../canvas/use-measured.ts';
import { createViewport } from '../../../canvas/viewport.ts';
import { ZoomControls } from '../../../canvas/ZoomControls.tsx';
import { isAlike } from '../../../collections/lists.ts';
import type { Box } from '../../../plan/geometry/boxes.ts';
import { countOf } from '../../../text/words.ts';
import { useSteady } from '../../../ui/hooks.ts';
import { GraphDrawing, type GraphDrawingProps } from './GraphDrawing.tsx';
import '../../../canvas/canvas.css';

/** The camera counts in metres. At this many pixels of a figure to one, a small graph is magnified only a little. */
const PIXELS = 1.4 * USUAL_SCALE;
const PANS = new Map(
  Object.entries({ ArrowLeft: [60, 0], ArrowRight: [-60, 0], ArrowUp: [0, 60], ArrowDown: [0, -60] }),
);
const CAMERA_ONLY = { hover() {}, tap() {}, grab: () => null };

const inMetres = ({ minX, minY, maxX, maxY }: Box): Box => ({
  minX: minX / PIXELS,
  minY: minY / PIXELS,
  maxX: maxX / PIXELS,
  maxY: maxY / PIXELS,
});

/** A laid-out graph, to pan and zoom. */
export function GraphCanvas({ keepsLegible, ...props }: GraphDrawingProps & { keepsLegible?: boolean }) {
  const { graph, figure } = props;
  const [viewport] = useState(() => createViewport({ top: 0, right: 0, bottom: 0, left: 0 }));
  const { camera, size, fittedTo, fit, move } = useStore(viewport);
  const room = keepsLegible && size.width > 0 ? size : null;
  const shown = useSteady(room ? legiblePart(figure, graph.start, room) : figure.box);
  const isPart = fittedTo !== null && !isAlike(fittedTo, inMetres(figure.box));
  useLayoutEffect(() => fit(inMetres(shown)), [fit, shown]);
  const surface = useRef<HTMLDivElement>(null);
  useGestures(surface, viewport, CAMERA_ONLY, false);
  useMeasured(surface, viewport);
  const pan = (event: KeyboardEvent) => {
    const [left, top] = PANS.get(event.key) ?? [];
    if (left === undefined || top === undefined) return;
    event.preventDefault();
    move({ left: 0, top: 0 }, { left, top });
  };

  const counts = `${countOf(graph.nodes.length, 'node')} and ${countOf(graph.arcs.length, 'edge')}`;
  return (
    <>
      <div
        ref={surface}
        className="graph-surface"
        role="img"
        aria-label={`${graph.title}: ${counts}`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys pan it
        tabIndex={0}
        onKeyDown={pan}
      >
        <svg className="graph" aria-hidden>
          <g transform={`translate(${camera.left} ${camera.top}) scale(${camera.scale / PIXELS})`}>
            <GraphDrawing {...props} />
          </g>
        </svg>
      </div>
      {isPart && <p className="graph-hint muted small">Drag to see the rest</p>}
      <ZoomControls viewport={viewport} onFit={() => fit(inMetres(figure.box))} subject="graph" />
    </>
  );
}

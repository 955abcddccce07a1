import { type KeyboardEvent, useCallback, useLayoutEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { USUAL_SCALE } from '../../../canvas/camera.ts';
import { useGestures } from '../../../canvas/use-gestures.ts';
import { useMeasured } from '../../../canvas/use-measured.ts';
import { createViewport } from '../../../canvas/viewport.ts';
import { ZoomControls } from '../../../canvas/ZoomControls.tsx';
import { countOf } from '../../../text/words.ts';
import { GraphDrawing, type GraphDrawingProps } from './GraphDrawing.tsx';
import '../../../canvas/canvas.css';

/** The camera counts in metres. At this many pixels of a figure to one, a small graph is magnified only a little. */
const PIXELS = 1.4 * USUAL_SCALE;
const PANS = new Map(
  Object.entries({ ArrowLeft: [60, 0], ArrowRight: [-60, 0], ArrowUp: [0, 60], ArrowDown: [0, -60] }),
);
const CAMERA_ONLY = { hover() {}, tap() {}, grab: () => null };

/** A laid-out graph, to pan and zoom. */
export function GraphCanvas(props: GraphDrawingProps) {
  const { graph, figure } = props;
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
            <GraphDrawing {...props} />
          </g>
        </svg>
      </div>
      <ZoomControls viewport={viewport} onFit={fitAll} subject="graph" />
    </>
  );
}

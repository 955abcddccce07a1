import { type KeyboardEvent, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { legiblePart } from '../../../analysis/classroom/figure.ts';
import { boxInView, type Size, USUAL_SCALE } from '../../../canvas/camera.ts';
import { useGestures } from '../../../canvas/use-gestures.ts';
import { createViewport } from '../../../canvas/viewport.ts';
import { ZoomControls } from '../../../canvas/ZoomControls.tsx';
import { type Box, heightOf, widthOf } from '../../../plan/geometry/boxes.ts';
import { scaled } from '../../../plan/geometry/vectors.ts';
import { countOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { useSteady } from '../../../ui/hooks.ts';
import { useSizeReports } from '../../../ui/use-size.ts';
import { GraphDrawing, type GraphDrawingProps } from './GraphDrawing.tsx';
import '../../../canvas/canvas.css';

/** The camera counts in metres. At this many pixels of a figure to one, a small graph is magnified only a little. */
const PIXELS = 1.4 * USUAL_SCALE;
const PANS = new Map(
  Object.entries({ ArrowLeft: [60, 0], ArrowRight: [-60, 0], ArrowUp: [0, 60], ArrowDown: [0, -60] }),
);
const CAMERA_ONLY = { hover() {}, tap() {}, grab: () => null };

/** A graph that would lose no more than this share of its width or height is shrunk to fit, and is still legible. */
const NOT_WORTH_CROPPING = 0.08;

const inMetres = ({ minX, minY, maxX, maxY }: Box): Box => ({
  minX: minX / PIXELS,
  minY: minY / PIXELS,
  maxX: maxX / PIXELS,
  maxY: maxY / PIXELS,
});

function openingPart({ graph, figure }: GraphDrawingProps, room: Size): Box {
  const part = legiblePart(figure, graph.start, room);
  const share = Math.min(widthOf(part) / widthOf(figure.box), heightOf(part) / heightOf(figure.box));
  return 1 - share > NOT_WORTH_CROPPING ? part : figure.box;
}

/** The sides of a view beyond which a box goes on, by more than rounding. */
function sidesCropped(box: Box, view: Box): string[] {
  const beyond = {
    left: view.minX - box.minX,
    right: box.maxX - view.maxX,
    top: view.minY - box.minY,
    bottom: box.maxY - view.maxY,
  };
  return Object.entries(beyond).flatMap(([side, metres]) => (metres * PIXELS > 1 ? side : []));
}

/** A laid-out graph, to pan and zoom. */
export function GraphCanvas({ keepsLegible, ...props }: GraphDrawingProps & { keepsLegible?: boolean }) {
  const { graph, figure, runIn } = props;
  const [viewport] = useState(() => createViewport({ top: 0, right: 0, bottom: 0, left: 0 }));
  const { camera, size, fit, move, bringIntoView } = useStore(viewport);
  const isMeasured = size.width > 0;
  const opening = useSteady(keepsLegible && isMeasured ? openingPart(props, size) : figure.box);
  useLayoutEffect(() => fit(inMetres(opening)), [fit, opening]);
  const surface = useRef<HTMLDivElement>(null);
  useGestures(surface, viewport, CAMERA_ONLY, false);
  useSizeReports(surface, viewport.getState().resize);

  // A walk is kept in view.
  const [current] = runIn?.(graph).states ?? [];
  const reached = current === undefined ? undefined : figure.nodes[current]?.at;
  useEffect(() => reached && bringIntoView(scaled(reached, 1 / PIXELS)), [reached, bringIntoView]);

  const cropped = isMeasured ? sidesCropped(inMetres(figure.box), boxInView(camera, size)) : [];
  const showAll = () => fit(inMetres(figure.box));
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
        data-cropped={cropped.join(' ') || undefined}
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
      {cropped.length > 0 && (
        <p className="graph-hint small">
          Drag for more
          <Button
            variant="link"
            onPress={() => {
              surface.current?.focus({ preventScroll: true });
              showAll();
            }}
          >
            Show it all
          </Button>
        </p>
      )}
      <ZoomControls viewport={viewport} onFit={showAll} subject="graph" />
    </>
  );
}

import { useLayoutEffect, useMemo } from 'react';
import type { GraphOrRefusal } from '../../../analysis/classroom/automata.ts';
import { type Figure, LINK_TEXT } from '../../../analysis/classroom/figure.ts';
import { bulkOf, type Graph, linksOf } from '../../../analysis/classroom/graph.ts';
import { shortened } from '../../../analysis/classroom/shorten.ts';
import { heightOf, widthOf } from '../../../plan/geometry/boxes.ts';
import { useTask } from '../../../store/use-task.ts';
import { Pending } from '../../../ui/Callout.tsx';
import { useSteady } from '../../../ui/hooks.ts';
import { useSize } from '../../../ui/use-size.ts';
import { GraphDrawing } from '../graph/GraphDrawing.tsx';
import type { Highlights } from '../graph/highlights.ts';
import { SMALLEST_TEXT } from './Presentation.tsx';

const LEAST_SCALE = SMALLEST_TEXT / LINK_TEXT;
const GREATEST_SCALE = 2;
const MOST_LISTED = 300;

interface BigGraphProps extends Pick<Highlights, 'runIn'> {
  graph: GraphOrRefusal;
  isTitled?: boolean;
  caption?: string;
}

/** A graph that is always legible. One that does not fit gets shorter labels, and failing that, pages. */
export function BigGraph({ graph, runIn, isTitled, caption }: BigGraphProps) {
  if ('refusal' in graph) return <p>{graph.refusal}</p>;
  return (
    <figure className="big-graph">
      {isTitled && (
        <figcaption>
          <strong>{graph.title}</strong> {caption}
        </figcaption>
      )}
      {bulkOf(graph) === 'readable' ? <Drawn graph={graph} runIn={runIn} /> : <Listed graph={graph} runIn={runIn} />}
    </figure>
  );
}

type ShownProps = { graph: Graph } & Pick<Highlights, 'runIn'>;

function Drawn({ graph: given, runIn }: ShownProps) {
  // The pane is the frame less the key, which itself depends on the layout.
  const [[frame, room], [pane, paneRoom]] = [useSize(), useSize()];
  const graph = useSteady<Graph>({ ...given, arcs: given.arcs.map(({ widest: _widest, ...arc }) => arc) });
  const short = useMemo(() => shortened(graph), [graph]);
  const aspect = Math.round((4 * room.width) / room.height) / 4;
  const scaleOf = ({ box }: Figure, { width, height }: typeof room) =>
    Math.min(width / widthOf(box), height / heightOf(box), GREATEST_SCALE);
  const whole = useTask('layOut', aspect ? [graph, aspect] : null);
  const isShortened = whole.value && scaleOf(whole.value, room) < LEAST_SCALE;
  const brief = useTask('layOutTightly', isShortened ? [short.graph, aspect] : null);
  const { value: figure, error } = isShortened ? brief : whole;
  const fitting = figure ? scaleOf(figure, paneRoom) : 0;
  const scale = Math.max(fitting, LEAST_SCALE);

  // A walk is kept in view. Without one, the clicker pages through.
  const run = runIn?.(graph);
  const [current] = run?.states ?? [];
  useLayoutEffect(() => {
    const node = figure && current !== undefined && pane.current?.querySelector('[data-current]');
    if (node) node.scrollIntoView({ block: 'center', inline: 'center' });
    else pane.current?.scrollTo(0, 0);
  }, [figure, current, pane]);

  const box = figure?.box;
  return (
    <div ref={frame} className="big-frame" aria-busy={!figure && !error}>
      {error && <Pending error={error} />}
      <div ref={pane} className="big-pane" data-pages={run ? undefined : true}>
        {figure && box && (
          <svg
            className="graph"
            role="img"
            aria-label={graph.title}
            viewBox={`${box.minX} ${box.minY} ${widthOf(box)} ${heightOf(box)}`}
            style={{ width: widthOf(box) * scale, height: heightOf(box) * scale }}
          >
            <GraphDrawing graph={graph} figure={figure} runIn={run && (() => run)} />
          </svg>
        )}
      </div>
      {figure && isShortened && (
        <p className="big-key">
          {short.key}
          {fitting < LEAST_SCALE && !run && <strong> Step on to see the rest.</strong>}
        </p>
      )}
    </div>
  );
}

/** With a walk, only what leaves the states that it has reached. */
function Listed({ graph, runIn }: ShownProps) {
  const run = runIn?.(graph);
  const links = linksOf(graph).filter(({ from }) => run?.states.has(from) ?? true);
  const nameOf = (node: number) => graph.nodes[node]!.label + (graph.nodes[node]!.accepting ? ' (accepts)' : '');
  return (
    <div className="big-frame">
      <ul className="big-pane big-list plain-list" data-pages>
        {links.slice(0, MOST_LISTED).map(({ arcs, from, to, label }) => (
          <li key={arcs[0]}>
            <strong>{nameOf(from)}</strong> → {nameOf(to)}: {label}
          </li>
        ))}
      </ul>
      <p className="big-key">
        This is too large to draw, so {run ? 'the edges that lead on' : 'its edges'} are listed
        {links.length > MOST_LISTED && `: the first ${MOST_LISTED}`}.
      </p>
    </div>
  );
}

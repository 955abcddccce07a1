import { Download, Maximize2, Minimize2, Table2, Workflow } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { GraphOrRefusal } from '../../../analysis/classroom/automata.ts';
import { bulkOf, type Graph } from '../../../analysis/classroom/graph.ts';
import type { Size } from '../../../canvas/camera.ts';
import { GRAPH_FORMATS, type GraphFormat } from '../../../files/graphs/formats.ts';
import { attempt } from '../../../store/notices.ts';
import { ask } from '../../../store/solver.ts';
import { useTask } from '../../../store/use-task.ts';
import { countOf } from '../../../text/words.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { Pending } from '../../../ui/Callout.tsx';
import { download } from '../../../ui/device-files.ts';
import { useHeld } from '../../../ui/hooks.ts';
import { MenuButton } from '../../../ui/Menu.tsx';
import { useSize } from '../../../ui/use-size.ts';
import { GraphCanvas } from './GraphCanvas.tsx';
import { GraphTable } from './GraphTable.tsx';
import type { Highlights } from './highlights.ts';
import './graph.css';

interface GraphCardProps extends Highlights {
  title: string;
  definition?: ReactNode;
  controls?: ReactNode;
  /** A graph whose labels would be too small to read opens on a part of itself. */
  keepsLegible?: boolean;
  /** Nothing while it is being built. */
  shown: GraphOrRefusal | undefined;
}

/** A graph as a picture or a table, to enlarge and to export. */
export function GraphCard({ title, definition, controls, keepsLegible, shown, ...highlights }: GraphCardProps) {
  const held = useHeld(shown);
  const graph = held && 'nodes' in held ? held : null;
  const bulk = useMemo(() => graph && bulkOf(graph), [graph]);
  const [mode, setMode] = useState<'picture' | 'table' | 'crowded picture'>('picture');
  const [isLarge, setLarge] = useState(false);
  const [body, size] = useSize();
  const aspect = aspectOf(size);
  const isDrawn = mode !== 'table' && (bulk === 'readable' || (bulk === 'crowded' && mode === 'crowded picture'));
  const { value: figure, error } = useTask('layOut', graph && isDrawn && aspect ? [graph, aspect] : null);
  const drawn = useHeld(useMemo(() => (graph && figure ? { graph, figure } : undefined), [graph, figure]));
  const isStale = !shown || (isDrawn && !figure);

  const exports = Object.entries(GRAPH_FORMATS).map(([format, { name, extension, type }]) => ({
    label: name,
    enabled: format === 'dot' || (format === 'jflap' ? graph?.start !== null : bulk !== 'huge'),
    run: () =>
      attempt(async () =>
        download(graph!.title, extension, await ask('exportGraph', [graph!, format as GraphFormat, aspect || 1]), type),
      ),
  }));
  return (
    <section className="card board graph-card" aria-label={title} aria-busy={isStale} data-large={isLarge || undefined}>
      <header>
        <h3>{title}</h3>
        {controls}
        <div className="graph-tools">
          <IconButton
            icon={mode === 'table' ? Workflow : Table2}
            label={mode === 'table' ? 'Show as a picture' : 'Show as a table'}
            onPress={() => setMode(mode === 'table' ? 'picture' : 'table')}
          />
          <MenuButton label="Export the graph" groups={[{ commands: exports }]} placement="bottom end">
            <IconButton icon={Download} label="Export the graph" isDisabled={!graph || !shown} />
          </MenuButton>
          <IconButton
            icon={isLarge ? Minimize2 : Maximize2}
            label={isLarge ? 'Shrink' : 'Enlarge'}
            onPress={() => setLarge(!isLarge)}
          />
        </div>
      </header>
      {definition && <p className="muted small">{definition}</p>}
      <div ref={body} className="graph-body">
        {graph && mode === 'table' ? (
          <GraphTable graph={graph} {...highlights} />
        ) : isDrawn && drawn && !error ? (
          <GraphCanvas {...drawn} {...highlights} keepsLegible={keepsLegible} />
        ) : (
          <div className="graph-message">
            {held && 'refusal' in held ? (
              <p>{held.refusal}</p>
            ) : graph && !isDrawn ? (
              <TooBig graph={graph} canDraw={bulk === 'crowded'} onChoose={setMode} />
            ) : (
              <Pending error={error} />
            )}
          </div>
        )}
      </div>
    </section>
  );
}

interface TooBigProps {
  graph: Graph;
  canDraw: boolean;
  onChoose(mode: 'table' | 'crowded picture'): void;
}

function TooBig({ graph, canDraw, onChoose }: TooBigProps) {
  return (
    <>
      <p>
        With {countOf(graph.nodes.length, 'node')} and {countOf(graph.arcs.length, 'edge')}, this is too big to read as
        a picture.
      </p>
      <div className="row">
        <Button variant="primary" onPress={() => onChoose('table')}>
          Show the table
        </Button>
        {canDraw && <Button onPress={() => onChoose('crowded picture')}>Draw it anyway</Button>}
      </div>
    </>
  );
}

/** Width over height, coarsely, so that a small resize does not lay a graph out again. Zero until it is known. */
const aspectOf = ({ width, height }: Size): number => height && 2 ** (Math.round(3 * Math.log2(width / height)) / 3);

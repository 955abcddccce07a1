import { useMemo, useState } from 'react';
import { type Graph, linksOf } from '../../../analysis/classroom/graph.ts';
import { ScrollBox } from '../../../ui/ScrollBox.tsx';
import { Stepper } from '../../../ui/Stepper.tsx';
import { type Highlights, pointing } from './highlights.ts';

const NODES_PER_PAGE = 50;

/** The transitions of each state, in words. */
export function GraphTable({ graph, bench, runIn }: { graph: Graph } & Highlights) {
  const [wantedPage, setPage] = useState(0);
  const pages = Math.ceil(graph.nodes.length / NODES_PER_PAGE);
  const page = Math.max(Math.min(wantedPage, pages - 1), 0);
  const links = useMemo(() => linksOf(graph), [graph]);
  const run = runIn?.(graph);
  const rows = [...graph.nodes.entries()].slice(page * NODES_PER_PAGE, (page + 1) * NODES_PER_PAGE);
  return (
    <ScrollBox className="graph-table">
      <table className="table" aria-label={graph.title}>
        <thead>
          <tr>
            <th scope="col">From</th>
            <th scope="col">Label</th>
            <th scope="col">To</th>
          </tr>
        </thead>
        {rows.map(([at, { label, accepting, places }]) => {
          const leaving = links.filter(({ from }) => from === at);
          const notes = [at === graph.start && 'start', accepting && 'accepting', run?.states.has(at) && 'current'];
          const header = (
            <th scope="rowgroup" rowSpan={leaving.length || 1}>
              <span {...pointing(bench, { places, moves: [] })}>{label}</span>{' '}
              <span className="muted small">{notes.filter(Boolean).join(', ')}</span>
            </th>
          );
          return (
            <tbody key={at} data-current={run?.states.has(at) || undefined}>
              {leaving.map(({ arcs, label, to }, row) => (
                <tr key={arcs[0]}>
                  {row === 0 && header}
                  <td {...pointing(bench, { places: [], moves: arcs.flatMap((arc) => graph.arcs[arc]!.moves) })}>
                    {label}
                  </td>
                  <td {...pointing(bench, { places: graph.nodes[to]!.places, moves: [] })}>{graph.nodes[to]!.label}</td>
                </tr>
              ))}
              {leaving.length === 0 && (
                <tr>
                  {header}
                  <td colSpan={2} className="muted">
                    Nothing leaves it
                  </td>
                </tr>
              )}
            </tbody>
          );
        })}
      </table>
      <Stepper noun="page" index={page} count={pages} onChange={setPage} />
    </ScrollBox>
  );
}

import { type ReactNode, useMemo, useState } from 'react';
import { bulkOf, type Graph } from '../../../analysis/classroom/graph.ts';
import { describeEdge, labelOf } from '../../../analysis/classroom/outline.ts';
import { runOfWalk } from '../../../analysis/classroom/runs.ts';
import { reportGraph, worldGraph } from '../../../analysis/classroom/world.ts';
import { ScrollBox } from '../../../ui/ScrollBox.tsx';
import { Segmented } from '../../../ui/Segmented.tsx';
import { optionsFrom } from '../../../ui/Select.tsx';
import { BenchPlan } from '../BenchPlan.tsx';
import { type Bench, walkedSoFar } from '../bench.ts';
import { GraphCard } from '../graph/GraphCard.tsx';
import { pointing } from '../graph/highlights.ts';
import { Page } from '../Page.tsx';
import { BigGraph } from '../present/BigGraph.tsx';
import { walkSlides } from '../present/slides.tsx';
import { WalkBuilder } from '../WalkBuilder.tsx';
import { SelectionPanel } from './SelectionPanel.tsx';
import { WorldOverlay } from './WorldOverlay.tsx';

const PLACINGS = { alone: 'By itself', over: 'Over the plan' };

export function WorldCard({ bench, graph: given }: { bench: Bench; graph?: Graph }) {
  const { outline, sensors } = bench;
  const graph = useMemo(() => given ?? worldGraph(outline, sensors), [given, outline, sensors]);
  return (
    <GraphCard
      title="World graph"
      keepsLegible
      shown={graph}
      bench={bench}
      runIn={(shown) => runOfWalk(shown, walkedSoFar(bench))}
    />
  );
}

const INTRO = `Each room is a vertex and each door a pair of edges. An edge is labelled with the events that it sets
  off: + on entering a sensor’s area, − on leaving it. Switch a sensor off and its events go. An edge with none left is
  silent, ε.`;

interface WorldViewProps {
  bench: Bench;
  /** These three are for one observer's world, in place of the paper's. */
  intro?: string;
  controls?: ReactNode;
  graph?: Graph;
}

export function WorldView({ bench, intro = INTRO, controls, graph }: WorldViewProps) {
  const { plan, outline, sensors, walk } = bench;
  const projected = useMemo(() => graph ?? reportGraph(outline, sensors), [graph, outline, sensors]);
  const slide = { title: 'The world graph', text: intro, picture: <BigGraph graph={projected} /> };
  const [placing, setPlacing] = useState<keyof typeof PLACINGS | null>(null);
  const isReadable = useMemo(() => bulkOf(worldGraph(outline, [])) === 'readable', [outline]);
  const isOver = plan && (placing ?? (isReadable ? 'alone' : 'over')) === 'over';
  return (
    <Page
      title="The world graph"
      alias="rooms and doors"
      intro={intro}
      controls={
        <>
          {controls}
          {plan && (
            <Segmented
              label="Placing"
              value={isOver ? 'over' : 'alone'}
              options={optionsFrom(PLACINGS)}
              onChange={setPlacing}
            />
          )}
        </>
      }
      deck={[slide, ...walkSlides(slide.title, projected, bench, walk)]}
      side={
        <>
          {!isOver && <BenchPlan bench={bench} />}
          <SelectionPanel bench={bench} />
          <WalkBuilder bench={bench} />
        </>
      }
    >
      <div className="boards">
        {isOver ? (
          <section className="card board world-over" aria-label="World graph over the plan">
            <BenchPlan
              bench={bench}
              walks={[]}
              hidesSensors
              overlay={(view, camera) => <WorldOverlay {...{ bench, view, camera }} />}
            />
            <EdgeLabels bench={bench} />
          </section>
        ) : (
          <WorldCard bench={bench} graph={graph} />
        )}
      </div>
    </Page>
  );
}

/** The label of each edge, for which there is no room on the plan. */
function EdgeLabels({ bench }: { bench: Bench }) {
  const selected = new Set(bench.sensors);
  return (
    <ScrollBox className="edge-labels">
      <table className="table" aria-label="Edge labels">
        <tbody>
          {[...bench.outline.edges.values()].map((edge) => (
            <tr
              key={edge.id}
              title={describeEdge(bench.outline, edge)}
              {...pointing(bench, { places: [], moves: [edge.id] })}
            >
              <th scope="row">{edge.name}</th>
              <td>{labelOf(edge, selected)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </ScrollBox>
  );
}

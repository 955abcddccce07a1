import { useMemo } from 'react';
import { captionOf } from '../../../analysis/classroom/captions.ts';
import { EPSILON } from '../../../analysis/classroom/graph.ts';
import { endOf, labelOf } from '../../../analysis/classroom/outline.ts';
import type { Camera } from '../../../canvas/camera.ts';
import type { View } from '../../../drawing/view.ts';
import { type Bench, walkedSoFar } from '../bench.ts';
import { pointing } from '../graph/highlights.ts';
import { Arrow, Label } from '../graph/marks.tsx';
import { layOutOverlay, NAME_TEXT, routesOn } from './overlay-layout.ts';

/** The edges of one floor. A name that would cover another waits for the pointer or a zoom. */
export function WorldOverlay({ bench, view, camera }: { bench: Bench; view: View; camera: Camera }) {
  const { outline, pointed } = bench;
  const [walked, selected] = [walkedSoFar(bench), new Set(bench.sensors)];
  const routes = useMemo(() => routesOn(view.plan, view.floor, outline), [view.plan, view.floor, outline]);
  const { radius, isRoomy, vertices, ...layout } = layOutOverlay(view, camera, outline, routes);
  const edges = layout.edges.map(({ edge, curve, nameAt, hasRoom }) => {
    const label = labelOf(edge, selected);
    const isPointed = pointed?.moves.includes(edge.id);
    const looks = {
      className: 'graph-link',
      'data-silent': label === EPSILON || undefined,
      'data-taken': walked.includes(edge.id) || undefined,
      ...pointing(bench, { places: [], moves: [edge.id] }),
    };
    const words = isPointed ? `${edge.name} ${label}` : hasRoom && edge.name;
    return { id: edge.id, looks, curve, isPointed, caption: words && { ...captionOf(words, NAME_TEXT), at: nameAt } };
  });

  return (
    <svg className="graph world-overlay" aria-hidden>
      {edges.map(({ id, looks, curve }) => (
        <g key={id} {...looks}>
          <Arrow curve={curve} hasHead={isRoomy} />
        </g>
      ))}
      {[...vertices.entries()].map(([key, { place, at }]) => (
        <g key={key} className="graph-node" data-current={place === endOf(outline, walked) || undefined}>
          <circle cx={at.x} cy={at.y} r={radius} />
        </g>
      ))}
      {edges
        .toSorted((a, b) => Number(a.isPointed ?? 0) - Number(b.isPointed ?? 0))
        .map(({ id, looks, caption }) => (
          <g key={id} {...looks} className="graph-link world-name">
            {caption && <Label caption={caption} size={NAME_TEXT} />}
          </g>
        ))}
    </svg>
  );
}

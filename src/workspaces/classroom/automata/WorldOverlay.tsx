import { useMemo } from 'react';
import { captionOf } from '../../../analysis/classroom/captions.ts';
import { curveThrough } from '../../../analysis/classroom/curves.ts';
import { EPSILON } from '../../../analysis/classroom/graph.ts';
import { endOf, labelOf } from '../../../analysis/classroom/outline.ts';
import type { ScreenPoint } from '../../../canvas/camera.ts';
import { outsideSpots, placeAnchor } from '../../../plan/drawing/anchors.ts';
import { wholeFloor } from '../../../plan/drawing/floor-part.ts';
import { trackOf } from '../../../plan/drawing/trails.ts';
import { viewOf } from '../../../plan/drawing/view.ts';
import { boxAround, boxesMeet } from '../../../plan/geometry/boxes.ts';
import { lineLength, lineUpTo } from '../../../plan/geometry/routes.ts';
import { direction, plus, rightOf } from '../../../plan/geometry/vectors.ts';
import { OUTSIDE, type Plan, type Point } from '../../../plan/plan.ts';
import { type Bench, walkedSoFar } from '../bench.ts';
import { pointing } from '../graph/highlights.ts';
import { Arrow, Label } from '../graph/marks.tsx';

interface WorldOverlayProps {
  bench: Bench;
  plan: Plan;
  floor: string;
  toScreen(point: Point): ScreenPoint;
}

/** Pixels. */
const TEXT = 14;
const MOST_RADIUS = 8;
/** With fewer pixels to a metre, names would bury the plan. */
const LEAST_SCALE = 24;
/** Where along an edge its name may stand, the best place first. */
const SHARES = [0.68, 0.32, 0.5, 0.82, 0.2];

/** The edges of one floor, each through its door. A name that would cover another waits for the pointer or a zoom. */
export function WorldOverlay({ bench, plan, floor, toScreen }: WorldOverlayProps) {
  const { outline, pointed } = bench;
  const [walked, selected] = [walkedSoFar(bench), new Set(bench.sensors)];
  const onScreen = (point: Point) => ({ x: toScreen(point).left, y: toScreen(point).top });
  const scale = toScreen({ x: 1, y: 0 }).left - toScreen({ x: 0, y: 0 }).left;
  const radius = Math.min(scale / 4, MOST_RADIUS);
  const vertices = [...outline.places.keys()].flatMap((place) =>
    (place === OUTSIDE ? outsideSpots(wholeFloor(plan, floor)) : [placeAnchor(plan, place)]).flatMap((anchor) =>
      anchor?.floor === floor ? [{ place, at: onScreen(anchor.at) }] : [],
    ),
  );
  const routes = useMemo(
    () =>
      [...outline.edges.values()].flatMap((edge) => {
        const line = trackOf(plan, [edge]).runs.find((run) => run.floor === floor)?.line;
        return line && line.length > 1 ? [{ edge, line }] : [];
      }),
    [plan, outline, floor],
  );

  const hidden = useMemo(() => new Map(plan.sensors.map(({ id }) => [id, 'hidden' as const])), [plan]);
  const roomNames = [...viewOf(plan, floor, scale, { sensors: hidden }).signage.labels.values()];
  const taken = [
    ...vertices.map(({ at }) => boxAround(at, 2 * radius)),
    ...roomNames.map(({ at, width, height, upright }) =>
      upright ? boxAround(onScreen(at), height, width) : boxAround(onScreen(at), width, height),
    ),
  ];
  const edges = routes.map(({ edge, line }) => {
    const whole = line.map(onScreen);
    const length = lineLength(whole);
    const label = labelOf(edge, selected);
    const isPointed = pointed?.moves.includes(edge.id);
    const size = captionOf(edge.name, TEXT);
    const spots = SHARES.map((share) => {
      const [before, here] = lineUpTo(whole, length * share).slice(-2) as [Point, Point];
      return plus(here, rightOf(direction(before, here)), size.width / 2 + 3);
    });
    const boxAt = (at: Point) => boxAround(at, size.width, size.height);
    const free = spots.find((spot) => scale >= LEAST_SCALE && !taken.some((box) => boxesMeet(box, boxAt(spot))));
    if (free) taken.push(boxAt(free));
    const looks = {
      className: 'graph-link',
      'data-silent': label === EPSILON || undefined,
      'data-taken': walked.includes(edge.id) || undefined,
      ...pointing(bench, { places: [], moves: [edge.id] }),
    };
    const words = isPointed ? captionOf(`${edge.name} ${label}`, TEXT) : free && size;
    const curve = curveThrough(lineUpTo(whole, Math.max(length - radius - 3, length / 2)));
    return { id: edge.id, looks, curve, isPointed, caption: words && { ...words, at: free ?? spots[0]! } };
  });

  return (
    <svg className="graph world-overlay" aria-hidden>
      {edges.map(({ id, looks, curve }) => (
        <g key={id} {...looks}>
          <Arrow curve={curve} hasHead={scale >= LEAST_SCALE} />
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
            {caption && <Label caption={caption} size={TEXT} />}
          </g>
        ))}
    </svg>
  );
}

import { captionOf } from '../../../analysis/classroom/captions.ts';
import { curveThrough } from '../../../analysis/classroom/curves.ts';
import { EPSILON } from '../../../analysis/classroom/graph.ts';
import { endOf, labelOf } from '../../../analysis/classroom/outline.ts';
import type { ScreenPoint } from '../../../canvas/camera.ts';
import { doorAnchor, outsideSpots, placeAnchor } from '../../../plan/drawing/anchors.ts';
import { type Box, boxAround, boxesMeet } from '../../../plan/geometry/boxes.ts';
import { between, direction, distance, lowest, plus, rightOf } from '../../../plan/geometry/vectors.ts';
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
const TEXT = 13;
const RADIUS = 8;
const LANE = 7;

/** The edges of one floor, each through its door. A label that would cover another waits for the pointer or a zoom. */
export function WorldOverlay({ bench, plan, floor, toScreen }: WorldOverlayProps) {
  const { outline, pointed } = bench;
  const [walked, selected] = [walkedSoFar(bench), new Set(bench.sensors)];
  const onScreen = (point: Point) => ({ x: toScreen(point).left, y: toScreen(point).top });
  const spotsOf = (place: string) =>
    (place === OUTSIDE ? outsideSpots(plan, floor) : [placeAnchor(plan, place)]).flatMap((anchor) =>
      anchor?.floor === floor ? [onScreen(anchor.at)] : [],
    );
  const vertices = [...outline.places.keys()].flatMap((place) => spotsOf(place).map((at) => ({ place, at })));
  const taken: Box[] = vertices.map(({ at }) => boxAround(at, 2 * RADIUS));

  const edges = [...outline.edges.values()].flatMap((edge) => {
    const door = edge.door === null ? undefined : doorAnchor(plan, edge.door, floor);
    if (door && door.floor !== floor) return [];
    const gap = door && onScreen(door.at);
    const [from, to] = [edge.from, edge.to].map(
      (place) => lowest(spotsOf(place), (spot) => (gap ? distance(spot, gap) : 0)) ?? gap,
    );
    if (!from || !to) return [];
    const middle = gap && gap !== from && gap !== to ? gap : between(from, to);
    const side = rightOf(direction(from, to));
    const bend = plus(middle, side, LANE);
    const short = (end: Point) => plus(plus(end, direction(end, bend), RADIUS + 4), side, LANE / 2);
    const label = labelOf(edge, selected);
    const size = captionOf(`${edge.name} ${label}`, TEXT);
    const clear = (Math.abs(side.x) * size.width + Math.abs(side.y) * size.height) / 2 + 4;
    const spots = [bend, between(bend, to, 0.4), between(bend, from, 0.4)].map((spot) => plus(spot, side, clear));
    const boxAt = (at: Point) => boxAround(at, size.width, size.height);
    const free = spots.find((spot) => !taken.some((box) => boxesMeet(box, boxAt(spot))));
    if (free) taken.push(boxAt(free));
    const looks = {
      className: 'graph-link',
      'data-silent': label === EPSILON || undefined,
      'data-taken': walked.includes(edge.id) || undefined,
      ...pointing(bench, { places: [], moves: [edge.id] }),
    };
    const isLabelled = free || pointed?.moves.includes(edge.id);
    const caption = isLabelled ? { ...size, at: free ?? spots[0]! } : null;
    return [{ id: edge.id, looks, curve: curveThrough([short(from), bend, short(to)]), caption }];
  });

  return (
    <svg className="graph world-overlay" aria-hidden>
      {edges.map(({ id, looks, curve }) => (
        <g key={id} {...looks}>
          <Arrow curve={curve} />
        </g>
      ))}
      {[...vertices.entries()].map(([key, { place, at }]) => (
        <g key={key} className="graph-node" data-current={place === endOf(outline, walked) || undefined}>
          <circle cx={at.x} cy={at.y} r={RADIUS} />
        </g>
      ))}
      {edges.map(({ id, looks, caption }) => (
        <g key={id} {...looks}>
          {caption && <Label caption={caption} size={TEXT} />}
        </g>
      ))}
    </svg>
  );
}

import { captionOf } from '../../../analysis/classroom/captions.ts';
import { curveThrough } from '../../../analysis/classroom/curves.ts';
import type { Outline, OutlineEdge } from '../../../analysis/classroom/outline.ts';
import { type Camera, toScreen } from '../../../canvas/camera.ts';
import { outsideSpots, placeAnchor } from '../../../drawing/anchors.ts';
import { trackOf } from '../../../drawing/trails.ts';
import type { View } from '../../../drawing/view.ts';
import { type Box, boxAround, boxesMeet } from '../../../plan/geometry/boxes.ts';
import { lineLength, lineUpTo } from '../../../plan/geometry/routes.ts';
import { direction, plus, rightOf } from '../../../plan/geometry/vectors.ts';
import { OUTSIDE, type Plan, type Point } from '../../../plan/plan.ts';

export interface Route {
  edge: OutlineEdge;
  line: Point[];
}

/** Pixels. */
export const NAME_TEXT = 14;
const MOST_RADIUS = 8;
/** With fewer pixels to a metre, names and arrowheads would bury the plan. */
const LEAST_SCALE = 24;
/** Where along an edge its name may stand, the best place first. */
const SHARES = [0.68, 0.32, 0.5, 0.82, 0.2];

/** The edges that cross a floor, each through its door. */
export const routesOn = (plan: Plan, floor: string, { edges }: Outline): Route[] =>
  [...edges.values()].flatMap((edge) => {
    const line = trackOf(plan, [edge]).runs.find((run) => run.floor === floor)?.line;
    return line && line.length > 1 ? [{ edge, line }] : [];
  });

/** The world graph on a floor, in pixels. An edge `hasRoom` if its name covers no vertex and no other name. */
export function layOutOverlay(view: View, camera: Camera, { places }: Outline, routes: Route[]) {
  const onScreen = (point: Point) => ({ x: toScreen(camera, point).left, y: toScreen(camera, point).top });
  const [radius, isRoomy] = [Math.min(camera.scale / 4, MOST_RADIUS), camera.scale >= LEAST_SCALE];
  const vertices = [...places.keys()].flatMap((place) =>
    (place === OUTSIDE ? outsideSpots(view) : [placeAnchor(view.plan, place)]).flatMap((anchor) =>
      anchor?.floor === view.floor ? [{ place, at: onScreen(anchor.at) }] : [],
    ),
  );
  const taken: Box[] = [
    ...vertices.map(({ at }) => boxAround(at, 2 * radius)),
    ...[...view.signage.labels.values()].map(({ at, width, height, upright }) =>
      upright ? boxAround(onScreen(at), height, width) : boxAround(onScreen(at), width, height),
    ),
  ];
  const edges = routes.map(({ edge, line }) => {
    const whole = line.map(onScreen);
    const length = lineLength(whole);
    const { width, height } = captionOf(edge.name, NAME_TEXT);
    const spots = SHARES.map((share) => {
      const [before, here] = lineUpTo(whole, length * share).slice(-2) as [Point, Point];
      return plus(here, rightOf(direction(before, here)), width / 2 + 3);
    });
    const free = spots.find((spot) => isRoomy && !taken.some((box) => boxesMeet(box, boxAround(spot, width, height))));
    if (free) taken.push(boxAround(free, width, height));
    const curve = curveThrough(lineUpTo(whole, Math.max(length - radius - 3, length / 2)));
    return { edge, curve, nameAt: free ?? spots[0]!, hasRoom: free !== undefined };
  });
  return { radius, isRoomy, vertices, edges };
}

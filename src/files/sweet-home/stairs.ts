import { remembered } from '../../collections/caches.ts';
import { lowest } from '../../collections/lists.ts';
import { boxAround } from '../../plan/geometry/boxes.ts';
import { roomAt, roomsAround } from '../../plan/geometry/places.ts';
import { contains, edgesOf, innermostPoint, outwardFrom } from '../../plan/geometry/polygons.ts';
import { closestOn, distanceTo } from '../../plan/geometry/segments.ts';
import { distance, plus } from '../../plan/geometry/vectors.ts';
import type { Plan, Point, Room } from '../../plan/plan.ts';
import type { Finding } from '../drafting/finding.ts';
import { blockedAmong } from './barriers.ts';
import type { Piece } from './home.ts';
import type { Storey } from './storeys.ts';

/** In metres: how far stairs may stop short of a floor, how far a room may be from their end, and a step or two. */
const [SHORT_OF_FLOOR, REACH, STEP] = [0.7, 1.5, 0.6];
const A_FOOT = 0.2;
/** Lower flights that reach no floor are steps within one. */
const LOWEST_FLIGHT = 1.5;

/** Stairs name no destination. They are taken to rise from their front to their back, to each floor that they reach. */
export function stairsOf(plan: Plan, storeys: Storey[]): Finding[] {
  const findings = storeys.flatMap((storey) =>
    storey.stairs.flatMap((piece) => {
      const foot = storey.elevation + piece.elevation;
      const first = Math.max(
        0,
        storeys.findLastIndex(({ elevation }) => elevation <= foot + SHORT_OF_FLOOR),
      );
      const reached = storeys
        .slice(first + 1)
        .filter(({ elevation }) => elevation <= foot + piece.height + SHORT_OF_FLOOR);
      if (reached.length === 0 && piece.height < LOWEST_FLIGHT) return [];
      if (reached.length === 0) return [unplaced(storey, piece, 'they reach no floor above')];
      return reached.map((upper, i) => flight(plan, storeys[first + i]!, upper, piece));
    }),
  );
  const latest = new Map<string, Point>();
  return findings.filter(({ way, at }) => {
    if (!way) return true;
    const twin = latest.get(`${way.from} ${way.to}`);
    latest.set(`${way.from} ${way.to}`, at);
    return !twin || distance(twin, at) > REACH;
  });
}

const unplaced = ({ id }: Storey, { at }: Piece, why: string): Finding => ({
  floor: id,
  at,
  doubt: `Stairs here were left out, as ${why}. Add them if they join two rooms.`,
});

function flight(plan: Plan, lower: Storey, upper: Storey, piece: Piece): Finding {
  const [foot, head] = [endOf(plan, lower, piece, 1), endOf(plan, upper, piece, -1)];
  if (!foot || !head) return unplaced(lower, piece, `no room was found at their ${foot ? 'top' : 'foot'}`);
  return {
    floor: lower.id,
    at: foot.at,
    way: { kind: 'stairs', from: foot.room.id, to: head.room.id, landing: head.at, width: 0.9 },
    doubt: `These stairs were taken to lead from ${foot.room.name} up to ${head.room.name}, on ${upper.name}.`,
  };
}

/** The room that the last step is in, or else the one ahead, or else the nearest; but none that is behind a wall. */
function endOf(plan: Plan, storey: Storey, piece: Piece, way: 1 | -1): { room: Room; at: Point } | undefined {
  const spot = (beyond: number) => plus(piece.at, piece.front, way * Math.max(0, piece.depth / 2 + beyond));
  const last = spot(-STEP);
  const around = roomsAround(plan, storey.id, boxAround(spot(0), 0), REACH)
    .flatMap(({ polygon }) =>
      edgesOf(polygon).map((edge) => plus(closestOn(edge, last, A_FOOT), outwardFrom(polygon, edge), -A_FOOT)),
    )
    .filter((point) => distance(point, spot(0)) <= REACH + A_FOOT)
    .sort((a, b) => distance(a, spot(0)) - distance(b, spot(0)));
  const isBlocked = blockedOn(storey);
  const reached = [last, spot(STEP), ...around].find(
    (point) => roomAt(plan, storey.id, point) && (point === last || !isBlocked({ a: last, b: point })),
  );
  const room = reached && roomAt(plan, storey.id, reached);
  return room && { room, at: drawnInto(room, last) };
}

const blockedOn = remembered(blockedAmong);

/** The point itself if it is in the room, or else one just inside the nearest wall. */
function drawnInto({ polygon }: Room, point: Point): Point {
  const edge = lowest(edgesOf(polygon), (candidate) => distanceTo(candidate, point))!;
  const within = plus(closestOn(edge, point, STEP), outwardFrom(polygon, edge), -STEP);
  return [point, within].find((spot) => contains(polygon, spot)) ?? innermostPoint(polygon).at;
}

import { keyedCache } from '../collections/caches.ts';
import { append } from '../collections/lists.ts';
import type { Doorway } from '../plan/geometry/doorways.ts';
import { edgesOf } from '../plan/geometry/polygons.ts';
import { type Segment, without } from '../plan/geometry/segments.ts';
import { touches } from '../plan/geometry/vectors.ts';
import { roomsNear } from '../plan/geometry/walls.ts';
import type { PlaceId, Plan, Point, Room } from '../plan/plan.ts';
import { wallWidth } from './arrange.ts';
import { type Shape, strokes } from './shapes.ts';

export function wallShapes(plan: Plan, rooms: Room[], doorways: Doorway[], scale: number): Shape[] {
  const gaps = new Map<PlaceId, Segment[]>();
  for (const { door, gap, broken } of doorways) {
    if (!broken && door.kind !== 'stairs') for (const place of [door.from, door.to]) append(gaps, place, gap);
  }
  return rooms
    .toSorted((a, b) => Number(b.outdoor) - Number(a.outdoor))
    .map((room) => {
      const own = gaps.get(room.id) ?? [];
      if (!room.outdoor) return strokes(wallRuns(room, own), { stroke: 'wall', width: wallWidth(scale) });
      // Two dashed lines on top of each other look solid, so only one of two neighbours draws their fence.
      const drawn = roomsNear(plan, room).filter((other) => !other.outdoor || other.id < room.id);
      const runs = wallRuns(room, [...own, ...drawn.flatMap(({ polygon }) => edgesOf(polygon))]);
      return strokes(runs, { stroke: 'fence', width: 1.5, dash: [5, 4] });
    });
}

const recall = keyedCache<Point[][]>();

/** A room's outline as unbroken runs between the gaps, so that the corners within a run are mitred. */
const wallRuns = (room: Room, gaps: readonly Segment[]): Point[][] =>
  recall(room, gaps, () => {
    const runs: Point[][] = [];
    for (const { a, b } of edgesOf(room.polygon).flatMap((edge) => without(edge, gaps))) {
      const run = runs.at(-1);
      if (run && touches(run.at(-1)!, a)) run.push(b);
      else runs.push([a, b]);
    }
    const [first, last] = [runs[0], runs.at(-1)];
    if (!first || !last || !touches(last.at(-1)!, first[0]!)) return runs;
    return first === last ? [[...first, first[1]!]] : [[...last, ...first.slice(1)], ...runs.slice(1, -1)];
  });

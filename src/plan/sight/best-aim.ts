import { lowest, range, sumOf } from '../../collections/lists.ts';
import { asBearing, bearingOf } from '../geometry/cones.ts';
import { doorwaysIn } from '../geometry/doorways.ts';
import { shapeOf } from '../geometry/places.ts';
import { edgesOf, innermostPoint, outwardFrom } from '../geometry/polygons.ts';
import { closestOn, directionOf, distanceTo, lengthOf, middleOf } from '../geometry/segments.ts';
import { distance, dot, minus, plus, scaled } from '../geometry/vectors.ts';
import { byId } from '../ids.ts';
import type { AreaSensor, Plan, Point, Room } from '../plan.ts';
import { type Aim, hasView, isAimed, OFF_THE_WALL, roomsToFixIn, spotNear } from './aim.ts';
import { sightFrom } from './sight.ts';

/** Somewhere to fix a sensor, facing straight out from there. */
interface Mounting extends Aim {
  isCorner: boolean;
}

/** Of a room with more walls than this, such as a round one, the longest are tried. */
const MOST_WALLS = 12;
/** Degrees to either side of straight out. */
const TURNS = range(9).map((step) => (step - 4) * 15);

/** Each corner, and on each wall its middle and the points nearest some targets. Nothing is fixed in a doorway. */
function mountingsIn(plan: Plan, room: Room, targets: Point[]): Mounting[] {
  const edges = edgesOf(room.polygon);
  const inward = (i: number) => scaled(outwardFrom(room.polygon, edges.at(i)!), -1);
  const mounting = (point: Point, out: Point, isCorner: boolean): Mounting => ({
    at: spotNear([room], plus(point, out, OFF_THE_WALL)),
    facing: Math.round(bearingOf(out)),
    isCorner,
  });
  const longest = [...edges.keys()].sort((a, b) => lengthOf(edges[b]!) - lengthOf(edges[a]!)).slice(0, MOST_WALLS);
  const corners = [...new Set(longest.flatMap((i) => [i, (i + 1) % edges.length]))]
    .filter((i) => dot(directionOf(edges[i]!), inward(i - 1)) > 0.1)
    .map((i) => mounting(edges[i]!.a, plus(inward(i - 1), inward(i)), true));
  const gaps = doorwaysIn(plan, room).flatMap(({ door, gap }) => (door.kind === 'stairs' ? [] : [gap]));
  const onWalls = longest.flatMap((i) =>
    [middleOf(edges[i]!), ...targets.map((target) => closestOn(edges[i]!, target))]
      .filter((point) => gaps.every((gap) => distanceTo(gap, point) > OFF_THE_WALL))
      .map((point) => mounting(point, inward(i), false)),
  );
  const middle = { at: spotNear([room], innermostPoint(room.polygon).at), facing: 180, isCorner: false };
  return corners.length + onWalls.length > 0 ? [...corners, ...onWalls] : [middle];
}

/** Each line counts for more than those below it. */
function costOf(plan: Plan, sensor: AreaSensor, aim: Aim): number {
  const { missedDoors, missedPlaces, beyond, unrecorded, share } = sightFrom(plan, sensor, aim);
  const seenBeyond = sumOf([...beyond.values()], Number);
  return (
    missedDoors.length * 10_000 +
    (missedPlaces.length > 0 ? (missedPlaces.length + 1 - share) * 1000 : 0) +
    unrecorded.length * 20 +
    (10 * seenBeyond) / (seenBeyond + 5) +
    (1 - share) * 4
  );
}

/**
 * The aim that sees all of the doors and enough of the floor, and then least beyond. A corner, facing straight out and
 * away from the spots that are `taken`, is preferred to anything that is hardly better.
 */
function bestAim(plan: Plan, sensor: AreaSensor, taken: readonly Point[] = []): Aim {
  const zones = sensor.covers.filter((place) => byId(plan.zones).has(place));
  const targets = zones.slice(0, 3).map((zone) => innermostPoint(shapeOf(plan, zone)!.polygon).at);
  const options = roomsToFixIn(plan, sensor)
    .flatMap((room) => mountingsIn(plan, room, targets))
    .flatMap(({ at, facing, isCorner }) => {
      const bother = (isCorner ? 0 : 1) + (taken.some((spot) => distance(spot, at) < 0.3) ? 0.5 : 0);
      return [
        ...TURNS.map((turn) => ({ at, facing: asBearing(facing + turn), bother: bother + Math.abs(turn) / 100 })),
        ...targets.map((target) => ({ at, facing: Math.round(bearingOf(minus(target, at))) % 360, bother })),
      ];
    });
  const { at, facing } = lowest(options, (option) => costOf(plan, sensor, option) + option.bother)!;
  return { at, facing };
}

/** The best aim for each of these sensors that has a view, by its id. */
export function bestAims(plan: Plan, ids: readonly string[]): Map<string, Aim> {
  const aims = new Map<string, Aim>();
  const others = plan.sensors.flatMap((one) => (isAimed(plan, one) && !ids.includes(one.id) ? [one] : []));
  for (const sensor of ids.map((id) => byId(plan.sensors).get(id))) {
    if (!hasView(plan, sensor)) continue;
    const taken = others.filter(({ covers }) => covers[0] === sensor.covers[0]).map(({ at }) => at);
    const aim = bestAim(plan, sensor, taken);
    aims.set(sensor.id, aim);
    others.push({ ...sensor, ...aim });
  }
  return aims;
}

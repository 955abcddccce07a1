import { valueAt } from '../../collections/caches.ts';
import { lowest } from '../../collections/lists.ts';
import { InputError } from '../../text/input-error.ts';
import { doorwaysOf, leadsOutside } from '../geometry/doorways.ts';
import { floorOf, shapeAt, shapeOf } from '../geometry/places.ts';
import { contains, distanceToOutline, edgesOf, type Polygon, signedArea } from '../geometry/polygons.ts';
import { closestOn, distanceTo } from '../geometry/segments.ts';
import { rounded, TOUCHING } from '../geometry/vectors.ts';
import { wallsBetween } from '../geometry/walls.ts';
import { roomOf } from '../moves.ts';
import { type Door, type PlaceId, type Plan, type Point, watchesDoor } from '../plan.ts';
import { isAimed, roomHolding } from '../sight/aim.ts';
import { carriedSpot, forgetSpot } from './aiming.ts';
import { seatIn, setEnds } from './doors.ts';
import { snapshot } from './draft.ts';
import { checkedOutline } from './outlines.ts';

/** Where a point of a room or zone, or of its outline, goes when the shape changes. */
export type Carry = (point: Point, place: PlaceId) => Point;

/** Gives rooms and zones new outlines. Their doors keep to their walls where they can, and markers stay inside. */
export function reshape(plan: Plan, outlines: ReadonlyMap<PlaceId, Polygon>, carry?: Carry): void {
  const before = snapshot(plan);
  const carried: Carry =
    carry ?? ((point, place) => alongItsEdge(shapeOf(before, place)!.polygon, valueAt(outlines, place), point));
  for (const kind of ['rooms', 'zones'] as const) {
    before[kind].forEach(({ id, polygon }, index) => {
      const outline = outlines.get(id);
      if (!outline || JSON.stringify(outline.map(rounded)) === JSON.stringify(polygon)) return;
      plan[kind][index]!.polygon = checkedOutline(outline);
      if (signedArea(outline) * signedArea(polygon) < 0) throw new InputError('Walls cannot cross each other.');
    });
  }
  const after = snapshot(plan);
  if (after === before) return;

  before.doors.forEach((door, index) => {
    if (!outlines.has(door.from) && !outlines.has(door.to)) return;
    const follow = (point: Point, place: PlaceId) => (outlines.has(place) ? carried(point, place) : point);
    if (door.kind === 'stairs') {
      const ends = doorwaysOf(before, door).map(({ at, room }) => follow(at, room));
      setEnds(plan.doors[index]!, ends[0]!, ends.at(-1)!);
    } else {
      const seat = reseated(after, door, follow(door.at, holderOf(before, door, outlines)));
      setEnds(plan.doors[index]!, seat, seat);
    }
  });

  before.sensors.forEach((old, index) => {
    if (watchesDoor(old) || !old.at) return;
    const room = isAimed(before, old) && roomHolding(before, old, old.at);
    if (room) {
      const outline = outlines.get(room.id);
      if (outline) Object.assign(plan.sensors[index]!, { at: carriedSpot(room, outline, old.at, carried) });
      return;
    }
    const floor = floorOf(before, old.covers[0]!)!;
    const under = shapeAt(before, floor, old.at)?.id;
    const home = old.covers.find((place) => under && (place === under || place === roomOf(before, under)));
    const sensor = plan.sensors[index]!;
    if (!home || !outlines.has(home) || watchesDoor(sensor)) return;
    const at = rounded(carried(old.at, home));
    if (contains(valueAt(outlines, home), at)) Object.assign(sensor.at!, at);
    else forgetSpot(sensor);
  });
}

/** The room that a door goes along with: a changed one whose wall it stands in, if there is one. */
function holderOf(plan: Plan, door: Door, changed: ReadonlyMap<PlaceId, Polygon>): PlaceId {
  const holds = (place: PlaceId) => distanceToOutline(shapeOf(plan, place)!.polygon, door.at) <= TOUCHING * 2;
  const sides = [door.from, door.to];
  return (
    sides.find((place) => changed.has(place) && holds(place)) ?? sides.find((place) => !changed.has(place)) ?? door.from
  );
}

/** A door to Outside has many walls to choose from, and would rather break than leap to another. */
const reseated = (plan: Plan, door: Door, near: Point): Point =>
  seatIn(wallsBetween(plan, door.from, door.to), near, door.width, leadsOutside(door) ? door.width : Infinity) ?? near;

function alongItsEdge(old: Polygon, outline: Polygon, point: Point): Point {
  const edge = lowest(edgesOf(old), (candidate) => distanceTo(candidate, point), TOUCHING * 2);
  if (!edge) return point;
  const edges = edgesOf(outline);
  const same = old.length === outline.length ? edges[old.indexOf(edge.a)] : undefined;
  return closestOn(same ?? lowest(edges, (candidate) => distanceTo(candidate, point))!, point);
}

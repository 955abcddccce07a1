import { keyedCache, obtain } from '../collections/caches.ts';
import { lowest, range } from '../collections/lists.ts';
import { boxesMeet } from '../plan/geometry/boxes.ts';
import { type Doorway, doorwaysIn } from '../plan/geometry/doorways.ts';
import { boundsOf, contains, edgesOf, type Polygon } from '../plan/geometry/polygons.ts';
import { crosses, directionOf, lengthOf } from '../plan/geometry/segments.ts';
import { between, plus, scaled } from '../plan/geometry/vectors.ts';
import { byId } from '../plan/ids.ts';
import type { Door, Plan, Room } from '../plan/plan.ts';

/** Each leaf of a door, from its hinge out and round its arc. A wide door has two. */
export type Swing = Polygon[];

const WIDEST_LEAF = 1.2;
/** In degrees, the best first. */
const OPENINGS = [90, 55, 30, 15];

/** A door swings into an indoor room, if it has one. */
function roomSweptBy(plan: Plan, { kind, from, to }: Door): Room | undefined {
  const indoors = [to, from].map((place) => byId(plan.rooms).get(place)).find((room) => room?.outdoor === false);
  return kind === 'door' ? indoors : undefined;
}

/** The ways to draw a door that is open so far: hinged at either end, or if it is wide at both. */
function hangings({ door, gap, forth }: Doorway, room: Room, degrees: number): Swing[] {
  const into = scaled(forth, room.id === door.to ? 1 : -1);
  const isDouble = lengthOf(gap) > WIDEST_LEAF;
  const radius = Math.min(lengthOf(gap) / (isDouble ? 2 : 1), WIDEST_LEAF);
  const leaves = [gap, { a: gap.b, b: gap.a }].map((leaf) => {
    const arc = range(9).map((step) => {
      const angle = ((1 - step / 8) * degrees * Math.PI) / 180;
      return plus(plus(leaf.a, into, radius * Math.sin(angle)), directionOf(leaf), radius * Math.cos(angle));
    });
    return Object.freeze([leaf.a, ...arc]);
  });
  return isDouble ? [leaves] : leaves.map((leaf) => [leaf]);
}

const holdsPartOf = (leaf: Polygon, other: Polygon) => contains(leaf, between(other[0]!, other[5]!));

const leavesMeet = (leaf: Polygon, other: Polygon) =>
  boxesMeet(boundsOf(leaf), boundsOf(other), -1e-3) &&
  (holdsPartOf(leaf, other) ||
    holdsPartOf(other, leaf) ||
    edgesOf(leaf).some((edge) => edgesOf(other).some((otherEdge) => crosses(edge, otherEdge))));

/** Hangs each door on the side where it meets no other. Those that still meet are drawn less and less open. */
function hangAll(room: Room, doorways: Doorway[]): Map<Doorway, Swing> {
  const swings = new Map(doorways.map((doorway) => [doorway, hangings(doorway, room, OPENINGS[0]!)[0]!]));
  const clashes = (doorway: Doorway, swing = swings.get(doorway)!) =>
    [...swings].filter(
      ([other, leaves]) => other !== doorway && swing.some((leaf) => leaves.some((its) => leavesMeet(leaf, its))),
    ).length;
  for (const degrees of OPENINGS) {
    const clashing = doorways.filter((doorway) => clashes(doorway) > 0);
    for (const doorway of clashing) swings.set(doorway, hangings(doorway, room, degrees)[0]!);
    // The second round lets a door make use of the room that a later one has left it.
    for (const doorway of [...clashing, ...clashing]) {
      const options = hangings(doorway, room, degrees);
      swings.set(doorway, lowest(options.toReversed(), (swing) => clashes(doorway, swing))!);
    }
  }
  return swings;
}

const recallRooms = keyedCache<Map<Room, Map<Doorway, Swing>>>();
const recallRoom = keyedCache<Map<Doorway, Swing>>();

/** Empty for anything but a door with an indoor room to swing into. */
export function swingOf(plan: Plan, doorway: Doorway): Swing {
  const room = roomSweptBy(plan, doorway.door);
  if (!room) return [];
  const known = recallRooms(plan.doors, [plan.rooms], () => new Map());
  const swings = obtain(known, room, () => {
    const doorways = doorwaysIn(plan, room).filter(({ door, broken }) => !broken && roomSweptBy(plan, door) === room);
    return recallRoom(room, doorways, () => hangAll(room, doorways));
  });
  // One that is only being tried on a wall is not in the plan yet.
  return swings.get(doorway) ?? hangings(doorway, room, OPENINGS[0]!)[0]!;
}

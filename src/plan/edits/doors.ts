import { lowest } from '../../collections/lists.ts';
import { InputError } from '../../text/input-error.ts';
import { roundedLength } from '../../text/lengths.ts';
import { listOf } from '../../text/words.ts';
import { doorwaysOf, doorwaysOn, NARROWEST_DOOR, otherSide } from '../geometry/doorways.ts';
import { levelOf, roomAt } from '../geometry/places.ts';
import { contains, innermostPoint } from '../geometry/polygons.ts';
import { closestOn, distanceTo, lengthOf, middleOf, type Segment, without } from '../geometry/segments.ts';
import { plus, rounded, TOUCHING } from '../geometry/vectors.ts';
import { type Wall, wallsBetween } from '../geometry/walls.ts';
import { byId, newId } from '../ids.ts';
import { refsTo } from '../items.ts';
import { namesOf } from '../names.ts';
import { type Door, type PlaceId, type Plan, type Point, watchesDoor } from '../plan.ts';
import { fitsOn } from '../sensor-kinds.ts';
import { deleteItems } from './delete.ts';
import { existing, snapshot } from './draft.ts';
import { routinesNaming } from './routines.ts';
import { withCandidates } from './sensors.ts';

type WallKind = Exclude<Door['kind'], 'stairs'>;

/** In metres. */
const USUAL_WIDTH: Record<Door['kind'], number> = { door: 0.9, opening: 1.5, stairs: 0.9 };
const WIDEST = 50;
const FRAME = 0.1;

const fitsDoor = (stretch: Segment) => lengthOf(stretch) >= NARROWEST_DOOR - TOUCHING / 2;

/** The point nearest `near` at which a door of this width stands wholly in one of the stretches. */
export function seatIn(stretches: readonly Segment[], near: Point, width: number, reach?: number): Point | undefined {
  const stretch = lowest(stretches.filter(fitsDoor), (candidate) => distanceTo(candidate, near), reach);
  return stretch && rounded(closestOn(stretch, near, width / 2));
}

/** The parts of walls that no door stands in. */
export function freeStretches(plan: Plan, walls: Wall[], except?: string): Wall[] {
  return walls.flatMap((wall) => {
    const taken = doorwaysOn(plan, wall.room.floor).filter(({ door }) => door.id !== except && door.kind !== 'stairs');
    return without(
      wall,
      taken.map(({ gap }) => gap),
    ).map((part) => ({ ...wall, ...part }));
  });
}

/** The door that a click near a wall would make. */
export function doorIn(plan: Plan, wall: Wall, near: Point, kind: WallKind): Door {
  if (!fitsDoor(wall)) throw new InputError('That wall is too short to pass through.');
  const stretch = lowest(
    freeStretches(plan, [wall]).filter(fitsDoor),
    (part) => distanceTo(part, closestOn(wall, near)),
    TOUCHING,
  );
  if (!stretch) throw new InputError('There is a way through here already.');
  const width = roundedLength(Math.min(USUAL_WIDTH[kind], lengthOf(stretch)));
  const at = rounded(closestOn(stretch, near, width / 2 + FRAME));
  return { id: newId('door'), name: '', kind, from: wall.room.id, to: wall.beyond, oneWay: false, at, width };
}

function added(plan: Plan, door: Door): string {
  plan.doors.push(door);
  return door.id;
}

export const addDoor = (plan: Plan, wall: Wall, near: Point, kind: WallKind): string =>
  added(plan, doorIn(snapshot(plan), wall, near, kind));

/** Joins two places by a door in the longest free stretch of their wall, or by stairs if their floors differ. */
export function joinPlaces(plan: Plan, from: PlaceId, to: PlaceId, kind: WallKind = 'door'): string {
  const before = snapshot(plan);
  const [first, second] = [from, to].map((id) => byId(before.rooms).get(id));
  if (from === to) throw new InputError('A door joins two different places.');
  if (first && second && first.floor !== second.floor) {
    const spot = ({ polygon }: typeof first) =>
      plus(innermostPoint(polygon).at, { x: 0.6, y: -0.3 }, innermostPoint(polygon).clearance);
    return added(
      plan,
      newStairs(from, to, spot(first), contains(second.polygon, spot(first)) ? undefined : spot(second)),
    );
  }
  const wall = lowest(freeStretches(before, wallsBetween(before, from, to)), (stretch) => -lengthOf(stretch));
  if (!wall) throw new InputError(noWallBetween(before, from, to));
  return addDoor(plan, wall, middleOf(wall), kind);
}

const noWallBetween = (plan: Plan, from: PlaceId, to: PlaceId) =>
  `${namesOf(plan).place(from)} and ${namesOf(plan).place(to)} share no free wall.`;

/** The stairs that a click would make: to the room straight above, or failing that straight below. */
export function stairsAt(plan: Plan, floor: string, at: Point): Door {
  const here = roomAt(plan, floor, at);
  if (!here) throw new InputError('Stairs stand inside a room.');
  const [above, below] = [1, -1].map((step) => {
    const next = plan.floors[levelOf(plan, floor) + step];
    return next && roomAt(plan, next.id, at);
  });
  if (above) return newStairs(here.id, above.id, at);
  if (below) return newStairs(below.id, here.id, at);
  const advice = plan.floors.length > 1 ? 'Draw one there first' : 'Add a floor and draw one there first';
  throw new InputError(`Stairs lead to the room straight above or below, and there is none. ${advice}.`);
}

export const addStairs = (plan: Plan, floor: string, at: Point): string =>
  added(plan, stairsAt(snapshot(plan), floor, at));

function newStairs(from: PlaceId, to: PlaceId, at: Point, landing?: Point): Door {
  const ends = { at: rounded(at), ...(landing && { landing: rounded(landing) }) };
  return { id: newId('door'), name: '', kind: 'stairs', from, to, oneWay: false, ...ends, width: USUAL_WIDTH.stairs };
}

/** Slides a door along the walls between its two places, or moves the end of stairs that is on this floor. */
export function moveDoor(plan: Plan, id: string, floor: string, to: Point): void {
  const before = snapshot(plan);
  const door = existing(before.doors, id);
  if (door.kind === 'stairs') {
    const end = doorwaysOf(before, door).find((doorway) => doorway.floor === floor);
    if (!end || !contains(existing(before.rooms, end.room).polygon, to))
      throw new InputError('Stairs stay in their room.');
    const far = byId(before.rooms).get(otherSide(door, end.room));
    const staysStraight = !door.landing && (!far || contains(far.polygon, to));
    if (staysStraight) setEnds(existing(plan.doors, id), to, to);
    else if (end.room === door.from) setEnds(existing(plan.doors, id), to, door.landing ?? door.at);
    else setEnds(existing(plan.doors, id), door.at, to);
    return;
  }
  const seat = seatIn(freeStretches(before, wallsBetween(before, door.from, door.to), id), to, door.width);
  if (!seat) throw new InputError(noWallBetween(before, door.from, door.to));
  setEnds(existing(plan.doors, id), seat, seat);
}

/** Keeps a landing only if it differs from `at`, and writes nothing that has not changed. */
export function setEnds(door: Door, at: Point, landing: Point): void {
  const [near, far] = [rounded(at), rounded(landing)];
  Object.assign(door.at, near);
  if (near.x === far.x && near.y === far.y) delete door.landing;
  else door.landing = far;
}

/** An opening loses the habit and the contacts that it had as a door. Returns what went, and what to check. */
export function setDoorKind(plan: Plan, id: string, kind: WallKind): string[] {
  const before = snapshot(plan);
  const door = existing(plan.doors, id);
  if (door.kind === kind) return [];
  door.kind = kind;
  if (kind === 'door') {
    withCandidates(plan, id);
    return [];
  }
  delete door.habit;
  const unfit = before.sensors.filter(
    (sensor) => watchesDoor(sensor) && sensor.door === id && !fitsOn(sensor.kind, door),
  );
  deleteItems(plan, refsTo('sensor', unfit));
  const [gone, routines] = [
    listOf(unfit.map((sensor) => namesOf(before).sensor(sensor.id))),
    routinesNaming(before, [id]),
  ];
  return [
    gone && `Deleted ${gone}: an opening has no door to open.`,
    routines && `Check ${routines}, which named the door.`,
  ].filter(Boolean);
}

export function setDoorWidth(plan: Plan, id: string, width: number): void {
  if (width < NARROWEST_DOOR || width > WIDEST)
    throw new InputError(`A way through is from 30 cm to ${WIDEST} m wide.`);
  existing(plan.doors, id).width = roundedLength(width);
}

/** Lets a door be passed only from one of its places, or with null both ways. */
export function setOneWay(plan: Plan, id: string, from: PlaceId | null): void {
  const door = existing(plan.doors, id);
  door.oneWay = from !== null;
  if (from !== door.to) return;
  [door.from, door.to] = [door.to, door.from];
  setEnds(door, door.landing ?? door.at, { ...door.at });
}

/** The doors that an import left out, and that its review offers. */
export const offeredDoors = ({ doubts }: Plan): Door[] =>
  doubts.flatMap(({ mend }) => (mend?.kind === 'add' ? [mend.door] : []));

/** A door's two places, with one of them replaced. */
export const redirected = ({ from, to }: Door, old: PlaceId, place: PlaceId): Pick<Door, 'from' | 'to'> => ({
  from: from === old ? place : from,
  to: to === old ? place : to,
});

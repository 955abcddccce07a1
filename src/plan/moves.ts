import { byId } from './ids.ts';
import { OUTSIDE, type PlaceId, type Plan, type Room } from './plan.ts';
import type { Report } from './sensor-kinds.ts';

/**
 * Something that happens while she stays where she is. `linger` is being glimpsed, and `pause` is the moment from
 * which an alert looks for what follows.
 */
export type Action =
  { kind: 'stir' | 'linger' | 'pause' } | { kind: 'open'; door: string } | { kind: 'strike'; minute: number };

/** One step of a walk: through a door, between a zone and its room, or an action in place. */
export interface Move {
  id: string;
  from: PlaceId;
  to: PlaceId;
  /** The door that she goes through. */
  door: string | null;
  action?: Action;
  /** She opens, on her way through, a door that might have stood open. */
  opening?: true;
  /** In a walk that proves a point about a shop's sensors: what every sensor said of this move, in order. */
  reports?: Report[];
}

/** Moves made one after another from the plan's start. The empty walk stays there. */
export type Walk = Move[];

type Ways = Pick<Plan, 'rooms' | 'zones' | 'doors' | 'start'>;

/** Every place that the plan has. Outside is one only if a door leads there or the walk starts there. */
export function placesOf(plan: Ways): PlaceId[] {
  const hasOutside = plan.start === OUTSIDE || plan.doors.some((door) => door.from === OUTSIDE || door.to === OUTSIDE);
  return [...plan.rooms, ...plan.zones].map((place) => place.id).concat(hasOutside ? [OUTSIDE] : []);
}

/** The room of a zone; any other place is its own. */
export const roomOf = (plan: Pick<Plan, 'zones'>, place: PlaceId): PlaceId =>
  byId(plan.zones).get(place)?.room ?? place;

/** Whether a place is one of these, or a zone of one. */
export const isAmong = (plan: Plan, place: PlaceId, places: readonly PlaceId[]): boolean =>
  places.includes(place) || places.includes(roomOf(plan, place));

export const isOutdoors = (plan: Plan, place: PlaceId): boolean =>
  place === OUTSIDE || byId(plan.rooms).get(roomOf(plan, place))?.outdoor === true;

/** The start, and its room if it is a zone. Starting in a place is not entering it. */
export const startingPlaces = (plan: Plan): PlaceId[] =>
  plan.start === null ? [] : [...new Set([plan.start, roomOf(plan, plan.start)])];

export function movesOf(plan: Ways): Move[] {
  const moves: Move[] = [];
  for (const { id, from, to, oneWay } of plan.doors) {
    moves.push({ id: `${id}:forth`, from, to, door: id });
    if (!oneWay) moves.push({ id: `${id}:back`, from: to, to: from, door: id });
  }
  for (const { id, room } of plan.zones) {
    moves.push({ id: `${id}:in`, from: room, to: id, door: null }, { id: `${id}:out`, from: id, to: room, door: null });
  }
  return moves;
}

/** The moves that can be made from each place. */
export function exitsOf(plan: Ways): ReadonlyMap<PlaceId, Move[]> {
  const exits = new Map(placesOf(plan).map((place): [PlaceId, Move[]] => [place, []]));
  for (const move of movesOf(plan)) exits.get(move.from)?.push(move);
  return exits;
}

export function reachablePlaces(plan: Ways): ReadonlySet<PlaceId> {
  const exits = exitsOf(plan);
  const reached = new Set(plan.start === null ? [] : [plan.start]);
  for (const place of reached) for (const move of exits.get(place) ?? []) reached.add(move.to);
  return reached;
}

export function unreachablePlaces(plan: Ways): PlaceId[] {
  const reached = reachablePlaces(plan);
  return placesOf(plan).filter((place) => !reached.has(place));
}

/** None, while the plan has no start. */
export function unreachableRooms(plan: Ways): Room[] {
  const reached = reachablePlaces(plan);
  return plan.start === null ? [] : plan.rooms.filter(({ id }) => !reached.has(id));
}

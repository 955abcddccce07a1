// What the drawing says that a sensor sees. It only proposes: a proof reads `covers` and `glimpses`.

import { keyedCache, obtain } from '../../collections/caches.ts';
import { sumOf } from '../../collections/lists.ts';
import { habitOf } from '../actions.ts';
import { boxAround } from '../geometry/boxes.ts';
import { intersection } from '../geometry/clipping.ts';
import { type Cone, outlineOfCone } from '../geometry/cones.ts';
import { type Doorway, doorwaysIn, otherSide } from '../geometry/doorways.ts';
import { floorOf, roomsAround } from '../geometry/places.ts';
import { areaOf, contains, edgesOf, type Polygon } from '../geometry/polygons.ts';
import { type Segment, segmentAround, without } from '../geometry/segments.ts';
import { plus } from '../geometry/vectors.ts';
import { placesOf } from '../moves.ts';
import { type AreaSensor, OUTSIDE, type PlaceId, type Plan, type Point, type Room, type Zone } from '../plan.ts';
import { type Aim, coneOf, roomsToFixIn } from './aim.ts';

export interface Sight {
  cone: Cone;
  outline: Point[];
  /** How much it sees of the floor that it covers, from 0 to 1. */
  share: number;
  /** The doors into what it covers that it does not see. */
  missedDoors: string[];
  /** The covered places, and zones within them, of which it sees too little. */
  missedPlaces: PlaceId[];
  /** The places that it sees and does not cover, with the square metres seen of each. */
  beyond: Map<PlaceId, number>;
  /** Those of them that the plan does not say that it glimpses. */
  unrecorded: PlaceId[];
}

/** Metres. A wall's thickness is why a sensor on it sees nothing through that wall's own doors. */
const WALL_THICKNESS = 0.1;
/** A door is seen if the floor is, this many metres in from its middle. */
const FIRST_STEP = 0.3;
/** Square metres. Nobody can be seen in less. */
const LEAST_GLIMPSE = 0.05;
/** The shares that must be seen of a covered place, and of a zone within one. */
const [ENOUGH, ENOUGH_OF_ZONE] = [0.75, 0.5];

/** A room as light finds it. It stays the same object until its walls, doors or zones change. */
interface Space {
  room: Room;
  zones: Zone[];
  doorways: Doorway[];
  walls: Segment[];
}

const letsSightThrough = (plan: Plan, { door }: Doorway) =>
  door.kind === 'opening' || habitOf(plan, door) === 'may-stand-open';

/** An outdoor area has no walls of its own, since a fence may hide nothing. */
function wallsAround(room: Room, open: Doorway[]): Segment[] {
  if (room.outdoor) return [];
  const gaps = open.map(({ gap }) => gap);
  const jambs = open.flatMap(({ gap, forth }) =>
    [gap.a, gap.b].flatMap((end) => {
      // In halves, so that a jamb meets its wall and does not cross it.
      const { a, b } = segmentAround(end, forth, WALL_THICKNESS);
      return [a, b].map((tip) => ({ a: end, b: tip }));
    }),
  );
  return [...edgesOf(room.polygon).flatMap((edge) => without(edge, gaps)), ...jambs];
}

const recallSpaces = keyedCache<Map<Room, Space>>();
const recallSpace = keyedCache<Space>();
const recallSight = keyedCache<Sight>();

function spacesInRange(plan: Plan, sensor: AreaSensor, { at, range }: Cone): Space[] {
  const known = recallSpaces(plan.rooms, [plan.doors, plan.zones], () => new Map());
  const near = roomsAround(plan, floorOf(plan, sensor.covers[0]!)!, boxAround(at, 0), range);
  return [...new Set([...roomsToFixIn(plan, sensor), ...near])].map((room) =>
    obtain(known, room, () => {
      const zones = plan.zones.filter((zone) => zone.room === room.id);
      const doorways = doorwaysIn(plan, room).filter(({ broken }) => !broken);
      const open = doorways.filter((doorway) => letsSightThrough(plan, doorway));
      const inputs = [...zones, ...doorways, ...open];
      return recallSpace(room, inputs, () => ({ room, zones, doorways, walls: wallsAround(room, open) }));
    }),
  );
}

const stepInto = (room: Room, { door, at, forth }: Doorway): Point =>
  door.kind === 'stairs' ? at : plus(at, forth, door.to === room.id ? FIRST_STEP : -FIRST_STEP);

function look({ covers, glimpses = [] }: AreaSensor, cone: Cone, spaces: Space[], hasOutside: boolean): Sight {
  const outline = outlineOfCone(
    cone,
    spaces.flatMap(({ walls }) => walls),
  );
  const seenOf = ({ polygon }: { polygon: Polygon }) => sumOf(intersection(outline, polygon), areaOf);
  const isCovered = ({ id }: { id: PlaceId }) => covers.includes(id);
  const [missedDoors, missedPlaces]: [string[], PlaceId[]] = [[], []];
  const beyond = new Map<PlaceId, number>();
  const own = { seen: 0, whole: 0 };
  let seenOutside = areaOf(outline);

  function note(shape: Room | Zone, seen: number, isInCoveredRoom = false): void {
    const whole = areaOf(shape.polygon);
    if (isInCoveredRoom || isCovered(shape)) {
      if (seen < whole * (isInCoveredRoom ? ENOUGH_OF_ZONE : ENOUGH)) missedPlaces.push(shape.id);
      if (!isInCoveredRoom) Object.assign(own, { seen: own.seen + seen, whole: own.whole + whole });
    } else if (seen >= LEAST_GLIMPSE) beyond.set(shape.id, seen);
  }

  for (const { room, zones, doorways } of spaces) {
    const seen = seenOf(room);
    seenOutside -= seen;
    note(room, isCovered(room) ? seen : seen - sumOf(zones.filter(isCovered), seenOf));
    for (const zone of zones) note(zone, seen > 0 ? seenOf(zone) : 0, isCovered(room));
    for (const doorway of isCovered(room) ? doorways : []) {
      const isWayIn = !covers.includes(otherSide(doorway.door, room.id));
      if (isWayIn && !contains(outline, stepInto(room, doorway))) missedDoors.push(doorway.door.id);
    }
  }
  const inReach = new Set(spaces.flatMap(({ room, zones }) => [room, ...zones].map(({ id }) => id)));
  missedPlaces.push(...covers.filter((place) => !inReach.has(place)));
  if (hasOutside && seenOutside >= LEAST_GLIMPSE) beyond.set(OUTSIDE, seenOutside);
  const unrecorded = [...beyond.keys()].filter((place) => !glimpses.includes(place));
  return { cone, outline, share: Math.min(1, own.seen / own.whole), missedDoors, missedPlaces, beyond, unrecorded };
}

const recallOutside = keyedCache<boolean>();

/** What a sensor would see if it were aimed so. */
export function sightFrom(plan: Plan, sensor: AreaSensor, aim: Aim): Sight {
  const cone = coneOf(sensor, aim);
  const spaces = spacesInRange(plan, sensor, cone);
  const hasOutside = recallOutside(plan.doors, [plan.start], () => placesOf(plan).includes(OUTSIDE));
  return recallSight(sensor, [aim.at, aim.facing, hasOutside, ...spaces], () => look(sensor, cone, spaces, hasOutside));
}

export const sightOf = (plan: Plan, sensor: AreaSensor & Aim): Sight => sightFrom(plan, sensor, sensor);

import type { Units } from '../text/lengths.ts';
import type { UnknownField } from '../text/unknown-fields.ts';
import type { Routine } from './routines/condition.ts';
import type { AreaKind, DoorKind } from './sensor-kinds.ts';

/** A point on a floor, in metres, with y downward. */
export interface Point {
  x: number;
  y: number;
}

/** The id of a room, of a zone, or `OUTSIDE`. */
export type PlaceId = string;

/** The place beyond the outer walls. It needs no drawing, and no room or zone may take its id. */
export const OUTSIDE = 'outside';

/** A picture to trace over. Its pixels are kept beside the plan, under the id `image`. */
export interface Background {
  image: string;
  centre: Point;
  /** In metres, before rotation. */
  width: number;
  height: number;
  /** Degrees, clockwise. */
  rotation: number;
  opacity: number;
  locked: boolean;
}

export interface Floor {
  id: string;
  name: string;
  background?: Background;
}

export interface Room {
  id: string;
  name: string;
  floor: string;
  polygon: Point[];
  outdoor: boolean;
}

/** A part of a room, such as a bed. It is entered freely from its room, and being in it is being in the room. */
export interface Zone {
  id: string;
  name: string;
  room: string;
  polygon: Point[];
}

/**
 * A way between two rooms, or a room and Outside. `from` and `to` alone say what it joins: one that has lost its wall
 * is shown as broken, and still counts until it is mended or deleted.
 */
export interface Door {
  id: string;
  /** Empty for a name made from the places that it joins. */
  name: string;
  kind: 'door' | 'opening' | 'stairs';
  from: PlaceId;
  to: PlaceId;
  /** Passable only from `from` to `to`. */
  oneWay: boolean;
  /** The middle of the gap in the wall; for stairs, their end in `from`. */
  at: Point;
  /** For stairs, their end in `to`, when that is not straight above or below `at`. */
  landing?: Point;
  width: number;
}

interface SensorBase {
  id: string;
  /** Empty for a name made from what it watches. */
  name: string;
  price: number;
  /** A candidate, already installed, or ruled out. */
  use: 'optional' | 'always' | 'never';
}

/** Watches an area, and says nothing of moves within it. */
export interface AreaSensor extends SensorBase {
  kind: AreaKind;
  /** Rooms and zones; never empty. A room includes its zones. */
  covers: PlaceId[];
  /** Where its marker was put, on the floor of the first place covered. Without it the drawing chooses. */
  at?: Point;
}

export interface DoorSensor extends SensorBase {
  kind: DoorKind;
  door: string;
}

export type Sensor = AreaSensor | DoorSensor;

export const watchesArea = (sensor: Sensor | undefined): sensor is AreaSensor => !!sensor && 'covers' in sensor;

export const watchesDoor = (sensor: Sensor | undefined): sensor is DoorSensor => !!sensor && 'door' in sensor;

/**
 * What a requirement asks of its `routines`:
 * - `tell-apart`: every two of them can be told apart;
 * - `recognise`: the one routine can be told from anything else;
 * - `look-like`: the first, the secret, looks like the second, its cover story;
 * - `look-alike`: each of the two looks like the other;
 * - `never-certain`: each of them looks like its own opposite.
 */
export type RequirementKind = 'tell-apart' | 'recognise' | 'look-like' | 'look-alike' | 'never-certain';

export interface Requirement {
  id: string;
  /** Empty when the sentence is name enough. */
  name: string;
  kind: RequirementKind;
  /** May name a routine that was deleted, which makes the requirement broken. */
  routines: string[];
  enabled: boolean;
}

/** What makes one selection of sensors better than another. */
export interface Goal {
  prefer: 'fewest' | 'cheapest';
  maxSensors: number | null;
  /** Must-knows still hold when this many chosen sensors are known to be dead. */
  spares: number;
}

export interface ItemRef {
  kind: 'room' | 'zone' | 'door' | 'sensor';
  id: string;
}

/** A guess made by an import, or about the start, kept until someone accepts or mends it. */
export interface Doubt {
  id: string;
  message: string;
  floor: string;
  at: Point;
  item?: ItemRef;
  /** The obvious mend for a wrong guess: deleting the item, or adding a door that was left out. */
  mend?: { kind: 'remove' } | { kind: 'add'; door: Door };
}

/** Everything that is saved about a home. All else is derived from it. */
export interface Plan {
  name: string;
  resident: string;
  story: string;
  units: Units;
  /** An ISO 4217 code, such as EUR. */
  currency: string;
  /** From the lowest up; never empty. */
  floors: Floor[];
  rooms: Room[];
  zones: Zone[];
  doors: Door[];
  start: PlaceId | null;
  sensors: Sensor[];
  routines: Routine[];
  requirements: Requirement[];
  goal: Goal;
  /** The sensors picked among equally good selections. They are the answer for as long as they are among the best. */
  picked: string[] | null;
  doubts: Doubt[];
  unknownFields?: UnknownField[];
}

export function emptyPlan(): Plan {
  return {
    name: 'Untitled home',
    resident: '',
    story: '',
    units: 'metric',
    currency: 'EUR',
    floors: [{ id: 'ground', name: 'Ground floor' }],
    rooms: [],
    zones: [],
    doors: [],
    start: null,
    sensors: [],
    routines: [],
    requirements: [],
    goal: { prefer: 'fewest', maxSensors: null, spares: 0 },
    picked: null,
    doubts: [],
  };
}

export const isPrivacy = (kind: RequirementKind): boolean => kind !== 'tell-apart' && kind !== 'recognise';

export interface PlanImage {
  type: 'image/png' | 'image/jpeg' | 'image/webp';
  bytes: Uint8Array<ArrayBuffer>;
}

export type PlanImages = ReadonlyMap<string, PlanImage>;

/** A plan with the pixels of its backgrounds. They are kept apart so that edits and solves never copy them. */
export interface PlanDocument {
  plan: Plan;
  images: PlanImages;
}

/** The images that some floor of the plan shows. */
export function imagesInUse({ plan, images }: PlanDocument): PlanImages {
  const used = new Set(plan.floors.map((floor) => floor.background?.image));
  return new Map([...images].filter(([id]) => used.has(id)));
}

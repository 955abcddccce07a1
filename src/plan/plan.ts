import type { Units } from '../text/lengths.ts';
import { isWholeDay, type Time, type TimeWindow } from '../text/times.ts';
import type { UnknownField } from '../text/unknown-fields.ts';
import type { Routine } from './routines/condition.ts';
import type { AreaKind, DoorKind, SensorKind } from './sensor-kinds.ts';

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
 * How the household treats a door:
 * - `kept-shut`: every pass opens it, and it may also be opened with no pass;
 * - `only-to-pass`: every pass opens it, and nothing else does;
 * - `may-stand-open`: a pass need not open it, and it may be opened with no pass.
 */
export type DoorHabit = 'kept-shut' | 'only-to-pass' | 'may-stand-open';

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
  /** Read it with `habitOf`, which knows the default. */
  habit?: DoorHabit;
}

/** Something to buy: an entry of the catalogue, or one of the user's own. Its figures mean what a sensor's do. */
export interface Device {
  id: string;
  name: string;
  kind: SensorKind;
  /** In the plan's currency. */
  price: number;
  clearsAfter?: number;
  polledEvery?: number;
  range?: number;
  angle?: number;
  ignoresPets?: boolean;
}

/** When a sensor reports. The hub, which is the default, can only drop what it hears; a timer plug cuts the power. */
export interface Hours extends TimeWindow {
  keptBy?: 'hub' | 'power';
}

interface SensorBase {
  id: string;
  /** Empty for a name made from what it watches. */
  name: string;
  price: number;
  /** A candidate, already installed, or ruled out. */
  use: 'optional' | 'always' | 'never';
  hours?: Hours;
  /** Its name in a log or a hub. */
  entity?: string;
  /** Its id in the catalogue, or among the plan's own devices. The sensor keeps its own copy of the figures. */
  device?: string;
  /** Seconds for which it stays on after it last saw anything. */
  clearsAfter?: number;
  /** Seconds, for a device that the hub must ask for news. */
  polledEvery?: number;
}

/** Watches an area, and says nothing of moves within it. */
export interface AreaSensor extends SensorBase {
  kind: AreaKind;
  /** Rooms and zones; never empty. A room includes its zones. */
  covers: PlaceId[];
  /** Where its marker was put, on the floor of the first place covered. Without it the drawing chooses. */
  at?: Point;
  /** Degrees clockwise from the top of the plan. With it, `at` is the very spot where the sensor is fixed. */
  facing?: number;
  /** Places beyond its own that it may see, as through a doorway. */
  glimpses?: PlaceId[];
  ignoresPets?: boolean;
  /** Its view: how far in metres, and how wide in degrees. They guide the installer, and play no part in a proof. */
  range?: number;
  angle?: number;
}

export interface DoorSensor extends SensorBase {
  kind: DoorKind;
  door: string;
}

export type Sensor = AreaSensor | DoorSensor;

export const watchesArea = (sensor: Sensor | undefined): sensor is AreaSensor => !!sensor && 'covers' in sensor;

export const watchesDoor = (sensor: Sensor | undefined): sensor is DoorSensor => !!sensor && 'door' in sensor;

/** Hours that run round the clock are none. */
export const keepsHours = <One extends Sensor>(sensor: One): sensor is One & { hours: Hours } =>
  sensor.hours !== undefined && !isWholeDay(sensor.hours);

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
  /** Who a secret is kept from: by default everyone, even someone who reads every report. */
  from?: 'everyone' | 'carer';
}

/**
 * Something that the carer is told without asking:
 * - `happens`: each time the routine turns true, or at each of its events if it is an event in a window;
 * - `not-by`: at that time, if the routine is not true;
 * - `lasts`: when the routine has been true for that long;
 * - `still`: when nobody has moved about in those places for that long, within those hours.
 */
export type Alert = { id: string; name: string; enabled: boolean } & (
  | { when: 'happens'; routine: string }
  | { when: 'not-by'; routine: string; time: Time }
  | { when: 'lasts'; routine: string; minutes: number }
  | ({ when: 'still'; places: PlaceId[]; minutes: number } & TimeWindow)
);

/** What makes one selection of sensors better than another. */
export interface Goal {
  prefer: 'fewest' | 'cheapest';
  maxSensors: number | null;
  /** Must-knows still hold when this many chosen sensors are known to be dead. */
  spares: number;
  /** No must-know may rest on how many times a door was crossed. */
  noCounting?: boolean;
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
  /**
   * Set by the import of a picture, whose rooms are named later. The message of an `item` follows that item's name of
   * the moment. The others are about a whole floor, and the review has fields for them.
   */
  topic?: 'item' | 'rooms' | 'names' | 'scale' | 'doors';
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
  /** The user's own additions to the catalogue. */
  devices?: Device[];
  routines: Routine[];
  requirements: Requirement[];
  alerts?: Alert[];
  /** The places where an animal can go. A room includes its zones. */
  pets?: PlaceId[];
  /** An IANA name. Without it, times are the device's. */
  timeZone?: string;
  /** How far the installation has come: the sensors that are put up, and the hub's notify service. */
  installation?: { placed?: string[]; service?: string };
  goal: Goal;
  /** The sensors picked among equally good selections. They are the answer for as long as they are among the best. */
  picked: string[] | null;
  doubts: Doubt[];
  /** Set on a copy from which the secrets were taken out, and which so cannot check a change against them. */
  copyFor?: 'carer';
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

/** What a designer starts from. Sensors from a shop differ in price, so the cheapest set is the best. */
export const newPlan = (): Plan => ({ ...emptyPlan(), goal: { prefer: 'cheapest', maxSensors: null, spares: 0 } });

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

/** What one of the paper's sensors can say. `forth` is from its door's `from` to its `to`. */
type Passage = 'enter' | 'leave' | 'cross' | 'forth' | 'back';

/** One thing that a sensor says. */
export interface Report {
  sensor: string;
  kind:
    | Passage
    /** What the sharpest observer learns besides. `in-view` and `in-glimpse` come as a sensor's hours begin. */
    | 'stir'
    | 'opened'
    | 'opened-in-passing'
    | 'enter-glimpse'
    | 'leave-glimpse'
    | 'in-view'
    | 'in-glimpse'
    /** All that the vaguest gets from a shop's sensor: it comes on, and perhaps is still on once she has settled. */
    | 'on'
    | 'level';
  /** The place that is glimpsed. */
  place?: string;
}

/** All that sets one kind of sensor apart. Nothing else in the source names a kind's behaviour, words or mark. */
interface Row {
  watches: 'places' | 'door';
  /** What it says of a move into its places and of one out of them; or of one forth and one back through its door. */
  reports: readonly [Passage, Passage];
  /**
   * Only for a sensor from a shop, of which `reports` are what the sharpest observer sees. The vaguest is sure only
   * of its coming on, as she comes into view or opens its door. It may come on again whenever she stirs (`repeats`),
   * and may show whether she is in view once she has settled (`showsLevel`).
   */
  shop?: { repeats?: boolean; showsLevel?: boolean };
  label: string;
  /** As in "Add a beam". */
  noun: string;
  /** Follows what it watches in the name of a sensor that was given none. */
  suffix: string;
  /** Tells it in a list from a kind with the same suffix. */
  detail?: string;
  /** For a carer: what it is, and what it senses. None is a camera, and none listens. */
  senses: string;
  /** What it looks like: SVG path data, stroked on a square of side 64 with the origin at its top left. */
  picture: string;
  /** How to place one. */
  hint: string;
  /** Only the kinds of the plan's sort are bound, so a shop's may share one with the paper's. */
  shortcut?: string;
  /** SVG path data, stroked on a square of side 24 with the origin at its centre. */
  mark: string;
}

const ROWS = {
  motion: {
    watches: 'places',
    reports: ['enter', 'leave'],
    shop: { repeats: true },
    label: 'Motion sensor',
    noun: 'a motion sensor',
    suffix: 'motion',
    senses:
      'A small box that feels warmth moving past, as a porch light does, or a plug that notices a kettle. It cannot tell sitting still from having left.',
    picture:
      'M8 12h12a3 3 0 0 1 3 3v18a3 3 0 0 1 -3 3H8a3 3 0 0 1 -3 -3V15a3 3 0 0 1 3 -3zM9 23a5 5 0 1 0 10 0a5 5 0 1 0 -10 0' +
      'M29 21a9 9 0 0 1 0 10M34 17a16 16 0 0 1 0 18M46 24a4 4 0 1 0 8 0a4 4 0 1 0 -8 0M50 28v14l-5 13M50 42l5 13M43 38l7 -7l7 7',
    hint: 'Click a room or a zone. It reports movement, and cannot tell sitting still from having left.',
    shortcut: 'S',
    mark: 'M-7.5 0a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0 -3 0M-1 -4.5a6.5 6.5 0 0 1 0 9M3.5 -8a11.5 11.5 0 0 1 0 16',
  },
  presence: {
    watches: 'places',
    reports: ['enter', 'leave'],
    shop: { showsLevel: true },
    label: 'Presence sensor',
    noun: 'a presence sensor',
    suffix: 'presence',
    senses:
      'A small radar on the wall, or a mat under a mattress. It tells the hub only whether someone is there, even sitting still.',
    picture:
      'M5 18a9 9 0 1 0 18 0a9 9 0 1 0 -18 0M13 18h2M28 17a14 14 0 0 1 -12 15M34 19a20 20 0 0 1 -14 18' +
      'M47 25a4 4 0 1 0 8 0a4 4 0 1 0 -8 0M51 29v14H41v13M51 34l-8 4M57 33v23M45 47h12',
    hint: 'Click a room or a zone. It shows that someone is there, even sitting still.',
    shortcut: 'Shift+S',
    mark: 'M-2 0a2 2 0 1 0 4 0a2 2 0 1 0 -4 0M-8 0a8 8 0 1 0 16 0a8 8 0 1 0 -16 0',
  },
  contact: {
    watches: 'door',
    reports: ['cross', 'cross'],
    shop: {},
    label: 'Door contact',
    noun: 'a door contact',
    suffix: 'contact',
    senses:
      'A magnet and a switch on a door. It says that the door was opened, but not who opened it, or whether anyone went through.',
    picture: 'M12 57V8h32v49M6 57h52M18 35h4M35 15h5v11h-5zM48 13h7v15h-7z',
    hint: 'Click a door. A contact reports that it was opened, but not who went where.',
    shortcut: 'C',
    mark: 'M-7.5 -8h7v16h-7zM4 -4.5h3v9h-3z',
  },
  occupancy: {
    watches: 'places',
    reports: ['enter', 'leave'],
    label: 'Ideal occupancy sensor',
    noun: 'an occupancy sensor',
    suffix: '',
    senses: 'For planning only. It says when someone goes into a room, and when they come out.',
    picture:
      'M6 8h52M25 8a7 7 0 0 0 14 0M23 19L10 55M41 19l13 36M28 28a4 4 0 1 0 8 0a4 4 0 1 0 -8 0M32 32v12l-5 12M32 44l5 12M26 41l6 -6l6 6',
    hint: 'Click a room or a zone, or drag through several for one sensor.',
    shortcut: 'S',
    mark:
      'M-1.5 0a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0 -3 0M-4.2 -4a5.8 5.8 0 0 0 0 8M4.2 -4a5.8 5.8 0 0 1 0 8' +
      'M-7.4 -7a10.2 10.2 0 0 0 0 14M7.4 -7a10.2 10.2 0 0 1 0 14',
  },
  beam: {
    watches: 'door',
    reports: ['cross', 'cross'],
    label: 'Ideal beam',
    noun: 'a beam',
    suffix: 'beam',
    senses: 'A beam across a doorway, for planning only. It says that someone crossed, but not which way.',
    picture: 'M14 57V8h36v49M8 57h48M14 34h5v8h-5M50 34h-5v8h5M24 38h2M31 38h2M38 38h2',
    hint: 'Click a door. A beam reports a crossing, but not which way.',
    shortcut: 'B',
    mark: 'M-8 -6v12M8 -6v12M-4 0h1.5M2.5 0h1.5',
  },
  'directional-beam': {
    watches: 'door',
    reports: ['forth', 'back'],
    label: 'Ideal directional beam',
    noun: 'a directional beam',
    suffix: 'beam',
    detail: 'directional',
    senses: 'Two beams across a doorway, for planning only. It says that someone crossed, and which way.',
    picture: 'M14 57V8h36v49M8 57h48M14 38h5v8h-5M50 38h-5v8h5M24 42h2M31 42h2M38 42h2M27 32V17l-4 4M37 17v15l4 -4',
    hint: 'Click a door. This beam reports which way it was crossed.',
    shortcut: 'Shift+B',
    mark: 'M-7 -4h14l-3.5 -3.5M7 4h-14l3.5 3.5',
  },
} as const satisfies Record<string, Row>;

export type SensorKind = keyof typeof ROWS;
export type AreaKind = {
  [Kind in SensorKind]: (typeof ROWS)[Kind]['watches'] extends 'places' ? Kind : never;
}[SensorKind];
export type DoorKind = Exclude<SensorKind, AreaKind>;

export const SENSOR_KINDS: Record<SensorKind, Row> = ROWS;

export const ALL_KINDS = Object.keys(ROWS) as SensorKind[];

export const isAreaKind = (kind: SensorKind): kind is AreaKind => SENSOR_KINDS[kind].watches === 'places';

export const isFromShop = ({ kind }: { kind: SensorKind }): boolean => SENSOR_KINDS[kind].shop !== undefined;

export const repeatsOnStirs = ({ kind }: { kind: SensorKind }): boolean => SENSOR_KINDS[kind].shop?.repeats === true;

export const showsLevel = ({ kind }: { kind: SensorKind }): boolean => SENSOR_KINDS[kind].shop?.showsLevel === true;

/** It says that its door was crossed, but not which way, so only a count can tell which side she is on. */
export const hasNoDirection = ({ kind }: { kind: SensorKind }): boolean => SENSOR_KINDS[kind].reports[0] === 'cross';

/** A beam can cross any way through, but a shop's sensor needs a door that opens. */
export const fitsOn = (kind: SensorKind, way: { kind: string } | undefined): boolean =>
  way?.kind === 'door' || !isFromShop({ kind });

export const AREA_KINDS = ALL_KINDS.filter(isAreaKind);
export const DOOR_KINDS = ALL_KINDS.filter((kind) => !isAreaKind(kind)) as DoorKind[];

export const forEachKind = <Value>(valueFor: (kind: SensorKind) => Value) =>
  Object.fromEntries(ALL_KINDS.map((kind) => [kind, valueFor(kind)])) as Record<SensorKind, Value>;

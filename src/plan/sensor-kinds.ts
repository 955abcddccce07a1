/** What a sensor can say. `forth` is from its door's `from` to its `to`. */
export type ReportKind = 'enter' | 'leave' | 'cross' | 'forth' | 'back';

/** All that sets one kind of sensor apart. Nothing else in the source names a kind's behaviour, words or mark. */
interface Row {
  watches: 'places' | 'door';
  /** What it says of a move into its places and of one out of them; or of one forth and one back through its door. */
  reports: readonly [ReportKind, ReportKind];
  label: string;
  /** As in "Add a beam". */
  noun: string;
  /** Follows what it watches in the name of a sensor that was given none. */
  suffix: string;
  /** Tells it in a list from a kind with the same suffix. */
  detail?: string;
  /** How to place one. */
  hint: string;
  shortcut?: string;
  /** SVG path data, stroked on a square of side 24 with the origin at its centre. */
  mark: string;
}

const ROWS = {
  occupancy: {
    watches: 'places',
    reports: ['enter', 'leave'],
    label: 'Occupancy sensor',
    noun: 'an occupancy sensor',
    suffix: '',
    hint: 'Click a room or a zone, or drag through several for one sensor.',
    shortcut: 'S',
    mark:
      'M-1.5 0a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0 -3 0M-4.2 -4a5.8 5.8 0 0 0 0 8M4.2 -4a5.8 5.8 0 0 1 0 8' +
      'M-7.4 -7a10.2 10.2 0 0 0 0 14M7.4 -7a10.2 10.2 0 0 1 0 14',
  },
  beam: {
    watches: 'door',
    reports: ['cross', 'cross'],
    label: 'Beam',
    noun: 'a beam',
    suffix: 'beam',
    hint: 'Click a door. A beam reports a crossing, but not which way.',
    shortcut: 'B',
    mark: 'M-8 -6v12M8 -6v12M-4 0h1.5M2.5 0h1.5',
  },
  'directional-beam': {
    watches: 'door',
    reports: ['forth', 'back'],
    label: 'Directional beam',
    noun: 'a directional beam',
    suffix: 'beam',
    detail: 'directional',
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

export const AREA_KINDS = ALL_KINDS.filter(isAreaKind);
export const DOOR_KINDS = ALL_KINDS.filter((kind) => !isAreaKind(kind)) as DoorKind[];

export const forEachKind = <Value>(valueFor: (kind: SensorKind) => Value) =>
  Object.fromEntries(ALL_KINDS.map((kind) => [kind, valueFor(kind)])) as Record<SensorKind, Value>;

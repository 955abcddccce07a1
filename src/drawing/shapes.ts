import type { Point } from '../plan/plan.ts';
import { forEachKind, SENSOR_KINDS } from '../plan/sensor-kinds.ts';
import type { Ink } from './palette.ts';

/** Positions are in metres on a floor. Widths, dashes, radii and sizes are in pixels, so they hold at any zoom. */
export type Shape = Path | Disc | Icon | Text;

export interface Paint {
  fill?: Ink;
  stroke?: Ink;
  width?: number;
  dash?: number[];
  opacity?: number;
}

export interface Path extends Paint {
  kind: 'path';
  lines: readonly (readonly Point[])[];
  closed?: boolean;
  round?: boolean;
  /** Lays the fill as a pattern instead of a flat colour. */
  pattern?: Pattern;
}

export type Pattern = 'hatch' | 'dots';

/** The side of a pattern's tile, in pixels, and what is drawn on it as SVG path data with a round pen. */
export const TILE = 12;
export const PATTERNS: Record<Pattern, { path: string; width: number }> = {
  hatch: { path: 'M-1 13L13 -1M-1 1L1 -1M11 13L13 11', width: 1.2 },
  dots: { path: 'M3 3h.01M9 9h.01', width: 2.4 },
};

export interface Disc extends Paint {
  kind: 'disc';
  at: Point;
  radius: number;
}

export interface Icon {
  kind: 'icon';
  at: Point;
  icon: IconName;
  size: number;
  stroke: Ink;
}

/** One line of text, centred on its point. */
export interface Text {
  kind: 'text';
  at: Point;
  text: string;
  size: number;
  fill: Ink;
  /** An outline that keeps it legible over lines and patterns. */
  halo?: Ink;
  /** Reads from the bottom up. */
  upright?: boolean;
}

export const FONT_FAMILY = '"Inter Variable", Inter, system-ui, sans-serif';
export const FONT_WEIGHT = 600;
/** How far below its middle a line of text has its baseline, as a share of its size. */
export const BASELINE_DROP = 0.36;

export const area = (polygon: readonly Point[], paint: Omit<Path, 'kind' | 'lines'>): Path => ({
  kind: 'path',
  lines: [polygon],
  closed: true,
  ...paint,
});

export const strokes = (lines: Path['lines'], paint: Omit<Path, 'kind' | 'lines'>): Path => ({
  kind: 'path',
  lines,
  ...paint,
});
export const disc = (at: Point, radius: number, paint: Paint): Disc => ({ kind: 'disc', at, radius, ...paint });

/** Icons are stroked with a round pen on a square of this side, with the origin at its centre. */
export const ICON_SIDE = 24;
export const ICON_PEN = 2;

/** SVG path data. */
export const ICONS = {
  ...forEachKind((kind) => SENSOR_KINDS[kind].mark),
  unseen: 'M-10 0q10 -13 20 0q-10 13 -20 0M-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0 -5 0M-9 -9l18 18',
  cross: 'M-5 -5l10 10M5 -5l-10 10',
  person: 'M-4 -5a4 4 0 1 0 8 0a4 4 0 1 0 -8 0M-7 9v-1.5a4.5 4.5 0 0 1 4.5 -4.5h5a4.5 4.5 0 0 1 4.5 4.5v1.5',
  paw:
    'M-9.5 -1a1 1.4 0 1 0 2 0a1 1.4 0 1 0 -2 0M-4.5 -7a1 1.4 0 1 0 2 0a1 1.4 0 1 0 -2 0' +
    'M2.5 -7a1 1.4 0 1 0 2 0a1 1.4 0 1 0 -2 0M7.5 -1a1 1.4 0 1 0 2 0a1 1.4 0 1 0 -2 0' +
    'M0 0c-2.5 0 -6 4.5 -5.5 6.5s3 1.5 5.5 1.5s5 .5 5.5 -1.5s-3 -6.5 -5.5 -6.5z',
  alert: 'M0 -7v8M0 6.5v.1',
};

export type IconName = keyof typeof ICONS;

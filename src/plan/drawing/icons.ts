/** Icons are stroked with a round pen on a square of this side, with the origin at its centre. */
export const ICON_SIDE = 24;
export const ICON_PEN = 2;

/** SVG path data. */
export const ICONS = {
  occupancy:
    'M-1.5 0a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0 -3 0M-4.2 -4a5.8 5.8 0 0 0 0 8M4.2 -4a5.8 5.8 0 0 1 0 8' +
    'M-7.4 -7a10.2 10.2 0 0 0 0 14M7.4 -7a10.2 10.2 0 0 1 0 14',
  beam: 'M-8 -6v12M8 -6v12M-4 0h1.5M2.5 0h1.5',
  'directional-beam': 'M-7 -4h14l-3.5 -3.5M7 4h-14l3.5 3.5',
  unseen: 'M-10 0q10 -13 20 0q-10 13 -20 0M-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0 -5 0M-9 -9l18 18',
  cross: 'M-5 -5l10 10M5 -5l-10 10',
  person: 'M-4 -5a4 4 0 1 0 8 0a4 4 0 1 0 -8 0M-7 9v-1.5a4.5 4.5 0 0 1 4.5 -4.5h5a4.5 4.5 0 0 1 4.5 4.5v1.5',
  alert: 'M0 -7v8M0 6.5v.1',
};

export type IconName = keyof typeof ICONS;

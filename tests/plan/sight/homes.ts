import { freeze } from 'immer';
import { emptyPlan } from '../../../src/plan/plan.ts';
import { at, box } from '../../support/homes.ts';

export const room = (id, polygon, outdoor = false) => ({ id, name: id, floor: 'ground', polygon, outdoor });

export const door = (from, to, [x, y], more = {}) => ({
  id: `${from}-${to}`,
  name: `${from}-${to}`,
  kind: 'door',
  from,
  to,
  oneWay: false,
  at: at(x, y),
  width: 0.8,
  ...more,
});

export const eye = (place, [x, y], facing, more = {}) => ({
  id: 'eye',
  name: 'Eye',
  kind: 'presence',
  price: 1,
  use: 'optional',
  covers: [place],
  at: at(x, y),
  facing,
  ...more,
});

/** Hall, Kitchen and Den in a row, each 4 m by 3 m, with doors at (4, 1.5) and (8, 1.5). */
export const row = (sensor, changes = {}) =>
  freeze(
    {
      ...emptyPlan(),
      start: 'Hall',
      rooms: ['Hall', 'Kitchen', 'Den'].map((id, i) => room(id, box(4 * i, 0, 4 * i + 4, 3))),
      doors: [door('Hall', 'Kitchen', [4, 1.5]), door('Kitchen', 'Den', [8, 1.5])],
      sensors: [sensor],
      ...changes,
    },
    true,
  );

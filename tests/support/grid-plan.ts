import { emptyPlan } from '../../src/plan/plan.ts';
import { box } from './homes.ts';
import { range, seeded } from './random.ts';

/**
 * Rooms of 4 m by 4 m in a grid, each with a candidate sensor, and doors enough for many loops. Each wish is that
 * carers recognise a walk that visits one room and ends in another.
 */
export function gridPlan(columns, rows, wishes) {
  const { below } = seeded(1);
  const anyRoom = () => `r${1 + below(columns * rows - 1)}`;
  const cells = range(columns * rows).map((i) => ({ i, x: (i % columns) * 4, y: Math.floor(i / columns) * 4 }));
  const door = (from, to, x, y) => ({
    id: `d${from}-${to}`,
    name: '',
    kind: 'door',
    from: `r${from}`,
    to: `r${to}`,
    oneWay: false,
    at: { x, y },
    width: 0.9,
  });
  return {
    ...emptyPlan(),
    name: `${cells.length} rooms`,
    start: 'r0',
    rooms: cells.map(({ i, x, y }) => ({
      id: `r${i}`,
      name: `Room ${i + 1}`,
      floor: 'ground',
      polygon: box(x, y, x + 4, y + 4),
      outdoor: false,
    })),
    doors: cells.flatMap(({ i, x, y }) => [
      ...(x > 0 ? [door(i - 1, i, x, y + 2)] : []),
      ...(y > 0 && (i % 3 === 0 || x === 0) ? [door(i - columns, i, x + 2, y)] : []),
    ]),
    sensors: cells.map(({ i }) => ({
      id: `s${i}`,
      name: '',
      price: 1,
      use: 'optional',
      kind: 'occupancy',
      covers: [`r${i}`],
    })),
    routines: range(wishes).map((i) => ({
      id: `w${i}`,
      name: `Errand ${i + 1}`,
      condition: { kind: 'and', parts: ['enters', 'ends-in'].map((kind) => ({ kind, places: [anyRoom()] })) },
    })),
    requirements: range(wishes).map((i) => ({
      id: `k${i}`,
      name: '',
      kind: 'recognise',
      routines: [`w${i}`],
      enabled: true,
    })),
  };
}

import { range } from '../../collections/lists.ts';
import { seeded } from '../../collections/luck.ts';
import { type Door, emptyPlan, type Plan, type Requirement, type Sensor } from '../../plan/plan.ts';

export interface Grid {
  rows: number;
  columns: number;
  seed: number;
}

/** Metres. */
const SIDE = 2.5;

const cell = (row: number, column: number) => `r${row + 1}c${column + 1}`;
const point = (row: number, column: number) => ({ x: column * SIDE, y: row * SIDE });

/** The paper's test case, at least 2×2: a sensor over each row and each column, and an itinerary into each cell. */
export function gridPlan(grid: Grid): Plan {
  const { rows, columns, seed } = grid;
  const plan = emptyPlan();
  const cells = range(rows).flatMap((row) => range(columns).map((column) => [row, column] as const));
  const doors = cells.flatMap(([row, column]) => [
    ...(column + 1 < columns ? [door(cell(row, column), cell(row, column + 1), point(row + 0.5, column + 1))] : []),
    ...(row + 1 < rows ? [door(cell(row, column), cell(row + 1, column), point(row + 1, column + 0.5))] : []),
  ]);
  const rooms = cells.map(([row, column]) => ({
    id: cell(row, column),
    name: cell(row, column),
    floor: plan.floors[0]!.id,
    polygon: [point(row, column), point(row, column + 1), point(row + 1, column + 1), point(row + 1, column)],
    outdoor: false,
  }));
  const neighboursOf = (id: string) => doors.flatMap(({ from, to }) => (from === id ? [to] : to === id ? [from] : []));
  return {
    ...plan,
    name: `Grid ${rows}×${columns}, seed ${seed}`,
    story: 'The test case of the paper. Where a walk ends must show across columns, and stay hidden within one.',
    rooms,
    doors,
    start: cell(0, 0),
    sensors: [
      ...range(rows).map((row) =>
        over(
          `r${row + 1}`,
          range(columns).map((column) => cell(row, column)),
          point(row + 0.72, 0.25),
        ),
      ),
      ...range(columns).map((column) =>
        over(
          `c${column + 1}`,
          range(rows).map((row) => cell(row, column)),
          point(0.25, column + 0.8),
        ),
      ),
    ],
    routines: rooms.map(({ id }) => ({
      id: `into-${id}`,
      name: `Into ${id}`,
      condition: { kind: 'ends-by-going', from: neighboursOf(id), to: [id] },
    })),
    requirements: randomRequirements(grid),
  };
}

function door(from: string, to: string, at: Door['at']): Door {
  return { id: `${from}-${to}`, name: '', kind: 'opening', from, to, oneWay: false, at, width: 1 };
}

function over(id: string, covers: string[], at: Door['at']): Sensor {
  return { id, name: id, kind: 'occupancy', covers, at, price: 1, use: 'optional' };
}

/** As many of each kind as there are cells: tell apart two in different rows and columns; conflate two in a column. */
function randomRequirements({ rows, columns, seed }: Grid): Requirement[] {
  const { below } = seeded(seed);
  const other = (taken: number, bound: number) => (taken + 1 + below(bound - 1)) % bound;
  const apart = range(rows * columns).map(() => {
    const [row, column] = [below(rows), below(columns)];
    return ['tell-apart', cell(row, column), cell(other(row, rows), other(column, columns))] as const;
  });
  const alike = range(rows * columns).map((at) => {
    const [row, column] = [below(rows), Math.floor(at / rows)];
    return ['look-like', cell(row, column), cell(other(row, rows), column)] as const;
  });
  return [...apart, ...alike].map(([kind, ...ends], at) => ({
    id: `k${at + 1}`,
    name: '',
    kind,
    routines: ends.map((id) => `into-${id}`),
    enabled: true,
  }));
}

import { range, seeded } from './random.ts';

const occupancy = (id, cost = 1) => ({ id, events: [`${id}+`, `${id}-`], cost, use: 'optional' });
const entering = (edges, vertex) => edges.filter(({ to }) => to === vertex).map(({ id }) => id);

function endsIn(id, on) {
  const transitions = ['no', 'yes'].flatMap((from) => [
    { from, on, to: 'yes' },
    { from, on: 'else', to: 'no' },
  ]);
  return { id, start: 'no', accepting: ['yes'], transitions };
}

/** Takes an edge of each list in turn, with anything between. */
function inOrder(id, steps) {
  const transitions = [
    ...steps.map((on, at) => ({ from: `${at}`, on, to: `${at + 1}` })),
    ...range(steps.length + 1).map((at) => ({ from: `${at}`, on: 'else', to: `${at}` })),
  ];
  return { id, start: '0', accepting: [`${steps.length}`], transitions };
}

function opposite(itinerary) {
  const states = [...new Set(itinerary.transitions.map(({ from }) => from))];
  const accepting = states.filter((state) => !itinerary.accepting.includes(state));
  return { ...itinerary, id: `not-${itinerary.id}`, accepting };
}

/** The paper's grid: a sensor for each row and column, and as many constraints of each kind as there are cells. */
export function gridProblem(rows, columns, seed = 1) {
  const { below } = seeded(seed);
  const cell = (row, column) => `r${row}c${column}`;
  const cells = range(rows).flatMap((row) => range(columns).map((column) => [row, column]));
  const edges = cells.flatMap(([row, column]) =>
    [
      [row + 1, column],
      [row - 1, column],
      [row, column + 1],
      [row, column - 1],
    ]
      .filter(([r, c]) => r >= 0 && r < rows && c >= 0 && c < columns)
      .map(([r, c]) => ({
        id: `${cell(row, column)}>${cell(r, c)}`,
        from: cell(row, column),
        to: cell(r, c),
        events: r === row ? [`c${column}-`, `c${c}+`] : [`r${row}-`, `r${r}+`],
      })),
  );
  const other = (taken, bound) => (taken + 1 + below(bound - 1)) % bound;
  const apart = cells.map(() => {
    const [row, column] = [below(rows), below(columns)];
    return { kind: 'discriminate', a: cell(row, column), b: cell(other(row, rows), other(column, columns)) };
  });
  const alike = range(rows * columns).map((at) => {
    const [row, column] = [below(rows), Math.floor(at / rows)];
    return { kind: 'conflate', a: cell(row, column), b: cell(other(row, rows), column) };
  });
  const vertices = cells.map(([row, column]) => cell(row, column));
  return {
    world: { start: cell(0, 0), vertices, edges },
    sensors: [...range(rows).map((row) => occupancy(`r${row}`)), ...range(columns).map((c) => occupancy(`c${c}`))],
    itineraries: vertices.map((vertex) => endsIn(vertex, entering(edges, vertex))),
    constraints: [...apart, ...alike].map((constraint, at) => ({ id: `k${at}`, ...constraint })),
  };
}

/**
 * A long building: each room opens off one of the four before it, and about one in four has a second door. Every room
 * and door has a priced sensor. One night trip must stay private, and there is a must-know for every two rooms.
 */
export function buildingProblem(size, seed = 1) {
  const { below, pick } = seeded(seed);
  const vertices = range(size).map((room) => `room${room}`);
  const doors = range(size)
    .slice(1)
    .flatMap((room) => {
      const earlier = range(below(4) === 0 ? 2 : 1).map(() => room - 1 - below(Math.min(room, 4)));
      return [...new Set(earlier)].map((other) => [vertices[other], vertices[room]]);
    });
  const edges = doors.flatMap((ends, door) =>
    [ends, ends.toReversed()].map(([from, to]) => ({
      id: `${from}>${to}`,
      from,
      to,
      events: [`${from}-`, `${to}+`, `door${door}!`],
    })),
  );
  const trip = [
    { from: 'bed', on: ['room0>room1'], to: 'up' },
    { from: 'up', on: ['room1>room0'], to: 'bed' },
  ];
  const intoAnyRoom = () => entering(edges, pick(vertices.slice(2)));
  const kinds = [
    (id) => endsIn(id, intoAnyRoom()),
    (id) => inOrder(id, [intoAnyRoom()]),
    (id) => inOrder(id, [intoAnyRoom(), intoAnyRoom()]),
    (id) => inOrder(id, Array(3).fill(intoAnyRoom())),
  ];
  const questions = range(size >> 1).map((at) => pick(kinds)(`q${at}`));
  return {
    world: { start: 'room0', vertices, edges },
    sensors: [
      ...vertices.map((room) => occupancy(room, 20 + below(35))),
      ...doors.map((_, door) => ({
        id: `door${door}`,
        events: [`door${door}!`],
        cost: 10 + below(15),
        use: 'optional',
      })),
    ],
    itineraries: [
      { id: 'night-trip', start: 'bed', accepting: ['bed'], transitions: trip },
      { id: 'asleep', start: 'bed', accepting: ['bed'], transitions: [] },
      ...questions.flatMap((question) => [question, opposite(question)]),
    ],
    constraints: [
      { id: 'private', kind: 'conflate', a: 'night-trip', b: 'asleep' },
      ...questions.map(({ id }) => ({ id: `know-${id}`, kind: 'discriminate', a: id, b: `not-${id}` })),
    ],
  };
}

/** Hits every one of the sets: loops on one vertex, each of which must be told from standing still. */
export function hittingSetProblem(costs, sets) {
  const once = (edge) => ({
    id: edge,
    start: '0',
    accepting: ['1'],
    transitions: [{ from: '0', on: [edge], to: '1' }],
  });
  const edges = sets.map((set, at) => ({
    id: `e${at}`,
    from: 'v',
    to: 'v',
    events: set.map((sensor) => `s${sensor}`),
  }));
  return {
    world: { start: 'v', vertices: ['v'], edges },
    sensors: costs.map((cost, at) => ({ id: `s${at}`, events: [`s${at}`], cost, use: 'optional' })),
    itineraries: [{ id: 'still', start: '0', accepting: ['0'], transitions: [] }, ...edges.map(({ id }) => once(id))],
    constraints: edges.map(({ id }) => ({ id, kind: 'discriminate', a: id, b: 'still' })),
  };
}

// The paper's definitions, read as directly as possible. Nothing here comes from the solver.

function step(itinerary, state, edge) {
  const own = itinerary.transitions.filter(({ from }) => from === state);
  return (own.find(({ on }) => on !== 'else' && on.includes(edge)) ?? own.find(({ on }) => on === 'else'))?.to;
}

const itineraryOf = (problem, id) => problem.itineraries.find((itinerary) => itinerary.id === id);

/** What the sensors report on an edge, as one symbol; empty if nothing. */
function symbolOf(problem, sensors, edge) {
  const heard = problem.sensors.filter(({ id }) => sensors.includes(id)).flatMap(({ events }) => events);
  return [...new Set(edge.events.filter((event) => heard.includes(event)))].sort().join('&');
}

export const signatureOf = (problem, sensors, walk) =>
  walk.map((id) => symbolOf(problem, sensors, edgeOf(problem, id))).filter(Boolean);

const edgeOf = (problem, id) => problem.world.edges.find((edge) => edge.id === id);

export function isWalkOf(problem, id, walk) {
  const itinerary = itineraryOf(problem, id);
  let [vertex, state] = [problem.world.start, itinerary.start];
  for (const edge of walk.map((edgeId) => edgeOf(problem, edgeId))) {
    if (edge.from !== vertex) return false;
    [vertex, state] = [edge.to, step(itinerary, state, edge.id)];
  }
  return itinerary.accepting.includes(state);
}

/** Tracks every (vertex, state) that a walk with a given signature can be in. */
function tracker(problem, sensors, id) {
  const itinerary = itineraryOf(problem, id);
  const edges = problem.world.edges.map((edge) => ({ ...edge, symbol: symbolOf(problem, sensors, edge) }));
  const moves = (place, symbol) => {
    const [vertex, state] = JSON.parse(place);
    return edges
      .filter((edge) => edge.from === vertex && edge.symbol === symbol && step(itinerary, state, edge.id) !== undefined)
      .map((edge) => JSON.stringify([edge.to, step(itinerary, state, edge.id)]));
  };
  const closed = (places) => {
    const all = new Set(places);
    for (const place of all) for (const next of moves(place, '')) all.add(next);
    return [...all].sort();
  };
  return {
    symbols: [...new Set(edges.map(({ symbol }) => symbol))].filter(Boolean),
    start: closed([JSON.stringify([problem.world.start, itinerary.start])]),
    after: (places, symbol) => closed(places.flatMap((place) => moves(place, symbol))),
    accepts: (places) => places.some((place) => itinerary.accepting.includes(JSON.parse(place)[1])),
  };
}

export function hasSignature(problem, sensors, id, signature) {
  const { start, after, accepts } = tracker(problem, sensors, id);
  return accepts(signature.reduce(after, start));
}

function holdsPlainly(problem, { kind, a, b }, sensors) {
  const [first, second] = [tracker(problem, sensors, a), tracker(problem, sensors, b)];
  const seen = new Map([['start', [first.start, second.start]]]);
  for (const [p, q] of seen.values()) {
    if (first.accepts(p) && second.accepts(q) === (kind === 'discriminate')) return false;
    for (const symbol of first.symbols) {
      const next = [first.after(p, symbol), second.after(q, symbol)];
      if (next[0].length) seen.set(JSON.stringify(next), next);
    }
  }
  return true;
}

export const subsetsOf = (items) =>
  Array.from({ length: 2 ** items.length }, (_, bits) => items.filter((_item, at) => bits & (1 << at)));

const verdicts = new WeakMap();

export function holds(problem, constraint, sensors, spares = 0) {
  if (!verdicts.has(problem)) verdicts.set(problem, new Map());
  const known = verdicts.get(problem);
  return subsetsOf(sensors)
    .filter((alive) => sensors.length - alive.length <= (constraint.kind === 'discriminate' ? spares : 0))
    .every((alive) => {
      const key = JSON.stringify([constraint, alive]);
      if (!known.has(key)) known.set(key, holdsPlainly(problem, constraint, alive));
      return known.get(key);
    });
}

export const centsOf = (problem, sensors) =>
  problem.sensors.reduce((sum, { id, cost }) => sum + (sensors.includes(id) ? Math.round(100 * cost) : 0), 0);

/** Every best selection, found by trying every subset. Empty if the constraints cannot be met. */
export function bestSelections(problem, { maxSensors, spares } = {}, constraints = problem.constraints) {
  const acceptable = subsetsOf(problem.sensors.map(({ id }) => id)).filter(
    (sensors) =>
      sensors.length <= (maxSensors ?? Infinity) &&
      problem.sensors.every(({ id, use }) => use === 'optional' || sensors.includes(id) === (use === 'always')) &&
      constraints.every((constraint) => holds(problem, constraint, sensors, spares)),
  );
  const order = (a, b) => centsOf(problem, a) - centsOf(problem, b) || a.length - b.length;
  return acceptable.sort(order).filter((sensors) => order(sensors, acceptable[0]) === 0);
}

/** Every walk of the world with at most this many moves, shortest first. */
export function walksUpTo({ world }, length) {
  const walks = [{ at: world.start, edges: [] }];
  for (const { at, edges } of walks)
    if (edges.length < length)
      for (const edge of world.edges) if (edge.from === at) walks.push({ at: edge.to, edges: [...edges, edge.id] });
  return walks.map(({ edges }) => edges);
}

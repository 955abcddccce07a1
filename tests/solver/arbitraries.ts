import fc from 'fast-check';
import { range, seeded } from '../support/random.ts';
import { holds } from './brute-force.ts';

export const runs = (numRuns) => ({ seed: 2023, numRuns });

/** Multigraphs with self-loops, parallel and one-way edges and silent cycles; partial and empty itineraries. */
function tangle({ below, pick }, priced) {
  const some = (items, oneIn) => items.filter(() => below(oneIn) === 0);
  // A third are tiny, for the corner cases. The rest are connected, and most of their events are on one edge only.
  const roomy = Math.sign(below(3));
  const vertices = range(1 + roomy + below(4)).map((at) => (at ? `v${at}` : '__proto__'));
  const sensors = range(roomy ? 6 : below(5)).map((at) => ({
    id: `s${at}`,
    events: range(1 + below(2) + 2 * roomy).map((event) => `s${at}.${event}`),
    cost: priced ? pick([0, 0.1, 0.2, 0.3, 1, 1, 2.5]) : 1,
    use: pick([...Array(20).fill('optional'), 'always', 'never']),
  }));
  const events = sensors.flatMap((sensor) => sensor.events);
  const edges = range(roomy ? 7 + below(4) : below(8)).map((at) => ({
    id: at ? `e${at}` : 'else',
    from: (roomy && vertices[at]) || pick(vertices),
    to: (roomy && vertices[at + 1]) || pick(vertices),
    events: roomy ? range(1 + below(2)).map(() => pick(events)) : some(events, 3),
  }));
  const itineraries = range(3).flatMap((at) => {
    const states = range(1 + below(3)).map((state) => `q${state}`);
    const transitions = states.flatMap((from) => [
      ...some(edges, 3).map(({ id }) => ({ from, on: [id], to: pick(states) })),
      ...(below(4) ? [{ from, on: 'else', to: pick(states) }] : []),
    ]);
    const accepting = some(states, 2);
    return [
      { id: `i${at}`, start: 'q0', accepting, transitions },
      { id: `j${at}`, start: 'q0', accepting: states.filter((state) => !accepting.includes(state)), transitions },
    ];
  });
  const world = { start: vertices[0], vertices, edges };
  const problem = { world, sensors, itineraries, constraints: [] };

  // Most random constraints hold always or never, so those that turn on the sensors are favoured.
  const all = sensors.map(({ id }) => id);
  const wanted = 2 * roomy + below(4);
  for (let tries = 0; tries < 40 && problem.constraints.length < wanted; tries++) {
    const kind = problem.constraints.length < 2 * roomy || below(2) ? 'discriminate' : 'conflate';
    const twin = below(3);
    const [a, b] = below(2) ? [`i${twin}`, `j${twin}`] : [pick(itineraries).id, pick(itineraries).id];
    const constraint = { id: `k${tries}`, kind, a, b };
    if (below(80) === 0 || holds(problem, constraint, []) !== holds(problem, constraint, all))
      problem.constraints.push(constraint);
  }
  return problem;
}

export const problems = ({ priced = true } = {}) => fc.noBias(fc.integer()).map((seed) => tangle(seeded(seed), priced));

export const demands = fc.record({
  maxSensors: fc.constantFrom(null, null, null, null, null, 0, 2, 3, 4),
  spares: fc.constantFrom(0, 0, 0, 1, 1, 2),
});

export const someSensors = fc.subarray(range(6).map((at) => `s${at}`));

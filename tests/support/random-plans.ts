import fc from 'fast-check';
import { emptyPlan } from '../../src/plan/plan.ts';

const TRIANGLE = [
  { x: 0, y: 0 },
  { x: 1, y: 0 },
  { x: 0, y: 1 },
];

const ROOMS = ['a', 'b', 'c', 'd'];
const ZONES = [
  { id: 'bed', room: 'a' },
  { id: 'desk', room: 'a' },
  { id: 'fridge', room: 'b' },
];
const INDOORS = [...ROOMS, ...ZONES.map(({ id }) => id)];
const DOORS = ['d0', 'd1', 'd2', 'd3', 'd4', 'd5'];

const place = fc.constantFrom(...INDOORS, 'outside');
const places = fc.uniqueArray(place, { minLength: 1, maxLength: 3 });
const door = fc.constantFrom(...DOORS);
const kind = (...kinds) => fc.constantFrom(...kinds);
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const optionallyVia = (atom) =>
  fc.oneof(
    { arbitrary: atom, weight: 3 },
    fc.tuple(atom, door).map(([it, via]) => ({ ...it, via })),
  );

export const { pattern: patterns } = fc.letrec((tie) => ({
  pattern: fc.oneof(
    { maxDepth: 3 },
    optionallyVia(record({ kind: kind('place'), place })),
    optionallyVia(record({ kind: kind('any'), except: fc.uniqueArray(place, { maxLength: 2 }) })),
    record({ kind: kind('sequence', 'choice'), parts: fc.array(tie('pattern'), { minLength: 2, maxLength: 3 }) }),
    fc
      .tuple(tie('pattern'), fc.nat(2), fc.option(fc.nat(2), { freq: 2 }))
      .map(([part, min, more]) => ({ kind: 'repeat', part, min, max: more === null ? null : min + more })),
  ),
}));

/** One arbitrary for each kind of condition that holds no other. */
export const SIMPLE_CONDITIONS = {
  'ends in': record({ kind: kind('ends-in'), places }),
  enters: record({ kind: kind('enters', 'never-enters'), places }),
  'stays within': record({ kind: kind('stays-within'), places }),
  'ends by going': record({ kind: kind('ends-by-going'), from: places, to: places }),
  'visits in order': record({ kind: kind('visits-in-order'), steps: fc.array(places, { minLength: 1, maxLength: 3 }) }),
  'stays put': record({ kind: kind('stays-put') }),
  'enters n times': record({
    kind: kind('enters-times'),
    places,
    comparison: kind('at-least', 'at-most', 'exactly'),
    times: fc.nat(2),
  }),
  'uses a door': record({ kind: kind('uses-door'), doors: fc.uniqueArray(door, { minLength: 1, maxLength: 2 }) }),
  sketch: record({
    kind: kind('sketch'),
    stops: fc
      .tuple(kind('a', 'a', 'bed'), fc.array(kind('a', 'b', 'c', 'bed'), { maxLength: 3 }))
      .map((stops) => stops.flat()),
    mode: kind('once', 'repeated', 'loose'),
  }),
  pattern: record({ kind: kind('pattern'), pattern: patterns }),
};

const simpleConditions = fc.oneof(...Object.values(SIMPLE_CONDITIONS));

/** Conditions that may refer to the routines `r0` and `r1`. */
export const { condition: conditions } = fc.letrec((tie) => ({
  condition: fc.oneof(
    { maxDepth: 3 },
    simpleConditions,
    record({ kind: kind('routine'), routine: kind('r0', 'r1') }),
    record({ kind: kind('not'), part: tie('condition') }),
    record({ kind: kind('and', 'or'), parts: fc.array(tie('condition'), { minLength: 1, maxLength: 3 }) }),
  ),
}));

const ways = fc.tuple(fc.shuffledSubarray([...ROOMS, 'outside'], { minLength: 2, maxLength: 2 }), fc.nat(4));
const sensorBodies = fc.oneof(
  record({ kind: kind('occupancy'), covers: fc.uniqueArray(kind(...INDOORS), { minLength: 1, maxLength: 2 }) }),
  record({ kind: kind('beam', 'directional-beam'), door }),
);

/** Small homes with zones, parallel and one-way doors, a door to Outside, five sensors and four routines. */
export const homes = fc
  .record({
    ways: fc.array(ways, { minLength: 4, maxLength: 4 }),
    start: kind('a', 'a', 'bed', 'b', 'outside'),
    sensors: fc.array(fc.tuple(sensorBodies, fc.nat(4)), { minLength: 5, maxLength: 5 }),
    routines: fc.array(simpleConditions, { minLength: 4, maxLength: 4 }),
  })
  .map(({ ways, start, sensors, routines }) => ({
    ...emptyPlan(),
    start,
    rooms: ROOMS.map((id) => ({ id, name: id.toUpperCase(), floor: 'ground', polygon: TRIANGLE, outdoor: false })),
    zones: ZONES.map((zone) => ({ ...zone, name: zone.id, polygon: TRIANGLE })),
    doors: [[['a', 'b'], 1], [['b', 'outside'], 1], ...ways].map(([[from, to], luck], index) => {
      return { id: DOORS[index], name: '', kind: 'door', from, to, oneWay: luck === 0, at: TRIANGLE[0], width: 1 };
    }),
    sensors: sensors.map(([body, price], index) => ({ id: `s${index}`, name: '', price, use: 'optional', ...body })),
    routines: routines.map((condition, index) => ({ id: `r${index}`, name: `R${index}`, condition })),
  }));

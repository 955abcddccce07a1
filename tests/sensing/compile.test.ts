import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answerPlan } from '../../src/analysis/answer-plan.ts';
import { readProblem, writeProblem } from '../../src/files/problem-file.ts';
import { compilePlan } from '../../src/sensing/compile.ts';
import { meaningOf } from '../../src/sensing/meaning.ts';
import { exitsFrom, heard } from '../support/direct-reading.ts';
import { exampleNamed, idealHome } from '../support/fixtures.ts';
import { homes } from '../support/random-plans.ts';

test('two moves have the same events exactly when the sensors report them alike', () => {
  const law = (plan) => {
    const { world } = readProblem(JSON.parse(writeProblem(compilePlan(plan).problem)));
    const everySensor = plan.sensors.map(({ id }) => id);
    const moves = world.vertices.flatMap((place) => exitsFrom(plan, place));
    const events = moves.map((move) => world.edges.find(({ id }) => id === move.id).events.join());
    const reports = moves.map((move) => heard(plan, everySensor, move));
    expect(world.edges).toHaveLength(moves.length);
    expect(events.map((it) => it && events.indexOf(it))).toEqual(reports.map((it) => it && reports.indexOf(it)));
  };
  fc.assert(fc.property(homes, law), { seed: 1, numRuns: 200 });
});

test('a sensor on a zone does not get past a promise made about its room', async () => {
  const myra = exampleNamed('myra-4');
  const fridge = { id: 'fridge', name: 'Fridge', room: 'kitchen', polygon: myra.rooms[0].polygon };
  const sensor = { id: 'fridge', name: '', kind: 'occupancy', covers: ['fridge'], price: 1, use: 'always' };
  const plan = { ...myra, zones: [fridge], sensors: [...myra.sensors, sensor] };
  expect((await answerPlan(plan, {})).status).toBe('infeasible');
});

test.each([
  ['flat', 3],
  ['two-storey', 5],
  ['care-home', 11],
  ['bungalow', 4],
  ['myra-7', 1],
])('the example %s is solved with %i sensors and no caution', async (name, count) => {
  expect(await answerPlan(exampleNamed(name), {})).toMatchObject({
    status: 'optimal',
    selection: { length: count },
    cautions: [],
  });
});

const flat = idealHome('flat');
const changed = (change) => {
  const plan = structuredClone(flat);
  change(plan);
  return meaningOf(plan);
};

test.each([
  ['a name', (plan) => Object.assign(plan.rooms[0], { name: 'Den' })],
  ['a corner', (plan) => plan.rooms[0].polygon[0].x--],
  ['a door along its wall', (plan) => plan.doors[0].at.x++],
  [
    'a routine that nothing uses',
    (plan) => plan.routines.push({ id: 'new', name: '', condition: { kind: 'stays-put' } }),
  ],
])('changing %s leaves the meaning alone', (_, change) => expect(changed(change)).toBe(meaningOf(flat)));

test.each([
  ['the start', (plan) => Object.assign(plan, { start: 'hall' })],
  ['a one-way door', (plan) => Object.assign(plan.doors[0], { oneWay: true })],
  ['a price', (plan) => plan.sensors[0].price++],
  ['what a sensor covers', (plan) => plan.sensors[0].covers.push('hall')],
  ['a beam’s kind', (plan) => Object.assign(plan.sensors.at(-1), { kind: 'directional-beam' })],
  ['a routine in use', (plan) => plan.routines[1].condition.places.push('hall')],
  ['a switch', (plan) => Object.assign(plan.requirements[0], { enabled: false })],
  ['the spares', (plan) => plan.goal.spares++],
])('changing %s changes the meaning', (_, change) => expect(changed(change)).not.toBe(meaningOf(flat)));

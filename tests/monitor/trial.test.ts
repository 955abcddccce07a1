import { expect, test } from 'vitest';
import { faultsInTrial, trialOf } from '../../src/monitor/trial.ts';
import { exampleNamed } from '../support/fixtures.ts';

test.each(['bungalow', 'two-storey', 'care-home'])('the route through %s is a walk past every sensor', (name) => {
  const plan = exampleNamed(name);
  const { start, legs, unreached } = trialOf(
    plan,
    plan.sensors.map(({ id }) => id),
  );
  const moves = legs.flatMap((leg) => leg.moves);
  const places = [start, ...moves.map(({ to }) => to)];
  expect(moves.map(({ from }) => from)).toEqual(places.slice(0, -1));
  const rooms = places.flatMap((place) => [place, plan.zones.find(({ id }) => id === place)?.room]);
  const isPassed = ({ door, covers }) =>
    covers ? covers.some((place) => rooms.includes(place)) : moves.some((move) => move.door === door);
  expect(plan.sensors.filter((sensor) => !isPassed(sensor))).toEqual([]);
  expect(unreached).toEqual([]);
});

const plan = exampleNamed('bungalow');
const trial = trialOf(plan, ['bathroom-presence', 'kitchen-motion', 'front-contact', 'back-contact']);
const order = trial.legs.flatMap(({ sensors }) => sensors);
const rowsOf = (ids) =>
  ids.flatMap((sensor, at) => ['on', 'off'].map((state, later) => ({ time: 2 * at + later, sensor, state })));
const faultsIn = (rows) => Object.fromEntries([...faultsInTrial(plan, trial, rows)].filter(([, fault]) => fault));
const [first, second, third, last] = order;

test.each([
  ['a good walk', rowsOf(order), {}],
  ['a wrong entity id', rowsOf(order.slice(1)), { [first]: 'not in the log' }],
  ['a dead sensor', rowsOf(order).slice(1), { [first]: 'never came on' }],
  ['a stuck sensor', rowsOf(order).slice(0, -1), { [last]: 'had not cleared' }],
  ['swapped entity ids', rowsOf([first, second, last, third]), { [last]: 'swapped' }],
])('the log of %s', (_, rows, faults) => {
  expect(faultsIn(rows)).toEqual(
    Object.fromEntries(Object.entries(faults).map(([id, words]) => [id, expect.stringContaining(words)])),
  );
});

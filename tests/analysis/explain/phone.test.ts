import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  actionsIn,
  alertsAlong,
  describeMoment,
  endOf,
  followDay,
  timedReports,
  waiting,
} from '../../../src/analysis/explain/phone.ts';
import { actionAt } from '../../../src/plan/actions.ts';
import { exitsOf } from '../../../src/plan/moves.ts';
import { clockWithin } from '../../../src/plan/routines/clock.ts';
import { shopCase } from '../../support/fixtures.ts';
import { myra, STAGE_4 } from '../myra.ts';

const bungalow = shopCase('bungalow');
const SENSORS = ['bathroom-radar', 'kitchen-motion', 'front-contact', 'back-contact'];

/** A number waits that many minutes, "stir" and "open <door>" act in place, and anything else is where she goes. */
function day(steps, plan = bungalow) {
  let walk = [];
  for (const step of steps)
    walk = typeof step === 'number' ? waiting(plan, walk, step) : [...walk, moveAfter(plan, walk, step)];
  return walk;
}

function moveAfter(plan, walk, step) {
  const here = walk.at(-1)?.to ?? plan.start;
  if (step === 'stir') return actionAt(here, { kind: 'stir' });
  if (step.startsWith('open ')) return actionAt(here, { kind: 'open', door: step.slice(5) });
  const exits = exitsOf(plan).get(here);
  return exits.find(({ to }) => to === step);
}

const raised = (alert, steps, plan = bungalow) =>
  alertsAlong(plan, [typeof alert === 'string' ? plan.alerts.find(({ id }) => id === alert) : alert], day(steps)).map(
    ({ at }) => describeMoment(at),
  );

const TO_HALL = ['bedroom', 'hall'];
const STILL = { id: 's', when: 'still', places: ['kitchen'], minutes: 120, from: '08:00', to: '20:00' };

test('waiting on is one step, and runs into the next day', () => {
  expect(day([5, 15, 60])).toHaveLength(1);
  expect([day([1440]), day([1000, 1000])].map(endOf).map(describeMoment)).toEqual(['04:00, day 2', '13:20, day 2']);
});

test('“not by” is raised each day that she has not moved about in time', () => {
  expect(raised('alert-breakfast', [359])).toEqual([]);
  expect(raised('alert-breakfast', [1440, 360])).toEqual(['10:00', '10:00, day 2']);
  expect(raised('alert-breakfast', [...TO_HALL, 'kitchen', 400])).toEqual(['10:00']);
  expect(raised('alert-breakfast', [...TO_HALL, 'kitchen', 90, 'stir', 1440, 400])).toEqual(['10:00, day 2']);
});

test('“happens” is raised at each event in its window, at most once in ten minutes', () => {
  const steps = [...TO_HALL, 'open front', 9, 'open front', 1, 'outside', 110, 'hall'];
  expect(raised('alert-night-door', steps)).toEqual(['04:00', '04:10']);
});

test('“lasts” is raised once, and counts afresh after a break', () => {
  expect(raised('alert-bathroom', [...TO_HALL, 'bathroom', 44, 'hall', 'bathroom', 44])).toEqual([]);
  expect(raised('alert-bathroom', [...TO_HALL, 'bathroom', 200, 'hall', 'bathroom', 45])).toEqual(['04:45', '08:05']);
});

test('minutes out of bed are counted only within their hours', () => {
  const parts = [
    { kind: 'not', part: { kind: 'ends-in', places: ['bed'] } },
    clockWithin({ from: '23:00', to: '06:00' }),
  ];
  const plan = { ...bungalow, routines: [{ id: 'up', name: '', condition: { kind: 'and', parts } }] };
  const alert = { id: 'up', when: 'lasts', routine: 'up', minutes: 30 };
  expect(raised(alert, [100, 'bedroom', 1200], plan)).toEqual(['23:30']);
});

test('“still” agrees with counting the quiet minutes of the window', () => {
  const steps = fc.array(fc.oneof(fc.integer({ min: 1, max: 400 }), fc.constant('stir')), { maxLength: 14 });
  const law = (steps) => {
    const expected = [];
    let [now, quiet] = [240, 0];
    for (const step of steps) {
      if (step === 'stir') quiet = 0;
      for (let left = step === 'stir' ? 0 : step; left > 0; left--) {
        quiet = now % 1440 >= 480 && now % 1440 < 1200 ? quiet + 1 : 0;
        now++;
        if (quiet === 120) expected.push(describeMoment(now));
      }
    }
    expect(raised(STILL, [...TO_HALL, 'kitchen', ...steps])).toEqual(expected);
  };
  fc.assert(fc.property(steps, law), { seed: 7, numRuns: 60 });
});

test('reports carry their times, and none comes from a sensor outside its hours', () => {
  const walk = day([...TO_HALL, 30, 'open front', 120, 'open front', 'kitchen', 5, 'stir']);
  const reports = timedReports(bungalow, walk, SENSORS).map(
    ({ at, reports }) => `${describeMoment(at)} ${reports[0].sensor}`,
  );
  expect(reports).toEqual(['04:30 front-contact', '06:30 kitchen-motion', '06:35 kitchen-motion']);
});

test('she can stir and open a door only where something would notice', () => {
  const actions = (plan, sensors, place) =>
    actionsIn(plan, sensors, place).map(({ action }) => action.door ?? action.kind);
  expect(actions(bungalow, SENSORS, 'hall')).toEqual(['stir', 'front']);
  expect(actions({ ...bungalow, routines: [], alerts: [] }, SENSORS, 'lounge')).toEqual([]);
  expect(actions({ ...bungalow, routines: [], alerts: [] }, SENSORS, 'kitchen')).toEqual(['stir', 'back']);
  expect(actions(myra(4), STAGE_4, 'kitchen')).toEqual([]);
});

test('the phone shows no secret, no routine that only an alert names, and nothing that is not kept', async () => {
  const walk = day([...TO_HALL, 'bathroom', 50]);
  const everyWish = [...bungalow.requirements, ...bungalow.alerts].map(({ id }) => id);
  const { hub, phone } = await followDay(bungalow, SENSORS, everyWish, walk, {});
  expect(hub.routines).toContainEqual({ routine: 'toilet', belief: 'certainly' });
  expect(phone).toEqual({ alerts: [{ id: 'alert-bathroom', at: 285 }], answers: [] });
  expect((await followDay(bungalow, [], ['need-toilet'], walk, {})).phone.alerts).toEqual([]);

  const plan = myra(4);
  const kept = ['know-dinner', 'hide-snack'];
  const { answers } = (await followDay(plan, STAGE_4, kept, day(['kitchen', 'lounge'], plan), {})).phone;
  expect(answers).toEqual([{ routine: 'dinner', belief: 'certainly' }]);
});

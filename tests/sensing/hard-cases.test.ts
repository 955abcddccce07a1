// Small homes on which a proof can easily go wrong.
import { expect, test } from 'vitest';
import { judgeSelection } from '../../src/analysis/verdicts.ts';
import { WalkQueries } from '../../src/analysis/walk-queries.ts';
import { movesOf } from '../../src/plan/moves.ts';
import { terrace } from '../support/homes.ts';

const home = terrace();
const [door] = home.doors.map(({ id }) => id);
const [toKitchen, toHall] = movesOf(home);
const inKitchen = { kind: 'ends-in', places: ['Kitchen'] };
const not = (part) => ({ kind: 'not', part });

/** Hall, Kitchen and Den in a row, with routines r0, r1… */
const planWith = ({ sensors = [], conditions, wishes, ...changes }) => {
  const named = wishes.map((wish, index) => ({ id: `w${index}`, name: '', enabled: true, ...wish }));
  return {
    ...home,
    ...changes,
    sensors: sensors.map((sensor, index) => ({ id: `s${index}`, name: '', price: 1, use: 'optional', ...sensor })),
    routines: conditions.map((condition, index) => ({ id: `r${index}`, name: `R${index}`, condition })),
    requirements: named.filter(({ kind }) => kind),
    alerts: named.filter(({ when }) => when),
  };
};

async function verdictOn(parts) {
  const plan = planWith(parts);
  const selection = plan.sensors.map(({ id }) => id);
  return (await judgeSelection(plan, selection, {}))[0];
}

test('a contact that stays silent gives away a pass through a door that stood open', async () => {
  const verdict = await verdictOn({
    sensors: [{ kind: 'contact', door }],
    conditions: [
      { kind: 'and', parts: [{ kind: 'uses-door', doors: [door] }, not({ kind: 'opens-door', doors: [door] })] },
      { kind: 'opens-door', doors: [door] },
    ],
    wishes: [{ kind: 'look-like', routines: ['r0', 'r1'] }],
  });
  expect(verdict.holds).toBe(false);
});

test('a glimpse of the room that she enters may be reported before her entry is', async () => {
  const verdict = await verdictOn({
    sensors: [
      { kind: 'presence', covers: ['Hall'], glimpses: ['Kitchen'] },
      { kind: 'occupancy', covers: ['Kitchen'] },
    ],
    conditions: [{ kind: 'enters', places: ['Hall'] }],
    wishes: [{ kind: 'recognise', routines: ['r0'] }],
    doors: [
      { ...home.doors[0], oneWay: true },
      { ...home.doors[0], id: 'front', to: 'outside' },
    ],
  });
  expect(verdict.holds).toBe(false);
});

test('a stir in the room that she enters may be reported before her entry is', async () => {
  const verdict = await verdictOn({
    sensors: [
      { kind: 'motion', covers: ['Hall', 'Kitchen'] },
      { kind: 'occupancy', covers: ['Kitchen'] },
    ],
    conditions: [{ kind: 'moves-about-in', places: ['Hall'] }],
    wishes: [{ kind: 'recognise', routines: ['r0'] }],
    doors: [home.doors[0]],
  });
  expect(verdict.holds).toBe(false);
});

test('a second contact that is not fitted takes nothing from the first', async () => {
  const plan = planWith({
    sensors: [
      { kind: 'contact', door },
      { kind: 'contact', door },
      { kind: 'motion', covers: ['Kitchen'] },
      { kind: 'presence', covers: ['Kitchen'] },
    ],
    conditions: [{ kind: 'opens-door', doors: [door] }],
    wishes: [{ kind: 'recognise', routines: ['r0'] }],
  });
  expect(await judgeSelection(plan, ['s0'], {})).toMatchObject([{ holds: true, cautions: [] }]);
});

test.each([
  ['goes only elsewhere', ['Hall'], {}, true],
  ['goes into the room', ['Kitchen'], {}, false],
  ['goes into a zone of the room', ['Sink'], {}, false],
  ['goes where the sensor glimpses', ['Loft'], { glimpses: ['Loft'] }, false],
  ['stays out of a glimpsed place', ['Hall'], { glimpses: ['Loft'] }, true],
  ['is ignored', ['Kitchen', 'Loft'], { glimpses: ['Loft'], ignoresPets: true }, true],
])('a presence sensor and a pet that %s', async (_, pets, fields, holds) => {
  const [{ polygon }] = home.rooms;
  const verdict = await verdictOn({
    rooms: [...home.rooms, { ...home.rooms[0], id: 'Loft', name: 'Loft' }],
    zones: [{ id: 'Sink', name: 'Sink', room: 'Kitchen', polygon }],
    pets,
    sensors: [{ kind: 'presence', covers: ['Kitchen'], ...fields }],
    conditions: [inKitchen],
    wishes: [{ kind: 'recognise', routines: ['r0'] }],
  });
  expect(verdict.holds).toBe(holds);
});

test('a walk may open a door in passing, though no routine asks about it', async () => {
  const plan = planWith({ sensors: [{ kind: 'contact', door }], conditions: [inKitchen], wishes: [] });
  const [walks] = new WalkQueries(plan, {}).about('sharpest', { condition: inKitchen, breadth: 'plain' });
  expect(await walks.has([{ ...toKitchen, id: `${toKitchen.id}:opening`, opening: true }])).toBe(true);
});

test('a walk that the carer is asked about may enter and leave a routine that is timed', async () => {
  const wishes = [
    { when: 'lasts', routine: 'r0', minutes: 45 },
    { kind: 'never-certain', routines: ['r0'], from: 'carer' },
  ];
  const queries = new WalkQueries(planWith({ conditions: [inKitchen], wishes }), {});
  const [walks] = queries.about('carer', { condition: inKitchen, breadth: 'plain' });
  expect([await walks.has([toKitchen]), await walks.has([toKitchen, toHall])]).toEqual([true, false]);
});

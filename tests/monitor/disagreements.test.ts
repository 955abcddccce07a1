import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { reviewLog, warningsIn } from '../../src/analysis/review-log.ts';
import { readLog } from '../../src/files/logs/read-log.ts';
import { rehearse, replay } from '../../src/library/index.ts';
import { summariseDays } from '../../src/monitor/days.ts';
import { guessMatches, matchesOf } from '../../src/monitor/matching.ts';
import { adviceOn } from '../../src/monitor/mends.ts';
import { programOf } from '../../src/monitor/program.ts';
import { runScript } from '../../src/monitor/rehearsal/rehearse.ts';
import { withinHours } from '../../src/monitor/replay.ts';
import { DAY, HOUR } from '../../src/monitor/wall-clock.ts';
import { exampleNamed } from '../support/fixtures.ts';
import { range } from '../support/random.ts';

const START = Date.UTC(2026, 2, 2, 11);
const bungalow = { ...exampleNamed('bungalow'), timeZone: 'UTC', pets: [] };
const ROOMS = ['bedroom-motion', 'bathroom-motion', 'hall-motion', 'kitchen-motion', 'lounge-motion'];
const ANSWER = ['bathroom-presence', 'kitchen-motion', 'front-contact', 'back-contact'];

/** Each spell is a sensor, and the seconds into a round at which it comes on and goes off. */
function logOf(selection, spells, { rounds = 8, every = HOUR / 4, end = START + rounds * every } = {}) {
  const rows = [
    ...selection.map((sensor) => ({ time: START, sensor, state: 'off' })),
    ...range(rounds).flatMap((round) =>
      spells.flatMap(([room, on, off]) =>
        Object.entries({ on, off }).map(([state, seconds]) => {
          return { time: START + round * every + 1000 * seconds, sensor: `${room}-motion`, state };
        }),
      ),
    ),
  ].sort((a, b) => a.time - b.time);
  return { rows, span: [START, end], entities: [...new Set(rows.map(({ sensor }) => sensor))], warnings: [] };
}

const review = (plan, selection, log) => reviewLog({ plan, selection, program: programOf(plan, selection) }, log);

const TO_KITCHEN = [
  ['bedroom', 10, 50],
  ['hall', 20, 54],
  ['kitchen', 24, 90],
];
const BACK = [
  ['kitchen', 600, 640],
  ['hall', 610, 644],
  ['bedroom', 614, 680],
];

describe('a disagreement is found, and its mend ends it', () => {
  test.each([
    [
      { kind: 'jump', rooms: ['bathroom', 'bedroom'], count: 16 },
      [
        ['bedroom', 10, 50],
        ['bathroom', 20, 90],
        ['bathroom', 600, 640],
        ['bedroom', 610, 680],
      ],
    ],
    [
      { kind: 'sees-next-door', sensor: 'hall-motion', room: 'kitchen', count: 8 },
      [...TO_KITCHEN, ['kitchen', 300, 350], ['hall', 300.4, 330.4], ...BACK],
    ],
    [
      { kind: 'clears-late', sensor: 'hall-motion', stated: 30, seconds: 120 },
      [...TO_KITCHEN, ...BACK].map(([room, on, off]) => [room, on, room === 'hall' ? on + 120 : off]),
    ],
  ])('%o', async (expected, spells) => {
    const { disagreements } = await review(bungalow, ROOMS, logOf(ROOMS, spells));
    expect(disagreements).toEqual([expected]);
    const mended = produce(bungalow, (draft) => void adviceOn(bungalow, expected).mend.apply(draft));
    expect((await review(mended, ROOMS, logOf(ROOMS, spells))).disagreements).toEqual([]);
  });
});

test('a busy sensor that stops is silent, and one that only rests gets a warning', async () => {
  const log = logOf(ROOMS, [...TO_KITCHEN, ...BACK], { rounds: 72, every: HOUR });
  const isCut = ({ sensor, time }) => sensor === 'hall-motion' && time > START + DAY;
  const rows = log.rows.filter((row) => !isCut(row) && row.sensor !== 'lounge-motion');
  rows.push(
    ...['on', 'off'].map((state, at) => ({
      time: log.span[1] - 60_000 + at * 30_000,
      sensor: 'bathroom-motion',
      state,
    })),
  );
  const found = await review(bungalow, ROOMS, { ...log, rows });
  expect(found.disagreements).toEqual([
    { kind: 'silent', sensor: 'hall-motion', days: 2 },
    { kind: 'silent', sensor: 'lounge-motion' },
  ]);
  expect(found.warnings).toContainEqual(expect.stringMatching(/Bathroom.* was silent for 2 days/));
});

test('a room that was used on one visit alone is not taken for a dead sensor', async () => {
  const log = logOf(['lounge-motion'], [['lounge', 10, 40]], { rounds: 12, end: START + 7 * DAY });
  expect((await review(bungalow, ['lounge-motion'], log)).disagreements).toEqual([]);
});

test('a sensor that would give a secret away is named, and its rows change nothing', async () => {
  const secret = { id: 'lounge', name: '', kind: 'never-certain', routines: ['sat'], enabled: true };
  const plan = {
    ...bungalow,
    routines: [...bungalow.routines, { id: 'sat', name: 'Sat', condition: { kind: 'enters', places: ['lounge'] } }],
    requirements: [...bungalow.requirements, secret],
    sensors: bungalow.sensors.map((one) => (one.id === 'bedroom-motion' ? { ...one, use: 'never' } : one)),
  };
  const without = await review(plan, ANSWER, logOf(ANSWER, []));
  const found = await review(plan, ANSWER, logOf(ANSWER, [TO_KITCHEN[0], ['lounge', 100, 200]]));
  expect(found.disagreements).toEqual([
    { kind: 'forbidden', sensor: 'bedroom-motion' },
    { kind: 'forbidden', sensor: 'lounge-motion', secret: 'lounge' },
  ]);
  expect([found.changes, found.rows]).toEqual([without.changes, without.rows]);
  expect(warningsIn(plan, found).join()).not.toMatch(/11:\d\d/);
});

test.each([
  [ANSWER, 1],
  [ANSWER, 2],
  [ROOMS, 3],
  [bungalow.sensors.map(({ id }) => id), 4],
])(
  'a week rehearsed with %j and seed %i replays from its file to the same alerts, with no disagreement',
  async (sensors, seed) => {
    const program = programOf(bungalow, sensors);
    const rehearsed = await runScript(bungalow, sensors, program, { days: 7, seed });
    const text = await rehearse(bungalow, { sensors, days: 7, seed });
    const found = await review(bungalow, sensors, await readLog(new Blob([text]), { timeZone: 'UTC' }));
    expect([found.alerts, found.disagreements]).toEqual([rehearsed.replay.alerts, []]);
    const { alerts } = await replay(bungalow, text, { sensors });
    expect(alerts.map(({ time }) => Date.parse(time))).toEqual(found.alerts.map(({ time }) => time));
  },
);

test('raw rows outside a sensor’s hours are not shown', () => {
  const door = (hours, state) => ({ time: START + hours * HOUR, sensor: 'back-contact', state });
  const heard = withinHours(programOf(bungalow, ANSWER), [door(1, 'on'), door(2, 'off'), door(13, 'on')]);
  expect(heard.filter(({ state }) => state === 'on')).toEqual([door(13, 'on')]);
});

test('days run from midnight to midnight in the plan’s zone, and tell only of must-knows', () => {
  const routines = [{ id: 'a', isForCarer: true }, { id: 'b' }];
  const from = Date.parse('2026-03-28T12:00Z');
  const changes = [0, 60].map((hours, at) => ({
    time: from + hours * HOUR,
    routine: 'a',
    answer: ['yes', 'unsure'][at],
  }));
  const alerts = [{ time: Date.parse('2026-03-29T23:00Z') }];
  const days = summariseDays(
    { timeZone: 'Europe/London', routines },
    { changes, alerts },
    { from, to: from + 61 * HOUR },
  );
  expect(
    days.map((day) => [...day.routines.flatMap(({ yes, unsure }) => [yes / HOUR, unsure / HOUR]), day.alerts.length]),
  ).toEqual([
    [12, 0, 0],
    [23, 0, 0],
    [24, 0, 1],
    [1, 1, 0],
  ]);
});

describe('matching', () => {
  test('a given entity outranks an id, a name and a default entity', () => {
    const sensors = bungalow.sensors.map((one) =>
      one.id === 'hall-motion' ? { ...one, entity: 'Bedroom-Motion' } : one,
    );
    const entities = ['bedroom-motion', 'FRONT-CONTACT', 'kitchen motion', 'binary_sensor.back_contact', 'other'];
    expect([...matchesOf({ ...bungalow, sensors }, entities).values()]).toEqual([
      'hall-motion',
      'front-contact',
      'kitchen-motion',
      'back-contact',
    ]);
  });

  test('guesses go by place and kind, and leave other things alone', () => {
    const expected = {
      'binary_sensor.aqara_kitchen_occupancy': 'kitchen-motion',
      'binary_sensor.bath_room_fp2': 'bathroom-presence',
      FrontDoor: 'front-contact',
      'binary_sensor.backdoor_opening': 'back-contact',
      'Living room PIR': 'lounge-motion',
      'binary_sensor.bathroom_pir': 'bathroom-motion',
    };
    const others = ['light.hall', 'binary_sensor.kitchen_motion_battery', 'binary_sensor.hall_door', 'M008'];
    expect(Object.fromEntries(guessMatches(bungalow, ANSWER, [...others, ...Object.keys(expected)]))).toEqual(expected);
  });
});

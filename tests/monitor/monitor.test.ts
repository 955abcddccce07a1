import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readAnyFile } from '../../src/files/any-file.ts';
import { Monitor } from '../../src/monitor/monitor.ts';
import { programOf } from '../../src/monitor/program.ts';
import { replayRows } from '../../src/monitor/replay.ts';
import { beam, cottage, knowing, sensor } from '../support/cottage.ts';
import { exampleNamed } from '../support/fixtures.ts';

const fixture = (name) => readFileSync(`tests/fixtures/logs/${name}`);
const table = (name) =>
  String(fixture(name))
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
const answerAt = ({ changes }, routine, time) =>
  changes.findLast((one) => one.routine === routine && one.time <= time).answer;
const byTime = (a, b) => a.time - b.time;

describe.each(['unhurried', 'hurried'])('a simulated %s life', (life) => {
  const { plan } = readAnyFile(fixture('simulated.json'));
  const program = programOf(
    plan,
    plan.sensors.filter(({ use }) => use === 'always').map(({ id }) => id),
  );
  const rows = table(`simulated-${life}.csv`)
    .slice(1)
    .map(([entity, state, time]) => ({
      time: Date.parse(time),
      state,
      sensor: plan.sensors.find((one) => one.entity === entity).id,
    }))
    .sort(byTime);

  test('is answered rightly at every settled moment', async () => {
    const [[, ...routines], ...truth] = table(`simulated-${life}-truth.csv`);
    const replay = await replayRows(program, rows, { span: [rows[0].time, Date.parse(truth.at(-1)[0]) + 1e6] });
    expect(truth.map(([time]) => [time, ...routines.map((id) => answerAt(replay, id, Date.parse(time)))])).toEqual(
      truth,
    );
  });

  test('gives no answer that depends on a later row', async () => {
    const whole = await replayRows(program, rows);
    for (const count of [20, 133, 400]) {
      const { changes } = await replayRows(program, rows.slice(0, count));
      expect(changes).toEqual(whole.changes.filter(({ time }) => time <= rows[count - 1].time));
    }
  });
});

/** `when` is a time on 2 March 2026, or a day of that month and a time, in UTC. */
const at = (when) => Date.parse(`2026-03-${when.includes(' ') ? when.replace(' ', 'T') : `02T${when}`}Z`);
const pulse = (id, when, seconds = 30) => [
  { time: at(when), sensor: id, state: 'on' },
  { time: at(when) + seconds * 1000, sensor: id, state: 'off' },
];
const clockOf = (time) => new Date(time).toISOString().slice(8, 16).replace('T', ' ');
const replay = (plan, selection, rows, from, to) =>
  replayRows(programOf({ timeZone: 'UTC', ...plan }, selection), rows.flat().sort(byTime), {
    span: [at(from), at(to)],
  });
const raised = ({ alerts }) =>
  alerts.map(({ time, alert, isUnsure }) => `${clockOf(time)} ${alert}${isUnsure ? '?' : ''}`);

describe('the bungalow', () => {
  const alertsOf = async (rows, from = '04:00', to = '03 03:00') =>
    raised(
      await replay(
        exampleNamed('bungalow'),
        ['bathroom-presence', 'kitchen-motion', 'front-contact', 'back-contact'],
        rows,
        from,
        to,
      ),
    );
  const breakfast = pulse('kitchen-motion', '08:00');

  test.each([
    ['an ordinary day', [breakfast, pulse('front-contact', '12:00'), pulse('bathroom-presence', '13:00', 44 * 60)], []],
    [
      'no breakfast',
      [pulse('kitchen-motion', '04:30'), pulse('kitchen-motion', '10:01')],
      ['02 10:00 alert-breakfast'],
    ],
    ['moving about from before the window into it', [pulse('kitchen-motion', '04:50', 1200)], []],
    ['a long stay', [breakfast, pulse('bathroom-presence', '13:00', 7200)], ['02 13:45 alert-bathroom']],
    [
      'a door at night, at most once in ten minutes',
      [breakfast, ...['22:45', '23:10', '23:15', '23:30'].map((when) => pulse('back-contact', when))],
      ['02 23:10 alert-night-door', '02 23:30 alert-night-door'],
    ],
    [
      'a sensor that is unavailable',
      [{ time: at('04:10'), sensor: 'kitchen-motion', state: 'unknown' }],
      ['02 10:00 alert-breakfast?'],
    ],
  ])('%s', async (_, rows, alerts) => expect(await alertsOf(rows)).toEqual(alerts));

  test('is unsure of a morning that began before its log', async () => {
    expect(await alertsOf([], '09:00', '11:00')).toEqual(['02 10:00 alert-breakfast?']);
  });

  test('keeps to the wall clock as summer time begins', async () => {
    expect(await alertsOf([], '28 04:00', '30 04:00')).toEqual([
      '28 10:00 alert-breakfast',
      '29 09:00 alert-breakfast',
    ]);
  });

  test('holds nothing of a secret', () => {
    expect(JSON.stringify(programOf(exampleNamed('bungalow'), ['kitchen-motion']).routines)).not.toMatch(
      /toilet|garden/,
    );
  });
});

test('stillness is counted within its hours, from the last movement', async () => {
  const still = {
    id: 'still',
    name: '',
    enabled: true,
    when: 'still',
    places: ['kitchen'],
    minutes: 120,
    from: '08:00',
    to: '20:00',
  };
  const plan = cottage({ sensors: [sensor('motion', 'kitchen', { clearsAfter: 30 })], alerts: [still] });
  const rows = [pulse('motion-kitchen', '09:00', 3 * 3600 + 30), pulse('motion-kitchen', '18:30')];
  expect(raised(await replay(plan, ['motion-kitchen'], rows, '04:00', '03 11:00'))).toEqual([
    '02 14:00 still',
    '03 10:00 still',
  ]);
});

describe('in a cottage', () => {
  const sensors = ['hall', 'kitchen', 'bathroom'].map((room) => sensor('motion', room, { clearsAfter: 30 }));
  const ids = sensors.map(({ id }) => id);
  const plan = cottage({
    sensors,
    ...knowing({ kind: 'ends-in', places: ['kitchen'] }, { kind: 'enters', places: ['bathroom'] }),
  });
  const toKitchen = [pulse('motion-hall', '09:00:00'), pulse('motion-kitchen', '09:00:10')];

  test('a sensor that stays on shows that she came back before it had cleared', async () => {
    const back = [pulse('motion-hall', '09:00:00', 50), toKitchen[1]];
    expect(answerAt(await replay(plan, ids, toKitchen, '04:00', '10:00'), 'r0', at('09:04'))).toBe('yes');
    expect(answerAt(await replay(plan, ids, back, '04:00', '10:00'), 'r0', at('09:04'))).toBe('no');
  });

  test('a report that no walk fits is told once, and only what was lost stays unsure', async () => {
    const result = await replay(
      plan,
      ids,
      [pulse('motion-kitchen', '09:00'), pulse('motion-hall', '09:30')],
      '04:00',
      '10:00',
    );
    expect(result.misfits).toEqual([{ time: at('09:00'), sensor: 'motion-kitchen', after: null }]);
    expect(['r0', 'r1'].map((id) => answerAt(result, id, at('09:04')))).toEqual(['yes', 'unsure']);
  });

  test('a restart forgets where she is, until someone says', () => {
    const program = programOf(plan, ids);
    const monitor = new Monitor(program, at('04:00'));
    monitor.reset(at('05:00'));
    monitor.reset(at('06:00'), program.places.indexOf('kitchen'));
    expect(monitor.changes.filter(({ routine }) => routine === 'r0').map(({ answer }) => answer)).toEqual([
      'no',
      'unsure',
      'yes',
    ]);
  });

  test('an unavailable sensor raises an unsure alert once in ten minutes, and not at every report', async () => {
    const alerts = [{ id: 'in', name: '', enabled: true, when: 'happens', routine: 'r0' }];
    const lost = { time: at('09:00'), sensor: 'motion-kitchen', state: 'unknown' };
    const rows = [lost, ...['09:02', '09:04', '09:06', '09:12'].map((when) => pulse('motion-hall', when))];
    expect(raised(await replay({ ...plan, alerts }, ids, rows, '04:00', '10:00'))).toEqual([
      '02 09:02 in?',
      '02 09:12 in?',
    ]);
  });

  test('an ideal sensor is refused by name', () => {
    expect(() => programOf({ ...plan, sensors: [beam('front')] }, ['beam-front'])).toThrow('such as Front beam');
  });
});

describe('in a hurry', () => {
  const answersAtEnd = async (plan, rows) => {
    const selection = plan.sensors.map(({ id }) => id);
    const { changes, misfits } = await replay(plan, selection, rows, '04:00', '09:00');
    return [changes.at(-1).answer, misfits.length];
  };

  test('coming back into a view at the moment of leaving a radar’s is the later of the two', async () => {
    const plan = cottage({
      start: 'hall',
      sensors: [sensor('presence', 'hall', { clearsAfter: 15 }), sensor('motion', 'kitchen')],
      ...knowing({ kind: 'ends-in', places: ['kitchen'] }),
    });
    // Into the kitchen, back to the hall, and after 20 seconds into the kitchen for good.
    const leavesHall = { time: at('08:00:35'), sensor: 'presence-hall', state: 'off' };
    expect(await answersAtEnd(plan, [pulse('motion-kitchen', '08:00:00', 50), leavesHall])).toEqual(['yes', 0]);
  });

  test('she may pass a door again while it is still open', async () => {
    const plan = cottage({
      start: 'hall',
      habits: { front: 'only-to-pass' },
      sensors: [beam('front', 'contact'), sensor('motion', 'kitchen')],
      ...knowing({ kind: 'enters', places: ['outside'] }),
    });
    const rows = [pulse('contact-front', '08:00:00', 20), pulse('motion-kitchen', '08:00:04')];
    expect(await answersAtEnd(plan, rows)).toEqual(['yes', 0]);
  });
});

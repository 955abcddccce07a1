// What an exported package must do, whoever runs it: the stand-in in `npm test`, or Home Assistant in `npm run test:hub`.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readAnyFile } from '../../src/files/any-file.ts';
import { exportPackage } from '../../src/files/home-assistant/package.ts';
import { entityOf } from '../../src/monitor/entities.ts';
import { Monitor } from '../../src/monitor/monitor.ts';
import { programOf } from '../../src/monitor/program.ts';
import { dawnOf } from '../../src/monitor/rehearsal/diary.ts';
import { simulate } from '../../src/monitor/rehearsal/simulate.ts';
import { replayRows } from '../../src/monitor/replay.ts';
import { isUpsetByPets } from '../../src/plan/pets.ts';
import { isFromShop } from '../../src/plan/sensor-kinds.ts';
import { cottage, knowing, sensor } from '../support/cottage.ts';
import { exampleNamed } from '../support/fixtures.ts';
import { range, seeded } from '../support/random.ts';
import { randomHome } from '../support/simulation/random-homes.ts';

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const byTime = (a, b) => a.time - b.time;
const at = (clock) => Date.parse(`2027-03-01T${clock}Z`);
const pulse = (sensor, time, seconds = 30) => [
  { time, sensor, state: 'on' },
  { time: time + seconds * SECOND, sensor, state: 'off' },
];

const BUNGALOW = {
  plan: exampleNamed('bungalow'),
  selection: ['bathroom-presence', 'kitchen-motion', 'front-contact', 'back-contact'],
};

/**
 * A life is a plan, a selection, a span and `events`: rows, and steps that turn the hub's `power` on or off, say that she
 * is `here`, or set `isPhoneUp`. The clock is looked at every other minute, which is enough for it not to seem down.
 */
async function scenarioOf({ plan, selection, span: [from, to], events, hubZone = plan.timeZone }) {
  const entities = new Map(plan.sensors.map((one) => [one.id, entityOf(plan, one)]));
  const states = Object.fromEntries(selection.map((id) => [entities.get(id), 'off']));
  const steps = [];
  for (const { sensor, ...step } of events) {
    const row = sensor && { entity: entities.get(sensor), state: step.state.replace('unknown', 'unavailable') };
    if (step.time > from) steps.push({ ...step, ...row });
    else states[row.entity] = row.state;
  }
  for (let time = from + 61 * SECOND; time < to; time += 2 * MINUTE) steps.push({ time });
  const { yaml } = await exportPackage(plan, selection, 'phone', {});
  return { yaml, timeZone: hubZone, states, steps: [{ time: from, power: 'on' }, ...steps.sort(byTime), { time: to }] };
}

const isAlert = ({ message }) => message.endsWith('This message can be a minute late.');
const messagesOf = ({ sent }) => sent.map(({ message }) => message);

/** The answers at each step, and the alerts with their times, must be the monitor's own. */
function expectAgreement({ plan, selection }, result, { changes, alerts, misfits }) {
  const program = programOf(plan, selection);
  const shown = (moment) => Object.keys(moment.states).filter((entity) => entity.startsWith('sensor.'));
  for (const moment of result.moments) {
    const { time, answers, states, misfitAt } = moment;
    const answerOf = ({ id }) => changes.findLast((one) => one.routine === id && one.time <= time).answer;
    const forCarer = program.routines.filter(({ isForCarer }) => isForCarer);
    expect({
      time,
      answers: program.routines.map(({ tracker }) => answers[tracker]),
      shown: shown(moment)
        .map((entity) => states[entity])
        .sort(),
    }).toEqual({ time, answers: program.routines.map(answerOf), shown: forCarer.map(answerOf).sort() });
    if (moment === result.moments.at(-1)) expect(misfitAt).toBe(misfits.at(-1)?.time ?? null);
  }
  const clock = new Intl.DateTimeFormat('en-GB', {
    weekday: 'short',
    hour: '2-digit',
    minute: '2-digit',
    timeZone: plan.timeZone,
  });
  const sent = result.sent.filter(isAlert);
  expect(sent.map(({ service, message }) => [service, message.slice(0, 9), message.includes('Unsure')])).toEqual(
    alerts.map(({ time, isUnsure }) => ['notify.phone', clock.format(time), isUnsure]),
  );
  for (const [position, { time }] of alerts.entries())
    expect(sent[position].time).toBe(result.moments.find((moment) => moment.time >= time).time);
}

/** Rows that follow no walk at all, with bursts, long silences and sensors that drop out. */
function noise(luck, selection, from, count) {
  const states = new Map();
  let time = from;
  const events = range(count).map(() => {
    const sensor = luck.pick(selection);
    // Two sensors that stay on keep the monitor looking every moment, which is slow to test.
    const isCrowded = [...states.values()].filter((state) => state === 'on').length > 1;
    time += luck.pick([7, 900, 3001, 9000, 31_000, ...(isCrowded ? [] : [200_000, 50 * MINUTE, 70 * MINUTE])]);
    states.set(sensor, luck.below(12) === 0 ? 'unknown' : states.get(sensor) === 'on' ? 'off' : 'on');
    return { time, sensor, state: states.get(sensor) };
  });
  return {
    span: [from, time + HOUR],
    events: [...selection.map((sensor) => ({ time: from, sensor, state: 'off' })), ...events],
  };
}

function fixtureLife(name, count) {
  const { plan } = readAnyFile(readFileSync('tests/fixtures/logs/simulated.json'));
  const [, ...lines] = readFileSync(`tests/fixtures/logs/${name}.csv`, 'utf8').trim().split(/\r?\n/);
  const events = lines
    .map((line) => line.split(','))
    .map(([entity, state, time]) => ({
      time: Date.parse(time),
      state,
      sensor: plan.sensors.find((one) => one.entity === entity).id,
    }))
    .sort(byTime)
    .slice(0, count);
  const selection = plan.sensors.filter(({ use }) => use === 'always').map(({ id }) => id);
  return {
    plan: { timeZone: 'UTC', ...plan },
    selection,
    events,
    span: [events[0].time, events.at(-1).time + 10 * MINUTE],
  };
}

/** `scale` says how many days, rows and homes to try. `checkHub` may ask more of each result. */
export function testPackage({ python, script, scale, checkHub = (_life, _result) => {} }) {
  async function live(...lives) {
    const input = JSON.stringify(await Promise.all(lives.map(scenarioOf)));
    const results = JSON.parse(execFileSync(python, [script], { input, encoding: 'utf8', maxBuffer: 2 ** 28 }));
    for (const [position, result] of results.entries()) checkHub(lives[position], result);
    return results;
  }

  async function expectAsReplayed(...lives) {
    const results = await live(...lives);
    const replays = [];
    for (const [position, life] of lives.entries()) {
      replays.push(await replayRows(programOf(life.plan, life.selection), life.events, life));
      expectAgreement(life, results[position], replays[position]);
    }
    return {
      results,
      changes: replays.flatMap(({ changes }) => changes),
      alerts: replays.flatMap(({ alerts }) => alerts),
    };
  }

  test('gives replay’s answers and alerts over rehearsed days, with a flat battery and a visitor', async () => {
    const { selection } = BUNGALOW;
    const known = { id: 'known', name: '', enabled: true, kind: 'recognise', routines: ['breakfast'] };
    const plan = { ...BUNGALOW.plan, requirements: [...BUNGALOW.plan.requirements, known] };
    const dawn = dawnOf(0, plan.timeZone);
    const mishaps = [
      { kind: 'flat-battery', sensor: 'kitchen-motion', from: dawn + MINUTE, to: dawn + 7 * HOUR },
      { kind: 'visitor', from: dawn + 10 * HOUR, to: dawn + 11 * HOUR },
    ];
    const { from, to, rows } = simulate(plan, selection, programOf(plan, selection), {
      days: scale.days,
      seed: 1,
      mishaps,
    });
    const { alerts } = await expectAsReplayed({ plan, selection, span: [from, to], events: rows });
    expect(alerts.length).toBeGreaterThanOrEqual(Math.min(3, scale.days));
  });

  test('answers a hurried life as replay does', async () => {
    const { changes } = await expectAsReplayed(fixtureLife('simulated-hurried', scale.rows));
    expect(changes.length).toBeGreaterThan(10);
  });

  test('agrees with replay on random reports in random homes, as the clocks change', async () => {
    const lives = range(scale.homes).map((seed) => {
      const luck = seeded(seed + 1);
      const home = randomHome(luck, { kinds: ['recognise', 'happens', 'not-by', 'lasts', 'still'], isTimed: true });
      const [timeZone, from] = luck.pick([
        ['Europe/London', '2027-03-27T19:50Z'],
        ['America/Havana', '2027-03-13T23:30Z'],
        ['Australia/Lord_Howe', '2027-04-03T12:30Z'],
      ]);
      const selection = home.sensors.flatMap((one) => (isFromShop(one) && !isUpsetByPets(home, one) ? one.id : []));
      return { plan: { ...home, timeZone }, selection, ...noise(luck, selection, Date.parse(from), 80) };
    });
    const { alerts } = await expectAsReplayed(...lives);
    expect(new Set(alerts.map(({ alert }) => alert)).size).toBe(4);
    expect(new Set(alerts.map(({ isUnsure }) => isUnsure)).size).toBe(2);
  });

  test('keeps to the plan’s time zone on a hub in another, and says so once', async () => {
    const life = { ...BUNGALOW, hubZone: 'Asia/Tokyo', span: [at('04:00'), at('10:30')], events: [] };
    const { results } = await expectAsReplayed(life);
    expect(messagesOf(results[0])).toEqual([
      expect.stringContaining('differs from the plan’s (Europe/London)'),
      expect.stringMatching(/^Mon 10:00\. .* has not moved about in Kitchen between/),
    ]);
  });

  const sensors = ['hall', 'kitchen', 'bathroom'].map((room) => sensor('motion', room, { clearsAfter: 30 }));
  const wishes = knowing({ kind: 'ends-in', places: ['kitchen'] });
  const alerts = [{ id: 'long', name: '', enabled: true, when: 'lasts', routine: 'r0', minutes: 20 }];
  const COTTAGE = {
    plan: cottage({ timeZone: 'UTC', sensors, alerts, ...wishes }),
    selection: sensors.map(({ id }) => id),
    span: [at('09:00'), at('10:00')],
  };
  const toKitchen = [...pulse('motion-hall', at('09:02')), ...pulse('motion-kitchen', at('09:04'))];

  test('widens on a restart, keeps its deadline, and is told where she is', async () => {
    const events = [
      ...toKitchen,
      ...[
        { time: at('09:10'), power: 'off' },
        { time: at('09:10:40'), power: 'on' },
      ],
      ...[
        { time: at('09:26'), power: 'off' },
        { time: at('09:26:40'), power: 'on' },
      ],
      { time: at('09:40'), here: 'Kitchen' },
    ];
    const program = programOf(COTTAGE.plan, COTTAGE.selection);
    const monitor = new Monitor(program, at('09:00'));
    for (const { time, sensor, state, power, here } of events) {
      if (sensor) monitor.row(time, COTTAGE.selection.indexOf(sensor), state);
      else if (power !== 'off') monitor.reset(time, here && program.places.indexOf('kitchen'));
    }
    monitor.advanceTo(at('10:00'));
    expect(monitor.changes.map(({ answer }) => answer)).toEqual(['no', 'yes', 'unsure', 'yes']);
    expect(monitor.alerts).toHaveLength(1);
    expectAgreement(COTTAGE, (await live({ ...COTTAGE, events }))[0], monitor);
  });

  test('is unsure after it has replaced another package', async () => {
    const { yaml } = await exportPackage({ ...COTTAGE.plan, alerts: [] }, COTTAGE.selection, 'phone', {});
    const swap = [{ power: 'off' }, { yaml }, { power: 'on' }].map((step, at) => ({
      time: toKitchen[3].time + (at + 1) * 5000,
      ...step,
    }));
    const [{ moments, sent }] = await live({ ...COTTAGE, events: [...toKitchen, ...swap] });
    expect([...new Set(moments.map(({ answers }) => answers[0]))]).toEqual(['no', 'yes', 'unsure']);
    expect(sent).toEqual([]);
  });

  test('is unsure of an alert that fell due while the hub was down', async () => {
    const outage = (until) => [
      { time: at('07:00'), power: 'off' },
      { time: until, power: 'on' },
    ];
    const [hours, days] = await live(
      { ...BUNGALOW, span: [at('06:30'), at('10:40')], events: outage(at('10:30')) },
      { ...BUNGALOW, span: [at('06:30'), at('10:10') + 3 * DAY], events: outage(at('09:50') + 3 * DAY) },
    );
    expect(messagesOf(hours)).toContainEqual(expect.stringMatching(/^Mon 10:00\. Unsure, .* has not moved about/));
    expect(messagesOf(days)).toEqual([expect.stringMatching(/^Thu 10:00\. Unsure, .* has not moved about/)]);
  });

  test('keeps an alert until the phone can be reached, and sends it once', async () => {
    const events = [...toKitchen, { time: at('09:20'), isPhoneUp: false }, { time: at('09:29:30'), isPhoneUp: true }];
    const [{ sent }] = await live({ ...COTTAGE, events, expectsErrors: true });
    expect(sent).toMatchObject([{ time: at('09:31:01'), message: expect.stringMatching(/^Mon 09:24\./) }]);
  });

  test('warns of a lost sensor, and keeps a silent one from a carer who may not know', async () => {
    const secret = { id: 'secret', name: '', enabled: true, kind: 'never-certain', routines: ['r0'], from: 'carer' };
    const plan = { ...COTTAGE.plan, requirements: [secret] };
    const events = [
      { time: at('12:00'), sensor: 'motion-hall', state: 'unknown' },
      { time: at('14:00'), sensor: 'motion-hall', state: 'off' },
      ...pulse('motion-bathroom', at('15:00')),
    ];
    const [{ sent }] = await live({ ...COTTAGE, plan, span: [at('11:00'), at('11:10') + DAY], events });
    expect(sent.filter((one) => !isAlert(one))).toMatchObject([
      { service: 'notify.phone', message: expect.stringMatching(/^Mon 13:01\. Hall.* unavailable for an hour/) },
      { service: 'notify.persistent_notification', message: expect.stringMatching(/Kitchen.* nothing for a day/) },
    ]);
  });

  test('keeps hostile names as text', async () => {
    const hostile = ['{{ 7*7 }}', 'a: b #c', '"\'\\n {% raw %} }} {#', '1,2', '!secret x\n- on', 'מטבח 😀\u0085', '12'];
    const lives = hostile.map((name) => {
      const { plan } = COTTAGE;
      const rooms = plan.rooms.map((room) => (room.id === 'kitchen' ? { ...room, name } : room));
      const routines = plan.routines.map((routine) => ({ ...routine, name }));
      const plain = name.replace(/[\n\u0085]/, ' ');
      const here = name.includes('מ') ? `\u2068${plain}\u2069` : plain;
      const events = [{ time: at('09:02'), here }];
      return {
        ...COTTAGE,
        plan: { ...plan, name, resident: name, rooms, routines },
        span: [at('09:00'), at('09:25')],
        events,
        here,
      };
    });
    for (const [position, result] of (await live(...lives)).entries()) {
      const { here } = lives[position];
      const { 'select.discreet_here_now': select, ...answers } = result.attributes;
      expect(select.options).toContain(here);
      expect(Object.values(answers)).toMatchObject([{ friendly_name: here, yes_means: expect.stringContaining(here) }]);
      expect(messagesOf(result)).toEqual([expect.stringContaining(`has been in ${here} for 20 minutes.`)]);
    }
  });
}

import { describe, expect, test } from 'vitest';
import { selectionOf } from '../../src/analysis/answer-plan.ts';
import { judgeSelection } from '../../src/analysis/verdicts.ts';
import { rehearse as rehearsedLog, replay } from '../../src/library/index.ts';
import { programOf } from '../../src/monitor/program.ts';
import { hauntsOf } from '../../src/monitor/rehearsal/haunts.ts';
import { describeHarm } from '../../src/monitor/rehearsal/mishaps.ts';
import { rehearse, runScript } from '../../src/monitor/rehearsal/rehearse.ts';
import { DAY, HOUR, MINUTE } from '../../src/monitor/wall-clock.ts';
import { isFromShop } from '../../src/plan/sensor-kinds.ts';
import { keepingWishes } from '../../src/plan/wishes.ts';
import { withoutIsolates } from '../../src/text/direction.ts';
import { beam, cottage, knowing, sensor } from '../support/cottage.ts';
import { exampleNamed, shopCase } from '../support/fixtures.ts';
import { range, seeded } from '../support/random.ts';
import { conditionOf, holds } from '../support/simulation/lives.ts';
import { randomHome } from '../support/simulation/random-homes.ts';

const PATIENCE = 180_000;
const MONDAY = Date.parse('2026-01-12T00:00Z');
const HURRIED = [{ kind: 'hurry', from: 0, to: Infinity }];

const fitted = (given, selection = given.sensors.map(({ id }) => id)) => {
  const plan = { timeZone: 'UTC', ...given };
  return { plan, selection, program: programOf(plan, selection) };
};
const run = ({ plan, selection, program }, script = {}) =>
  runScript(plan, selection, program, { days: 7, seed: 1, ...script });
const BUNGALOW = fitted(exampleNamed('bungalow'), [
  'bathroom-presence',
  'kitchen-motion',
  'front-contact',
  'back-contact',
]);

const solvedHomes = () =>
  Promise.all(
    [
      ...['bungalow', 'flat', 'two-storey', 'myra-7'].map(exampleNamed),
      ...['building-12', 'bungalow', 'bungalow-toilet-from-carer', 'snack-with-margin'].map(shopCase),
      ...[2, 3, 4, 5, 6, 7, 8, 9, 12].map((number) => shopCase(`home-${number}`)),
    ].map(async (plan) => fitted(plan, await selectionOf(plan))),
  );

/** A small home whose views overlap, with only the wishes that get a tick. */
async function tickedHome(seed) {
  const isTimed = seed % 3 > 0;
  const kinds = ['recognise', 'recognise', 'happens', 'lasts', ...(isTimed ? ['not-by', 'still'] : [])];
  const home = randomHome(seeded(seed), { kinds, isTimed });
  const plan = { ...home, sensors: home.sensors.filter(isFromShop) };
  const verdicts = await judgeSelection(
    plan,
    plan.sensors.map(({ id }) => id),
    {},
  );
  const ticked = verdicts.filter(({ holds, cautions }) => holds && cautions.length === 0).map(({ id }) => id);
  return fitted(keepingWishes(plan, ({ id }) => ticked.includes(id)));
}

function totalOf(runs) {
  const sum = (measure) => runs.reduce((total, { score }) => total + measure(score), 0);
  const [all, wrong, unsure] = ['all', 'wrong', 'unsure'].map((kind) => sum(({ moments }) => moments[kind]));
  const [called, missed, needless] = ['called', 'missed', 'needless'].map((kind) => sum((score) => score[kind].length));
  return { all, wrong, unsure, called, missed, needless };
}

const FAULTLESS = { wrong: 0, unsure: 0, missed: 0, needless: 0 };

describe('the monitor, on rehearsed days', () => {
  test(
    'is always right in the solved homes, and nearly always if she hurries',
    async () => {
      const [calm, hurried] = [[], []];
      for (const home of await solvedHomes()) {
        for (const seed of [1, 2]) {
          calm.push(await run(home, { seed }));
          hurried.push(await run(home, { seed, mishaps: HURRIED }));
        }
      }
      console.info('Solved homes', { calm: totalOf(calm), hurried: totalOf(hurried) });
      expect(totalOf(calm)).toMatchObject(FAULTLESS);
      expect(calm.flatMap(({ replay }) => replay.misfits)).toEqual([]);
      const { all, wrong, unsure, called } = totalOf(hurried);
      expect(all).toBeGreaterThan(15_000);
      expect(called).toBeGreaterThan(10);
      expect(wrong / all).toBeLessThanOrEqual(0.005);
      expect(unsure / all).toBeLessThanOrEqual(0.03);
    },
    PATIENCE,
  );

  test(
    'is always right about what has a tick in random homes',
    async () => {
      // The later seeds each once showed a fault.
      const [runs, hurried] = [[], []];
      for (const seed of [...range(62), 77, 88, 95, 107, 113, 126, 137]) {
        const home = await tickedHome(seed);
        runs.push(await run(home, { seed, days: 4 }));
        hurried.push(await run(home, { seed, days: 4, mishaps: HURRIED }));
        expect(totalOf(runs.slice(-1)), `seed ${seed}`).toMatchObject(FAULTLESS);
      }
      console.info('Random homes', { calm: totalOf(runs), hurried: totalOf(hurried) });
      // These count entries behind holds of three minutes, where a hurried return leaves no trace and is never made good.
      const { all, wrong, unsure } = totalOf(hurried);
      expect(wrong / all).toBeLessThanOrEqual(0.02);
      expect(unsure / all).toBeLessThanOrEqual(0.03);
      expect(totalOf(runs).all).toBeGreaterThan(4000);
      expect(totalOf(runs).called).toBeGreaterThan(200);
    },
    PATIENCE,
  );

  test('raises each of the bungalow’s alerts in every week, within seconds of its cause', async () => {
    for (const seed of range(6)) {
      const { replay, score } = await run(BUNGALOW, { seed });
      expect(new Set(replay.alerts.map(({ alert }) => alert)).size).toBe(3);
      expect(replay.alerts.map(({ alert }) => alert)).toEqual(score.called.map(({ alert }) => alert));
      for (const [at, { time }] of replay.alerts.entries())
        expect(Math.abs(time - score.called[at].time)).toBeLessThan(10_000);
    }
  });

  test('agrees with a direct reading of each routine, which shares no code with the score', async () => {
    const answers = new Set();
    for (const home of [BUNGALOW, ...(await Promise.all([1, 2, 10, 21].map(tickedHome)))]) {
      const { life, replay } = await run(home, { days: 3 });
      const secondOf = (time) => (time - life.from) / 1000;
      const steps = life.steps.map(({ time, move }) => ({ ...move, at: secondOf(time) }));
      for (const [at, { time }] of life.steps.entries()) {
        const moment = time + 5 * MINUTE;
        if (!(life.steps[at + 1]?.time > moment)) continue;
        const soFar = { start: home.plan.start, steps: steps.slice(0, at + 1), since: 0, until: secondOf(moment) };
        for (const { id } of home.program.routines) {
          const { answer } = replay.changes.findLast((change) => change.routine === id && change.time <= moment);
          expect(answer).toBe(holds(home.plan, conditionOf(home.plan, id), soFar) ? 'yes' : 'no');
          answers.add(answer);
        }
      }
    }
    expect(answers.size).toBe(2);
  });
});

describe('the simulation', () => {
  test('guesses what places are for from their names, or else their sizes', () => {
    const { plan } = BUNGALOW;
    const uses = { bed: 'bed', toilet: 'bathroom', kitchen: 'kitchen', kettle: 'kettle', seat: 'lounge' };
    expect(hauntsOf(plan)).toMatchObject({ ...uses, garden: 'garden', outside: 'outside' });
    const unnamed = (places) => places.map((place) => ({ ...place, name: '' }));
    const { bed, toilet, kitchen, seat } = hauntsOf({
      ...plan,
      rooms: unnamed(plan.rooms),
      zones: unnamed(plan.zones),
    });
    expect([bed, seat]).toEqual(['bed', 'lounge']);
    expect(new Set([bed, toilet, kitchen, seat]).size).toBe(4);
  });

  test('walks without a jump, sleeps in bed, and goes everywhere', async () => {
    const { visits, from } = await rehearse(BUNGALOW.plan, BUNGALOW.selection, { days: 7, seed: 1 }, {});
    const { steps } = (await run(BUNGALOW)).life;
    expect(steps.filter(({ move }, at) => move.from !== (steps[at - 1]?.move.to ?? 'bed'))).toEqual([]);
    for (const day of range(7))
      expect(visits.findLast((visit) => visit.from <= from + day * DAY + 0.2 * HOUR).place).toBe('bed');
    expect(new Set(visits.map(({ place }) => place)).size).toBe(9);
  });

  test('has sensors that hold, are polled, see pets and keep hours as their figures say', async () => {
    const hours = { from: '08:00', to: '20:00', keptBy: 'power' };
    const home = fitted(
      cottage({
        pets: ['bedroom'],
        sensors: [
          sensor('motion', 'kitchen', { clearsAfter: 90 }),
          sensor('motion', 'kettle', { polledEvery: 60 }),
          sensor('motion', 'bedroom'),
          sensor('presence', 'bathroom', { hours }),
          beam('front', 'contact'),
        ],
        ...knowing({ kind: 'moves-about-in', places: ['kitchen'] }),
      }),
    );
    const { rows, steps, from } = (await run(home)).life;
    const rowsOf = (id) => rows.filter((row) => row.sensor === id && row.time > from);
    const lengths = rowsOf('motion-kitchen').flatMap(({ time, state }, at, all) =>
      state === 'off' ? time - all[at - 1].time : [],
    );
    expect(Math.min(...lengths)).toBeCloseTo(90_000, -1);
    expect(new Set(rowsOf('motion-kettle').map(({ time }) => time % MINUTE)).size).toBe(1);
    const placeAt = (time) => steps.findLast((step) => step.time <= time)?.move.to;
    const placesWhenOn = rowsOf('motion-bedroom').flatMap(({ time, state }) => (state === 'on' ? placeAt(time) : []));
    expect(placesWhenOn).toContain('kitchen');
    const stateAt = (time) => rows.findLast((row) => row.sensor === 'presence-bathroom' && row.time <= time).state;
    expect([7.9, 20.1, 27].map((hour) => stateAt(MONDAY + hour * HOUR))).toEqual(['unknown', 'unknown', 'unknown']);
    expect(stateAt(MONDAY + 12 * HOUR)).not.toBe('unknown');
    const opensFront = ({ move }) => move.door === 'front' || move.action?.door === 'front';
    expect(rowsOf('contact-front')).toHaveLength(2 * steps.filter(opensFront).length);
  });
});

describe('a mishap', () => {
  const SUNDAY = MONDAY + 6 * DAY;
  async function harmOf(mishap, { plan, selection } = BUNGALOW) {
    const week = await rehearse(plan, selection, { days: 7, seed: 1, mishaps: [mishap] }, {});
    return describeHarm(plan, week.harms[0], week.to, week.timeZone).map(withoutIsolates).join(' ');
  }

  test('a flat battery gives a false alarm, and a wrong answer until the next morning', async () => {
    const battery = { kind: 'flat-battery', sensor: 'kitchen-motion', from: MONDAY + 5 * HOUR, to: MONDAY + 12 * HOUR };
    const harm = await harmOf(battery);
    expect(harm).toMatch(/^“Moved about in the kitchen this morning” was wrong for \d+ hours/);
    expect(harm).toContain('was raised with no cause on Mon 12 Jan, 10:00.');
    expect(harm).toContain('All was right again after Tue 13 Jan, 05:00, 17 hours after the mishap.');
  });

  test('a missed report of a door at night misses its alert', async () => {
    const { replay, life } = await run(BUNGALOW);
    const { time } = replay.alerts.find(({ alert }) => alert === 'alert-night-door');
    const { sensor } = life.rows.findLast((row) => row.time < time && row.state === 'on');
    const missed = { kind: 'missed-report', sensor, from: time - MINUTE, to: time - MINUTE };
    const { rows } = (await run(BUNGALOW, { mishaps: [missed] })).life;
    expect(rows).toHaveLength(life.rows.length - 2);
    expect(await harmOf(missed)).toContain('“An outer door opened in the night” was wrong for');
  });

  test('a visitor misleads the monitor, which then recovers', async () => {
    const harm = await harmOf({ kind: 'visitor', from: SUNDAY + 18 * HOUR, to: SUNDAY + 19.5 * HOUR });
    expect(harm).toMatch(/“In the bathroom” was (wrong|unsure) for .* All was right again after Sun 18 Jan/);
  });

  test('that does no harm says so', async () => {
    const from = SUNDAY + 27.9 * HOUR;
    expect(await harmOf({ kind: 'hurry', from, to: from + MINUTE })).toMatch(/^Nothing went wrong/);
    expect(await harmOf({ kind: 'missed-report', sensor: 'back-contact', from, to: from })).toMatch(/none was missed/);
  });
});

describe('the log', () => {
  test('is Home Assistant’s CSV: grouped by entity, each opening with its state at the start', async () => {
    const [header, ...lines] = (await rehearsedLog(BUNGALOW.plan, { days: 2 })).trimEnd().split('\n');
    expect(header).toBe('entity_id,state,last_changed');
    expect(lines.filter((line) => !/^binary_sensor\.\w+,(on|off),2026-01-1\dT[\d:]{8}\.\d{3}Z$/.test(line))).toEqual(
      [],
    );
    const openers = lines.filter((line, at) => line.split(',')[0] !== lines[at - 1]?.split(',')[0]);
    expect(openers.map((line) => line.split(',')[2])).toEqual(range(4).map(() => '2026-01-12T04:00:00.000Z'));
  });

  test('is the same for the same seed, and another for another', async () => {
    const logs = await Promise.all([3, 3, 4].map((seed) => rehearsedLog(BUNGALOW.plan, { days: 1, seed })));
    expect(logs.map((log) => log === logs[0])).toEqual([true, true, false]);
  });

  test.each([[BUNGALOW.selection], [['back-contact']]])('of %j replays to the week’s own alerts', async (sensors) => {
    const { plan } = BUNGALOW;
    const week = await rehearse(plan, sensors, { days: 7, seed: 5 }, {});
    const { alerts } = await replay(plan, await rehearsedLog(plan, { seed: 5, sensors }), { sensors });
    expect(alerts.map(({ time, alert }) => [Date.parse(time), alert])).toEqual(
      week.alerts.map(({ time, alert }) => [time, alert]),
    );
  });

  test.each([{ days: 0 }, { days: 1.5 }, { days: 401 }, { seed: -1 }])('is refused for %j', async (options) => {
    await expect(rehearsedLog(BUNGALOW.plan, options)).rejects.toThrow(/whole number/);
  });
});

import { describe, expect, test } from 'vitest';
import { answerPlan } from '../../src/analysis/answer-plan.ts';
import { explainConflict } from '../../src/analysis/conflict.ts';
import { knowledgeOf } from '../../src/analysis/explain/knowledge.ts';
import { observeWalk } from '../../src/analysis/explain/observe.ts';
import { explainPromise } from '../../src/analysis/explain/promise.ts';
import { sampleWalks } from '../../src/analysis/samples.ts';
import { judgeSelection } from '../../src/analysis/verdicts.ts';
import { applyRemedy } from '../../src/analysis/ways-out/remedy.ts';
import { actionAt } from '../../src/plan/actions.ts';
import { walkThrough } from '../../src/plan/sketching.ts';
import { describeWalk } from '../../src/plan/walks.ts';
import { describeReport, reportsOfWalk } from '../../src/sensing/reports.ts';
import { beam, cottage, knowing, sensor, wishing } from '../support/cottage.ts';
import { shopCase } from '../support/fixtures.ts';

const isIn = (...places) => ({ kind: 'ends-in', places });
const enters = (...places) => ({ kind: 'enters', places });
const during = (from, to, part, which = 'latest') => ({ kind: 'during', from, to, which, part });
const everySensor = (plan) => plan.sensors.map(({ id }) => id);

describe('a failure is put down to what real sensors do', () => {
  const kitchen = sensor('motion', 'kitchen');
  test.each([
    [
      { sensors: [kitchen], ...knowing(isIn('kitchen')) },
      'If the resident sits still in Hall, nothing shows that they have left Kitchen.',
    ],
    [
      { sensors: [kitchen], pets: ['kettle'], ...knowing(enters('kitchen')) },
      'A pet can set off Kitchen motion at any time',
    ],
    [
      { sensors: [{ ...kitchen, glimpses: ['hall'] }], ...knowing(enters('kitchen')) },
      'Kitchen motion may glimpse someone in Hall',
    ],
    [
      {
        sensors: [kitchen],
        ...knowing({ kind: 'enters-times', places: ['kitchen'], comparison: 'at-least', times: 2 }),
      },
      'reports again whenever the resident stirs in Kitchen',
    ],
    [
      { sensors: [beam('front', 'contact')], ...knowing(enters('outside')) },
      'Front can be opened with nobody going through',
    ],
    [{ sensors: [beam('kitchen door', 'contact')], ...knowing(enters('kitchen')) }, 'Kitchen door may stand open'],
    [
      { sensors: [{ ...kitchen, hours: { from: '08:00', to: '20:00' } }], ...knowing(enters('kitchen')) },
      'Kitchen motion is off from 20:00 to 08:00.',
    ],
    [
      {
        sensors: [sensor('motion', 'hall', { glimpses: ['bathroom'] })],
        ...wishing('never-certain', enters('bathroom')),
      },
      'Hall motion may glimpse someone in Bathroom.',
    ],
  ])('%#', async (changes, sentence) => {
    const plan = cottage(changes);
    const [{ failure }] = await judgeSelection(plan, everySensor(plan), {});
    expect(failure.message).toContain(sentence);
    for (const { walk } of failure.walks) expect(describeWalk(plan, walk)).not.toMatch(/vaguest|sharpest|deleted/);
  });
});

describe('each way out leads to the answer that it names', () => {
  async function actionsOf(plan) {
    const { waysOut } = await explainConflict(plan, {});
    for (const { remedy, selection } of waysOut.filter((way) => way.selection)) {
      expect(await answerPlan(applyRemedy(plan, remedy), {})).toMatchObject({
        status: 'optimal',
        selection,
        cautions: [],
      });
    }
    return waysOut.filter((way) => way.selection).map(({ action }) => action);
  }

  test('a sensor next door, a presence sensor, or the nearest wish', async () => {
    expect(await actionsOf(cottage({ sensors: [sensor('motion', 'kitchen')], ...knowing(isIn('kitchen')) }))).toEqual([
      'Add a presence sensor in Kitchen',
      'Add a motion sensor in Hall',
      'Add a door contact on Kitchen door. Keep Kitchen door shut except to go through',
      'Ask for “Moves about in Kitchen” in place of “R0”',
      'Switch off “Tell R0 from anything else”',
    ]);
  });

  test('a contact, where the habit is strict already', async () => {
    const plan = cottage({
      sensors: [sensor('motion', 'bedroom')],
      ...knowing({ kind: 'opens-door', doors: ['front'] }),
    });
    expect(await actionsOf(plan)).toContain('Add a door contact on Front');
  });

  test('a room shut to the cat', async () => {
    const plan = cottage({
      sensors: [sensor('motion', 'kitchen')],
      pets: ['hall', 'kitchen', 'kettle'],
      ...knowing(enters('kitchen')),
    });
    expect(await actionsOf(plan)).toContain('Keep pets out of Kitchen');
  });

  test('hours on both outer doors, with their margin, or a secret from the carer only', async () => {
    const [hours, carer] = await actionsOf(shopCase('bungalow-all-day'));
    expect(hours).toBe('Have Hall–Outside door contact and Kitchen–Garden door contact on only from 22:30 to 06:30');
    expect(carer).toMatch(/garden.*keep it from the carer only$/);
  });

  test('hours of their own for several sensors, where the garden has no gate', async () => {
    const bungalow = shopCase('bungalow-all-day');
    const [hours] = await actionsOf({ ...bungalow, doors: bungalow.doors.filter(({ id }) => id !== 'gate') });
    expect(hours).toMatch(
      /^Have Kitchen motion on only from 04:30 to 10:30, and .*door contact on only from 22:30 to 06:30$/,
    );
  });

  test('a smaller margin where the windows are close, on a sensor that is installed', async () => {
    const day = knowing(during('05:20', '22:00', { kind: 'moves-about-in', places: ['kitchen'] }));
    const plan = cottage({
      sensors: [sensor('motion', 'kitchen', { use: 'always' })],
      routines: [
        ...day.routines,
        { id: 'snack', name: 'Snack', condition: during('23:00', '05:00', enters('kitchen'), 'some') },
      ],
      requirements: [
        ...day.requirements,
        { id: 'hide', name: '', kind: 'never-certain', routines: ['snack'], enabled: true },
      ],
    });
    expect(await actionsOf(plan)).toContain('Have Kitchen motion on only from 05:10 to 22:30');
  });
});

test('a secret from the carer collides with the must-know that would tell it, and no other', async () => {
  const known = knowing(isIn('bathroom'), isIn('kitchen'));
  const plan = cottage({
    sensors: [sensor('presence', 'bathroom'), sensor('presence', 'kitchen')],
    routines: [...known.routines, { id: 'toilet', name: 'Toilet', condition: enters('bathroom') }],
    requirements: [
      ...known.requirements,
      { id: 'hide', name: '', kind: 'never-certain', routines: ['toilet'], enabled: true, from: 'carer' },
    ],
  });
  const { requirements, message } = await explainConflict(plan, {});
  expect(requirements).toEqual(['know0', 'hide']);
  expect(message).toContain('What the carer is told would give “Toilet” away.');
});

describe('an alert that can never be raised gets a caution', () => {
  const not = (part) => ({ kind: 'not', part });
  const anywhere = isIn('hall', 'bedroom', 'bathroom', 'kitchen', 'outside');
  /** True from 09:00 to 10:00, and at no other time. */
  const atNine = during('09:00', '09:00', not(during('10:00', '11:00', anywhere)));
  const cautionsOf = async (alert, condition = enters('kitchen')) => {
    const plan = cottage({
      routines: knowing(condition).routines,
      alerts: [{ id: 'alert', name: '', enabled: true, routine: 'r0', ...alert }],
    });
    return (await answerPlan(plan, {})).cautions.map(({ kind }) => kind);
  };
  test.each([
    [{ when: 'still', places: ['hall'], minutes: 61, from: '09:00', to: '10:00' }, undefined, ['never-raised']],
    [{ when: 'still', places: ['hall'], minutes: 60, from: '09:00', to: '10:00' }, undefined, []],
    [{ when: 'not-by', time: '09:30' }, atNine, ['never-raised']],
    [{ when: 'not-by', time: '10:30' }, atNine, []],
    [
      { when: 'lasts', minutes: 61 },
      { kind: 'and', parts: [atNine, during('09:00', '09:30', anywhere)] },
      ['never-raised'],
    ],
    [{ when: 'lasts', minutes: 60 }, atNine, []],
    [{ when: 'happens' }, during('09:00', '10:00', during('12:00', '13:00', enters('kitchen'))), ['no-walk']],
  ])('%j', async (alert, condition, kinds) => expect(await cautionsOf(alert, condition)).toEqual(kinds));
});

test('“always” is the vaguest observer’s, and “never for certain” the sharpest’s', async () => {
  const plan = cottage({ sensors: [sensor('motion', 'kitchen')] });
  const { places } = await knowledgeOf(plan, everySensor(plan), {});
  const levels = Object.fromEntries(places.map(({ place, now, ever }) => [place, [now.level, ever.level]]));
  expect(levels).toMatchObject({
    kitchen: ['sometimes', 'always'],
    hall: ['never', 'sometimes'],
    bathroom: ['never', 'never'],
  });
});

test('a walk is reported singly, within the sensors’ hours, and shows only what the sure reports do', async () => {
  const hours = { from: '08:00', to: '20:00' };
  const plan = cottage({
    sensors: [sensor('motion', 'kitchen', { hours }), sensor('presence', 'kitchen'), sensor('presence', 'bed')],
  });
  const there = walkThrough(plan, ['bed', 'bedroom', 'hall', 'kitchen']);
  const later = [actionAt('bed', { kind: 'strike', minute: 9 * 60 }), ...there];
  const said = (walk) =>
    reportsOfWalk(plan, walk, everySensor(plan)).map((reports) =>
      reports.map((report) => describeReport(plan, report)),
    );
  expect(said(there)).toEqual([['someone in Kitchen']]);
  expect(said(later)).toEqual([['movement in Kitchen'], ['someone in Kitchen']]);
  expect((await observeWalk(plan, everySensor(plan), later, {})).couldBeIn).toEqual(['kitchen', 'kettle']);
  expect((await observeWalk(plan, everySensor(plan), [], {})).couldBeIn).toEqual(['bed']);
  expect((await observeWalk(plan, ['motion-kitchen'], later, {})).couldBeIn).toContain('bathroom');
});

test('every wish of the bungalow has a scene, and every routine its samples', async () => {
  const plan = shopCase('bungalow');
  const { selection } = await answerPlan(plan, {});
  for (const { id } of [...plan.requirements, ...plan.alerts])
    expect((await explainPromise(plan, id, selection, {})).scenes).toHaveLength(1);
  const { following, missing } = await sampleWalks(plan, 'breakfast', {});
  expect(describeWalk(plan, following[0])).toMatch(/05:00.*Kitchen$/);
  expect(missing.length).toBeGreaterThan(0);
});

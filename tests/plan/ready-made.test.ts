import { describe, expect, test } from 'vitest';
import { answerPlan } from '../../src/analysis/answer-plan.ts';
import { explainConflict } from '../../src/analysis/conflict.ts';
import { dayRows } from '../../src/analysis/day.ts';
import { privatePlaces } from '../../src/analysis/explain/overview.ts';
import { standingsOf, statedWishes } from '../../src/analysis/standings.ts';
import { successor } from '../../src/automata/dfa.ts';
import { readPlan, writePlan } from '../../src/files/plan-file.ts';
import { usualCandidates } from '../../src/plan/candidates.ts';
import { deleteWish, putReadyMade } from '../../src/plan/edits/requirements.ts';
import { routinesNaming } from '../../src/plan/edits/routines.ts';
import { READY_MADE } from '../../src/plan/ready-made.ts';
import { guessed, readyMadeOf } from '../../src/plan/ready-made-sentences.ts';
import { clockWithin } from '../../src/plan/routines/clock.ts';
import { automatonOf } from '../../src/plan/routines/compile-routine.ts';
import { conditionOfWish, describeWish, isAlert, wishesOf } from '../../src/plan/wishes.ts';
import { occurrencesOf } from '../../src/sensing/alerts.ts';
import { settingOf } from '../../src/sensing/setting.ts';
import { timeAt } from '../../src/text/times.ts';
import { shopCase } from '../support/fixtures.ts';
import { after } from '../support/homes.ts';

const drawn = { ...shopCase('bungalow'), resident: 'Dawn', sensors: [], routines: [], requirements: [], alerts: [] };
const bungalow = { ...drawn, sensors: usualCandidates(drawn) };

function filled(label, blanks = {}) {
  const guess = guessed(
    bungalow,
    READY_MADE.find((it) => it.label === label),
  );
  return { ...guess, blanks: { ...guess.blanks, ...blanks } };
}

const asking = (label, blanks?, plan = bungalow) => after(plan, (draft) => putReadyMade(draft, filled(label, blanks)));

/** Follows a day such as "bedroom 23:00 stir open:front", and calls `look` after each step. */
function follow(plan, condition, day, automaton, look) {
  const setting = settingOf(plan, [condition], plan.alerts);
  const own = automaton(setting.moveIndex);
  const wordFor = ({ to, action }) =>
    !action ? to : action.kind === 'strike' ? timeAt(action.minute) : action.door ? `open:${action.door}` : action.kind;
  let [here, state] = [setting.start, 0];
  for (const word of day.split(' ')) {
    const [move, next] = setting.movesFrom(here).find(([move]) => wordFor(move) === word);
    const letter = own.alphabet.letterOf(move);
    const occurs = own.occurs?.(state, letter);
    [here, state] = [next, successor(own.dfa, state, letter)];
    look(word, occurs ?? own.dfa.accepting[state] === true);
  }
}

/** The day, with a star wherever the wish's event occurs or its routine is true. Stars that it had are ignored. */
function starred(plan, day, condition = conditionOfWish(wishesOf(plan)[0])) {
  const [wish] = wishesOf(plan);
  const isEvent = wish && isAlert(wish) && ['happens', 'still'].includes(wish.when);
  const automaton = (moves) =>
    isEvent ? occurrencesOf(plan, wish, moves) : automatonOf(plan, condition, 'plain', moves);
  const words = [];
  follow(plan, condition, day.replaceAll('*', ''), automaton, (word, holds) => words.push(holds ? `${word}*` : word));
  return words.join(' ');
}

const GARDEN_BY_DAY = { places: ['garden'], hasHours: true, from: '07:00', to: '22:00' };

describe.each([
  [
    'No movement in a room by a time',
    {},
    'Alert if there is no movement in Kitchen between 05:00 and 10:00',
    'bedroom hall kitchen 05:00 10:00 stir 05:00 stir* hall* 10:00* 05:00 10:00',
  ],
  [
    'An outer door opens at night',
    {},
    'Alert if an outer door opens between 23:00 and 06:00',
    '06:00 bedroom hall open:front 23:00 open:front* kitchen garden* outside 06:00 hall',
  ],
  ['Too long in a room', {}, 'Alert if Dawn is in Bathroom for 45 minutes', 'bedroom hall bathroom* hall'],
  [
    'Out of bed too long at night',
    {},
    'Alert if Dawn is out of Bed for 30 minutes between 23:00 and 06:00',
    'bedroom* bed bedroom* hall* 06:00 lounge 23:00* hall* bedroom* bed bedroom* 06:00 bed 23:00 06:00',
  ],
  ['Still in bed at a time', {}, 'Alert if Dawn is in Bed at 10:00', '10:00 bedroom* 10:00* bed 10:00'],
  [
    'No movement anywhere for hours',
    {},
    'Alert if there is no movement in any room for 4 hours between 08:00 and 22:00',
    'stir 08:00 stir* bedroom hall* outside stir hall* 22:00 stir',
  ],
  [
    'Too many visits in a night',
    { visits: 1 },
    'Alert if Dawn goes into Bathroom more than once between 23:00 and 06:00',
    'bedroom hall bathroom 06:00 hall bathroom hall 23:00 bathroom hall bathroom* hall bathroom',
  ],
  [
    'Out and not back by a time',
    {},
    'Alert if Dawn is still out, in Garden or Outside, at 21:00',
    'bedroom* hall* outside garden 21:00 kitchen* 21:00*',
  ],
  ['In bed right now?', {}, 'In Bed right now?', 'bedroom bed*'],
  ['In a room right now?', { places: ['lounge'] }, 'In Lounge right now?', 'bedroom hall lounge* hall'],
  ['Has been to a room?', {}, 'Has been to Kitchen?', 'bedroom hall kitchen* hall*'],
  ['Keep a room private', { places: ['lounge'] }, 'Keep Lounge private', 'bedroom hall lounge* hall*'],
  [
    'Keep a room private',
    GARDEN_BY_DAY,
    'Keep Garden private between 07:00 and 22:00',
    'bedroom hall kitchen garden 07:00* kitchen* 22:00*',
  ],
  [
    'Keep a room private',
    { places: ['bedroom'], hasHours: true, keptFrom: 'carer' },
    'Keep Bedroom private between 23:00 and 06:00',
    'bedroom hall 06:00 bedroom hall 23:00 bedroom*',
  ],
])('%s %j', (label, blanks, title, day) => {
  const plan = asking(label, blanks);

  test('means what it says', () => {
    expect(wishesOf(plan).map((wish) => describeWish(plan, wish))).toEqual([title]);
    expect(starred(plan, day)).toBe(day);
  });

  test('can be met with sensors from a shop, and its names claim nothing more', async () => {
    expect(await answerPlan(plan, {})).toMatchObject({ status: 'optimal', cautions: [] });
    expect(statedWishes(plan)[0].provisos.filter(({ kind }) => kind === 'name')).toEqual([]);
  });

  test('is found again after saving, and takes its routines with it when deleted', () => {
    const saved = readPlan(JSON.parse(writePlan(plan))).plan;
    const [wish] = wishesOf(saved);
    expect(readyMadeOf(saved, wish).readyMade.label).toBe(label);
    expect(after(saved, (draft) => putReadyMade(draft, readyMadeOf(saved, wish), wish))).toEqual(saved);
    expect(after(plan, (draft) => deleteWish(draft, wish.id))).toEqual(bungalow);
  });
});

test.each([
  ['23:00', '03:00', 'bedroom 23:00* bed* 03:00 23:00*'],
  ['04:00', '09:00', 'bedroom* 09:00 04:00* 09:00'],
  ['22:00', '04:00', 'bedroom 22:00* 04:00 22:00*'],
  ['09:00', '17:00', 'bedroom 09:00* 17:00 09:00*'],
])('it is between %s and %s only while that window is open', (from, to, day) => {
  expect(starred(bungalow, day, clockWithin({ from, to }))).toBe(day);
});

test('the same time twice is asked about, unless a whole day can be meant', () => {
  const same = { from: '10:00', to: '10:00' };
  expect(() => asking('No movement in a room by a time', same)).toThrow('Which hours do you mean?');
  expect(() => asking('Keep a room private', { ...GARDEN_BY_DAY, ...same })).toThrow('Which hours do you mean?');
  expect(statedWishes(asking('No movement anywhere for hours', same))[0].title).toMatch(/for 4 hours$/);
});

test('changing a wish keeps its id and a name given by hand, and leaves a shared routine alone', () => {
  const both = asking('In a room right now?', { places: ['bathroom'] }, asking('Too long in a room'));
  expect(both.routines).toHaveLength(1);
  const named = { ...both.alerts[0], name: 'Check on Mum' };
  const changed = after(both, (draft) =>
    putReadyMade(draft, filled('Too long in a room', { places: ['hall'] }), named),
  );
  expect(changed.alerts).toEqual([{ ...named, routine: changed.routines[1].id }]);
  expect(changed.routines.map(({ name }) => name)).toEqual(['In Bathroom', 'In Hall']);
});

test('changing a secret’s hours changes its names too', () => {
  const plan = asking('Keep a room private', GARDEN_BY_DAY);
  const later = filled('Keep a room private', { ...GARDEN_BY_DAY, from: '09:00' });
  const { requirements, routines } = after(plan, (draft) => putReadyMade(draft, later, plan.requirements[0]));
  expect([...requirements, ...routines].map(({ name }) => name)).toEqual([
    'Keep Garden private between 09:00 and 22:00',
    'Visit to Garden between 09:00 and 22:00',
  ]);
});

test('hours cannot hide being in a garden with no gate, and the way out that comes first still ends in an answer', async () => {
  const doors = bungalow.doors.filter(({ id }) => id !== 'gate');
  const walled = { ...bungalow, doors, sensors: bungalow.sensors.filter(({ door }) => door !== 'gate') };
  const alerts = asking('An outer door opens at night', {}, asking('No movement in a room by a time', {}, walled));
  const { waysOut } = await explainConflict(asking('Keep a room private', GARDEN_BY_DAY, alerts), {});
  expect(waysOut[0].action).toMatch(/from the carer only$/);
  expect(waysOut[0].selection).not.toBeNull();
}, 30_000);

test('a room kept private at certain hours is striped in Explain', () => {
  const plan = asking('Keep a room private', GARDEN_BY_DAY);
  const standings = standingsOf(statedWishes(plan), [{ id: plan.requirements[0].id, holds: true, cautions: [] }]);
  expect(privatePlaces(plan, standings)).toEqual([{ place: 'garden', hours: { from: '07:00', to: '22:00' } }]);
});

test('a routine that was renamed outlives its wish', () => {
  const plan = after(asking('Too long in a room'), (draft) => Object.assign(draft.routines[0], { name: 'Mine' }));
  expect(after(plan, (draft) => deleteWish(draft, plan.alerts[0].id)).routines).toHaveLength(1);
});

test('an alert that names rooms itself counts among what names them', () => {
  expect(routinesNaming(asking('No movement anywhere for hours'), ['hall'])).toMatch(/Alert if there is no movement/);
});

test('the day strip splits a window at midnight, and marks when an alert is due', () => {
  const plan = asking(
    'Still in bed at a time',
    { to: '12:00' },
    asking('An outer door opens at night', { from: '18:00' }),
  );
  const timed = after(plan, (draft) => Object.assign(draft.sensors[0], { hours: { from: '06:00', to: '24:00' } }));
  expect(dayRows(timed, [timed.sensors[0].id])).toMatchObject([
    {
      times: '18:00–06:00',
      spans: [
        { start: 0, end: 0.25 },
        { start: 0.75, end: 1 },
      ],
    },
    { times: 'by 12:00', spans: [], due: 0.5 },
    { kind: 'sensor', spans: [{ start: 0.25, end: 1 }] },
  ]);
  expect(dayRows(timed, [])).toHaveLength(2);
  expect(dayRows(asking('Too long in a room'), [])).toEqual([]);
});

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { answerPlan } from '../../src/analysis/answer-plan.ts';
import { explainConflict } from '../../src/analysis/conflict.ts';
import { judgeSelection } from '../../src/analysis/verdicts.ts';
import { readPlan } from '../../src/files/plan-file.ts';
import { cottage, knowing, sensor, wishing } from '../support/cottage.ts';

test('a snack does not look like sleep to a sensor on the bed', async () => {
  const { plan } = readPlan(JSON.parse(readFileSync('tests/fixtures/faults/bed-sensor.json', 'utf8')));
  expect((await answerPlan(plan, {})).status).toBe('infeasible');
  expect((await explainConflict(plan, {})).requirements).toEqual(['hide-snack']);
});

const staysPut = { kind: 'stays-put' };
const not = (part) => ({ kind: 'not', part });
const place = (place) => ({ kind: 'place', place });
const snack = { kind: 'sketch', stops: ['bedroom', 'hall', 'kitchen', 'hall', 'bedroom'], mode: 'once' };

async function holdsWith(zone, changes) {
  const only = sensor('occupancy', zone);
  const [verdict] = await judgeSelection(cottage({ sensors: [only], ...changes }), [only.id], {});
  return verdict.holds;
}

test.each([
  ['stays put', staysPut],
  ['stays put, negated twice', not(not(staysPut))],
  ['stays put, in a group', { kind: 'and', parts: [staysPut, { kind: 'never-enters', places: ['hall'] }] }],
  ['a sketch that goes nowhere', { kind: 'sketch', stops: ['bedroom'], mode: 'once' }],
  ['a pattern that goes nowhere', { kind: 'pattern', pattern: place('bedroom') }],
])('getting out of bed is not the cover story “%s”', async (_, cover) => {
  expect(await holdsWith('bed', wishing('look-like', snack, cover))).toBe(false);
  expect(await holdsWith('bed', { ...wishing('look-like', snack, cover), start: 'bedroom' })).toBe(true);
});

test('a cover story that names the room lets her get up in it', async () => {
  expect(await holdsWith('bed', wishing('look-like', snack, { kind: 'stays-within', places: ['bedroom'] }))).toBe(true);
});

test('as a must-know or a secret, staying put is staying in the room', async () => {
  expect(await holdsWith('hall', knowing(staysPut))).toBe(true);
  // Only a walk that never leaves the bed would be given away, and it is one of the secret's.
  expect(await holdsWith('bed', wishing('look-like', staysPut, snack))).toBe(false);
  const up = { kind: 'and', parts: [staysPut, { kind: 'enters', places: ['bed'] }] };
  expect(await holdsWith('bed', wishing('look-like', up, snack))).toBe(true);
});

test('looking alike reads each routine both ways', async () => {
  const inRoom = { kind: 'stays-within', places: ['bedroom'] };
  expect(await holdsWith('bed', wishing('look-like', staysPut, inRoom))).toBe(true);
  expect(await holdsWith('bed', wishing('look-alike', staysPut, inRoom))).toBe(false);
});

test.each([
  ['a trip that ends at the kettle', { kind: 'ends-by-going', from: ['hall'], to: ['kettle', 'bathroom'] }],
  [
    'a pattern that names the bed somewhere else',
    {
      kind: 'pattern',
      pattern: {
        kind: 'choice',
        parts: [place('bed'), { kind: 'sequence', parts: ['bedroom', 'hall', 'kitchen'].map(place) }],
      },
    },
  ],
])('a secret takes in steps between a room and its zones: %s', async (_, secret) => {
  expect(await holdsWith('kettle', wishing('look-like', secret, { kind: 'ends-in', places: ['outside'] }))).toBe(false);
});

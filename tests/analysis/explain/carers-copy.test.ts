import { produce } from 'immer';
import { expect, test } from 'vitest';
import { answerPlan } from '../../../src/analysis/answer-plan.ts';
import { promiseOf } from '../../../src/analysis/explain/carer-words.ts';
import { carersCopy, copyShowsSecretRule } from '../../../src/analysis/explain/carers-copy.ts';
import { judgeSelection } from '../../../src/analysis/verdicts.ts';
import { packPlan, unpackPlan } from '../../../src/files/share-link.ts';
import { excludeOverlap } from '../../../src/plan/edits/requirements.ts';
import { fieldWarnings } from '../../../src/plan/field-faults.ts';
import { enabledWishes, hiddenRoutines, isSecret, wishesOf } from '../../../src/plan/wishes.ts';
import { exampleNamed } from '../../support/fixtures.ts';
import { box } from '../../support/homes.ts';
import { myra, STAGE_4 } from '../myra.ts';

const idsOf = (items) => items.map(({ id }) => id);

async function byLink(plan, selection, met = idsOf(enabledWishes(plan))) {
  return (await unpackPlan(await packPlan(carersCopy(plan, selection, met)))).plan;
}

test.each(['myra-4', 'myra-7', 'bungalow', 'flat', 'two-storey', 'care-home'])(
  'the carer’s link of %s names no secret, and keeps the same promises with the same sensors',
  async (name) => {
    const plan = exampleNamed(name);
    const { selection } = await answerPlan(plan, {});
    const copy = await byLink(plan, selection);
    const hidden = plan.routines.filter(({ id }) => wishesOf(plan).flatMap(hiddenRoutines).includes(id));
    expect(hidden).not.toEqual([]);
    for (const { name } of hidden) expect(JSON.stringify(copy)).not.toContain(name);
    expect(idsOf(copy.routines).filter((id) => idsOf(hidden).includes(id))).toEqual([]);
    expect(copy).toMatchObject({ copyFor: 'carer', story: '', doubts: [] });
    expect(copy.sensors.map(({ use }) => use)).toEqual(selection.map(() => 'always'));
    expect(await answerPlan(copy, {})).toEqual({ status: 'optimal', selection: idsOf(copy.sensors), cautions: [] });
    const promises = (plan) => enabledWishes(plan).flatMap((wish) => (isSecret(wish) ? [] : promiseOf(plan, wish)));
    expect(promises(copy)).toEqual(promises(plan));
    expect(wishesOf(copy).filter(isSecret)).toEqual([]);
  },
);

test('a secret is taken out of every corner in which it could be named', async () => {
  const plan = produce(myra(4), (plan) => {
    plan.name = 'Hiding the snacks';
    plan.floors[0].name = 'Snacking floor';
    plan.floors[0].background = {
      image: 'snack',
      centre: { x: 0, y: 0 },
      width: 1,
      height: 1,
      rotation: 0,
      opacity: 1,
    };
    plan.zones.push({ id: 'tin', name: 'Biscuit tin', room: 'kitchen', polygon: box(7, 5, 1, 1) });
    plan.doors[0].name = 'Snack door';
    plan.doubts.push({ id: 'd', message: 'Biscuit', floor: plan.floors[0].id, at: { x: 0, y: 0 } });
    plan.unknownFields = [{ path: 'biscuit' }];
    Object.assign(plan.sensors[0], { name: 'Not for SNACKS', entity: 'sensor.biscuit' });
    plan.routines.push({ id: 'unused', name: 'Biscuit', condition: { kind: 'enters', places: ['tin'] } });
    Object.assign(plan.requirements[1], { id: 'dinner-not-snack', name: 'Dinner, never at midnight' });
    plan.requirements.push({ id: 'off', name: '', kind: 'recognise', routines: ['snack'], enabled: false });
    excludeOverlap(plan, 'dinner-not-snack', 'dinner', 'snack');
  });
  const copy = await byLink(plan, STAGE_4);
  expect(JSON.stringify(copy)).not.toMatch(/snack|midnight|biscuit|asleep/i);
  expect(copy.requirements).toHaveLength(2);
  expect((await answerPlan(copy, {})).status).toBe('optimal');
  expect([plan, myra(4)].map(copyShowsSecretRule)).toEqual([true, false]);
});

test('a secret that is switched off, or that an alert also names, is still not named', async () => {
  const plan = produce(exampleNamed('bungalow'), (plan) => {
    plan.routines.find(({ id }) => id === 'bathroom').name = '秘密';
    plan.requirements.push({ id: 'x', name: '', kind: 'never-certain', routines: ['bathroom'], enabled: false });
    plan.alerts[2].name = '秘密の時間';
  });
  const copy = await byLink(plan, ['bathroom-presence']);
  expect(JSON.stringify(copy)).not.toContain('秘密');
  expect(copy.routines.at(-1).name).toBe('Joan is in Bathroom');
});

test('a name that was numbered after a secret’s does not tell of it', async () => {
  const plan = produce(exampleNamed('bungalow'), (plan) => {
    plan.routines.find(({ id }) => id === 'toilet').name = 'Bathroom visit';
    plan.routines.find(({ id }) => id === 'bathroom').name = 'Bathroom visit 2';
  });
  expect(JSON.stringify(await byLink(plan, ['bathroom-presence']))).not.toContain('Bathroom visit');
});

test('with the user’s own set, a wish that it fails is switched off, and the rest are kept', async () => {
  const own = ['study', 'pool', 'bathroom'];
  const met = idsOf((await judgeSelection(myra(4), own, {})).filter(({ holds }) => holds));
  const copy = await byLink(myra(4), own, met);
  expect(copy.requirements.map(({ id, enabled }) => [id, enabled])).toEqual([
    ['know-morning', true],
    ['know-dinner', false],
  ]);
  expect((await answerPlan(copy, {})).selection).toEqual(own);
});

test('a sensor made from the designer’s own device keeps its figures, and brings no warning', () => {
  const bungalow = exampleNamed('bungalow');
  const plan = {
    ...bungalow,
    devices: [{ id: 'own', name: 'Loft find', kind: 'motion', price: 5 }],
    sensors: bungalow.sensors.map((one) => ({ ...one, device: 'own', clearsAfter: 7 })),
  };
  const copy = carersCopy(plan, ['kitchen-motion'], []);
  expect(copy.sensors).toMatchObject([{ clearsAfter: 7 }]);
  expect(fieldWarnings(copy)).toEqual([]);
});

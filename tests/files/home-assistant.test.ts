import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { exportHomeAssistant } from '../../src/library/index.ts';
import { cottage, knowing, sensor } from '../support/cottage.ts';
import { exampleNamed } from '../support/fixtures.ts';

const bungalow = exampleNamed('bungalow');
const sensors = ['bathroom-presence', 'kitchen-motion', 'front-contact', 'back-contact'];
const withEntities = (entities) => ({
  ...bungalow,
  sensors: bungalow.sensors.map((one) => ({ ...one, entity: entities[one.id] })),
});

test('names no secret, shows no routine that only an alert names, and keeps the sensors out of history', async () => {
  const plan = withEntities({ 'kitchen-motion': 'Binary_Sensor.PIR_1' });
  const { yaml, card } = await exportHomeAssistant(plan, { sensors, notify: 'anns_phone' });
  expect(yaml + card).not.toMatch(/toilet|need-garden|not promised|discreet_answer/i);
  expect(yaml).toContain('notify.anns_phone');
  expect(parse(yaml).recorder.exclude.entities).toEqual([
    ...['bathroom_presence', 'pir_1', 'front_contact', 'back_contact'].map((name) => `binary_sensor.${name}`),
    'sensor.discreet_monitor',
  ]);
});

test('marks what the sensors do not keep, and names a secret only outside the file', async () => {
  const few = await exportHomeAssistant(bungalow, { sensors: ['kitchen-motion'] });
  expect(few.yaml).toMatch(/for 45 minutes\. Not promised/);
  expect(few.yaml).not.toMatch(/10:00\. Not promised/);
  const plan = cottage({ sensors: [sensor('presence', 'kitchen')], ...knowing({ kind: 'ends-in', places: ['hall'] }) });
  plan.routines.push({ id: 'snack', name: 'A snack', condition: { kind: 'enters', places: ['kitchen'] } });
  plan.requirements.push({ id: 'hide', name: '', kind: 'never-certain', routines: ['snack'], enabled: true });
  const { yaml, warnings } = await exportHomeAssistant(plan, { sensors: ['presence-kitchen'] });
  expect(yaml).toContain('not all that should stay private');
  expect(yaml).toContain('(not promised)');
  expect(yaml).not.toMatch(/snack/i);
  expect(warnings).toContainEqual(expect.stringMatching(/^Not promised: .*A snack/));
});

test('the card shows each must-know with its rule', async () => {
  const plan = cottage({
    sensors: [sensor('presence', 'kitchen')],
    ...knowing({ kind: 'ends-in', places: ['kitchen'] }),
  });
  const { yaml, card, warnings } = await exportHomeAssistant(plan);
  const [answer, rule, here] = parse(card).entities;
  const [{ sensor: answers }, { select }] = parse(yaml).template;
  expect([answer.entity, here.entity]).toEqual([answers[0].default_entity_id, select[0].default_entity_id]);
  expect(answers[0].attributes[rule.attribute]).toContain('is in Kitchen');
  expect(warnings).toEqual([
    expect.stringContaining('do not fit the drawing: Front'),
    expect.stringContaining('No entity id'),
    expect.stringContaining('reach no phone'),
  ]);
});

test.each([
  [{ 'kitchen-motion': 'M08' }, undefined, /Kitchen.*"M08" is no entity id/],
  [{ 'kitchen-motion': 'a.b', 'back-contact': 'A.b' }, undefined, /cannot both be a\.b/],
  [{}, "x' }}", /is no notify service/],
])('refuses bad names: %j %s', async (entities, notify, message) => {
  await expect(exportHomeAssistant(withEntities(entities), { sensors, notify })).rejects.toThrow(message);
});

test('refuses a plan that is too large, and names the wish that makes it so', async () => {
  const counts = ['kitchen', 'bathroom'].map((place) => ({
    kind: 'enters-times',
    places: [place],
    comparison: 'exactly',
    times: 40,
  }));
  const plan = cottage({
    sensors: ['kitchen', 'hall', 'bathroom'].map((room) => sensor('motion', room)),
    ...knowing({ kind: 'ends-in', places: ['hall'] }, { kind: 'and', parts: counts }),
  });
  plan.requirements[1].name = 'Counting';
  await expect(exportHomeAssistant(plan, { sensors: plan.sensors.map(({ id }) => id) })).rejects.toThrow(
    /too large.*“Counting”/,
  );
});

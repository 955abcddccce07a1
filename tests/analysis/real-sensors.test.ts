import { produce } from 'immer';
import { expect, test } from 'vitest';
import { compareWithReal } from '../../src/analysis/real-sensors.ts';
import { readAnyFile } from '../../src/files/any-file.ts';
import { writePlan } from '../../src/files/plan-file.ts';
import { switchToRealSensors } from '../../src/plan/edits/real-sensors.ts';
import { beam, cottage, sensor } from '../support/cottage.ts';
import { exampleNamed, idealHome } from '../support/fixtures.ts';

const converted = (plan) => produce(plan, switchToRealSensors);
const summary = ({ sensors }) =>
  sensors.map(({ device, covers, door, use }) => `${device} ${covers ?? door} ${use}`).sort();

test('each ideal sensor becomes the devices that fit, and keeps what was decided about it', () => {
  const real = converted(
    cottage({
      sensors: [
        sensor('occupancy', 'bathroom', { use: 'never' }),
        sensor('occupancy', 'hall', { use: 'always' }),
        sensor('occupancy', 'bed'),
        sensor('occupancy', 'kettle'),
        beam('kitchen door'),
        beam('kitchen door', 'directional-beam', { use: 'always' }),
      ],
    }),
  );
  expect(summary(real)).toEqual([
    'door-contact front optional',
    'door-contact kitchen door always',
    'metering-plug kettle optional',
    'motion-sensor bathroom never',
    'presence-radar bathroom never',
    'presence-radar hall always',
    'pressure-mat bed optional',
  ]);
  expect(real.sensors.every(({ price }) => price > 1)).toBe(true);
  expect(readAnyFile(new TextEncoder().encode(writePlan(real))).plan.sensors).toEqual(real.sensors);
});

test('no real sensor is left seeing through a wall', () => {
  const both = sensor('occupancy', 'hall', { covers: ['hall', 'kitchen'] });
  const viewsIn = (plan) => new Set(converted(plan).sensors.flatMap(({ covers }) => covers?.join() ?? []));
  const plan = cottage({ sensors: [both] });
  expect(viewsIn(plan)).toEqual(new Set(['hall', 'kitchen']));
  expect(viewsIn({ ...plan, doors: plan.doors.map((door) => ({ ...door, kind: 'opening' })) })).toEqual(
    new Set(['hall,kitchen']),
  );
});

test('the change says what the old answer would lose, and why', async () => {
  const myra = exampleNamed('myra-3');
  expect(await compareWithReal(myra, converted(myra), {})).toMatchObject({
    before: expect.stringMatching(/^4 sensors/),
    after: expect.stringMatching(/^6 sensors, €\d+/),
    lost: [{ why: 'If Myra sits still in Backyard, nothing shows that they have left Kitchen.' }],
    chosen: { length: 6 },
  });
  const house = idealHome('two-storey');
  const { after, notes } = await compareWithReal(house, converted(house), {});
  expect(after).toBe('No set of sensors can do this.');
  expect(notes).toEqual([
    expect.stringContaining('Stairs beam got no device'),
    expect.stringContaining('can meet both'),
  ]);
});

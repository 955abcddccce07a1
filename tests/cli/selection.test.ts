import { expect, test } from 'vitest';
import { openFitted } from '../../src/cli/selection.ts';
import { examplePath, problemPath } from '../support/fixtures.ts';

const shopPath = (name) => `tests/fixtures/shop/${name}.json`;

test('the fitted sensors are the plan’s answer, or those named', async () => {
  const answer = await openFitted(shopPath('bungalow'), {});
  expect(answer.selection).toEqual(['bathroom-radar', 'kitchen-motion', 'front-contact', 'back-contact']);
  const named = await openFitted(shopPath('bungalow'), { sensors: 'back-contact, kitchen-motion' });
  expect(named.program.sensors.map(({ id }) => id)).toEqual(['kitchen-motion', 'back-contact']);
});

test.each([
  [problemPath('myra-1'), undefined, /is a problem file/],
  [examplePath('myra-1'), undefined, /ideal sensor/],
  [shopPath('snack-all-day'), undefined, /has no answer\. No set of sensors/],
  [shopPath('bungalow'), 'nothing', /no sensor .*nothing/],
])('%s with sensors %s is refused', async (path, sensors, message) => {
  await expect(openFitted(path, { sensors })).rejects.toThrow(message);
});

import { expect, test } from 'vitest';
import { assumptionsOf, householdRules } from '../../src/analysis/assumptions.ts';
import { beam, cottage, sensor } from '../support/cottage.ts';

const plan = cottage({
  resident: 'Ida',
  pets: ['hall'],
  habits: { 'bathroom door': 'only-to-pass' },
  sensors: [
    sensor('occupancy', 'bedroom'),
    sensor('motion', 'kitchen', { clearsAfter: 240, hours: { from: '05:30', to: '22:30', keptBy: 'power' } }),
    sensor('presence', 'bed', { ignoresPets: true }),
    sensor('motion', 'hall'),
    ...['front', 'bathroom door', 'kitchen door'].map((door) => beam(door, 'contact')),
  ],
});

test.each([
  [['occupancy-bedroom'], [/which came from the same move/, /ideal sensor/], [/cleared/, /opens a door/, /04:00/]],
  [
    ['contact-front'],
    [/Nobody else opens a door/, /for 3 minutes/, /before Ida moves on/],
    [/cleared/, /same move/, /ideal/],
  ],
  [['motion-kitchen'], [/for 4 minutes/, /up to 240 seconds/, /at 04:00/, /pets go only/], [/opens a door/]],
])('the assumptions are those of the sensors in use: %j', (selection, said, unsaid) => {
  const text = assumptionsOf(plan, selection).join(' ');
  for (const pattern of said) expect(text).toMatch(pattern);
  for (const pattern of unsaid) expect(text).not.toMatch(pattern);
});

test('the household is asked only what the chosen sensors need', () => {
  expect(householdRules(plan, ['occupancy-bedroom', 'presence-bed', 'motion-hall', 'contact-kitchen door'])).toEqual(
    [],
  );
  expect(
    householdRules(
      plan,
      plan.sensors.map(({ id }) => id),
    ),
  ).toEqual([
    expect.stringMatching(/^Keep Front shut\./),
    expect.stringMatching(/^Keep Bathroom door shut except to go through/),
    'Keep pets out of Kitchen.',
    'Have a timer plug keep Kitchen motion on only from 05:30 to 22:30.',
  ]);
});

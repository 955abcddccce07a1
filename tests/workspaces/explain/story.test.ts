import { expect, test } from 'vitest';
import { answerPlan } from '../../../src/analysis/answer-plan.ts';
import { explainConflict } from '../../../src/analysis/conflict.ts';
import { judgeSelection } from '../../../src/analysis/verdicts.ts';
import { exampleNamed } from '../../support/fixtures.ts';

const [allDay, withHours] = [exampleNamed('myra-6'), exampleNamed('myra-7')];
const holding = async (plan, selection) => (await judgeSelection(plan, selection, {})).map(({ holds }) => holds);

test('on real sensors, dinner cannot be told from the way she comes into the lounge', async () => {
  const { routines, requirements } = exampleNamed('myra-4');
  const plan = { ...allDay, routines, requirements: requirements.filter(({ id }) => id === 'know-dinner') };
  expect(await holding(plan, ['lounge-motion', 'backyard-motion', 'front-yard-motion'])).toEqual([false]);
});

test('a kitchen sensor that is on all day tells of dinner and gives the snack away', async () => {
  expect((await explainConflict(allDay, {})).requirements).toEqual(['know-dinner', 'hide-snack']);
  expect(await holding(allDay, ['kitchen-motion'])).toEqual([true, false]);
});

test('hours alone mend that, with time to spare on each side of the night', async () => {
  const withoutHours = ({ sensors }) => sensors.map(({ hours: _hours, ...sensor }) => sensor);
  expect(withoutHours(withHours)).toEqual(withoutHours(allDay));
  expect(await answerPlan(withHours, {})).toEqual({ status: 'optimal', selection: ['kitchen-motion'], cautions: [] });
  const { hours } = withHours.sensors.find(({ id }) => id === 'kitchen-motion');
  const night = withHours.routines.find(({ id }) => id === 'snack').condition;
  expect([hours.from > night.to, hours.to < night.from]).toEqual([true, true]);
});

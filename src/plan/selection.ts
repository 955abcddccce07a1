import { withoutIsolates } from '../text/direction.ts';
import { formatMoney, totalPrice } from '../text/money.ts';
import { countOf } from '../text/words.ts';
import { namesOf } from './names.ts';
import type { Plan, Sensor } from './plan.ts';

/** The sensors of a selection that the plan still has, in the plan's order. */
export function sensorsOf(plan: Plan, selection: readonly string[]): Sensor[] {
  const chosen = new Set(selection);
  return plan.sensors.filter(({ id }) => chosen.has(id));
}

/** The plan with no other sensors. Each keeps its name, which may have been numbered to tell it from one that is gone. */
export const withOnlySensors = (plan: Plan, selection: readonly string[]): Plan => ({
  ...plan,
  sensors: sensorsOf(plan, selection).map((one) => ({ ...one, name: withoutIsolates(namesOf(plan).sensor(one.id)) })),
});

/** Whether anyone has given prices. Until then every sensor costs 1, and money is left unsaid. */
export const hasPrices = (plan: Plan): boolean =>
  plan.goal.prefer === 'cheapest' || plan.sensors.some(({ price }) => price !== 1);

export const priceOf = (plan: Plan, selection: readonly string[]): number => totalPrice(sensorsOf(plan, selection));

/** "5 sensors", or "5 sensors, €120". */
export function describeSelection(plan: Plan, selection: readonly string[]): string {
  const count = countOf(selection.length, 'sensor');
  return hasPrices(plan) ? `${count}, ${formatMoney(priceOf(plan, selection), plan.currency)}` : count;
}

/** What a requirement adds to the best selection without it, such as "Costs 1 more sensor". */
export function describeExtra(plan: Plan, withIt: readonly string[], without: readonly string[]): string {
  const sensors = withIt.length - without.length;
  const money = Math.round((priceOf(plan, withIt) - priceOf(plan, without)) * 100) / 100;
  if (plan.goal.prefer === 'cheapest' && money > 0) return `Costs ${formatMoney(money, plan.currency)} more`;
  return sensors > 0 ? `Costs ${countOf(sensors, 'more sensor')}` : 'Needs no extra sensor';
}

/** A figure in the goal's own measure: a number of sensors, or money. */
export const describeAmount = (plan: Plan, amount: number): string =>
  plan.goal.prefer === 'cheapest' ? formatMoney(amount, plan.currency) : countOf(amount, 'sensor');

export const installedIn = (plan: Plan): string[] =>
  plan.sensors.filter(({ use }) => use === 'always').map(({ id }) => id);

import { exampleNamed } from '../support/fixtures.ts';

export const STAGE_4 = ['study', 'pool', 'lounge', 'backyard', 'front-yard'];

export const myra = (stage, changes = {}) => ({ ...exampleNamed(`myra-${stage}`), ...changes });

export const withGoal = (plan, goal) => ({ ...plan, goal: { ...plan.goal, ...goal } });

export const withSensor = (plan, id, changes) => ({
  ...plan,
  sensors: plan.sensors.map((sensor) => (sensor.id === id ? { ...sensor, ...changes } : sensor)),
});

/** Myra's rooms with one requirement, over a routine for each condition. */
export function asking(kind, ...conditions) {
  const routines = conditions.map((condition, at) => ({ id: `r${at}`, name: 'ABC'[at], condition }));
  const requirement = { id: 'wish', name: '', kind, routines: routines.map(({ id }) => id), enabled: true };
  return myra(1, { routines, requirements: [requirement] });
}

export const roomsOf = (walk) => walk.map(({ to }) => to);

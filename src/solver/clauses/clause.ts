import { countChosen, type Selection } from '../selection.ts';

/** Of these distinct sensors, at least `min` and at most `max` are chosen. */
export interface Clause {
  sensors: readonly number[];
  min: number;
  max: number;
}

export const atLeast = (min: number, sensors: readonly number[]): Clause => ({ sensors, min, max: sensors.length });
export const atMost = (max: number, sensors: readonly number[]): Clause => ({ sensors, min: 0, max });
export const notAll = (sensors: readonly number[]): Clause => atMost(sensors.length - 1, sensors);

export function meets(selection: Selection, { sensors, min, max }: Clause): boolean {
  const chosen = countChosen(selection, sensors);
  return min <= chosen && chosen <= max;
}

export function weightOf(weights: Float64Array, sensors: readonly number[]): number {
  let total = 0;
  for (const sensor of sensors) total += weights[sensor]!;
  return total;
}

export const sensorsIn = (clauses: readonly Clause[]): number[] => [
  ...new Set(clauses.flatMap((clause) => clause.sensors)),
];

import { countChosen, type Selection } from '../selection.ts';
import { type Clause, meets } from './clause.ts';

/** A selection close to `from` that meets the clauses, chosen greedily, or null if greed finds none. */
export function repair(from: Selection, clauses: readonly Clause[], weights: Float64Array): Selection | null {
  const selection = from.slice();
  const limits = clauses.filter(({ sensors, max }) => max < sensors.length);
  const required = new Set(clauses.flatMap(({ sensors, min }) => (min === sensors.length ? sensors : [])));
  for (const limit of limits)
    while (countChosen(selection, limit.sensors) > limit.max) {
      const droppable = limit.sensors.filter((sensor) => selection[sensor] && !required.has(sensor));
      if (!droppable.length) return null;
      selection[droppable.reduce((a, b) => (weights[b]! > weights[a]! ? b : a))] = 0;
    }

  for (let unmet = clauses; ; ) {
    unmet = unmet.filter((clause) => !meets(selection, clause));
    if (!unmet.length) return selection;
    const gains = new Map<number, number>();
    for (const { sensors } of unmet)
      for (const sensor of sensors)
        if (!selection[sensor]) gains.set(sensor, (gains.get(sensor) ?? 0) + 1 / weights[sensor]!);
    for (const { sensors, max } of limits)
      if (countChosen(selection, sensors) === max) for (const sensor of sensors) gains.delete(sensor);
    if (!gains.size) return null;
    selection[[...gains].reduce((a, b) => (b[1] > a[1] ? b : a))[0]] = 1;
  }
}

import { scratch } from '../automata/scratch.ts';
import type { Selection } from './selection.ts';
import type { WorldGraph } from './world-graph.ts';

const buffer = scratch();

const isOn = (selection: Selection, sensor: number) => sensor >= selection.length || selection[sensor] === 1;

/**
 * A label for each edge: silent if the selected sensors report nothing, and equal where they report the same.
 * Each report splits the labels of the edges that give it, so only edges that a selected sensor touches cost anything.
 */
export function labelsUnder({ target, edgesWith, sensorOf }: WorldGraph, selection: Selection): Int32Array {
  const labels = new Int32Array(target.length);
  let splitInto = buffer(1).fill(0, 0, 1);
  let count = 1;
  for (let report = 0; report < edgesWith.length; report++) {
    if (!isOn(selection, sensorOf[report]!)) continue;
    const edges = edgesWith[report]!;
    const firstNew = count;
    if (splitInto.length < count + edges.length) splitInto = buffer(count + edges.length).fill(0, 0, count);
    for (const edge of edges) {
      const old = labels[edge]!;
      if (splitInto[old]! < firstNew) {
        splitInto[count] = 0;
        splitInto[old] = count++;
      }
      labels[edge] = splitInto[old]!;
    }
  }
  return labels;
}

/** The labels of an observer who sees every move for what it is. */
export const allSeeingLabels = ({ target }: WorldGraph): Int32Array => target.map((_, edge) => edge + 1);

/** Whether the selected sensors report the same on two walks, move for reported move. */
export function lookAlike(
  world: WorldGraph,
  selection: Selection,
  a: readonly number[],
  b: readonly number[],
): boolean {
  const { reportsOn, sensorOf } = world;
  const isHeard = (report: number) => isOn(selection, sensorOf[report]!);
  const isHeardWithin = (edge: number, other: number) =>
    reportsOn[edge]!.every((report) => !isHeard(report) || reportsOn[other]!.includes(report));
  for (let i = 0, j = 0; ; i++, j++) {
    while (i < a.length && !reportsOn[a[i]!]!.some(isHeard)) i++;
    while (j < b.length && !reportsOn[b[j]!]!.some(isHeard)) j++;
    if (i === a.length || j === b.length) return i === a.length && j === b.length;
    if (a[i] !== b[j] && !(isHeardWithin(a[i]!, b[j]!) && isHeardWithin(b[j]!, a[i]!))) return false;
  }
}

/** The sensors that report anything on these edges. */
export function sensorsAlong({ reportsOn, sensorOf }: WorldGraph, edges: readonly number[]): Set<number> {
  const sensors = new Set<number>();
  for (const edge of edges) for (const report of reportsOn[edge]!) sensors.add(sensorOf[report]!);
  return sensors;
}

import { distancesFromStart } from '../automata/distances.ts';
import { type Groups, groupByKey } from '../automata/group.ts';
import { valueAt } from '../collections/caches.ts';
import { append, positionsOf } from '../collections/lists.ts';
import type { ProblemSensor, World } from './problem.ts';

/**
 * A world and its sensors' events as dense integers. A **report** is the set of events that one sensor gives on one
 * edge. Reports are numbered sensor by sensor, and equal sets share a number.
 */
export interface WorldGraph {
  start: number;
  edgeIndex: ReadonlyMap<string, number>;
  /** The edges that leave each vertex. */
  exits: Groups;
  target: Int32Array;
  /** The reports on each edge, in ascending order. */
  reportsOn: number[][];
  /** The edges that give each report. */
  edgesWith: number[][];
  /** Given sensors are numbered after all others, beyond the end of any selection. */
  sensorOf: number[];
}

export function worldGraphOf(world: World, sensors: readonly ProblemSensor[]): WorldGraph {
  const vertexIndex = positionsOf(world.vertices);
  const owners = new Map(sensors.flatMap(({ events }, sensor) => events.map((event) => [event, sensor] as const)));
  const eventIndex = positionsOf([...owners.keys()]);

  const edgesByReport = sensors.map(() => new Map<string, number[]>());
  world.edges.forEach(({ events }, edge) => {
    const reports = new Map<number, string>();
    for (const event of [...new Set(events)].sort()) {
      const sensor = valueAt(owners, event);
      reports.set(sensor, `${reports.get(sensor) ?? ''} ${eventIndex.get(event)}`);
    }
    for (const [sensor, report] of reports) append(edgesByReport[sensor]!, report, edge);
  });

  const edgesWith = edgesByReport.flatMap((reports) => [...reports.values()]);
  const reportsOn = world.edges.map((): number[] => []);
  edgesWith.forEach((edges, report) => {
    for (const edge of edges) reportsOn[edge]!.push(report);
  });
  const sources = world.edges.map((edge) => valueAt(vertexIndex, edge.from));
  return {
    start: valueAt(vertexIndex, world.start),
    edgeIndex: positionsOf(world.edges.map((edge) => edge.id)),
    exits: groupByKey(sources, world.vertices.length),
    target: Int32Array.from(world.edges, (edge) => valueAt(vertexIndex, edge.to)),
    reportsOn,
    edgesWith,
    sensorOf: edgesByReport.flatMap((reports, sensor) => Array.from(reports, () => sensor)),
  };
}

export function unreachableVertices({ start, exits: { first, items }, target }: WorldGraph): number[] {
  const accepting = new Uint8Array(first.length - 1);
  const { length } = distancesFromStart({
    start,
    accepting,
    first,
    symbol: items,
    target: items.map((edge) => target[edge]!),
  });
  return [...length.keys()].filter((vertex) => length[vertex]! < 0);
}

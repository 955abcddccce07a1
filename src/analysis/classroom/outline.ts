import { valueAt } from '../../collections/caches.ts';
import { groupBy } from '../../collections/lists.ts';
import type { Move } from '../../plan/moves.ts';
import type { Constraint } from '../../solver/problem.ts';
import { EPSILON } from './graph.ts';

export interface OutlineEdge extends Move {
  /** Short, as in the paper: e1, e2 and so on. */
  name: string;
  /** One that `comesAlone` is a symbol by itself, as is each that a shop's sensor gives the vaguest observer. */
  events: { id: string; sensor: string; name: string; isGiven: boolean; comesAlone?: boolean }[];
}

/** The parts of a plan or of a bare problem, each with its name. */
export interface Outline {
  start: string;
  places: Map<string, string>;
  edges: Map<string, OutlineEdge>;
  sensors: Map<string, string>;
  /** Every routine of a plan, whether or not a requirement uses it, and the opposites that one does. */
  itineraries: Map<string, string>;
  constraints: Map<string, Constraint & { name: string }>;
  /** What the paper's plain count of sensors leaves out, such as "prices". */
  ignored: string[];
  /** What a plan has that the paper has no words for, such as "alerts". Every view leaves it out. */
  simplified: string[];
  /** Why requirements are missing from the problem. */
  broken: string[];
}

export const heardOn = ({ events }: OutlineEdge, sensors?: ReadonlySet<string>): OutlineEdge['events'] =>
  events.filter(({ sensor, isGiven }) => isGiven || (sensors?.has(sensor) ?? true));

function symbolsOn(edge: OutlineEdge, sensors?: ReadonlySet<string>): string[] {
  const groups = groupBy(heardOn(edge, sensors), (event) => event.comesAlone && event);
  return [...groups.values()].map((events) => `{${events.map(({ name }) => name).join(', ')}}`);
}

/** λ_M: the set of events that the selected sensors give on an edge, or ε. */
export const labelOf = (edge: OutlineEdge, sensors?: ReadonlySet<string>): string =>
  symbolsOn(edge, sensors).join(' ') || EPSILON;

/** β: the labels of a walk's edges, less the silent ones. */
export function signatureOf({ edges }: Outline, walk: readonly string[], sensors: readonly string[]): string[] {
  const selected = new Set(sensors);
  return walk.flatMap((id) => symbolsOn(valueAt(edges, id), selected));
}

export const describeEdge = ({ places }: Outline, { from, to }: Move): string =>
  `${places.get(from)} → ${places.get(to)}`;

/** "Hall → Study → Hall (e1 e2)". */
export function describeEdges(outline: Outline, walk: readonly string[]): string {
  const { places, start } = outline;
  const moves = movesIn(outline, walk);
  const stops = [start, ...moves.map(({ to }) => to)].map((place) => places.get(place));
  return walk.length ? `${stops.join(' → ')} (${moves.map(({ name }) => name).join(' ')})` : `${stops[0]} (no moves)`;
}

/** The moves of a list up to the first that cannot follow those before it. */
export function soundPartOf({ edges, start }: Outline, walk: readonly string[]): string[] {
  const isBreak = (id: string, at: number) => edges.get(id)?.from !== (at ? edges.get(walk[at - 1]!)!.to : start);
  const broken = walk.findIndex(isBreak);
  return walk.slice(0, broken < 0 ? undefined : broken);
}

export const describeSet = ({ sensors }: Outline, selection: readonly string[]): string =>
  selection.length ? `{${selection.map((id) => sensors.get(id)).join(', ')}}` : '∅';

export const movesIn = ({ edges }: Outline, walk: readonly string[]): OutlineEdge[] =>
  walk.map((id) => valueAt(edges, id));

export const endOf = ({ edges, start }: Outline, walk: readonly string[]): string =>
  walk.length ? edges.get(walk.at(-1)!)!.to : start;

export const exitsFrom = (outline: Outline, walk: readonly string[]): OutlineEdge[] =>
  [...outline.edges.values()].filter(({ from }) => from === endOf(outline, walk));

/** The label that takes the most room when set in lines: every event, the longest first. */
export const widestLabelOf = (edge: OutlineEdge): string =>
  labelOf({ ...edge, events: edge.events.toSorted((a, b) => b.name.length - a.name.length) });

import type { UnknownField } from '../text/unknown-fields.ts';

/** The paper's input, with no geometry. Ids are any non-empty strings. */
export interface Problem {
  name?: string;
  world: World;
  sensors: ProblemSensor[];
  itineraries: Itinerary[];
  constraints: Constraint[];
  /** Of the file that it came from. The solver does not look at them. */
  unknownFields?: UnknownField[];
}

/** A directed multigraph: parallel edges and self-loops are allowed. */
export interface World {
  start: string;
  vertices: string[];
  edges: Edge[];
}

export interface Edge {
  id: string;
  from: string;
  to: string;
  /** A set, observed together as one symbol. Each event belongs to exactly one sensor. */
  events: string[];
}

export interface ProblemSensor {
  id: string;
  events: string[];
  /** Never negative, and exact to two decimals. */
  cost: number;
  /** A `given` sensor, such as the clock, is always observed, and is never listed, counted, priced or dead. */
  use: 'optional' | 'always' | 'never' | 'given';
}

/** A partial DFA over edge ids. A missing transition rejects. */
export interface Itinerary {
  id: string;
  start: string;
  accepting: string[];
  transitions: Transition[];
}

export interface Transition {
  from: string;
  /** `else` stands for every edge that the state does not list. */
  on: string[] | 'else';
  to: string;
}

/**
 * `discriminate`: no walk of itinerary `a` has the signature of a walk of `b`.
 * `conflate`: every walk of `a` has the signature of some walk of `b`.
 */
export interface Constraint {
  id: string;
  kind: 'discriminate' | 'conflate';
  a: string;
  b: string;
}

/** The itinerary of one walk and no other. */
export const onlyWalk = (id: string, walk: readonly string[]): Itinerary => ({
  id,
  start: 'q0',
  accepting: [`q${walk.length}`],
  transitions: walk.map((edge, at) => ({ from: `q${at}`, on: [edge], to: `q${at + 1}` })),
});

/** Of an itinerary, or any automaton that is written like one. The start comes first. */
export const statesOf = ({
  start,
  accepting,
  transitions,
}: Pick<Itinerary, 'start' | 'accepting'> & { transitions: Pick<Transition, 'from' | 'to'>[] }): string[] => [
  ...new Set([start, ...transitions.flatMap(({ from, to }) => [from, to]), ...accepting]),
];

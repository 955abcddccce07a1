import { valueAt } from '../../collections/caches.ts';
import { learn } from '../../solver/learn/learn.ts';
import { prepare, type RunOptions } from '../../solver/prepared.ts';
import { type Constraint, type Edge, type Itinerary, onlyWalk, type Problem } from '../../solver/problem.ts';
import { eventsByMove, firstFailure } from '../../solver/questions.ts';
import type { Graph } from './graph.ts';
import { type NamedNfa, nfaGraph } from './named-nfa.ts';
import type { Outline } from './outline.ts';
import { outlineOf } from './subject.ts';

export interface Instance {
  problem: Problem;
  /** The bound on sensors: the size of the alphabet. */
  k: number;
}

export interface Inclusion extends Instance {
  outline: Outline;
  automata: [Graph, Graph];
  /** The solver's selection. It has one exactly when B accepts all that A does. */
  selection: string[] | null;
  /** A word of A that B rejects. */
  word: string[] | null;
}

const ROOT = 'v0';
const SECONDS_TO_DECIDE = 30;

/** The paper's reduction: an instance that has a selection of at most k sensors exactly when L(A) ⊆ L(B). */
export function reduce(a: NamedNfa, b: NamedNfa): Instance {
  const sides = [['A', a] as const, ['B', b] as const];
  const vertex = (side: string, state: string) => `${side}.${state}`;
  const arcs = sides.flatMap(([side, { start, transitions }]) => [
    { from: ROOT, to: vertex(side, start), events: [] },
    ...transitions.map(({ from, symbol, to }) => ({
      from: vertex(side, from),
      to: vertex(side, to),
      events: symbol === null ? [] : [symbol],
    })),
  ]);
  const reached = new Set([ROOT]);
  for (const here of reached) for (const { from, to } of arcs) if (from === here) reached.add(to);
  const edges = arcs.filter(({ from }) => reached.has(from)).map((arc, at): Edge => ({ id: `e${at + 1}`, ...arc }));

  const paths = new Map<string, string[]>([[ROOT, []]]);
  for (const [here, path] of paths)
    for (const { id, from, to } of edges) if (from === here && !paths.has(to)) paths.set(to, [...path, id]);

  const labelled = edges.filter(({ events }) => events.length > 0);
  const symbols = [...new Set(labelled.flatMap(({ events }) => events))].sort();
  const endings = sides.map(([side, { accepting }]) =>
    endsAt(`accepted by ${side}`, edges, new Set(accepting.map((state) => vertex(side, state)))),
  );
  const problem: Problem = {
    name: 'Reduction from NFA inclusion',
    world: { start: ROOT, vertices: [...reached], edges },
    sensors: symbols.map((id) => ({ id, events: [id], cost: 1, use: 'optional' })),
    itineraries: [
      ...labelled.flatMap(({ id, from }) => [
        onlyWalk(`up to ${id}`, valueAt(paths, from)),
        onlyWalk(`across ${id}`, [...paths.get(from)!, id]),
      ]),
      ...endings,
    ],
    constraints: [
      ...labelled.map(({ id }): Constraint => ({ id, kind: 'discriminate', a: `up to ${id}`, b: `across ${id}` })),
      { id: 'inclusion', kind: 'conflate', a: endings[0]!.id, b: endings[1]!.id },
    ],
  };
  return { problem, k: symbols.length };
}

function endsAt(id: string, edges: Edge[], vertices: Set<string>): Itinerary {
  const on = edges.filter(({ to }) => vertices.has(to)).map((edge) => edge.id);
  const transitions = ['q0', 'q1'].flatMap((from) => [
    ...(on.length ? [{ from, on, to: 'q1' }] : []),
    { from, on: 'else' as const, to: 'q0' },
  ]);
  return { id, start: 'q0', accepting: ['q1'], transitions };
}

/** Decides inclusion by solving the instance. Throws if the solver stops without a verdict. */
export async function decideInclusion(a: NamedNfa, b: NamedNfa, { signal }: RunOptions): Promise<Inclusion> {
  const { problem, k } = reduce(a, b);
  const prepared = prepare(problem, { signal, timeLimit: SECONDS_TO_DECIDE });
  const result = await learn(prepared, { maxSensors: k });
  if (result.status === 'stopped') throw new Error(result.message);
  const everySensor = problem.sensors.map(({ id }) => id);
  const failure = await firstFailure(prepared, prepared.constraints, everySensor);
  return {
    problem,
    k,
    outline: outlineOf(problem, { signal }),
    automata: [nfaGraph('Automaton A', a), nfaGraph('Automaton B', b)],
    selection: result.status === 'optimal' ? result.selection : null,
    word: failure && eventsByMove(prepared, failure.witness.a, everySensor).flat(),
  };
}

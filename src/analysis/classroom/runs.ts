import { EPSILON, type Graph } from './graph.ts';

/** Where an automaton is after some input. No state is left once the input can no longer be accepted. */
export interface Run {
  states: Set<number>;
  /** Every arc that was taken on the way. */
  arcs: Set<number>;
  accepts: boolean;
}

function advance(graph: Graph, run: Run, isTaken: (arc: number) => boolean): Run {
  const taken = [...graph.arcs.keys()].filter((arc) => run.states.has(graph.arcs[arc]!.from) && isTaken(arc));
  return runAt(
    graph,
    taken.map((arc) => graph.arcs[arc]!.to),
    [...run.arcs, ...taken],
  );
}

const runAt = (graph: Graph, states: number[], arcs: number[]): Run => ({
  states: new Set(states),
  arcs: new Set(arcs),
  accepts: states.some((state) => graph.nodes[state]!.accepting),
});

const started = (graph: Graph): Run => runAt(graph, graph.start === null ? [] : [graph.start], []);

/** The one path that a walk takes. */
export const runOfWalk = (graph: Graph, walk: readonly string[]): Run =>
  walk.reduce((run, move) => advance(graph, run, (arc) => graph.arcs[arc]!.moves.includes(move)), started(graph));

/** Every state that a signature can lead to, ε-moves included. */
export function runOfSignature(graph: Graph, signature: readonly string[]): Run {
  const silentSteps = graph.nodes.map((): number[] => []);
  for (const { from, to, label } of graph.arcs) if (label === EPSILON) silentSteps[from]!.push(to);
  const closed = ({ states, arcs }: Run): Run => {
    for (const state of states) for (const next of silentSteps[state]!) states.add(next);
    return runAt(graph, [...states], [...arcs]);
  };
  return signature.reduce(
    (run, symbol) => closed(advance(graph, run, (arc) => graph.arcs[arc]!.label === symbol)),
    closed(started(graph)),
  );
}

/** Steps two walks of one signature together: how many moves each has made. A silent move is made alone. */
export function inStep(a: readonly boolean[], b: readonly boolean[]): [number, number][] {
  const steps: [number, number][] = [[0, 0]];
  for (let [i, j] = [0, 0]; i < a.length || j < b.length; steps.push([i, j])) {
    if (a[i] === false) i++;
    else if (b[j] === false) j++;
    else [i, j] = [i + 1, j + 1];
  }
  return steps;
}

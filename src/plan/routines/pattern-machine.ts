import { TooManyStates } from '../../automata/dfa.ts';
import type { Move } from '../moves.ts';
import { MAX_STATES, type Pattern } from './condition.ts';
import type { Reading, WalkMachine } from './reading.ts';

type Arrival = Pick<Move, 'to' | 'door'>;

/** A state of Thompson's automaton. One with a test consumes an arrival; one without is passed through freely. */
interface Node {
  test?: (arrival: Arrival) => boolean;
  next: number[];
}

const END = 0;

/** Few sets of nodes can still be huge sets, so the work of finding them has a limit of its own. */
const MAX_NODE_VISITS = 10_000_000;

/** Runs a pattern over the places of a walk by the subset construction. A state is a list of nodes, joined by commas. */
export function patternMachine(pattern: Pattern, reading: Reading): WalkMachine<string> {
  const nodes: Node[] = [{ next: [] }];
  const entry = build(pattern, END, nodes, reading);
  const nodesOf = (state: string) => (state === '' ? [] : state.split(',').map(Number));
  let visits = 0;

  function closure(seeds: number[]): string {
    const reached = new Set(seeds);
    for (const index of reached) if (!nodes[index]!.test) for (const next of nodes[index]!.next) reached.add(next);
    return [...reached]
      .filter((index) => index === END || nodes[index]!.test)
      .sort((a, b) => a - b)
      .join();
  }

  function advance(state: string, arrival: Arrival): string {
    const current = nodesOf(state).map((index) => nodes[index]!);
    visits += current.length;
    if (visits > MAX_NODE_VISITS) throw new TooManyStates();
    return closure(current.flatMap((node) => (node.test?.(arrival) ? node.next : [])));
  }

  return {
    startAt: (place) => advance(closure([entry]), { to: place, door: null }),
    step: (state, move) => (reading.sees(move) ? advance(state, move) : state),
    accepts: (state) => nodesOf(state)[0] === END,
  };
}

/** Adds the nodes that match `pattern` and then go on to `exit`, and returns the first. */
function build(pattern: Pattern, exit: number, nodes: Node[], reading: Reading): number {
  function add(node: Node): number {
    if (nodes.length > MAX_STATES) throw new TooManyStates();
    return nodes.push(node) - 1;
  }

  switch (pattern.kind) {
    case 'sequence':
      return pattern.parts.reduceRight((rest, part) => build(part, rest, nodes, reading), exit);
    case 'choice':
      return add({ next: pattern.parts.map((part) => build(part, exit, nodes, reading)) });
    case 'repeat': {
      let entry = add({ next: [exit] });
      if (pattern.max === null) nodes[entry]!.next.push(build(pattern.part, entry, nodes, reading));
      for (let optional = pattern.min; optional < (pattern.max ?? 0); optional++) {
        entry = add({ next: [build(pattern.part, entry, nodes, reading), exit] });
      }
      for (let required = 0; required < pattern.min; required++) entry = build(pattern.part, entry, nodes, reading);
      return entry;
    }
    default: {
      const places = new Set(pattern.kind === 'place' ? [pattern.place] : pattern.except);
      const fits = ({ to }: Arrival) => reading.isIn(to, places) === (pattern.kind === 'place');
      const test = (arrival: Arrival) => fits(arrival) && (pattern.via === undefined || pattern.via === arrival.door);
      if (reading.breadth !== 'wide') return add({ test, next: [exit] });
      // Read widely, she may go in and out of zones for as long as she is still in the place.
      const there = add({ next: [exit] });
      nodes[there]!.next.push(add({ test: (arrival) => arrival.door === null && fits(arrival), next: [there] }));
      return add({ test, next: [there] });
    }
  }
}

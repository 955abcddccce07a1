import type { Move } from '../plan/moves.ts';
import type { Report } from '../plan/sensor-kinds.ts';
import { InputError } from '../text/input-error.ts';
import { timeAt } from '../text/times.ts';

/**
 * What an edge means to a routine:
 * - `move`: she makes its move;
 * - `echo`: one sensor repeats itself, which a routine allows wherever a stir would be nothing new to it;
 * - `quiet`: nothing, as when a report arrives or the levels are read;
 * - `timer-start`, `timer-stop`: nothing either, though the carer sees them;
 * - the marks and ends: an alert starts to look for its event, or the walk is judged, with her settled or not.
 */
export type Role =
  'move' | 'echo' | 'quiet' | 'timer-start' | 'timer-stop' | 'settled-mark' | 'bare-mark' | 'settled-end' | 'bare-end';

/** An event that is observed whatever sensors are chosen: the clock's, or something that the carer is told. */
export interface GivenEvent {
  by: 'clock' | 'carer';
  says: string;
}

export interface Arc {
  to: Node;
  role: Role;
  /** Only on the first of the edges that make up a move. */
  move?: Move;
  reports?: readonly Report[];
  given?: readonly GivenEvent[];
}

/** A vertex that is only made if it can be reached. */
export interface Node {
  /** Equal only for the same vertex. */
  key: string;
  /** For someone who reads the compiled problem. */
  label: string;
  /** She is between moves, with no report on its way. From any other vertex, the first arc leads towards that. */
  isAtRest?: boolean;
  arcs(): Arc[];
}

export interface BranchEdge extends Omit<Arc, 'to'> {
  id: string;
  from: Vertex;
  to: Vertex;
}

export interface Vertex {
  id: string;
  isAtRest: boolean;
  edges: BranchEdge[];
}

/** One observer's part of the world, and the edge that leads into it from the world's start. */
export interface Branch {
  entrance: string;
  first: Vertex;
  vertices: Vertex[];
  edges: BranchEdge[];
}

const [MAX_VERTICES, MAX_EDGES] = [60_000, 700_000];
const TOO_LARGE = 'This plan has too many rooms, sensors and different times of day for the solver, all at once.';

/** Makes every vertex that can be reached. `tooLarge` is the refusal past the limit. */
export function explore(name: string, first: Node, tooLarge = TOO_LARGE): Branch {
  const found = new Map<string, [Node, Vertex]>();
  const edges: BranchEdge[] = [];
  function vertexOf(node: Node): Vertex {
    const known = found.get(node.key);
    if (known) return known[1];
    const vertex = { id: `${name} ${found.size}: ${node.label}`, isAtRest: node.isAtRest ?? false, edges: [] };
    found.set(node.key, [node, vertex]);
    return vertex;
  }
  const start = vertexOf(first);
  for (const [node, from] of found.values()) {
    for (const { to, role, move, reports, given } of node.arcs()) {
      const edge = { id: `${name} ${edges.length}`, from, to: vertexOf(to), role, move, reports, given };
      from.edges.push(edge);
      edges.push(edge);
    }
    if (found.size > MAX_VERTICES || edges.length > MAX_EDGES) throw new InputError(tooLarge);
  }
  return { entrance: name, first: start, vertices: [...found.values()].map(([, vertex]) => vertex), edges };
}

/** The clock's event, if the move is a strike. */
export const strikeEvents = ({ action }: Move): GivenEvent[] =>
  action?.kind === 'strike' ? [{ by: 'clock', says: timeAt(action.minute) }] : [];

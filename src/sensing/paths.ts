// From the edges of a branch to a walk, and back.

import { FIRST_MINUTE } from '../plan/actions.ts';
import type { Move, Walk } from '../plan/moves.ts';
import { minutesUntil } from '../text/times.ts';
import type { Branch, BranchEdge, Role, Vertex } from './branch.ts';

/** The moves among some edges, each with the reports that came before the next. */
export function walkAlong(edges: BranchEdge[]): Walk {
  const walk: Walk = [];
  for (const { move, reports = [] } of edges) {
    if (move) walk.push({ ...move, reports: [] });
    walk.at(-1)?.reports?.push(...reports.filter(({ kind }) => kind !== 'level'));
  }
  return walk;
}

const isStrike = ({ action }: Move) => action?.kind === 'strike';

const edgeFrom = ({ edges }: Vertex, wanted: Role) => edges.find(({ role }) => role === wanted);

/** The edge that begins a move, after the fewest of the carer's timers that must be started for it. */
function routeTo(from: Vertex, isWanted: (move: Move) => boolean): BranchEdge[] | undefined {
  const routes = new Map<Vertex, BranchEdge[]>([[from, []]]);
  for (const [{ edges }, route] of routes) {
    for (const edge of edges) {
      if (edge.role === 'move' && edge.move && isWanted(edge.move)) return [...route, edge];
      if (edge.role === 'timer-start' && !routes.has(edge.to)) routes.set(edge.to, [...route, edge]);
    }
  }
}

/**
 * The edges of one walk, with its sure reports in the order in which they are shown, and no noise. Its strikes need not
 * be the clock's: each says what time it has become. An action or an opening that nothing notices is passed over.
 */
export function pathOf({ entrance, first }: Branch, walk: Walk, settles: boolean): string[] {
  const path = [entrance];
  let [here, now]: [Vertex, number] = [first, FIRST_MINUTE];
  function take(edge: BranchEdge | undefined): void {
    for (let next = edge; next; next = here.isAtRest ? undefined : here.edges[0]) {
      path.push(next.id);
      here = next.to;
    }
  }
  function make(isWanted: (move: Move) => boolean): boolean {
    const route = routeTo(here, isWanted);
    route?.forEach(take);
    for (let stop = edgeFrom(here, 'timer-stop'); stop; stop = edgeFrom(here, 'timer-stop')) take(stop);
    return route !== undefined;
  }
  function waitUntil(minute: number): void {
    for (let left = minutesUntil(now, minute); left > 0; ) {
      const strike = routeTo(here, isStrike)?.at(-1)?.move?.action;
      const due = strike?.kind === 'strike' ? strike.minute : null;
      if (due === null || minutesUntil(now, due) > left) break;
      left -= minutesUntil(now, due);
      now = due;
      make(isStrike);
    }
    now = minute;
  }
  for (const step of walk) {
    if (step.action?.kind === 'strike') waitUntil(step.action.minute);
    else if (!make(({ id }) => id === step.id) && step.opening)
      make(({ door, to }) => door === step.door && to === step.to);
  }
  if (settles) take(here.edges[0]);
  return path;
}

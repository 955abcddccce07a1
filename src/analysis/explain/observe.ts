import { valueAt } from '../../collections/caches.ts';
import { indexMoves } from '../../plan/move-index.ts';
import { exitsOf, type Move, placesOf, type Walk } from '../../plan/moves.ts';
import type { PlaceId, Plan } from '../../plan/plan.ts';
import { startOf } from '../../plan/routines/compile-routine.ts';
import type { Condition } from '../../plan/routines/condition.ts';
import { sensorsOf } from '../../plan/selection.ts';
import { eventOf, reportsByMove } from '../../sensing/reports.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import { opposite, WalkQueries } from './walk-queries.ts';

export type Belief = 'certainly' | 'perhaps' | 'certainly not';

/** What a carer can conclude from the reports of one walk, and from nothing else. */
export interface Observation {
  couldBeIn: PlaceId[];
  /** Broken routines are left out. */
  routines: { routine: string; belief: Belief }[];
}

export async function observeWalk(plan: Plan, selection: string[], walk: Walk, run: RunOptions): Promise<Observation> {
  const queries = new WalkQueries(plan, run);
  const conditions = plan.routines
    .map(({ id }) => ({ kind: 'routine', routine: id }) satisfies Condition)
    .filter((condition) => queries.canAskAbout(condition));
  const [walked, ...sets] = queries.about(walk, ...conditions.flatMap((condition) => [condition, opposite(condition)]));
  const routines: Observation['routines'] = [];
  for (const [index, { routine }] of conditions.entries()) {
    const couldBe = await walked!.lookAlike(sets[2 * index]!, selection);
    const couldNotBe = await walked!.lookAlike(sets[2 * index + 1]!, selection);
    routines.push({ routine, belief: !couldBe ? 'certainly not' : couldNotBe ? 'perhaps' : 'certainly' });
  }
  return { couldBeIn: possiblePlaces(plan, selection, walk), routines };
}

/** Where any walk with the same reports ends. Silent moves can come before, between and after the reports. */
function possiblePlaces(plan: Plan, selection: string[], walk: Walk): PlaceId[] {
  const exits = exitsOf(plan);
  const reports = reportsByMove(indexMoves(plan), sensorsOf(plan, selection));
  const heard = (move: Move) => JSON.stringify(reports.get(move.id)?.map(eventOf));
  const movesFrom = (places: Iterable<PlaceId>) => [...places].flatMap((place) => valueAt(exits, place));

  function withSilentMoves(places: PlaceId[]): Set<PlaceId> {
    const reached = new Set(places);
    for (const place of reached)
      for (const move of valueAt(exits, place)) if (!reports.has(move.id)) reached.add(move.to);
    return reached;
  }

  let possible = withSilentMoves([startOf(plan)]);
  for (const made of walk.filter((move) => reports.has(move.id))) {
    const alike = movesFrom(possible).filter((move) => heard(move) === heard(made));
    possible = withSilentMoves(alike.map((move) => move.to));
  }
  return placesOf(plan).filter((place) => possible.has(place));
}

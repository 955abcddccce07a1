import { layoutOf } from '../../plan/layout.ts';
import { exitsOf, type Move, placesOf, type Walk } from '../../plan/moves.ts';
import type { PlaceId, Plan } from '../../plan/plan.ts';
import { eventOf, reportsByMove } from '../../plan/reports.ts';
import { startOf } from '../../plan/routines/compile-routine.ts';
import type { Condition } from '../../plan/routines/condition.ts';
import { sensorsOf } from '../../plan/selection.ts';
import type { Work } from '../work.ts';
import { Inquiry, opposite } from './inquiry.ts';

export type Belief = 'certainly' | 'perhaps' | 'certainly not';

/** What a carer can conclude from the reports of one walk, and from nothing else. */
export interface Observation {
  couldBeIn: PlaceId[];
  /** Broken routines are left out. */
  routines: { routine: string; belief: Belief }[];
}

export async function observeWalk(plan: Plan, selection: string[], walk: Walk, work: Work): Promise<Observation> {
  const inquiry = new Inquiry(plan, work);
  const conditions = plan.routines
    .map(({ id }) => ({ kind: 'routine', routine: id }) satisfies Condition)
    .filter((condition) => inquiry.canAskAbout(condition));
  const [walked, ...sets] = inquiry.about(walk, ...conditions.flatMap((condition) => [condition, opposite(condition)]));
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
  const reports = reportsByMove(layoutOf(plan), sensorsOf(plan, selection));
  const heard = (move: Move) => JSON.stringify(reports.get(move.id)?.map(eventOf));
  const movesFrom = (places: Iterable<PlaceId>) => [...places].flatMap((place) => exits.get(place)!);

  function withSilentMoves(places: PlaceId[]): Set<PlaceId> {
    const reached = new Set(places);
    for (const place of reached) for (const move of exits.get(place)!) if (!reports.has(move.id)) reached.add(move.to);
    return reached;
  }

  let possible = withSilentMoves([startOf(plan)]);
  for (const made of walk.filter((move) => reports.has(move.id))) {
    const alike = movesFrom(possible).filter((move) => heard(move) === heard(made));
    possible = withSilentMoves(alike.map((move) => move.to));
  }
  return placesOf(plan).filter((place) => possible.has(place));
}

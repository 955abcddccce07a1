import { exitsOf, type Move, type Walk } from '../plan/moves.ts';
import type { PlaceId, Plan } from '../plan/plan.ts';
import { oppositeId } from '../plan/requirements.ts';
import { itineraryOf, startOf } from '../plan/routines/compile-routine.ts';
import { compilePlan, conditionOfItinerary } from '../sensing/compile.ts';
import type { RunOptions } from '../solver/prepared.ts';
import { follows, shortWalks } from '../solver/questions.ts';
import { contextOfCompiled } from './context.ts';

/** Short walks that follow a routine, and short ones that just miss it. */
export interface Samples {
  following: Walk[];
  missing: Walk[];
}

const SAMPLE_COUNT = 3;

/** Throws an `InputError` if the routine is faulty or the plan has no start, and `Stopped` at a limit. */
export async function sampleWalks(plan: Plan, routineId: string, run: RunOptions): Promise<Samples> {
  const opposite = oppositeId(routineId);
  const compiled = compilePlan({ ...plan, requirements: [] });
  const itineraries = [routineId, opposite].map((id) => itineraryOf(plan, conditionOfItinerary(id), id));
  const { prepared, walkOf } = contextOfCompiled(plan, run, {
    ...compiled,
    problem: { ...compiled.problem, itineraries },
  });
  const following = (await shortWalks(prepared, routineId, SAMPLE_COUNT)).map(walkOf);

  const missing = new Map<string, Walk>();
  const addFirstMiss = async (walks: Walk[]) => {
    for (const walk of walks) {
      const edges = walk.map((move) => move.id);
      const key = JSON.stringify(edges);
      if (missing.size === SAMPLE_COUNT || missing.has(key) || !(await follows(prepared, opposite, edges))) continue;
      missing.set(key, walk);
      return;
    }
  };
  const exits = exitsOf(plan);
  for (const walk of following)
    for (const variations of nearbyWalks(walk, startOf(plan), exits)) await addFirstMiss(variations);
  for (const edges of await shortWalks(prepared, opposite, SAMPLE_COUNT)) await addFirstMiss([walkOf(edges)]);
  return { following, missing: [...missing.values()] };
}

/** Three ways to just miss: stopping a move short, going a move further, and turning elsewhere at the last. */
function nearbyWalks(walk: Walk, start: PlaceId, exits: ReadonlyMap<PlaceId, Move[]>): Walk[][] {
  const onwardFrom = (some: Walk) => exits.get(some.at(-1)?.to ?? start)!.map((move) => [...some, move]);
  const shorter = walk.slice(0, -1);
  return [[shorter], onwardFrom(walk), onwardFrom(shorter)];
}

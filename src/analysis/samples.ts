import { exitsOf, type Move, type Walk } from '../plan/moves.ts';
import type { PlaceId, Plan } from '../plan/plan.ts';
import { following, opposite } from '../plan/routines/logic.ts';
import { allMentionsOf } from '../plan/routines/mentions.ts';
import { startOf } from '../plan/start.ts';
import { keepingWishes } from '../plan/wishes.ts';
import type { RunOptions } from '../solver/prepared.ts';
import { plainly, WalkQueries } from './walk-queries.ts';

/** Short walks that follow a routine, and short ones that just miss it. */
export interface Samples {
  following: Walk[];
  missing: Walk[];
}

const SAMPLE_COUNT = 3;

/** Throws an `InputError` if the routine is faulty or the plan has no start, and `Stopped` at a limit. */
export async function sampleWalks(plan: Plan, routineId: string, run: RunOptions): Promise<Samples> {
  const condition = following(routineId);
  const used = new Set(allMentionsOf(plan, condition).routines);
  // With no sensors and no other routines, a walk holds only what this routine notices.
  const bare = {
    ...keepingWishes(plan, () => false),
    sensors: [],
    routines: plan.routines.filter(({ id }) => used.has(id)),
  };
  const queries = new WalkQueries(bare, run);
  const [followers, others] = queries.about('sharpest', plainly(condition), plainly(opposite(condition)));
  const walks = await followers.examples(SAMPLE_COUNT);
  const missing = new Map<string, Walk>();
  const addFirstMiss = async (candidates: Walk[]) => {
    for (const walk of candidates) {
      const key = JSON.stringify(walk.map((move) => move.id));
      if (missing.size === SAMPLE_COUNT || missing.has(key) || !(await others.has(walk))) continue;
      missing.set(key, walk);
      return;
    }
  };
  const exits = exitsOf(plan);
  for (const walk of walks)
    for (const variations of nearbyWalks(walk, startOf(plan), exits)) await addFirstMiss(variations);
  for (const walk of await others.examples(SAMPLE_COUNT)) await addFirstMiss([walk]);
  return { following: walks, missing: [...missing.values()] };
}

/** Three ways to just miss: stopping a move short, going a move further, and turning elsewhere at the last. */
function nearbyWalks(walk: Walk, start: PlaceId, exits: ReadonlyMap<PlaceId, Move[]>): Walk[][] {
  const onwardFrom = (some: Walk) => exits.get(some.at(-1)?.to ?? start)!.map((move) => [...some, move]);
  const shorter = walk.slice(0, -1);
  return [[shorter], onwardFrom(walk), onwardFrom(shorter)];
}

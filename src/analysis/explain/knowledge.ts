import { placesOf, reachablePlaces, unreachablePlaces } from '../../plan/moves.ts';
import type { Plan } from '../../plan/plan.ts';
import type { Condition } from '../../plan/routines/condition.ts';
import { following, opposite } from '../../plan/routines/logic.ts';
import { Stopped, unlessStopped } from '../../solver/pacer.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import { plainly, secretAndRest, WalkQueries } from '../walk-queries.ts';
import type { Certainty, Knowledge } from './certainty.ts';

/** What these sensors show of each place and each routine, whether or not any requirement speaks of it. */
export async function knowledgeOf(plan: Plan, selection: string[], run: RunOptions): Promise<Knowledge> {
  const queries = new WalkQueries(plan, run);
  const reached = reachablePlaces(plan);
  const places = placesOf(plan).filter((place) => reached.has(place));
  const sound = plan.routines.map(({ id }) => id).filter((routine) => queries.canAskAbout(following(routine)));
  const judge = (conditions: Condition[]) => certaintiesOf(queries, conditions, selection);
  const now = await judge(places.map((place) => ({ kind: 'ends-in', places: [place] })));
  const ever = await judge(places.map((place) => ({ kind: 'enters', places: [place] })));
  const ofRoutines = await judge(sound.map(following));
  return {
    places: places.map((place, index) => ({ place, now: now[index]!, ever: ever[index]! })),
    unreachable: unreachablePlaces(plan),
    routines: plan.routines.map(({ id }) => ({
      routine: id,
      certainty: ofRoutines[sound.indexOf(id)] ?? { level: 'unknown' },
    })),
  };
}

async function certaintiesOf(queries: WalkQueries, conditions: Condition[], selection: string[]): Promise<Certainty[]> {
  const certainties: Certainty[] = [];
  for (const condition of conditions) {
    const certainty = await unlessStopped(certaintyOf(queries, condition, selection));
    certainties.push(certainty instanceof Stopped ? { level: 'unknown' } : certainty);
  }
  return certainties;
}

/** "Always" must hold for the vaguest observer, and "never" against the sharpest. */
async function certaintyOf(queries: WalkQueries, condition: Condition, selection: string[]): Promise<Certainty> {
  const [truths, others] = queries.about('vaguest', plainly(condition), plainly(opposite(condition)));
  if ((await truths.examples(1)).length === 0) return { level: 'no-walk' };
  const pair = await truths.lookAlike(others, selection);
  if (!pair) return { level: 'always' };
  const [secret, rest] = queries.about('sharpest', ...secretAndRest(condition));
  const giveaway = await secret.giveaway(rest, selection);
  return giveaway ? { level: 'sometimes', giveaway, hidden: pair[0], twin: pair[1] } : { level: 'never' };
}

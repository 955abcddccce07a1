import { type Move, placesOf, type Walk } from '../../plan/moves.ts';
import type { PlaceId, Plan } from '../../plan/plan.ts';
import type { Condition } from '../../plan/routines/condition.ts';
import { following, opposite } from '../../plan/routines/logic.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import { plainly, WalkQueries } from '../walk-queries.ts';

export type Belief = 'certainly' | 'perhaps' | 'certainly not';

/** What a carer can conclude from the reports of one walk, and from nothing else. */
export interface Observation {
  couldBeIn: PlaceId[];
  /** Broken routines are left out. */
  routines: { routine: string; belief: Belief }[];
}

/** The carer is the vaguest observer: only what the sure reports rule out is ruled out. */
export async function observeWalk(plan: Plan, selection: string[], walk: Walk, run: RunOptions): Promise<Observation> {
  const queries = new WalkQueries(plan, run, walk.flatMap(conditionNoticing));
  const conditions = plan.routines.map(({ id }) => following(id)).filter((condition) => queries.canAskAbout(condition));

  async function couldBe(condition: Condition): Promise<boolean> {
    const [walked, others] = queries.about('vaguest', { walk }, plainly(condition));
    return (await walked.lookAlike(others, selection)) !== null;
  }

  const routines: Observation['routines'] = [];
  for (const condition of conditions) {
    const belief = !(await couldBe(condition))
      ? 'certainly not'
      : (await couldBe(opposite(condition)))
        ? 'perhaps'
        : 'certainly';
    routines.push({ routine: condition.routine, belief });
  }
  const possible = queries.possiblePlaces(walk, selection);
  return { couldBeIn: placesOf(plan).filter((place) => possible.has(place)), routines };
}

/** A condition that makes an action in place part of what can happen. */
function conditionNoticing({ to, action }: Move): Condition[] {
  if (action?.kind === 'stir') return [{ kind: 'moves-about-in', places: [to] }];
  return action?.kind === 'open' ? [{ kind: 'opens-door', doors: [action.door] }] : [];
}

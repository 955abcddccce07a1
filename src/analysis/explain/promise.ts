import { toggled } from '../../collections/lists.ts';
import { roomOf, type Walk } from '../../plan/moves.ts';
import { namesOf } from '../../plan/names.ts';
import type { PlaceId, Plan, Requirement } from '../../plan/plan.ts';
import { followingAny, opposite } from '../../plan/routines/logic.ts';
import { isAlert, isKeptFromCarer, isSecret, type Wish, wishWithId } from '../../plan/wishes.ts';
import { type Comparison, comparisonsOf, nameOfSide, type Side, subjectOfSide } from '../../sensing/comparisons.ts';
import type { Audience } from '../../sensing/world.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import { firstFailure } from '../../solver/questions.ts';
import { constraintsIn, contextOfCompiled } from '../context.ts';
import { type Failure, failureOf } from '../failure.ts';
import { plainly, secretAndRest, WalkQueries } from '../walk-queries.ts';
import { contrastScene, coverScene, type NamedSubject, type Scene, sideBySide } from './scenes.ts';

/** The evidence for a requirement that a selection meets, and its limits. */
export interface PromiseEvidence {
  scenes: Scene[];
  /** For a must-know: a walk outside all its routines that can pass for one of them. */
  impostors: { routine: string; scene: Scene }[];
  /** The single changes that break it: a sensor added, for privacy, or taken away, for a must-know. */
  breakers: { sensor: string; failure: Failure }[];
  /** For privacy: each place that a secret enters and its cover story does not, with a walk on which a visit shows. */
  visits: { place: PlaceId; giveaway: Walk | null }[];
}

const MOST_SCENES = 10;

export async function explainPromise(
  plan: Plan,
  id: string,
  selection: string[],
  run: RunOptions,
): Promise<PromiseEvidence> {
  const wish = wishWithId(plan, id);
  const queries = new WalkQueries(plan, run);
  const comparisons = comparisonsOf(wish);
  const scenes: Scene[] = [];
  for (const {
    kind,
    audience,
    sides: [first, second],
  } of comparisons.slice(0, MOST_SCENES)) {
    const sides: [NamedSubject, NamedSubject] = [named(plan, first), named(plan, second)];
    const scene = await (kind === 'conflate'
      ? coverScene(queries, audience, sides, selection)
      : contrastScene(plan, queries, sides, selection));
    if (scene) scenes.push(scene);
  }
  return {
    scenes,
    impostors: !isAlert(wish) && wish.kind === 'tell-apart' ? await impostorsOf(plan, queries, wish, selection) : [],
    breakers: isKeptFromCarer(wish) ? [] : await breakersOf(plan, wish, selection, run),
    visits: isSecret(wish) ? await visitsOf(plan, queries, comparisons, selection) : [],
  };
}

const named = (plan: Plan, side: Side): NamedSubject => ({
  name: side.opposite ? 'Something else' : nameOfSide(namesOf(plan), side),
  subject: subjectOfSide(side),
});

async function impostorsOf(plan: Plan, queries: WalkQueries, { routines }: Requirement, selection: string[]) {
  const outside = { name: 'None of these', subject: plainly(opposite(followingAny(routines))) };
  const impostors: PromiseEvidence['impostors'] = [];
  for (const routine of routines) {
    const own = named(plan, { routine, opposite: false, breadth: 'plain' });
    const [set, others] = queries.about('vaguest', own.subject, outside.subject);
    const pair = await set.lookAlike(others, selection);
    if (pair) impostors.push({ routine, scene: sideBySide([own, outside], pair) });
  }
  return impostors;
}

async function breakersOf(plan: Plan, wish: Wish, selection: string[], run: RunOptions) {
  const context = contextOfCompiled(plan, run);
  const constraints = constraintsIn(context, [wish.id]);
  const breakers: PromiseEvidence['breakers'] = [];
  for (const { id: sensor } of plan.sensors.filter(({ id }) => selection.includes(id) !== isSecret(wish))) {
    const changed = toggled(selection, sensor);
    const failed = await firstFailure(context.prepared, constraints, changed, plan.goal.spares);
    if (failed) breakers.push({ sensor, failure: failureOf(context, failed, changed) });
  }
  return breakers;
}

async function visitsOf(plan: Plan, queries: WalkQueries, comparisons: Comparison[], selection: string[]) {
  const entered = (moves: Walk) =>
    new Set(moves.filter(({ from, to, action }) => !action && roomOf(plan, from) !== to).map((move) => move.to));
  const onlyInSecrets = new Map<PlaceId, Audience>();
  for (const { audience, sides } of comparisons) {
    const [secret, cover] = queries.about('sharpest', subjectOfSide(sides[0]), subjectOfSide(sides[1]));
    const covered = entered(await cover.moves());
    for (const place of entered(await secret.moves())) if (!covered.has(place)) onlyInSecrets.set(place, audience);
  }
  const visits: PromiseEvidence['visits'] = [];
  for (const [place, audience] of onlyInSecrets) {
    const [visitors, others] = queries.about(audience, ...secretAndRest({ kind: 'enters', places: [place] }));
    visits.push({ place, giveaway: await visitors.giveaway(others, selection) });
  }
  return visits;
}

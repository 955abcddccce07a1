import { toggled } from '../../collections/lists.ts';
import { itemWithId } from '../../plan/ids.ts';
import { roomOf, type Walk } from '../../plan/moves.ts';
import { namesOf } from '../../plan/names.ts';
import { isPrivacy, type PlaceId, type Plan, type Requirement } from '../../plan/plan.ts';
import { constraintsOf, routineOfItinerary } from '../../plan/requirements.ts';
import type { Condition } from '../../plan/routines/condition.ts';
import { conditionOfItinerary } from '../../sensing/compile.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import { firstFailure } from '../../solver/questions.ts';
import { contextOfPlan } from '../context.ts';
import { type Failure, failureOf } from '../failure.ts';
import { contrastScene, coverScene, type Scene, type Side, sideBySide } from './scenes.ts';
import { opposite, WalkQueries } from './walk-queries.ts';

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
  const requirement = itemWithId(plan.requirements, id);
  const queries = new WalkQueries(plan, run);
  const isPrivate = isPrivacy(requirement.kind);
  const pairs = constraintsOf(requirement).map(({ a, b }): [Side, Side] => [sideOf(plan, a), sideOf(plan, b)]);
  const scenes: Scene[] = [];
  for (const sides of pairs.slice(0, MOST_SCENES)) {
    const scene = await (isPrivate
      ? coverScene(queries, sides, selection)
      : contrastScene(plan, queries, sides, selection));
    if (scene) scenes.push(scene);
  }
  return {
    scenes,
    impostors: requirement.kind === 'tell-apart' ? await impostorsOf(plan, queries, requirement, selection) : [],
    breakers: await breakersOf(plan, requirement, selection, run),
    visits: isPrivate ? await visitsOf(plan, queries, pairs, selection) : [],
  };
}

function sideOf(plan: Plan, itinerary: string): Side {
  const { routine, opposite } = routineOfItinerary(itinerary);
  return {
    name: opposite ? 'Something else' : namesOf(plan).routine(routine),
    condition: conditionOfItinerary(itinerary),
  };
}

async function impostorsOf(plan: Plan, queries: WalkQueries, { routines }: Requirement, selection: string[]) {
  const sides = routines.map((routine) => sideOf(plan, routine));
  const outside: Side = {
    name: 'None of these',
    condition: opposite({ kind: 'or', parts: sides.map((side) => side.condition) }),
  };
  const [others, ...sets] = queries.about(outside.condition, ...sides.map((side) => side.condition));
  const impostors: PromiseEvidence['impostors'] = [];
  for (const [index, set] of sets.entries()) {
    const pair = await set.lookAlike(others!, selection);
    if (pair) impostors.push({ routine: routines[index]!, scene: sideBySide([sides[index]!, outside], pair) });
  }
  return impostors;
}

async function breakersOf(plan: Plan, requirement: Requirement, selection: string[], run: RunOptions) {
  const context = contextOfPlan({ ...plan, requirements: [requirement] }, run);
  const isPrivate = isPrivacy(requirement.kind);
  const breakers: PromiseEvidence['breakers'] = [];
  for (const { id: sensor } of plan.sensors.filter(({ id }) => selection.includes(id) !== isPrivate)) {
    const changed = toggled(selection, sensor);
    const failed = await firstFailure(context.prepared, context.prepared.constraints, changed, plan.goal.spares);
    if (failed) breakers.push({ sensor, failure: failureOf(context, failed, changed) });
  }
  return breakers;
}

async function visitsOf(plan: Plan, queries: WalkQueries, pairs: [Side, Side][], selection: string[]) {
  const entered = (moves: Walk) =>
    new Set(moves.filter((move) => roomOf(plan, move.from) !== move.to).map((move) => move.to));
  const onlyInSecrets = new Set<PlaceId>();
  for (const sides of pairs) {
    const [secret, cover] = queries.about(...sides.map((side) => side.condition));
    const covered = entered(await cover!.moves());
    for (const place of entered(await secret!.moves())) if (!covered.has(place)) onlyInSecrets.add(place);
  }
  const visits: PromiseEvidence['visits'] = [];
  for (const place of onlyInSecrets) {
    const visiting: Condition = { kind: 'enters', places: [place] };
    const [visitors, others] = queries.about(visiting, opposite(visiting));
    visits.push({ place, giveaway: await visitors!.giveaway(others!, selection) });
  }
  return visits;
}

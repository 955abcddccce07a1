import { habitOf } from '../plan/actions.ts';
import { itemWithId } from '../plan/ids.ts';
import { namesOf } from '../plan/names.ts';
import { keepsHours, type Plan, watchesDoor } from '../plan/plan.ts';
import { following, opposite } from '../plan/routines/logic.ts';
import { allMentionsOf } from '../plan/routines/mentions.ts';
import { sensorsOf } from '../plan/selection.ts';
import { hasNoDirection, isFromShop } from '../plan/sensor-kinds.ts';
import { describeMissed, describeUnrecorded, isPartlyBlind, mismatchesOf } from '../plan/sight/mismatches.ts';
import { describeWalk } from '../plan/walks.ts';
import { conditionOfWish, enabledWishes, isAlert, isKeptFromCarer, isSecret, type Wish } from '../plan/wishes.ts';
import { comparisonsOf, conditionOfSide, subjectOfSide } from '../sensing/comparisons.ts';
import { Stopped, unlessStopped } from '../solver/pacer.ts';
import type { RunOptions } from '../solver/prepared.ts';
import { firstFailure } from '../solver/questions.ts';
import { listOf } from '../text/words.ts';
import { type Context, constraintsIn, contextOfCompiled } from './context.ts';
import { plainly, WalkQueries } from './walk-queries.ts';
import { type WayOut, wayToStopCounting } from './ways-out/ways-out.ts';

/** Something that a kept promise rests on, and that its sentence does not say. */
export interface Leaning {
  /** The wish. */
  id: string;
  kind:
    | 'counting'
    | 'order'
    | 'cover-is-secret'
    | 'door-left-open'
    | 'unsure-answer'
    | 'hub-hours'
    | 'sees-more'
    | 'sees-less';
  message: string;
}

/** What the wishes that these sensors meet lean on. Where a check stops at a limit, it says that it could not tell. */
export async function leaningsOf(plan: Plan, selection: readonly string[], options: RunOptions): Promise<Leaning[]> {
  const context = contextOfCompiled(plan, options);
  const run = { ...options, pacer: context.prepared.pacer };
  const leanings: Leaning[] = [];
  const checks = [
    countingIn(plan, selection, run),
    orderIn(plan, selection, context),
    overlapIn(plan, selection, run),
    openDoorsIn(plan, selection, run),
    unsureAnswersIn(plan, selection, run),
    hubHoursIn(plan, selection, run),
    seeingMoreIn(plan, selection, run),
    seeingLessIn(plan, selection, context),
  ];
  for (const wish of enabledWishes(plan)) {
    const constraints = constraintsIn(context, [wish.id]);
    const relevant = checks.filter(({ appliesTo }) => appliesTo(wish));
    if (constraints.length === 0 || relevant.length === 0) continue;
    const failed = await unlessStopped(firstFailure(context.prepared, constraints, selection, plan.goal.spares));
    if (failed && !(failed instanceof Stopped)) continue;
    for (const { kind, find } of relevant) {
      const found = failed ?? (await unlessStopped(find(wish)));
      const message =
        found instanceof Stopped ? 'What this rests on was too hard to work out within the limits.' : found;
      if (message) leanings.push({ id: wish.id, kind, message });
    }
  }
  return leanings;
}

interface Check {
  kind: Leaning['kind'];
  appliesTo(wish: Wish): boolean;
  find(wish: Wish): Promise<string | null>;
}

const withoutCounting = (plan: Plan): Plan => ({ ...plan, goal: { ...plan.goal, noCounting: true } });

/** A must-know leans on counting if it fails once a crossing with no direction may be reported any number of times. */
function countingIn(plan: Plan, selection: readonly string[], run: RunOptions): Check {
  const counters = sensorsOf(plan, selection).filter(hasNoDirection);
  let strict: Context | undefined;
  return {
    kind: 'counting',
    appliesTo: (wish) => !isSecret(wish) && counters.length > 0 && !plan.goal.noCounting,
    async find({ id }) {
      strict ??= contextOfCompiled(withoutCounting({ ...plan, sensors: sensorsOf(plan, selection) }), run);
      const failed = await firstFailure(strict.prepared, constraintsIn(strict, [id]), selection, plan.goal.spares);
      if (!failed) return null;
      const crossed = new Set(
        [failed.witness.a, failed.witness.b ?? []].flatMap(strict.walkOf).map(({ door }) => door),
      );
      const counted = counters.filter((sensor) => watchesDoor(sensor) && crossed.has(sensor.door));
      const names = listOf(counted.map((sensor) => namesOf(plan).sensor(sensor.id)));
      return `This rests on counting the crossings that ${names} reports. One missed report can turn the answer upside down for good.`;
    },
  };
}

/** A device that is polled reports late, so only what it shows alone, or the others show without it, is safe. */
function orderIn(plan: Plan, selection: readonly string[], context: Context): Check {
  const polled = sensorsOf(plan, selection)
    .filter(({ polledEvery }) => polledEvery)
    .map(({ id }) => id);
  const prompt = selection.filter((id) => !polled.includes(id));
  return {
    kind: 'order',
    appliesTo: (wish) => !isSecret(wish) && polled.length > 0,
    async find({ id }) {
      for (const some of [prompt, ...polled.map((one) => [one])]) {
        if (!(await firstFailure(context.prepared, constraintsIn(context, [id]), some))) return null;
      }
      const names = listOf(polled.map(namesOf(plan).sensor));
      return `This may rest on the order of reports, but ${names} is only asked for news now and then, and can report late.`;
    },
  };
}

/** A cover story that overlaps its secret can seem to hide a walk behind another walk of the secret itself. */
function overlapIn(plan: Plan, selection: readonly string[], run: RunOptions): Check {
  let queries: WalkQueries | undefined;
  return {
    kind: 'cover-is-secret',
    appliesTo: (wish) => isSecret(wish) && !isAlert(wish) && wish.kind !== 'never-certain',
    async find(wish) {
      queries ??= new WalkQueries(plan, run);
      for (const {
        audience,
        sides: [secret, cover],
      } of comparisonsOf(wish)) {
        const [hidden, innocent] = queries.about(audience, subjectOfSide(secret), {
          condition: { kind: 'and', parts: [conditionOfSide(cover), opposite(conditionOfSide(secret))] },
          breadth: 'narrow',
        });
        const giveaway = await hidden.giveaway(innocent, selection);
        if (!giveaway) continue;
        const [a, b] = [secret, cover].map(({ routine }) => `“${namesOf(plan).routine(routine)}”`);
        return `${describeWalk(plan, giveaway)} passes for ${b} only in a way that is itself ${a}, so ${a} may still show.`;
      }
      return null;
    },
  };
}

/**
 * A contact that is off for some hours comes on to find its door open or shut. If the door may stand open, a change shows
 * that it was used meanwhile. A secret is safe from that if it would hold with the contact on all day.
 */
function openDoorsIn(plan: Plan, selection: readonly string[], run: RunOptions): Check {
  const contacts = sensorsOf(plan, selection)
    .filter(watchesDoor)
    .filter(
      (one) => isFromShop(one) && one.hours && habitOf(plan, itemWithId(plan.doors, one.door)) === 'may-stand-open',
    );
  const isContact = new Set(contacts.map(({ id }) => id));
  let wakeful: Context | undefined;
  return {
    kind: 'door-left-open',
    appliesTo: (wish) => isSecret(wish) && contacts.length > 0,
    async find({ id }) {
      const sensors = sensorsOf(plan, selection).map((one) =>
        isContact.has(one.id) ? { ...one, hours: undefined } : one,
      );
      wakeful ??= contextOfCompiled({ ...plan, sensors }, run);
      if (!(await firstFailure(wakeful.prepared, constraintsIn(wakeful, [id]), selection))) return null;
      const doors = listOf(
        contacts.map(({ door }) => namesOf(plan).door(door)),
        'or',
      );
      return `If ${doors} is left open or shut while its contact is off, that can show afterwards. Keep it shut, and say so in the plan.`;
    },
  };
}

/** The hub hears a sensor outside the hours that it keeps for it, so whoever can log in may read those reports too. */
function hubHoursIn(plan: Plan, selection: readonly string[], run: RunOptions): Check {
  const chosen = sensorsOf(plan, selection);
  const dropped = chosen.filter((sensor) => keepsHours(sensor) && sensor.hours.keptBy !== 'power');
  const asHeard = chosen.map((sensor) => (dropped.includes(sensor) ? { ...sensor, hours: undefined } : sensor));
  let unfiltered: Context | undefined;
  return {
    kind: 'hub-hours',
    appliesTo: (wish) => isSecret(wish) && !isKeptFromCarer(wish) && dropped.length > 0,
    async find({ id }) {
      unfiltered ??= contextOfCompiled({ ...plan, sensors: asHeard }, run);
      // Unless it is shown to hold without the hours, it is taken to lean on them.
      if (!(await unlessStopped(firstFailure(unfiltered.prepared, constraintsIn(unfiltered, [id]), selection))))
        return null;
      const names = listOf(dropped.map((sensor) => namesOf(plan).sensor(sensor.id)));
      return `Kept from everyone who cannot log in to the hub, since the hub keeps the hours of ${names}.`;
    },
  };
}

/**
 * A secret from the carer supposes that each answer shown is the true one. Routines that are only told from each other
 * can also be shown as unsure, at moments that depend on the reports, so then it must hold against those too.
 */
function unsureAnswersIn(plan: Plan, selection: readonly string[], run: RunOptions): Check {
  const toldApart = plan.requirements.flatMap(({ enabled, kind, routines }) =>
    enabled && kind === 'tell-apart' ? routines : [],
  );
  let queries: WalkQueries | undefined;
  return {
    kind: 'unsure-answer',
    appliesTo: (wish) => isKeptFromCarer(wish) && toldApart.length > 0,
    async find(wish) {
      queries ??= new WalkQueries(plan, run);
      const unsure: string[] = [];
      for (const routine of new Set(toldApart)) {
        const condition = following(routine);
        if (!queries.canAskAbout(condition)) continue;
        const [own, others] = queries.about('vaguest', plainly(condition), plainly(opposite(condition)));
        if (await own.lookAlike(others, selection)) unsure.push(`“${namesOf(plan).routine(routine)}”`);
      }
      for (const { sides } of unsure.length > 0 ? comparisonsOf(wish) : []) {
        const [secret, cover] = queries.about('sharpest', subjectOfSide(sides[0]), subjectOfSide(sides[1]));
        if (await secret.giveaway(cover, selection))
          return `The answer to ${listOf(unsure)} can be “unsure”, and when it is may give this away.`;
      }
      return null;
    },
  };
}

/** A sensor may be aimed to see places that the plan does not record. A wish is safe if it would hold with them recorded. */
function seeingMoreIn(plan: Plan, selection: readonly string[], run: RunOptions): Check {
  const chosen = sensorsOf(plan, selection);
  const prying = mismatchesOf(plan, chosen).filter(({ unrecorded }) => unrecorded.length > 0);
  const asAimed = chosen.map((sensor) => {
    const found = prying.find((mismatch) => mismatch.sensor === sensor);
    return found ? { ...found.sensor, glimpses: [...(found.sensor.glimpses ?? []), ...found.unrecorded] } : sensor;
  });
  let recorded: Context | undefined;
  return {
    kind: 'sees-more',
    appliesTo: () => prying.length > 0,
    async find({ id }) {
      recorded ??= contextOfCompiled({ ...plan, sensors: asAimed }, run);
      if (!(await firstFailure(recorded.prepared, constraintsIn(recorded, [id]), selection, plan.goal.spares)))
        return null;
      return `This does not hold as the sensors are placed: ${prying.map((one) => describeUnrecorded(plan, one)).join('; ')}.`;
    },
  };
}

/**
 * A sensor may be aimed to miss some of what it covers. A must-know is safe if it holds without every such sensor. A
 * secret is at risk if it names a place that is missed, since going there then shows as leaving the view.
 */
function seeingLessIn(plan: Plan, selection: readonly string[], context: Context): Check {
  const blind = mismatchesOf(plan, sensorsOf(plan, selection)).filter(isPartlyBlind);
  const sound = selection.filter((id) => !blind.some(({ sensor }) => sensor.id === id));
  const told = (some: typeof blind) => some.map((one) => describeMissed(plan, one)).join('; ');
  return {
    kind: 'sees-less',
    appliesTo: () => blind.length > 0,
    async find(wish) {
      if (isSecret(wish)) {
        const { places } = allMentionsOf(plan, conditionOfWish(wish));
        const telling = blind.filter(({ missedPlaces }) => missedPlaces.some((place) => places.includes(place)));
        return telling.length > 0 ? `Going out of view may give this away: as placed, ${told(telling)}.` : null;
      }
      if (!(await firstFailure(context.prepared, constraintsIn(context, [wish.id]), sound, plan.goal.spares)))
        return null;
      return `This may not hold as the sensors are placed: ${told(blind)}.`;
    },
  };
}

/** The edit that gives a set in which nothing rests on counting, with that set, or null if there is none. */
export async function withoutCountingOffer(plan: Plan, run: RunOptions): Promise<WayOut | null> {
  return wayToStopCounting({ plan, prepared: contextOfCompiled(plan, run).prepared });
}

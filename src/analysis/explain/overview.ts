import { valueAt } from '../../collections/caches.ts';
import { groupBy } from '../../collections/lists.ts';
import { byId } from '../../plan/ids.ts';
import { namesOf, residentOf } from '../../plan/names.ts';
import { type PlaceId, type Plan, watchesArea } from '../../plan/plan.ts';
import type { Condition } from '../../plan/routines/condition.ts';
import { unwrapped } from '../../plan/routines/logic.ts';
import { sensorsOf } from '../../plan/selection.ts';
import type { SensorKind } from '../../plan/sensor-kinds.ts';
import { isAlert, isKeptFromCarer, isSecret, type Wish, wishesOf } from '../../plan/wishes.ts';
import { isWholeDay, type TimeWindow } from '../../text/times.ts';
import { listOf } from '../../text/words.ts';
import type { Standing, Standings } from '../standings.ts';
import { occasionOf } from './carer-words.ts';

// What the first page of Explain and the two agreements say of a plan as a whole.

export interface JudgedWish {
  wish: Wish;
  standing: Standing;
}

/** Every wish, under the question that it answers for a carer. Only kept wishes are in the first three. */
export type Terms = Record<'alerts' | 'mustKnows' | 'secrets' | 'unpromised', JudgedWish[]>;

export function termsOf(plan: Plan, standings: Standings): Terms {
  const terms: Terms = { alerts: [], mustKnows: [], secrets: [], unpromised: [] };
  for (const wish of wishesOf(plan)) {
    const standing = valueAt(standings, wish.id);
    const side = isAlert(wish) ? 'alerts' : isSecret(wish) ? 'secrets' : 'mustKnows';
    terms[standing.status === 'kept' ? side : 'unpromised'].push({ wish, standing });
  }
  return terms;
}

export const GUESSES =
  '“Cannot be sure” is all that is promised. A good guess, from habits or from how long things take, may still be right.';

/** What the hub is, if some secret holds only against those who cannot log in to it. */
export const aboutTheHub = ({ secrets }: Terms): string =>
  secrets.some(({ standing }) => standing.provisos.some(({ kind }) => kind === 'audience' || kind === 'hub-hours'))
    ? 'The hub is the box that collects the reports. A carer should get its messages, and no login to it.'
    : '';

/** Said in every carer's copy, whether or not anything was left out of it. */
export const leftOutOfCopy = (plan: Plan): string =>
  `The sensors do not show everything. Whatever ${residentOf(plan)} may have asked to keep private is left out of a carer’s copy.`;

export const fitNoOther = (plan: Plan): string =>
  `Add no sensor, move none and change no hours without asking ${residentOf(plan)}: the plan must be checked again first.`;

/** The kept alerts that wait for something overdue, since a fall may hold it up. Whole sentences. */
export function nearestToAFall(plan: Plan, { alerts }: Terms): string {
  const occasions = alerts.flatMap(({ wish }) =>
    isAlert(wish) && wish.when !== 'happens' ? occasionOf(plan, wish) : [],
  );
  const nearest =
    occasions.length > 0
      ? `What comes nearest is an alert ${occasions.join(', or ')}. That may be hours after a fall, or not come at all.`
      : `Nothing here comes near: no alert is raised if ${residentOf(plan)} stops moving.`;
  return `${nearest} To call for help, ${residentOf(plan)} needs something else, such as a pendant alarm.`;
}

/** A place that no reader of the reports can be sure that she went into; with `hours`, only within them. */
interface PrivatePlace {
  place: PlaceId;
  hours?: TimeWindow;
}

/** A room is private only if every visit to it is, and from everyone. One routine that passes through is not enough. */
export function privatePlaces(plan: Plan, standings: Standings): PrivatePlace[] {
  function hiddenBy(given: Condition, hours?: TimeWindow): PrivatePlace[] {
    const condition = unwrapped(plan, given);
    if (condition.kind === 'enters' || condition.kind === 'moves-about-in')
      return condition.places.map((place) => ({ place, ...(hours && { hours }) }));
    if (condition.kind === 'visits-in-order' && condition.steps.length === 1)
      return hiddenBy({ kind: 'enters', places: condition.steps.flat() }, hours);
    if (condition.kind === 'or') return condition.parts.flatMap((part) => hiddenBy(part, hours));
    if (condition.kind !== 'during' || condition.which !== 'some' || hours) return [];
    return hiddenBy(condition.part, isWholeDay(condition) ? undefined : { from: condition.from, to: condition.to });
  }

  return plan.requirements
    .filter((wish) => wish.kind === 'never-certain' && !isKeptFromCarer(wish))
    .filter(({ id }) => standings.get(id)?.status === 'kept')
    .flatMap(({ routines }) => routines.flatMap((id) => byId(plan.routines).get(id) ?? []))
    .flatMap(({ condition }) => hiddenBy(condition));
}

/** The key to a plan on which the private places are striped. A carer's copy says nothing of shading. */
export function keyToPlan(plan: Plan, standings: Standings): string {
  const marks = `Each green disc is a sensor${plan.pets?.length ? ', and a paw shows where a pet goes' : ''}.`;
  if (plan.copyFor) return marks;
  const named = privatePlaces(plan, standings).map(
    ({ place, hours }) => namesOf(plan).place(place) + (hours ? ` between ${hours.from} and ${hours.to}` : ''),
  );
  return named.length > 0
    ? `${marks} Stripes mark where a visit is promised private: ${listOf([...new Set(named)])}.`
    : `${marks} No room is striped, as no whole room is promised private from everyone.`;
}

/** The kinds of sensor in use, each with the names of its sensors. */
export function kindsInUse(plan: Plan, selection: readonly string[]): { kind: SensorKind; names: string[] }[] {
  return [...groupBy(sensorsOf(plan, selection), ({ kind }) => kind)].map(([kind, sensors]) => ({
    kind,
    names: sensors.map(
      (sensor) =>
        namesOf(plan).sensor(sensor.id) +
        (plan.pets?.length && watchesArea(sensor) && sensor.ignoresPets ? ' (ignores pets)' : ''),
    ),
  }));
}

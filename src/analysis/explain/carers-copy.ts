import { byId, freeId } from '../../plan/ids.ts';
import { foldName } from '../../plan/names.ts';
import { type Plan, watchesArea } from '../../plan/plan.ts';
import type { Condition, Routine } from '../../plan/routines/condition.ts';
import { allMentionsOf } from '../../plan/routines/mentions.ts';
import { sensorsOf } from '../../plan/selection.ts';
import {
  conditionOfWish,
  hiddenRoutines,
  isSecret,
  routinesOfWish,
  type Wish,
  wishesOf,
  wishFault,
} from '../../plan/wishes.ts';
import { withoutIsolates } from '../../text/direction.ts';
import { capitalised } from '../../text/words.ts';
import { statementOf } from './carer-words.ts';

/** A secret that is switched off is still nobody's business. */
const secretsOf = (plan: Plan) => new Set(wishesOf(plan).flatMap(hiddenRoutines));

const leansOnSecret = (plan: Plan, wish: Wish, secrets = secretsOf(plan)) =>
  allMentionsOf(plan, conditionOfWish(wish)).routines.some((id) => secrets.has(id));

/** Whether a must-know or an alert is stated in terms of a secret. The copy then drops its name, but needs its rule. */
export const copyShowsSecretRule = (plan: Plan): boolean =>
  wishesOf(plan).some((wish) => wish.enabled && !isSecret(wish) && leansOnSecret(plan, wish));

export const SECRET_RULE_SHOWS =
  'Something that the carer must know is stated in terms of a private routine. The carer’s copy leaves out its name, ' +
  'and does not say that it is private, but has to spell out its rule.';

/**
 * The plan as a carer may have it: the chosen sensors, fixed, with the must-knows and alerts. It is built up from what
 * is needed, so a field that is added to plans later stays behind. The wishes that are not `met` are switched off.
 */
export function carersCopy(plan: Plan, selection: readonly string[], met: readonly string[]): Plan {
  const secrets = secretsOf(plan);
  const isOn = ({ id, enabled }: Wish) => enabled && met.includes(id);
  const isShared = (wish: Wish) =>
    !isSecret(wish) && !wishFault(plan, wish) && (isOn(wish) || !leansOnSecret(plan, wish, secrets));
  const [requirements, alerts] = [plan.requirements.filter(isShared), plan.alerts?.filter(isShared)];
  const wishes = [...requirements, ...(alerts ?? [])];
  const named = wishes.flatMap(routinesOfWish);
  const mentions = allMentionsOf(plan, { kind: 'or', parts: wishes.map(conditionOfWish) });
  const routines = plan.routines.filter(({ id }) => (secrets.has(id) ? named : mentions.routines).includes(id));

  const sensors = sensorsOf(plan, selection);
  const watched = sensors.filter(watchesArea).flatMap(({ covers, glimpses = [] }) => [...covers, ...glimpses]);
  const needed = new Set([plan.start, ...mentions.places, ...watched, ...(plan.pets ?? [])]);
  const zones = plan.zones.filter(({ id }) => needed.has(id));

  const tells = telltaleTest(plan, secrets, [...plan.rooms, ...zones]);
  const discreet = (name: string) => (tells(name) ? '' : name);
  const items = [...plan.routines, ...wishesOf(plan), ...plan.sensors];
  const ids = new Map<string, string>();
  function idFor(id: string): string {
    if (!ids.has(id)) ids.set(id, tells(id) || secrets.has(id) ? freeId(`item-${ids.size + 1}`, items) : id);
    return ids.get(id) ?? id;
  }

  /** A secret that another routine refers to is written out in place, so that it is no routine to list or play. */
  function rewritten(condition: Condition): Condition {
    if ('parts' in condition) return { ...condition, parts: condition.parts.map(rewritten) };
    if ('part' in condition) return { ...condition, part: rewritten(condition.part) };
    if (condition.kind !== 'routine') return condition;
    const secret = secrets.has(condition.routine) && byId(plan.routines).get(condition.routine);
    return secret ? rewritten(secret.condition) : { kind: 'routine', routine: idFor(condition.routine) };
  }

  const sharedWish = <Kind extends Wish>(wish: Kind): Kind => ({
    ...wish,
    id: idFor(wish.id),
    name: discreet(wish.name),
    enabled: isOn(wish),
    ...('routine' in wish && { routine: idFor(wish.routine) }),
    ...('routines' in wish && { routines: wish.routines.map(idFor) }),
  });

  const copy: Plan = {
    copyFor: 'carer',
    name: discreet(plan.name) || 'Home',
    resident: plan.resident,
    story: '',
    units: plan.units,
    currency: plan.currency,
    floors: plan.floors.map(({ id, name }) => ({ id, name: discreet(name) })),
    rooms: plan.rooms,
    zones,
    doors: plan.doors.map((door) => ({ ...door, name: discreet(door.name) })),
    start: plan.start,
    sensors: sensors.map(({ entity: _entity, device, ...sensor }) => ({
      ...sensor,
      // The plan's own devices stay behind. A sensor has its own copy of their figures.
      ...(device && !plan.devices?.some(({ id }) => id === device) && { device }),
      id: idFor(sensor.id),
      name: discreet(sensor.name),
      use: 'always',
    })),
    routines: routines.map(({ id, name, condition }) => ({
      id: idFor(id),
      name: secrets.has(id) ? '' : discreet(name),
      condition: rewritten(condition),
    })),
    requirements: requirements.map(sharedWish),
    ...(alerts && { alerts: alerts.map(sharedWish) }),
    ...(plan.pets && { pets: plan.pets }),
    ...(plan.timeZone && { timeZone: plan.timeZone }),
    goal: { ...plan.goal, maxSensors: null },
    picked: null,
    doubts: [],
  };
  const byRule = ({ condition }: Routine) => withoutIsolates(capitalised(statementOf(copy, condition)));
  return { ...copy, routines: copy.routines.map((routine) => ({ ...routine, name: routine.name || byRule(routine) })) };
}

const wordsOf = (text: string): string[] => foldName(text).match(/[\p{L}\p{M}]{3,}/gu) ?? [];

/** Words that any name may hold, and that say nothing of what a secret is. */
const PLAIN_WORDS = wordsOf(
  'the and but not for her his has had been was went goes gone into out from back come this that keep private ' +
    'between day night morning evening visit visits door room routine requirement alert sensor need know hide',
);

/** Gives a test of whether some text shares a telling word with the name of a secret. */
function telltaleTest(plan: Plan, secrets: ReadonlySet<string>, places: readonly { name: string }[]) {
  const routines = plan.routines.filter(({ id }) => secrets.has(id));
  const names = [...routines, ...wishesOf(plan).filter(isSecret)].map(({ name }) => foldName(name).trim());
  const plain = new Set([...PLAIN_WORDS, ...[plan.resident, ...places.map(({ name }) => name)].flatMap(wordsOf)]);
  // Words are matched by their stems, so that "smoking" is caught by "A smoke". A whole name counts too,
  // since some scripts part no words, and "In Hall 2" tells of an "In Hall".
  const stems = names
    .flatMap(wordsOf)
    .filter((word) => !plain.has(word))
    .map((word) => word.replace(/(?<=.{4})(ing|ed|es|e|s)$/, ''));
  const telling = [...stems, ...names.filter((name) => /.{4}|\P{ASCII}/u.test(name))];
  return (text: string): boolean => telling.some((part) => foldName(text).includes(part));
}

import { byId } from '../plan/ids.ts';
import { foldName, namesOf } from '../plan/names.ts';
import { type Alert, isPrivacy, type Plan, type Requirement } from '../plan/plan.ts';
import { followingAny } from '../plan/routines/logic.ts';
import { allMentionsOf } from '../plan/routines/mentions.ts';
import { describeCondition } from '../plan/routines/sentences.ts';
import {
  conditionOfAlert,
  describeWish,
  enabledWishes,
  isAlert,
  isKeptFromCarer,
  routinesOfWish,
  type Wish,
} from '../plan/wishes.ts';
import { isolated } from '../text/direction.ts';
import { tried } from '../text/input-error.ts';
import { minuteOf, parseMinutes, parseTime } from '../text/times.ts';
import { listOf } from '../text/words.ts';
import type { Leaning } from './leanings.ts';

// What is proved is the rule, not its name. These go wherever a name stands by a tick.

export interface Rule {
  id: string;
  name: string;
  rule: string;
}

/** What a tick does not cover. It takes nothing from the proof of the rule. */
export interface Proviso {
  kind: 'name' | 'audience' | Leaning['kind'];
  /** Whether a carer could come to harm by it. A grave one is a warning, and any other a quiet line. */
  isGrave: boolean;
  message: string;
}

/** These routines, and then those that they lean on, each once. */
function routinesUnder(plan: Plan, ids: readonly string[]) {
  return [...new Set(allMentionsOf(plan, followingAny(ids)).routines)].flatMap(
    (id) => byId(plan.routines).get(id) ?? [],
  );
}

export const rulesOf = (plan: Plan, routines: readonly string[]): Rule[] =>
  routinesUnder(plan, routines).map(({ id, condition }) => ({
    id,
    name: namesOf(plan).routine(id),
    rule: describeCondition(plan, condition),
  }));

/** Something that a name may speak of, and that going from room to room does not show. */
interface Claim {
  /** Follows "says nothing of". */
  subject: string;
  isGrave: boolean;
  pattern: RegExp;
}

const anyWord = (...choices: string[]) => new RegExp(`(?<![\\p{L}\\d])(?:${choices.join('|')})(?![\\p{L}\\d])`, 'u');

const HOUR = '(?:\\d{1,2}|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve)';

const TIME: Claim = {
  subject: 'the time',
  isGrave: true,
  pattern: anyWord(
    `(?:by|at|before|after|until|till|past|since|between) ${HOUR}(?! (?:times|visits|trips|rooms|doors|min|hour))`,
    `\\d{1,2}[:.h][0-5]\\d(?:[ap]m)?|${HOUR} ?(?:[ap]\\.?m|o.?clock)`,
    '(?:mid|over|to)?night(?:s|ly|time)?|nocturnal|noon|midday|(?:morning|afternoon|evening|weekend|weekday)s?|dawn|dusk|dark',
    'late|early|on time|overdue|curfew|bedtime|daytime|daily|today|(?:by|a|per|each|every) day',
  ),
};

const DURATION: Claim = {
  subject: 'how long it lasts',
  isGrave: true,
  pattern: anyWord(
    '\\d* ?(?:minutes?|mins?|hours?|hrs?)|\\d+ ?(?:h|seconds|days?)|all day|long|ages|a while|stuck|linger\\w*',
  ),
};

const STILLNESS: Claim = {
  subject: 'keeping still',
  isGrave: true,
  pattern: anyWord('motionless|inactiv\\w+|no (?:movement|motion)|not mov(?:ed|ing)'),
};

const CLAIMS: Claim[] = [
  TIME,
  DURATION,
  STILLNESS,
  {
    subject: 'a fall',
    isGrave: true,
    pattern: anyWord('fall(?:s|en|ing)?(?! asleep)|fell(?! asleep)|tripped|slipped|collapse[ds]?|faint\\w*'),
  },
  {
    subject: 'wellbeing',
    isGrave: true,
    pattern: anyWord(
      'ill|illness|unwell|sick|hurt|injur\\w+|pain|stroke|seizure|unconscious|alive|breathing|emergency|safe(?:ly)?|ok|okay|drown\\w*',
    ),
  },
  {
    subject: 'medicine',
    isGrave: true,
    pattern: anyWord('medicines?|medications?|meds|pills?|tablets|insulin|doses?'),
  },
  { subject: 'who it is', isGrave: true, pattern: anyWord('visitors?|intruders?|burglars?|strangers?|alone') },
  {
    subject: 'eating',
    isGrave: false,
    pattern: anyWord('eat(?:s|en|ing)?|ate|fed|food|meals?|breakfast|lunch|dinner|supper|snack\\w*|cook(?:s|ed|ing)?'),
  },
  {
    subject: 'sleep',
    isGrave: false,
    pattern: anyWord('a?sleep\\w*|slept|naps?|napping|doz(?:e[ds]?|ing)|a?wake[sn]?|woken?'),
  },
  {
    subject: 'washing',
    isGrave: false,
    pattern: anyWord('wash(?:es|ed|ing)?|shower(?:s|ed|ing)?|bath(?:e[ds]?|ing)?'),
  },
  { subject: 'drinking', isGrave: false, pattern: anyWord('drink\\w*|drank|tea|coffee') },
  { subject: 'smoking', isGrave: false, pattern: anyWord('smok(?:e[ds]?|ing)|cigarettes?') },
];

const BEFORE_PLACE =
  /\b(?:in|into|to|from|out of|keep|left|leaves|enters|entered|visits|visited)(?: the)? $|…(?:,| or| and) $/;
const AFTER_PLACE = /^ (?:visits?|door)\b/;

/** A name without the places that it speaks of: "In Medicine store" claims nothing, but "Took medicines" does. */
function withoutPlaces(name: string, places: readonly string[]): string {
  let rest = foldName(name).replace(/\s+/g, ' ');
  for (const place of places.map(foldName)) {
    const at = rest.indexOf(place);
    if (at < 0) continue;
    const [before, after] = [rest.slice(0, at), rest.slice(at + place.length)];
    if (BEFORE_PLACE.test(before) || AFTER_PLACE.test(after)) rest = `${before}…${after}`;
  }
  return rest.replace(/\p{L}+ (?:room|store|cupboard|cabinet)\b/gu, '…');
}

/** A name, and what it stands for. */
interface Named {
  name: string;
  routines: readonly string[];
  /** If the name is an alert's own, whose time and minutes it may then speak of. */
  alert?: Alert;
}

function factsOf(plan: Plan, { routines, alert }: Named) {
  const { places, windows, stirs } = allMentionsOf(plan, alert ? conditionOfAlert(alert) : followingAny(routines));
  const times = [...windows.flatMap(({ from, to }) => [from, to]), ...(alert?.when === 'not-by' ? [alert.time] : [])];
  return { places, stirs, times, minutes: alert && 'minutes' in alert ? alert.minutes : undefined };
}

/** What a name speaks of, and its rules do not. */
function claimsOf(plan: Plan, named: Named): Claim[] {
  const { places, stirs, times, minutes } = factsOf(plan, named);
  const words = withoutPlaces(named.name, [...new Set(places)].map(namesOf(plan).place));
  const borneOut = [times.length > 0 && TIME, minutes !== undefined && DURATION, stirs && STILLNESS];
  return CLAIMS.filter((claim) => claim.pattern.test(words) && !borneOut.includes(claim));
}

const CLOCK_TIME = /\b\d{1,2}(?:[:.]\d\d(?: ?[ap]m)?| ?[ap]m)\b(?! ?h)/gi;
const LENGTH_OF_TIME = /\b\d+(?:\.\d+)? ?(?:hours?|hrs?|h)\b(?: \d+ ?min(?:ute)?s?\b)?|\b\d+ ?min(?:ute)?s?\b/gi;
const HALF_DAY = 12 * 60;

/** The times and minutes in a name that are not its rule's, as when the rule was changed afterwards. */
function staleFigures(plan: Plan, named: Named): string[] {
  const { times, minutes } = factsOf(plan, named);
  const isOtherTime = (text: string) => {
    const { value } = tried(() => minuteOf(parseTime(text)));
    // "7:30" may be meant of the evening.
    const cycle = /^[1-9]\D\d\d$|^1[0-2]\D\d\d$/.test(text) ? HALF_DAY : 2 * HALF_DAY;
    return value !== undefined && times.length > 0 && times.every((time) => (minuteOf(time) - value) % cycle !== 0);
  };
  const isOtherLength = (text: string) => minutes !== undefined && tried(() => parseMinutes(text)).value !== minutes;
  return [
    ...(named.name.match(CLOCK_TIME) ?? []).filter(isOtherTime),
    ...(named.name.match(LENGTH_OF_TIME) ?? []).filter(isOtherLength),
  ];
}

const subjectsOf = (claims: Claim[]) => listOf([...new Set(claims.map(({ subject }) => subject))], 'or');

/**
 * Where a wish's names promise more than their rules. Only a must-know's can be grave: a secret is hidden whatever it
 * is for, but a carer may wait to be told of a fall. The rest share one line. A wrong figure is grave in any name.
 */
function provisosOfNames(plan: Plan, own: Named, isSecret: boolean): Proviso[] {
  const rules = rulesOf(plan, own.routines);
  const names = [own, ...rules.map(({ id, name }): Named => ({ name, routines: [id] }))];
  const provisos: Proviso[] = [];
  const mild: Claim[] = [];
  for (const named of new Map(names.map((named) => [named.name, named])).values()) {
    const warn = (fault: string) =>
      provisos.push({ kind: 'name', isGrave: true, message: `“${isolated(named.name)}” ${fault}.` });
    const claims = claimsOf(plan, named);
    if (isSecret || !claims.some(({ isGrave }) => isGrave)) mild.push(...claims);
    else warn(`promises more than its rule, which says nothing of ${subjectsOf(claims)}`);
    const stale = staleFigures(plan, named);
    if (stale.length > 0) warn(`says ${listOf(stale)}, but its rule does not`);
  }
  if (mild.length === 0) return provisos;
  const proved = rules.length > 1 ? 'rules are proved. They say' : 'rule is proved. It says';
  return [...provisos, { kind: 'name', isGrave: false, message: `Only the ${proved} nothing of ${subjectsOf(mild)}.` }];
}

export const nameProvisos = (plan: Plan, wish: Pick<Requirement, 'name' | 'kind' | 'routines'>): Proviso[] =>
  provisosOfNames(plan, wish, isPrivacy(wish.kind));

/** What a secret gives up by being kept from the carer alone. */
function carerProvisos(plan: Plan): Proviso[] {
  const timers = enabledWishes(plan).filter((wish) => isAlert(wish) && wish.when === 'lasts');
  const names = listOf(
    timers.map((timer) => `“${describeWish(plan, timer)}”`),
    'or',
  );
  return [
    'Kept from the carer only. Whoever can log in to the hub can know more.',
    ...(timers.length > 0 ? [`The promise runs until ${names} is raised.`] : []),
  ].map((message) => ({ kind: 'audience', isGrave: false, message }));
}

/** All that a wish's tick does not cover, whichever sensors are chosen. */
export function wishProvisos(plan: Plan, wish: Wish): Proviso[] {
  if (isAlert(wish))
    return provisosOfNames(plan, { name: wish.name, routines: routinesOfWish(wish), alert: wish }, false);
  return [...(isKeptFromCarer(wish) ? carerProvisos(plan) : []), ...nameProvisos(plan, wish)];
}

/** For a routine that is said to be known, outside any requirement. */
export const routineProvisos = (plan: Plan, routine: string): Proviso[] =>
  nameProvisos(plan, { name: '', kind: 'recognise', routines: [routine] });

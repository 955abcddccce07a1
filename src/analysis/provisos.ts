import { byId } from '../plan/ids.ts';
import { foldName, namesOf } from '../plan/names.ts';
import { isPrivacy, type Plan, type Requirement } from '../plan/plan.ts';
import type { Condition } from '../plan/routines/condition.ts';
import { allMentionsOf, mentionsOf } from '../plan/routines/mentions.ts';
import { describeCondition } from '../plan/routines/sentences.ts';
import { isolated } from '../text/direction.ts';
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
  kind: 'name' | Leaning['kind'];
  /** Whether a carer could come to harm by it. A grave one is a warning, and any other a quiet line. */
  isGrave: boolean;
  message: string;
}

const anyOf = (routines: readonly string[]): Condition => ({
  kind: 'or',
  parts: routines.map((routine) => ({ kind: 'routine', routine })),
});

/** These routines, and then those that they lean on, each once. */
function routinesUnder(plan: Plan, ids: readonly string[]) {
  return [...new Set(allMentionsOf(plan, anyOf(ids)).routines)].flatMap((id) => byId(plan.routines).get(id) ?? []);
}

export const rulesOf = (plan: Plan, routines: readonly string[]): Rule[] =>
  routinesUnder(plan, routines).map(({ id, condition }) => ({
    id,
    name: namesOf(plan).routine(id),
    rule: describeCondition(plan, condition),
  }));

const knowsTime = (condition: Condition): boolean => mentionsOf(condition).windows.length > 0;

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

const CLAIMS: Claim[] = [
  TIME,
  {
    subject: 'how long it lasts',
    isGrave: true,
    pattern: anyWord(
      '\\d* ?(?:minutes?|mins?|hours?|hrs?)|\\d+ ?(?:h|seconds|days?)|all day|long|ages|a while|stuck|linger\\w*',
    ),
  },
  {
    subject: 'keeping still',
    isGrave: true,
    pattern: anyWord('motionless|inactiv\\w+|no (?:movement|motion)|not mov(?:ed|ing)'),
  },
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

const BEFORE_PLACE = /\b(?:in|into|to|from|keep|left|leaves|enters|entered|visits|visited)(?: the)? $/;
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

/** What a name speaks of, and the rules of these routines do not. */
function claimsOf(plan: Plan, name: string, routines: readonly string[]): Claim[] {
  const words = withoutPlaces(name, [...new Set(allMentionsOf(plan, anyOf(routines)).places)].map(namesOf(plan).place));
  const isTimed = routinesUnder(plan, routines).some(({ condition }) => knowsTime(condition));
  return CLAIMS.filter((claim) => claim.pattern.test(words) && !(claim === TIME && isTimed));
}

const subjectsOf = (claims: Claim[]) => listOf([...new Set(claims.map(({ subject }) => subject))], 'or');

/**
 * Where a wish's names promise more than their rules. Only a must-know's can be grave: a secret is hidden whatever the
 * hour and whatever it is for, but a carer may wait to be told of a fall. The rest share one line.
 */
export function nameProvisos(
  plan: Plan,
  { name, kind, routines }: Pick<Requirement, 'name' | 'kind' | 'routines'>,
): Proviso[] {
  const rules = rulesOf(plan, routines);
  const names = [{ name, routines }, ...rules.map(({ id, name }) => ({ name, routines: [id] }))];
  const provisos: Proviso[] = [];
  const mild: Claim[] = [];
  for (const named of new Map(names.map((named) => [named.name, named])).values()) {
    const claims = claimsOf(plan, named.name, named.routines);
    if (isPrivacy(kind) || !claims.some(({ isGrave }) => isGrave)) mild.push(...claims);
    else {
      const message = `“${isolated(named.name)}” promises more than its rule, which says nothing of ${subjectsOf(claims)}.`;
      provisos.push({ kind: 'name', isGrave: true, message });
    }
  }
  if (mild.length === 0) return provisos;
  const proved = rules.length > 1 ? 'rules are proved. They say' : 'rule is proved. It says';
  return [...provisos, { kind: 'name', isGrave: false, message: `Only the ${proved} nothing of ${subjectsOf(mild)}.` }];
}

/** For a routine that is said to be known, outside any requirement. */
export const routineProvisos = (plan: Plan, routine: string): Proviso[] =>
  nameProvisos(plan, { name: '', kind: 'recognise', routines: [routine] });

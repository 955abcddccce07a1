import type { Constraint } from '../solver/problem.ts';
import { isolated } from '../text/direction.ts';
import { byId } from './ids.ts';
import { namesOf } from './names.ts';
import { isPrivacy, type Plan, type Requirement, type RequirementKind } from './plan.ts';
import { conditionFault } from './routines/faults.ts';

/** No routine's id may begin with this, which keeps it apart from the ids of opposites. */
export const OPPOSITE_PREFIX = 'not:';

/** The id of the itinerary of every walk that does not follow a routine. */
export const oppositeId = (routine: string): string => OPPOSITE_PREFIX + routine;

export function routineOfItinerary(id: string): { routine: string; opposite: boolean } {
  const opposite = id.startsWith(OPPOSITE_PREFIX);
  return { routine: opposite ? id.slice(OPPOSITE_PREFIX.length) : id, opposite };
}

export const KIND_NAMES: Record<RequirementKind, string> = {
  recognise: 'Tell a routine from anything else',
  'tell-apart': 'Tell routines apart',
  'look-like': 'One must look like another',
  'look-alike': 'Two must look alike',
  'never-certain': 'A routine is never certain',
};

/** How many routines each kind takes. */
export const ROUTINE_COUNTS: Record<RequirementKind, { min: number; max: number }> = {
  'tell-apart': { min: 2, max: 100 },
  recognise: { min: 1, max: 1 },
  'look-like': { min: 2, max: 2 },
  'look-alike': { min: 2, max: 2 },
  'never-certain': { min: 1, max: 100 },
};

/** The paper's constraints that a sound requirement stands for. */
export function constraintsOf({ id, kind, routines }: Pick<Requirement, 'id' | 'kind' | 'routines'>): Constraint[] {
  const [first, second] = routines as [string, string];
  const pairs: Record<RequirementKind, () => [string, string][]> = {
    'tell-apart': () => routines.flatMap((a, index) => routines.slice(index + 1).map((b): [string, string] => [a, b])),
    recognise: () => [[first, oppositeId(first)]],
    'look-like': () => [[first, second]],
    'look-alike': () => [
      [first, second],
      [second, first],
    ],
    'never-certain': () => routines.map((routine) => [routine, oppositeId(routine)]),
  };
  const relation = isPrivacy(kind) ? 'conflate' : 'discriminate';
  return pairs[kind]().map(([a, b], index) => ({ id: `${id}:${index + 1}`, kind: relation, a, b }));
}

/** Why a requirement is broken, as a sentence, or null. Only compiling can tell that a routine is too intricate. */
export function requirementFault(
  plan: Plan,
  { kind, routines }: Pick<Requirement, 'kind' | 'routines'>,
): string | null {
  if (routines.length < ROUTINE_COUNTS[kind].min) return 'It needs another routine to be chosen.';
  for (const id of routines) {
    const routine = byId(plan.routines).get(id);
    if (!routine) return 'It refers to a routine that was deleted.';
    const fault = conditionFault(plan, routine.condition);
    if (fault) return `“${namesOf(plan).routine(id)}” ${fault}.`;
  }
  return null;
}

/** Words, and the routines between them. */
export type Phrase = string | { routine: string };

export function requirementSentence({ kind, routines }: Pick<Requirement, 'kind' | 'routines'>): Phrase[] {
  const [first = '…', second = '…'] = routines.map((routine) => ({ routine }));
  const all = routines.flatMap((routine, index): Phrase[] => {
    return index === 0 ? [{ routine }] : [index === routines.length - 1 ? ' and ' : ', ', { routine }];
  });
  switch (kind) {
    case 'tell-apart':
      return ['Tell apart ', ...all];
    case 'recognise':
      return ['Tell ', first, ' from anything else'];
    case 'look-like':
      return [first, ' must look like ', second];
    case 'look-alike':
      return [first, ' and ', second, ' must look alike'];
    case 'never-certain':
      return [...all, routines.length > 1 ? ' are never certain' : ' is never certain'];
  }
}

/** A requirement's name, or else its sentence. */
export function describeRequirement(plan: Plan, requirement: Requirement): string {
  const words = (phrase: Phrase) => (typeof phrase === 'string' ? phrase : namesOf(plan).routine(phrase.routine));
  return isolated(requirement.name.trim()) || requirementSentence(requirement).map(words).join('');
}

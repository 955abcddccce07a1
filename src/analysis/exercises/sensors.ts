import { valueAt } from '../../collections/caches.ts';
import { itemWithId } from '../../plan/ids.ts';
import { namesOf } from '../../plan/names.ts';
import { isUpsetByPets } from '../../plan/pets.ts';
import type { Plan } from '../../plan/plan.ts';
import { describeWalk } from '../../plan/walks.ts';
import { enabledWishes, wishFault } from '../../plan/wishes.ts';
import { comparisonsOf } from '../../sensing/comparisons.ts';
import { learn } from '../../solver/learn/learn.ts';
import { Stopped } from '../../solver/pacer.ts';
import type { Constraint } from '../../solver/problem.ts';
import { firstFailure } from '../../solver/questions.ts';
import { InputError } from '../../text/input-error.ts';
import { countOf, listOf } from '../../text/words.ts';
import { AUDIENCE_NAMES } from '../classroom/observers.ts';
import { describeEdges, describeSet } from '../classroom/outline.ts';
import type { Source, Subject } from '../classroom/subject.ts';
import { type Entry, type Exercise, refuseUnknown } from './exercise.ts';
import type { AskOf } from './sheet.ts';

const WORDS = {
  discriminate: { term: 'Discriminate', joiner: 'must be told from' },
  conflate: { term: 'Conflate', joiner: 'must look like' },
};

/** As in the paper, any sensor may be chosen, and each counts as one. */
export function sensorsExercise(
  { constraints: ids, smallest }: AskOf<'sensors'>,
  subject: Subject,
  source: Source,
): Exercise {
  const { outline } = subject;
  const whole = 'world' in source || !source.isWhole ? null : source;
  const describe = (walk: string[]) =>
    whole ? `“${describeWalk(whole, subject.walkOf(walk))}”` : describeEdges(outline, walk);
  refuseUnknown(ids, outline.constraints, 'constraint');
  if (ids.length === 0)
    throw new InputError(
      outline.constraints.size > 0 ? 'Choose at least one constraint.' : 'There are no constraints to meet.',
    );
  const constraints = [...new Set(ids)].map((id) => valueAt(outline.constraints, id));
  const prepared = subject.prepared.variant({
    constraints,
    sensors: subject.prepared.problem.sensors.map((sensor) => ({ ...sensor, cost: 1, use: 'optional' })),
  });
  const nameOf = (itinerary: string) => `“${outline.itineraries.get(itinerary)}”`;
  const inWords = ({ kind, a, b }: Constraint) => `${nameOf(a)} ${WORDS[kind].joiner} ${nameOf(b)}`;
  async function fewest(): Promise<string[] | null> {
    const best = await learn(prepared);
    if (best.status === 'stopped') throw new Stopped(best.reason, prepared.stateBudget);
    return best.status === 'optimal' ? best.selection : null;
  }
  const wanted = smallest ? 'a smallest set of sensors that meets' : 'sensors that meet';
  return {
    prompt: `Choose ${wanted} these constraints, or say that no set does.`,
    facts: whole
      ? factsOfWhole(whole, constraints, inWords)
      : constraints.map((constraint) => ({ term: WORDS[constraint.kind].term, text: inWords(constraint) })),
    itineraries: constraints.flatMap(({ a, b }) => [a, b]),
    async faultIn({ sensors: listed, impossible }) {
      if (impossible) return (await fewest()) && 'Some set does meet them all.';
      if (!listed) throw new InputError('The answer names no set of sensors.');
      refuseUnknown(listed, outline.sensors, 'sensor');
      const sensors = [...new Set(listed)];
      const failure = await firstFailure(prepared, prepared.constraints, sensors);
      if (!failure)
        return smallest && (await fewest())!.length < sensors.length
          ? 'These meet the constraints, but fewer would do.'
          : null;
      const { a, b } = failure.witness;
      const why = b
        ? `${describe(a)} and ${describe(b)} share a signature`
        : `no walk of ${nameOf(failure.constraint.b)} has the signature of ${describe(a)}`;
      return `${inWords(failure.constraint)}, but ${why}.`;
    },
    async solve() {
      const sensors = await fewest();
      if (!sensors) return { answer: { impossible: true }, lines: ['No set meets them all.'] };
      return {
        answer: { sensors },
        lines: [`${describeSet(outline, sensors)}. The fewest is ${countOf(sensors.length, 'sensor')}.`],
      };
    },
  };
}

/** Who each constraint is proved against, and what the world graph does not show of the sensors. */
function factsOfWhole(plan: Plan, constraints: Constraint[], inWords: (constraint: Constraint) => string): Entry[] {
  const comparisons = enabledWishes(plan).flatMap((wish) => (wishFault(plan, wish) ? [] : comparisonsOf(wish)));
  const nameOf = namesOf(plan).sensor;
  const upset = plan.sensors.filter((sensor) => isUpsetByPets(plan, sensor)).map(({ id }) => nameOf(id));
  return [
    ...constraints.map((constraint) => ({
      term: AUDIENCE_NAMES[itemWithId(comparisons, constraint.id).audience],
      text: inWords(constraint),
    })),
    ...plan.sensors.flatMap(({ id, hours }) =>
      hours ? { term: 'Hours', text: `${nameOf(id)} is on from ${hours.from} to ${hours.to}` } : [],
    ),
    ...(upset.length > 0 ? [{ term: 'Pets', text: `An animal can set off ${listOf(upset)}` }] : []),
    { term: 'World graph', text: 'It has the sharpest observer’s labels, and leaves out the clock' },
  ];
}

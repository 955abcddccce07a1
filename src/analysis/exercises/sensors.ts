import { valueAt } from '../../collections/caches.ts';
import { learn } from '../../solver/learn/learn.ts';
import { Stopped } from '../../solver/pacer.ts';
import type { Constraint } from '../../solver/problem.ts';
import { firstFailure } from '../../solver/questions.ts';
import { InputError } from '../../text/input-error.ts';
import { countOf } from '../../text/words.ts';
import { describeEdges, describeSet } from '../classroom/outline.ts';
import type { Subject } from '../classroom/subject.ts';
import { type Exercise, refuseUnknown } from './exercise.ts';
import type { AskOf } from './sheet.ts';

const WORDS = {
  discriminate: { term: 'Discriminate', joiner: 'must be told from' },
  conflate: { term: 'Conflate', joiner: 'must look like' },
};

/** As in the paper, any sensor may be chosen, and each counts as one. */
export function sensorsExercise({ constraints: ids, smallest }: AskOf<'sensors'>, subject: Subject): Exercise {
  const { outline } = subject;
  refuseUnknown(ids, outline.constraints, 'constraint');
  if (ids.length === 0) throw new InputError('Choose at least one constraint.');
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
  return {
    prompt: `Choose ${smallest ? 'a smallest set of sensors that meets' : 'sensors that meet'} these constraints, or say that no set does.`,
    facts: constraints.map((constraint) => ({ term: WORDS[constraint.kind].term, text: inWords(constraint) })),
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
        ? `${describeEdges(outline, a)} and ${describeEdges(outline, b)} share a signature`
        : `no walk of ${nameOf(failure.constraint.b)} has the signature of ${describeEdges(outline, a)}`;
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

import { complement, product } from '../../automata/dfa.ts';
import { minimise } from '../../automata/minimise.ts';
import { valueAt } from '../../collections/caches.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import { firstFailure, type Witness } from '../../solver/questions.ts';
import { cautionsOf } from '../cautions.ts';
import { contextOfProblem } from '../context.ts';
import {
  alphabetUnder,
  determinise,
  dfaGraph,
  type GraphOrRefusal,
  MOST_STATES,
  productFor,
  signatureGraph,
  unlessTooBig,
} from './automata.ts';
import type { Graph } from './graph.ts';
import { type Source, subjectOf } from './subject.ts';

export interface ConstraintTest {
  /** Null if the constraint holds. */
  witness: Witness | null;
  /** Why the verdict has nothing to do with sensors. */
  cautions: string[];
  a: Graph;
  b: Graph;
  /** The signatures that break the constraint: the intersection of the two languages, or their difference. */
  offending: GraphOrRefusal;
}

export async function testConstraint(
  source: Source,
  id: string,
  sensors: string[],
  run: RunOptions,
): Promise<ConstraintTest> {
  const subject = subjectOf(source, run);
  const { prepared, outline } = subject;
  const constraint = valueAt(outline.constraints, id);
  const alone = contextOfProblem({ ...prepared.problem, constraints: [constraint] }, {}, run);
  const routine = (itinerary: string) => valueAt(outline.itineraries, itinerary);
  const cautions = await cautionsOf({ ...alone, names: { ...alone.names, routine } });
  const failure = await firstFailure(prepared, [prepared.constraint(constraint)], sensors);

  const alphabet = alphabetUnder(subject, sensors);
  const [a, b] = [await productFor(subject, constraint.a), await productFor(subject, constraint.b)];
  const offending = unlessTooBig(() => {
    const [first, second] = [determinise(a, alphabet).dfa, determinise(b, alphabet).dfa];
    const isApart = constraint.kind === 'discriminate';
    const both = product(first, 'and', isApart ? second : complement(second), MOST_STATES);
    return dfaGraph(isApart ? 'Intersection' : 'Difference', minimise(both), alphabet);
  });
  return {
    witness: failure?.witness ?? null,
    cautions: cautions.map(({ message }) => message),
    a: signatureGraph(`Signature automaton of ${routine(constraint.a)}`, outline, a, alphabet),
    b: signatureGraph(`Signature automaton of ${routine(constraint.b)}`, outline, b, alphabet),
    offending,
  };
}

import { complement, type Dfa, TooManyStates, tabulate } from '../../automata/dfa/dfa.ts';
import { minimise } from '../../automata/dfa/minimise.ts';
import { product } from '../../automata/dfa/product.ts';
import type { Itinerary } from '../../solver/problem.ts';
import { byId } from '../ids.ts';
import { InputError } from '../input-error.ts';
import { type Layout, layoutOf } from '../layout.ts';
import type { Move } from '../moves.ts';
import { namesOf } from '../names.ts';
import type { PlaceId, Plan } from '../plan.ts';
import { alphabetFor } from './alphabet.ts';
import type { Condition } from './condition.ts';
import { conditionFault } from './faults.ts';
import { writeItinerary } from './itinerary.ts';
import { MAX_STATES } from './limits.ts';
import { machineOf } from './machines.ts';
import { allMentionsOf, mentionsOf } from './mentions.ts';
import { readingOf } from './reading.ts';

export function startOf(plan: Plan): PlaceId {
  if (plan.start !== null) return plan.start;
  throw new InputError(plan.rooms.length > 0 ? 'Choose the room where the day starts.' : 'The plan has no rooms yet.');
}

/** The minimal DFA of a condition. Throws an `InputError` if the condition is faulty or too intricate. */
export function itineraryOf(plan: Plan, condition: Condition, id: string, layout = layoutOf(plan)): Itinerary {
  const routine = routineMeant(plan, condition);
  const subject = () => (routine ? `“${namesOf(plan).routine(routine.id)}”` : 'This routine');
  const fault = conditionFault(plan, routine?.condition ?? condition);
  if (fault) throw new InputError(`${subject()} ${fault}.`);
  const alphabet = alphabetFor(layout, allMentionsOf(plan, condition));
  const examples = alphabet.map((letter) => letter.example);
  try {
    return writeItinerary(id, dfaOf(plan, condition, layout, examples), alphabet);
  } catch (error) {
    if (!(error instanceof TooManyStates)) throw error;
    throw new InputError(
      `${subject()} is too intricate: it needs more than ${MAX_STATES.toLocaleString('en')} states.`,
    );
  }
}

/** The routine that a condition merely refers to or negates. */
function routineMeant(plan: Plan, condition: Condition) {
  const inner = condition.kind === 'not' ? condition.part : condition;
  return inner.kind === 'routine' ? byId(plan.routines).get(inner.routine) : undefined;
}

function dfaOf(plan: Plan, root: Condition, layout: Layout, letters: Move[]): Dfa {
  const start = startOf(plan);
  const routines = new Map<string, Dfa>();

  function build(condition: Condition): Dfa {
    switch (condition.kind) {
      case 'not':
        return complement(build(condition.part));
      case 'and':
      case 'or':
        return condition.parts
          .map(build)
          .reduce((all, part) => minimise(product(all, condition.kind, part, MAX_STATES)));
      case 'routine': {
        const id = condition.routine;
        if (!routines.has(id)) routines.set(id, build(byId(plan.routines).get(id)!.condition));
        return routines.get(id)!;
      }
      default: {
        const reading = readingOf(layout, start, new Set(mentionsOf(condition).places));
        return minimise(tabulate(machineOf(condition, reading), letters, MAX_STATES));
      }
    }
  }
  return build(root);
}

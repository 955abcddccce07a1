import { complement, type Dfa, isTrap, product, successor, TooManyStates, tabulate } from '../../automata/dfa.ts';
import { minimise } from '../../automata/minimise.ts';
import { valueAt } from '../../collections/caches.ts';
import type { Itinerary, Transition } from '../../solver/problem.ts';
import { InputError } from '../../text/input-error.ts';
import { byId, itemWithId } from '../ids.ts';
import { indexMoves, type MoveIndex } from '../move-index.ts';
import type { Move } from '../moves.ts';
import { namesOf } from '../names.ts';
import type { PlaceId, Plan } from '../plan.ts';
import type { Letter } from './alphabet.ts';
import { alphabetFor } from './alphabet.ts';
import type { Condition } from './condition.ts';
import { MAX_STATES } from './condition.ts';
import { conditionFault } from './faults.ts';
import { machineOf } from './machines.ts';
import { allMentionsOf, mentionsOf } from './mentions.ts';
import { readingOf } from './reading.ts';

export function startOf(plan: Plan): PlaceId {
  if (plan.start !== null) return plan.start;
  throw new InputError(plan.rooms.length > 0 ? 'Choose the room where the day starts.' : 'The plan has no rooms yet.');
}

/** The minimal DFA of a condition. Throws an `InputError` if the condition is faulty or too intricate. */
export function itineraryOf(plan: Plan, condition: Condition, id: string, moveIndex = indexMoves(plan)): Itinerary {
  const routine = routineMeant(plan, condition);
  const subject = () => (routine ? `“${namesOf(plan).routine(routine.id)}”` : 'This routine');
  const fault = conditionFault(plan, routine?.condition ?? condition);
  if (fault) throw new InputError(`${subject()} ${fault}.`);
  const alphabet = alphabetFor(moveIndex, allMentionsOf(plan, condition));
  const examples = alphabet.map((letter) => letter.example);
  try {
    return writeItinerary(id, dfaOf(plan, condition, moveIndex, examples), alphabet);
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

function dfaOf(plan: Plan, root: Condition, moveIndex: MoveIndex, letters: Move[]): Dfa {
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
        if (!routines.has(id)) routines.set(id, build(itemWithId(plan.routines, id).condition));
        return valueAt(routines, id);
      }
      default: {
        const reading = readingOf(moveIndex, start, new Set(mentionsOf(condition).places));
        return minimise(tabulate(machineOf(condition, reading), letters, MAX_STATES));
      }
    }
  }
  return build(root);
}

const stateName = (state: number) => `q${state}`;

/** Writes a minimal DFA as a partial one over edge ids. Each state's most common successor becomes its "else". */
function writeItinerary(id: string, dfa: Dfa, alphabet: Letter[]): Itinerary {
  const states = [...dfa.accepting.keys()];
  const trap = states.find((state) => isTrap(dfa, state));
  return {
    id,
    start: stateName(0),
    accepting: states.filter((state) => dfa.accepting[state]).map(stateName),
    transitions: states.flatMap((state) => transitionsFrom(state, dfa, alphabet, trap)),
  };
}

function transitionsFrom(state: number, dfa: Dfa, alphabet: Letter[], trap: number | undefined): Transition[] {
  const groups = new Map<number, { target: number; letters: Letter[]; size: number }>();
  alphabet.forEach((letter, index) => {
    const target = successor(dfa, state, index);
    const group = groups.get(target) ?? { target, letters: [], size: 0 };
    group.letters.push(letter);
    group.size += letter.size;
    groups.set(target, group);
  });
  const [usual, ...others] = [...groups.values()].sort((a, b) => b.size - a.size);
  if (!usual) return [];
  const from = stateName(state);
  const listed = others.map(({ target, letters }): Transition => {
    return { from, on: letters.flatMap((letter) => letter.moves().map((move) => move.id)), to: stateName(target) };
  });
  return usual.target === trap ? listed : [...listed, { from, on: 'else', to: stateName(usual.target) }];
}

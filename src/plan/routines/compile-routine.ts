import { alphabetOf, complement, type Dfa, product, successor, TooManyStates, tabulate } from '../../automata/dfa.ts';
import { minimise } from '../../automata/minimise.ts';
import { obtain } from '../../collections/caches.ts';
import { range } from '../../collections/lists.ts';
import { InputError } from '../../text/input-error.ts';
import { isWithin, minuteOf } from '../../text/times.ts';
import { actionAt, FIRST_MINUTE } from '../actions.ts';
import { byId, itemWithId } from '../ids.ts';
import type { MoveIndex } from '../move-index.ts';
import type { Move } from '../moves.ts';
import { namesOf } from '../names.ts';
import type { Plan } from '../plan.ts';
import { startOf } from '../start.ts';
import { type Alphabet, alphabetFor } from './alphabet.ts';
import { type Breadth, type Condition, type During, MAX_STATES } from './condition.ts';
import { conditionFault } from './faults.ts';
import { machinesOf } from './machines.ts';
import { allMentionsOf, mentionsOf } from './mentions.ts';
import { readingOf, type WalkMachine } from './reading.ts';

export interface RoutineAutomaton {
  dfa: Dfa;
  alphabet: Alphabet;
}

/** The minimal DFA of a condition. Throws an `InputError` if the condition is faulty or too intricate. */
export function automatonOf(
  plan: Plan,
  condition: Condition,
  breadth: Breadth,
  moveIndex: MoveIndex,
): RoutineAutomaton {
  const routine = routineMeant(plan, condition);
  const subject = () => (routine ? `“${namesOf(plan).routine(routine.id)}”` : 'This routine');
  const fault = conditionFault(plan, routine?.condition ?? condition);
  if (fault) throw new InputError(`${subject()} ${fault}.`);
  const alphabet = alphabetFor(moveIndex, allMentionsOf(plan, condition));
  const examples = alphabet.letters.map((letter) => letter.example);
  try {
    return { dfa: dfaOf(plan, condition, breadth, moveIndex, examples), alphabet };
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

const OPPOSITE_BREADTH: Record<Breadth, Breadth> = { narrow: 'wide', plain: 'plain', wide: 'narrow' };

/** Stands for a DFA's state 0, from which it is begun. */
const NOT_BEGUN = 'not begun';

/**
 * Each part is first built as a DFA that waits in state 0 to be begun. A strike begins it, and says where she is and
 * what time it is: one more letter, for 04:00 at the start, begins the whole walk, and inside a window any strike may.
 */
function dfaOf(plan: Plan, root: Condition, rootBreadth: Breadth, moveIndex: MoveIndex, examples: Move[]): Dfa {
  const moves = [...examples, actionAt(startOf(plan), { kind: 'strike', minute: FIRST_MINUTE })];
  const dawn = examples.length;
  const minuteAt = (letter: number) => {
    const { action } = moves[letter]!;
    return action?.kind === 'strike' ? action.minute : null;
  };
  const routines = new Map<string, Dfa>();

  function waiting<State extends number | string>(machine: LetterMachine<State>, isInWindow: boolean): Dfa {
    const begins = (letter: number) => (isInWindow ? minuteAt(letter) !== null : letter === dawn);
    const step = (state: State | typeof NOT_BEGUN, letter: number) => {
      if (state === NOT_BEGUN) return begins(letter) ? machine.begin(letter) : state;
      return letter === dawn ? state : machine.step(state, letter);
    };
    const accepts = (state: State | typeof NOT_BEGUN) => state !== NOT_BEGUN && machine.accepts(state);
    return minimise(tabulate({ start: NOT_BEGUN, step, accepts }, range(moves.length), MAX_STATES + 1));
  }

  const overLetters = ({ startAt, step, accepts }: WalkMachine): LetterMachine<number | string> => ({
    begin: (letter) => startAt(moves[letter]!.to),
    step: (state, letter) => step(state, moves[letter]!),
    accepts,
  });

  const joined = (kind: 'and' | 'or', parts: Dfa[]) =>
    parts.reduce((all, part) => minimise(product(all, kind, part, MAX_STATES + 1)));

  function build(condition: Condition, breadth: Breadth, isInWindow: boolean): Dfa {
    switch (condition.kind) {
      case 'not':
        return complement(build(condition.part, OPPOSITE_BREADTH[breadth], isInWindow));
      case 'and':
      case 'or':
        return joined(
          condition.kind,
          condition.parts.map((part) => build(part, breadth, isInWindow)),
        );
      case 'routine':
        return obtain(routines, `${breadth} ${isInWindow} ${condition.routine}`, () =>
          build(itemWithId(plan.routines, condition.routine).condition, breadth, isInWindow),
        );
      case 'during':
        return waiting(windowMachine(condition, build(condition.part, breadth, true), minuteAt), isInWindow);
      default: {
        const machines = machinesOf(condition, readingOf(moveIndex, new Set(mentionsOf(condition).places), breadth));
        return joined(
          'and',
          machines.map((machine) => waiting(overLetters(machine), isInWindow)),
        );
      }
    }
  }

  const whole = build(root, rootBreadth, false);
  const begun = {
    start: successor(whole, 0, dawn),
    step: (state: number, letter: number) => successor(whole, state, letter),
    accepts: (state: number) => whole.accepting[state] === true,
  };
  return tabulate(begun, alphabetOf(whole).slice(0, dawn), MAX_STATES);
}

interface LetterMachine<State> {
  begin(letter: number): State;
  step(state: State, letter: number): State;
  accepts(state: State): boolean;
}

/** Runs `part` afresh in each window, and keeps one bit about the windows that have closed. */
function windowMachine(during: During, part: Dfa, minuteAt: (letter: number) => number | null): LetterMachine<number> {
  const CLOSED = -1;
  const { which } = during;
  const [opens, closes] = [minuteOf(during.from), minuteOf(during.to)];
  const stateOf = (inner: number, soFar: boolean) => 2 * (inner + 1) + Number(soFar);
  const partsOf = (state: number) => [(state >> 1) - 1, state % 2 === 1] as const;
  const including = (inner: number, soFar: boolean) => {
    const holds = part.accepting[inner] === true;
    return inner === CLOSED ? soFar : { latest: holds, some: soFar || holds, every: soFar && holds }[which];
  };
  return {
    begin: (letter) =>
      stateOf(isWithin(during, minuteAt(letter)!) ? successor(part, 0, letter) : CLOSED, which === 'every'),
    step(state, letter) {
      const [inner, soFar] = partsOf(state);
      if (minuteAt(letter) === opens) return stateOf(successor(part, 0, letter), including(inner, soFar));
      if (minuteAt(letter) === closes) return stateOf(CLOSED, including(inner, soFar));
      return inner === CLOSED ? state : stateOf(successor(part, inner, letter), soFar);
    },
    accepts: (state) => (which === 'every' ? partsOf(state)[1] : including(...partsOf(state))),
  };
}

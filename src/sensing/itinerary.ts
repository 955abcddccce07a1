import { type Dfa, isTrap, successor, tabulate } from '../automata/dfa.ts';
import { obtain } from '../collections/caches.ts';
import { groupBy } from '../collections/lists.ts';
import { indexMoves } from '../plan/move-index.ts';
import type { Plan } from '../plan/plan.ts';
import { automatonOf, type RoutineAutomaton } from '../plan/routines/compile-routine.ts';
import type { Breadth, Condition } from '../plan/routines/condition.ts';
import type { Itinerary, Transition } from '../solver/problem.ts';
import type { Occurrences } from './alerts.ts';
import type { Branch, Role } from './branch.ts';

/** Edges that an itinerary cannot tell apart. They are listed on demand, since the most numerous never are. */
interface Column {
  size: number;
  edges(): string[];
}

/** In the paper's world, each move is one edge of the same id. */
export const paperItinerary = (id: string, { dfa, alphabet }: RoutineAutomaton): Itinerary =>
  writeItinerary(
    id,
    dfa,
    alphabet.letters.map(({ size, moves }) => ({ size, edges: () => moves().map((move) => move.id) })),
  );

/** A condition's itinerary in the paper's world. Throws an `InputError` if it is faulty or too intricate. */
export const itineraryOf = (plan: Plan, condition: Condition, id: string, breadth: Breadth = 'plain'): Itinerary =>
  paperItinerary(id, automatonOf(plan, condition, breadth, indexMoves(plan)));

/** Which walks of a branch are meant. */
export type Goal =
  /** Those that the automaton accepts, perhaps only once she has settled. */
  | { automaton: RoutineAutomaton; end: 'settled-end' | null }
  /** Those in which the event did, or did not, occur between a mark and the end. */
  | { automaton: Occurrences; mark: 'settled-mark' | 'bare-mark'; end: 'settled-end' | 'bare-end'; occurred: boolean };

const [OUTSIDE_BRANCH, REJECTED, ACCEPTED] = [-1, -2, -3];
const [UNMARKED, MARKED, OCCURRED] = [0, 1, 2];

/** The itinerary that enters one branch of the world, and follows the moves among its edges. */
export function branchItinerary(id: string, { entrance, edges }: Branch, goal: Goal): Itinerary {
  const { dfa, alphabet } = goal.automaton;
  const groups = groupBy(edges, ({ role, move }) =>
    move && (role === 'move' || role === 'echo') ? 2 * alphabet.letterOf(move) + Number(role === 'echo') : role,
  );
  const letters = [...groups.keys()].map((key): { role: Role | 'entrance'; letter: number } =>
    typeof key === 'number' ? { role: key % 2 ? 'echo' : 'move', letter: key >> 1 } : { role: key, letter: -1 },
  );

  function step(state: number, { role, letter }: (typeof letters)[number]): number {
    if (state < 0) return state === OUTSIDE_BRANCH && role === 'entrance' ? 0 : REJECTED;
    const [inner, phase] = [Math.floor(state / 3), state % 3];
    if (role === goal.end) {
      const isMet = 'mark' in goal ? phase === (goal.occurred ? OCCURRED : MARKED) : dfa.accepting[inner];
      return isMet ? ACCEPTED : REJECTED;
    }
    if ('mark' in goal && role === goal.mark && phase === UNMARKED) return state + MARKED;
    if (letter < 0) return state;
    const occurs = 'mark' in goal && phase === MARKED && goal.automaton.occurs(inner, letter);
    const next = 3 * successor(dfa, inner, letter) + (occurs ? OCCURRED : phase);
    return role === 'move' || next === state ? next : REJECTED;
  }

  const accepts = (state: number) => (goal.end ? state === ACCEPTED : dfa.accepting[state / 3] === true);
  const whole = tabulate(
    { start: OUTSIDE_BRANCH, step, accepts },
    [...letters, { role: 'entrance', letter: -1 }],
    Infinity,
  );
  const columns = [...groups.values()].map((some) => ({ size: some.length, edges: () => some.map((edge) => edge.id) }));
  return writeItinerary(id, whole, [...columns, { size: 1, edges: () => [entrance] }]);
}

const stateName = (state: number) => `q${state}`;

/** Writes a DFA as a partial one over edge ids. Each state's most common successor becomes its "else". */
function writeItinerary(id: string, dfa: Dfa, columns: Column[]): Itinerary {
  const states = [...dfa.accepting.keys()];
  const trap = states.find((state) => isTrap(dfa, state));

  function transitionsFrom(state: number): Transition[] {
    const groups = new Map<number, { target: number; columns: Column[]; size: number }>();
    columns.forEach((column, letter) => {
      const target = successor(dfa, state, letter);
      const group = obtain(groups, target, () => ({ target, columns: [] as Column[], size: 0 }));
      group.columns.push(column);
      group.size += column.size;
    });
    const [usual, ...others] = [...groups.values()].sort((a, b) => b.size - a.size);
    if (!usual) return [];
    const from = stateName(state);
    const listed = others.map(
      (group): Transition => ({ from, on: group.columns.flatMap(({ edges }) => edges()), to: stateName(group.target) }),
    );
    return usual.target === trap ? listed : [...listed, { from, on: 'else', to: stateName(usual.target) }];
  }

  return {
    id,
    start: stateName(0),
    accepting: states.filter((state) => dfa.accepting[state]).map(stateName),
    transitions: states.flatMap(transitionsFrom),
  };
}

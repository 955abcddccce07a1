import { type Dfa, isTrap, successor } from '../../automata/dfa/dfa.ts';
import type { Itinerary, Transition } from '../../solver/problem.ts';
import type { Letter } from './alphabet.ts';

const stateName = (state: number) => `q${state}`;

/** Writes a minimal DFA as a partial one over edge ids. Each state's most common successor becomes its "else". */
export function writeItinerary(id: string, dfa: Dfa, alphabet: Letter[]): Itinerary {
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

// Pairs of automata whose inclusion is hard for a plain antichain search. State 0 is the start.
import { relabel } from '../../src/automata/relabel.ts';
import { range, seeded } from './random.ts';

const [X, Y, TURN, AFTER_X, AFTER_Y] = [1, 2, 3, 4, 5];

/** From arcs as `[from, label, to]`, between states of any name. Label 0 is silent. */
export function automatonOf({ arcs, ends }) {
  const names = [...new Set([0, ...ends, ...arcs.flatMap(([from, , to]) => [from, to])])];
  const number = new Map(names.map((name, at) => [name, at]));
  const sorted = arcs.toSorted((a, b) => number.get(a[0]) - number.get(b[0]));
  const first = new Int32Array(names.length + 1);
  for (const [from] of arcs) first[number.get(from) + 1]++;
  for (const at of names.keys()) first[at + 1] += first[at];
  const nfa = {
    start: 0,
    accepting: Uint8Array.from(names, (name) => ends.includes(name)),
    first,
    symbol: Int32Array.from(sorted.keys()),
    target: Int32Array.from(sorted, ([, , to]) => number.get(to)),
  };
  return relabel(
    nfa,
    Int32Array.from(sorted, ([, label]) => label),
  );
}

const either = (from, to) => [X, Y].map((letter) => [from, letter, to]);
const chain = (name, length) => range(length).flatMap((at) => either(`${name}${at}`, `${name}${at + 1}`));

/** More than `length` letters, and then the turn. */
const longWords = (length) => [
  ...either(0, 'a0'),
  ...chain('a', length),
  ...either(`a${length}`, `a${length}`),
  [`a${length}`, TURN, 'end'],
];

/**
 * The same words, by guessing when `length` letters are left and remembering the letter before them. That makes
 * 2^length sets, none within another. If `isMarked`, each memory allows a word of its own, so neither simulates the other.
 */
const guessing = (length, isMarked) => [
  ...either(0, 0),
  ...[
    ['x', X, AFTER_X],
    ['y', Y, AFTER_Y],
  ].flatMap(([name, letter, mark]) => [
    [0, letter, `${name}0`],
    ...chain(name, length),
    ...(isMarked ? [TURN, mark] : [TURN]).map((last) => [`${name}${length}`, last, 'end']),
  ]),
];

const oneWay = (arcs) => ({ arcs, ends: ['end'] });

/** The words, each followed by the reverse of any: as hard backwards as forwards. */
function mirrored(arcs) {
  const twin = (state) => (state === 'end' ? state : `${state}'`);
  return { arcs: [...arcs, ...arcs.map(([from, label, to]) => [twin(to), label, twin(from)])], ends: [twin(0)] };
}

export const lateLetter = (length) => [longWords(length), guessing(length, true)].map(oneWay);
export const twinChains = (length) => [longWords(length), guessing(length, false)].map(mirrored);
/** No search of ours gets round this one. */
export const markedChains = (length) => [longWords(length), guessing(length, true)].map(mirrored);

/** Tabakov and Vardi's model: for each of two letters, `density` times as many random arcs as states. */
function randomAutomaton(size, density, acceptingShare, seed) {
  const { below } = seeded(seed);
  const arcs = [X, Y].flatMap((letter) =>
    range(Math.round(density * size)).map(() => [below(size), letter, below(size)]),
  );
  return { arcs: [...arcs, ...either(0, 1)], ends: range(Math.ceil(acceptingShare * size)) };
}

/** A random automaton, and a copy of it with a few more arcs, as when a model is checked against its next version. */
export function grownCopy(size, seed) {
  const original = randomAutomaton(size, 1.4, 0.05, seed);
  const more = randomAutomaton(size, 0.02, 0, seed + 1000).arcs;
  return [original, { ...original, arcs: [...original.arcs, ...more] }];
}

/** The pair as a conflation. The world has a branch for each automaton, with an edge that leaves each accepting state. */
function conflationOf(pair) {
  const edges = pair.flatMap(({ arcs, ends }, side) => {
    const vertex = (state) => `${side}:${state}`;
    const edge = (id, from, to, events = []) => ({ id: `${side}:${id}`, from, to, events });
    return [
      edge('in', 'start', vertex(0)),
      ...arcs.map(([from, label, to], at) => edge(at, vertex(from), vertex(to), label ? [`${label}`] : [])),
      ...ends.map((state) => edge(`out of ${state}`, vertex(state), `stop ${side}`)),
    ];
  });
  const stopping = (side) => {
    const on = edges.filter(({ to }) => to === `stop ${side}`).map(({ id }) => id);
    const transitions = [
      { from: 'going', on, to: 'stopped' },
      { from: 'going', on: 'else', to: 'going' },
    ];
    return { id: `side ${side}`, start: 'going', accepting: ['stopped'], transitions };
  };
  return {
    world: { start: 'start', vertices: [...new Set(edges.flatMap(({ from, to }) => [from, to]))], edges },
    sensors: [{ id: 'eye', events: [...new Set(edges.flatMap(({ events }) => events))], cost: 1, use: 'always' }],
    itineraries: [stopping(0), stopping(1)],
    constraints: [{ id: 'hide', kind: 'conflate', a: 'side 0', b: 'side 1' }],
  };
}

/** A conflation that holds, though every search for that needs 2^length sets. */
export const explodingProblem = (length) => conflationOf(markedChains(length));

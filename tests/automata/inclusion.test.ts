import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hasBit } from '../../src/automata/bit-rows.ts';
import { SEARCHES, wordOutside } from '../../src/automata/inclusion.ts';
import { sourcesOf } from '../../src/automata/nfa.ts';
import { simulatedBy } from '../../src/automata/simulation.ts';
import { finish } from '../support/finish.ts';
import { automatonOf, grownCopy, lateLetter, markedChains, twinChains } from '../support/hard-inclusions.ts';
import { range } from '../support/random.ts';

const SIZE = 6;
const state = fc.nat(SIZE - 1);
const arcs = (maxLength) =>
  fc.array(fc.tuple(state, fc.constantFrom(0, 1, 1, 2, 2), state), { maxLength, size: 'max' });
const drawn = fc.record({ arcs: arcs(18), ends: fc.subarray(range(SIZE), { minLength: 1, maxLength: 3 }) });
/** Unrelated automata differ on short words, so most pairs are near copies. */
const nearCopies = fc
  .tuple(drawn, fc.nat(2), arcs(3))
  .map(([one, lost, gained]) => [one, { ...one, arcs: [...one.arcs.slice(lost), ...gained] }]);
const pairs = fc.oneof(fc.tuple(drawn, drawn), { arbitrary: nearCopies, weight: 3 });

function after({ arcs }, states, label) {
  const reached = new Set(
    label ? arcs.filter(([from, on]) => on === label && states.includes(from)).map((arc) => arc[2]) : states,
  );
  for (const at of reached) for (const [from, on, to] of arcs) if (from === at && !on) reached.add(to);
  return [...reached].sort();
}
const isAccepted = (automaton, states) => states.some((at) => automaton.ends.includes(at));

/** By the whole subset construction, with no pruning. Null if the inclusion holds. */
function fewestArcsOutside(smaller, bigger) {
  const found = new Map([['', { at: 0, states: after(bigger, [0], 0), length: 0 }]]);
  for (const { at, states, length } of found.values()) {
    if (smaller.ends.includes(at) && !isAccepted(bigger, states)) return length;
    for (const [, label, to] of smaller.arcs.filter(([from]) => from === at)) {
      const next = after(bigger, states, label);
      if (!found.has(`${to} ${next}`)) found.set(`${to} ${next}`, { at: to, states: next, length: length + 1 });
    }
  }
  return null;
}

function expectWitness(path, smaller, bigger) {
  const source = sourcesOf(smaller);
  const visited = [smaller.start, ...path.map((arc) => smaller.target[arc])];
  expect(path.map((arc) => source[arc])).toEqual(visited.slice(0, -1));
  expect(smaller.accepting[visited.at(-1)]).toBe(1);
  const states = path.reduce((now, arc) => after(bigger, now, smaller.symbol[arc]), after(bigger, [0], 0));
  expect(isAccepted(bigger, states)).toBe(false);
}

test.each(Object.keys(SEARCHES))('the %s search agrees with brute force, and finds a shortest witness', (name) => {
  const lengths = new Set();
  const law = (pair) => {
    const [smaller, bigger] = pair.map(automatonOf);
    const path = finish(SEARCHES[name](smaller, bigger));
    expect(path?.length ?? null).toBe(fewestArcsOutside(...pair));
    if (path) expectWitness(path, smaller, pair[1]);
    lengths.add(path?.length);
  };
  fc.assert(fc.property(pairs, law), { seed: 1, numRuns: 3000 });
  expect([...lengths]).toEqual(expect.arrayContaining([undefined, 0, 1, 5]));
});

test('the simulation is the greatest one', () => {
  const law = (automaton) => {
    const nfa = automatonOf(automaton);
    const states = [...nfa.accepting.keys()];
    const arcsOf = (at) => range(nfa.first[at + 1]).slice(nfa.first[at]);
    let holds = states.map((p) => states.map((q) => nfa.accepting[p] <= nfa.accepting[q]));
    const answers = (arc, other) => nfa.symbol[arc] === nfa.symbol[other] && holds[nfa.target[arc]][nfa.target[other]];
    for (const _ of range(states.length ** 2))
      holds = states.map((p) =>
        states.map((q) => holds[p][q] && arcsOf(p).every((arc) => arcsOf(q).some((other) => answers(arc, other)))),
      );
    const below = finish(simulatedBy(nfa));
    expect(states.map((p) => states.map((q) => hasBit(below[q], p)))).toEqual(holds);
  };
  fc.assert(fc.property(drawn, law), { seed: 1, numRuns: 300 });
});

describe.each([
  ['a late letter', lateLetter(40)],
  ['twin chains', twinChains(40)],
  ['a grown copy', grownCopy(400, 3)],
])('%s', (_, pair) => {
  test('is decided within a budget that stops the plain search', () => {
    const automata = pair.map(automatonOf);
    expect(() => finish(SEARCHES.plain(...automata), 150_000)).toThrow('Over budget');
    expect(finish(wordOutside(...automata), 150_000)).toBeNull();
  });
});

test('a witness that a rival finds is a shortest path of the smaller automaton', () => {
  const [words, guesses] = lateLetter(30);
  const forgetful = { ...guesses, arcs: guesses.arcs.filter(([from, label]) => from !== 'y30' || label !== 3) };
  const smaller = automatonOf(words);
  const path = finish(wordOutside(smaller, automatonOf(forgetful)), 50_000);
  expect(path).toHaveLength(32);
  expectWitness(path, smaller, forgetful);
});

test('where no rival helps, the plain search still finishes within its own budget', () => {
  const automata = markedChains(10).map(automatonOf);
  const spent = [...SEARCHES.plain(...automata)];
  expect(spent.length).toBeGreaterThan(5);
  expect(finish(wordOutside(...automata), spent.at(-1))).toBeNull();
});

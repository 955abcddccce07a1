import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wordOutside } from '../../src/automata/inclusion.ts';
import { commonWord } from '../../src/automata/intersection.ts';
import { liftPath } from '../../src/automata/lift.ts';
import { accepts } from '../../src/automata/nfa.ts';
import { relabel, relabelAndCollapse } from '../../src/automata/relabel.ts';
import { silentGroups } from '../../src/automata/silent-groups.ts';
import { finish } from '../support/finish.ts';
import { range } from '../support/random.ts';

const SIZE = 7;
const state = fc.nat(SIZE - 1);
const arcLists = fc.array(fc.tuple(state, state, fc.constantFrom(0, 0, 1, 2)), { maxLength: 24, size: 'max' });
const automata = fc.tuple(arcLists, fc.subarray(range(SIZE))).map(([unsorted, accepting]) => {
  const arcs = unsorted.toSorted((a, b) => a[0] - b[0]);
  const nfa = {
    start: 0,
    accepting: Uint8Array.from(range(SIZE), (at) => accepting.includes(at)),
    first: Int32Array.from(range(SIZE + 1), (at) => arcs.filter(([from]) => from < at).length),
    symbol: Int32Array.from(arcs.keys()),
    target: Int32Array.from(arcs, ([, to]) => to),
  };
  return { arcs, nfa, labels: Int32Array.from(arcs, ([, , label]) => label) };
});

test('two states share a group exactly when silent moves lead both ways', () => {
  const law = ({ arcs, nfa, labels }) => {
    const slips = range(SIZE).map((start) => {
      const reached = new Set([start]);
      for (const at of reached) for (const [from, to, label] of arcs) if (from === at && !label) reached.add(to);
      return reached;
    });
    const { groupOf } = silentGroups(nfa, labels);
    for (const p of range(SIZE))
      for (const q of range(SIZE)) expect(groupOf[p] === groupOf[q]).toBe(slips[p].has(q) && slips[q].has(p));
  };
  fc.assert(fc.property(automata, law), { seed: 1, numRuns: 300 });
});

test('collapsing keeps the language', () => {
  const law = ({ nfa, labels }) => {
    const [plain, collapsed] = [relabel(nfa, labels), relabelAndCollapse(nfa, labels)];
    expect([finish(wordOutside(plain, collapsed)), finish(wordOutside(collapsed, plain))]).toEqual([null, null]);
  };
  fc.assert(fc.property(automata, law), { seed: 1, numRuns: 300 });
});

test('a common word lifts to accepted words that look alike', () => {
  const law = (...sides) => {
    const collapsed = sides.map(({ nfa, labels }) => relabelAndCollapse(nfa, labels));
    const paths = finish(commonWord(...collapsed));
    fc.pre(paths !== null);
    const seen = sides.map(({ nfa, labels }, side) => {
      const word = liftPath(nfa, labels, collapsed[side], paths[side]);
      expect(accepts(nfa, word)).toBe(true);
      return word.map((symbol) => labels[symbol]).filter(Boolean);
    });
    expect(seen[0]).toEqual(seen[1]);
  };
  fc.assert(fc.property(automata, automata, law), { seed: 1, numRuns: 300 });
});

test('a pair of very crowded states pauses, and is finished afterwards', () => {
  const fan = (accepted) => {
    const nfa = {
      start: 0,
      accepting: Uint8Array.from(range(401), (at) => at === accepted),
      first: Int32Array.from(range(402), (at) => (at ? 400 : 0)),
      symbol: new Int32Array(400),
      target: Int32Array.from(range(400), (at) => at + 1),
    };
    return relabel(nfa, Int32Array.of(1));
  };
  const search = commonWord(fan(400), fan(399));
  expect(search.next().value).toBeLessThan(400 * 400);
  expect(finish(search)).toEqual([[399], [398]]);
});

import fc from 'fast-check';

const state = fc.constantFrom('p', 'q', 'r', 's');

export const nfas = fc.record({
  start: fc.constant('p'),
  accepting: fc.uniqueArray(state, { maxLength: 3 }),
  transitions: fc.array(fc.record({ from: state, symbol: fc.constantFrom('a', 'b', 'a', 'b', null), to: state }), {
    maxLength: 10,
    size: 'max',
  }),
});

const targets = (nfa, states, read) =>
  nfa.transitions.filter(({ from, symbol }) => symbol === read && states.includes(from)).map(({ to }) => to);

function closed(nfa, states) {
  const all = new Set(states);
  for (const one of all) for (const next of targets(nfa, [one], null)) all.add(next);
  return [...all].sort();
}

const after = (nfa, states, symbol) => closed(nfa, targets(nfa, states, symbol));
const isAccepting = (nfa, states) => states.some((one) => nfa.accepting.includes(one));

export const acceptsWord = (nfa, word) =>
  isAccepting(
    nfa,
    [...word].reduce((states, symbol) => after(nfa, states, symbol), closed(nfa, [nfa.start])),
  );

/** By the subset construction on both at once. */
export function isIncluded(a, b) {
  const first = [closed(a, [a.start]), closed(b, [b.start])];
  const seen = new Map([[JSON.stringify(first), first]]);
  for (const [inA, inB] of seen.values()) {
    if (isAccepting(a, inA) && !isAccepting(b, inB)) return false;
    for (const symbol of 'ab') {
      const next = [after(a, inA, symbol), after(b, inB, symbol)];
      seen.set(JSON.stringify(next), next);
    }
  }
  return true;
}

import { bitsOf, emptyRow, keepOnly, setBit } from './bit-rows.ts';
import { type Exploration, firstAtLeast, STEPS_PER_PAUSE, STEPS_PER_STATE } from './nfa.ts';
import type { Relabelled } from './relabel.ts';
import { reverse } from './reverse.ts';

/**
 * For each state, the row of states that it simulates. One state simulates another if it accepts when the other does,
 * and can answer each of the other's arcs with one of the same label, to a state that again simulates. It then accepts
 * all that the other does. A silent arc is answered by a silent one.
 */
export function* simulatedBy(nfa: Relabelled): Exploration<Int32Array[]> {
  const size = nfa.accepting.length;
  const above = firstGuess(nfa);
  // The reverse has an added start, whose arcs no real state has among its own.
  const { first, symbol, target: source } = reverse(nfa);
  const canAnswer = emptyRow(size);
  const pending = new Set(above.keys());
  let steps = 0;
  let pause = STEPS_PER_PAUSE;

  // When a state loses some that simulate it, so may each state with an arc to it.
  for (const state of pending) {
    pending.delete(state);
    const stronger = bitsOf(above[state]!);
    for (let arc = first[state]!, end = first[state + 1]!; arc < end; ) {
      const label = symbol[arc]!;
      canAnswer.fill(0);
      for (const other of stronger) {
        const last = first[other + 1]!;
        for (
          let at = firstAtLeast(symbol, first[other]!, last, label);
          at < last && symbol[at] === label;
          at++, steps++
        )
          setBit(canAnswer, source[at]!);
      }
      for (; arc < end && symbol[arc] === label; arc++, steps += canAnswer.length >> 3)
        if (keepOnly(above[source[arc]!]!, canAnswer)) pending.add(source[arc]!);
      steps += stronger.length + 1;
      if (steps < pause) continue;
      pause = steps + STEPS_PER_PAUSE;
      yield steps / STEPS_PER_STATE;
    }
  }

  const below = above.map(() => emptyRow(size));
  for (const [state, row] of above.entries()) {
    const stronger = bitsOf(row);
    for (const other of stronger) setBit(below[other]!, state);
    steps += stronger.length;
    if (steps < pause) continue;
    pause = steps + STEPS_PER_PAUSE;
    yield steps / STEPS_PER_STATE;
  }
  return below;
}

/** For each state, those that accept if it does and have an arc with each of its labels. */
function firstGuess({ accepting, first, symbol }: Relabelled): Int32Array[] {
  const size = accepting.length;
  const [all, ends] = [emptyRow(size), emptyRow(size)];
  const withLabel = new Map<number, Int32Array>();
  for (let state = 0; state < size; state++) {
    setBit(all, state);
    if (accepting[state]) setBit(ends, state);
    for (const label of symbol.subarray(first[state], first[state + 1])) {
      if (!withLabel.has(label)) withLabel.set(label, emptyRow(size));
      setBit(withLabel.get(label)!, state);
    }
  }
  return Array.from(accepting, (accepts, state) => {
    const row = (accepts ? ends : all).slice();
    for (const label of new Set(symbol.subarray(first[state], first[state + 1]))) keepOnly(row, withLabel.get(label)!);
    return row;
  });
}
